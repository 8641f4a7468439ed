import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { folderWith } from "../../../../tests/support/reading.js";
import { cached } from "../src/cache.js";

const RESULT = { type: "text", text: "Total 100" };
const IMAGE = { pixels: Uint8Array.of(0, 255), width: 2, height: 1, dpi: 200 };
const providerWith = (more = {}) => ({
  id: "fake",
  version: "1",
  deterministic: false,
  recognize: vi.fn(async () => RESULT),
  ...more,
});
const run = (provider, folder, image = IMAGE, signal = new AbortController().signal) =>
  cached(provider, folder).recognize(image, { signal });
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));

describe("the OCR cache", () => {
  it("answers a second run without the provider", async () => {
    const [folder, second] = [join(folderWith(), "new/cache"), providerWith()];
    await run(providerWith(), folder);
    expect(await run(second, folder)).toEqual(RESULT);
    expect(second.recognize).not.toHaveBeenCalled();
  });

  it.each([
    [{ id: "other" }, {}],
    [{ version: "2" }, {}],
    [{}, { pixels: Uint8Array.of(0, 254) }],
    [{}, { width: 1, height: 2 }],
    [{}, { dpi: 300 }],
  ])("misses with provider %j and image %j", async (settings, change) => {
    const [folder, second] = [folderWith(), providerWith(settings)];
    await run(providerWith(), folder);
    await run(second, folder, { ...IMAGE, ...change });
    expect(second.recognize).toHaveBeenCalledOnce();
  });

  it.each([
    ["emptied", () => ""],
    ["cut short", (entry) => entry.slice(0, -4)],
    ["altered", (entry) => entry.replace("Total 100", "Total 900")],
  ])("replaces an entry that was %s", async (_, damage) => {
    const [folder, provider] = [folderWith(), providerWith()];
    await run(provider, folder);
    const [file] = filesIn(folder);
    writeFileSync(file, damage(readFileSync(file, "utf8")));
    expect([await run(provider, folder), await run(provider, folder)]).toEqual([RESULT, RESULT]);
    expect(provider.recognize).toHaveBeenCalledTimes(2);
  });

  it("keeps nothing from a call that failed or was aborted", async () => {
    const [folder, stop] = [folderWith(), new AbortController()];
    await expect(
      run(providerWith({ recognize: () => Promise.reject(new Error("Down")) }), folder),
    ).rejects.toThrow("Down");
    const recognize = async () => {
      stop.abort(new Error("Stopped"));
      return RESULT;
    };
    await expect(run(providerWith({ recognize }), folder, IMAGE, stop.signal)).rejects.toThrow("Stopped");
    expect(filesIn(folder)).toEqual([]);
  });

  it("leaves one whole entry when many store the same page at once", async () => {
    const [folder, last] = [folderWith(), providerWith()];
    await Promise.all(Array.from({ length: 20 }, () => run(providerWith(), folder)));
    expect(filesIn(folder)).toHaveLength(1);
    expect(await run(last, folder)).toEqual(RESULT);
    expect(last.recognize).not.toHaveBeenCalled();
  });

  it("names a folder that cannot be written, before any work is done", async () => {
    const [folder, provider] = [join(folderWith({ taken: "A file" }), "taken"), providerWith()];
    await expect(run(provider, folder)).rejects.toMatchObject({
      code: "invalid_option",
      message: expect.stringContaining(`${folder} cannot be written`),
    });
    expect(provider.recognize).not.toHaveBeenCalled();
  });

  it("describes itself as the provider, and closes it", async () => {
    const close = vi.fn();
    const provider = cached(providerWith({ close }), folderWith());
    expect(provider).toMatchObject({ id: "fake", version: "1", deterministic: false });
    await provider.close();
    expect(close).toHaveBeenCalledOnce();
  });
});
