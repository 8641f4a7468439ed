import { Readable } from "node:stream";
import { DocumentReader } from "@citable/core";
import { pdf } from "@citable/pdf";
import { expect, it } from "vitest";
import { buildPdf } from "../../formats/pdf/test/fixtures/build-pdf.js";
import { renderView } from "../src/index.js";

const reader = new DocumentReader({ handlers: [pdf()] });
const twoPages = () =>
  buildPdf(["One", "Two"].map((word) => (pen) => pen.text(`${word} page of the terms.`, 72, 400)));
const textOf = ({ html }) => [...html].join("");

it("gives the same page for bytes and for a stream, with a picture of each page", async () => {
  const bytes = await twoPages();
  const view = await renderView(reader, bytes, { name: "terms.pdf" });
  const streamed = await renderView(reader, Readable.from([bytes]), { name: "terms.pdf" });
  expect(textOf(view).match(/data:image\/png/g)).toHaveLength(2);
  expect(textOf(streamed)).toBe(textOf(view));
});

it("shows a failure in the caller's words", async () => {
  const options = {
    name: "a.txt",
    maxInputBytes: 1,
    reword: (text) => text.replace("maxInputBytes", "LIMIT"),
  };
  const view = await renderView(reader, Buffer.from("Too long."), options);
  expect(view.failure).toEqual({ code: "too_large", message: expect.stringContaining("maxInputBytes") });
  expect(textOf(view)).toContain("Raise LIMIT");
});

it("stops drawing when the signal aborts", async () => {
  const stop = new AbortController();
  const view = renderView(reader, await twoPages(), { signal: stop.signal, onPicture: () => stop.abort() });
  await expect(view).rejects.toMatchObject({ code: "aborted" });
});

it("throws for an input that it cannot read twice", async () => {
  await expect(renderView(reader, new Blob(["Words."]))).rejects.toMatchObject({ code: "invalid_input" });
});
