import { createRequire } from "node:module";
import { expect, it } from "vitest";
import { loadLibrary } from "../../src/images/load-library.js";

it("says what to install when a library is absent", async () => {
  const load = () => createRequire(import.meta.url)("absent-library");
  await expect(loadLibrary("absent-library", load)).rejects.toMatchObject({
    code: "handler_missing",
    message: "OCR needs absent-library. Run `npm install absent-library`.",
  });
});

it("tells a library that does not load from one that is absent", async () => {
  await expect(loadLibrary("sharp", () => Promise.reject(new Error("No binary")))).rejects.toMatchObject({
    code: "handler_missing",
    message: expect.stringContaining("does not load"),
  });
});
