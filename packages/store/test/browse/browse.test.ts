import { expect, it } from "vitest";
import { onEachDatabase } from "../../../../tests/support/databases.js";
import { HANDBOOK, syncFiles, withLibrary } from "./library.js";

const topics = (chunks) => chunks.map(({ text }) => /about ([\w ]+),/.exec(text)?.[1]);
const paths = (rows) => rows.map(({ path }) => path);
const refused = (promise, code, message) =>
  expect(promise).rejects.toMatchObject({ code, message: expect.stringMatching(message) });

onEachDatabase(({ newStore }) => {
  const library = async () => withLibrary(await newStore());
  const path = "handbook.md";

  it("lists collections with their counts, an empty one too", async () => {
    const store = await library();
    await syncFiles(store, "blank", {});
    expect(await store.listCollections()).toMatchObject([
      { name: "blank", sourceCount: 0, chunkCount: 0 },
      { name: "docs", sourceCount: 5, chunkCount: 10 },
    ]);
  });

  it("lists sources with their errors, pages and entries", async () => {
    const sources = await (await library()).listSources();
    expect(sources).toMatchObject([
      { path: "broken.docx", chunkCount: 0, error: { message: expect.any(String) } },
      { path: "empty.txt", chunkCount: 0 },
      { path, chunkCount: 6, sourceLengthBytes: Buffer.byteLength(HANDBOOK) },
      {
        path: "pack.zip",
        entries: [
          { path: "pack.zip::a.md", chunkCount: 1 },
          { path: "pack.zip::inner.zip::b.md", chunkCount: 1 },
        ],
      },
      { path: "reports/year.pdf", pageCount: 3 },
    ]);
    expect(paths(sources.filter(({ entries }) => entries))).toEqual(["pack.zip"]);
  });

  it("filters and pages sources", async () => {
    const store = await library();
    expect(paths(await store.listSources({ offset: 1, limit: 2 }))).toEqual(["empty.txt", path]);
    expect(paths(await store.listSources({ path: ["./reports/", "*.md"] }))).toEqual([
      path,
      "reports/year.pdf",
    ]);
    expect(await store.listSources({ path: ["report", "%", "handbook.m?", "HANDBOOK.md"] })).toEqual([]);
    await refused(store.listSources({ collection: "doc" }), "not_found", /There are: docs/);
  });

  it("outlines a document in reading order", async () => {
    const store = await library();
    const outline = await store.getOutline({ path });
    expect(outline.map(({ headingPath }) => headingPath.slice(1).join("/"))).toEqual([
      "",
      "Leave",
      "Leave/Notes",
      "Costs > 100",
      "Costs > 100/Notes",
      "Café",
    ]);
    expect(outline.map(({ id }) => id)).toEqual((await store.getChunks({ path })).map(({ id }) => id));
  });

  it("gets a chunk by id or hash, with neighbours from its own document only", async () => {
    const store = await library();
    const all = await store.getChunks({ path });
    expect(await store.getChunks({ id: all[2].chunkHash })).toEqual([all[2]]);
    expect(await store.getChunks({ id: all[3].id, neighbours: 1 })).toEqual(all.slice(2, 5));
    expect(await store.getChunks({ id: all[0].id, neighbours: 2 })).toEqual(all.slice(0, 3));
    const [entry] = await store.getChunks({ path: "pack.zip::a.md" });
    expect(await store.getChunks({ id: entry.id, neighbours: 5 })).toEqual([entry]);
  });

  it("gets a section by its headings or their words, with its subsections", async () => {
    const store = await library();
    const under = async (section, more) => topics(await store.getChunks({ path, section, ...more }));
    expect(await under("leave")).toEqual(["holidays", "carrying over"]);
    expect(await under("Notes")).toEqual(["carrying over", "receipts"]);
    expect(await under(["Leave", "Notes"])).toEqual(["carrying over"]);
    expect(await under("Costs > 100 > Notes")).toEqual(["receipts"]);
    expect(await under("CAFE\u0301")).toEqual(["lunch"]);
    expect(await under("Handbook", { offset: 1, limit: 1 })).toEqual(["holidays"]);
    expect(await under("costs")).toEqual(["approval", "receipts"]);
    for (const section of ["Cost", "10", "?"]) await refused(under(section), "not_found", /has no section/);
  });

  it("gets a page, and says why one has nothing", async () => {
    const store = await library();
    const page = (number) => store.getChunks({ path: "reports/year.pdf", page: number });
    expect(await page(3)).toMatchObject([{ text: "Margins fell in autumn." }]);
    await refused(page(2), "not_found", /no text on page 2. Its last page with text is 3/);
    await refused(store.getChunks({ path, page: 1 }), "not_found", /has no pages/);
  });

  it("says what there is instead of a document", async () => {
    const store = await library();
    await refused(store.getChunks({ path: "pack.zip" }), "not_found", /archive.*pack.zip::a.md/);
    await refused(store.getOutline({ path: "broken.docx" }), "not_found", /has no text\. \w/);
    await refused(store.getChunks({ path: "none.md" }), "not_found", /no document none.md/);
    await refused(store.getChunks({ id: "x" }), "not_found", /no chunk x/);
    await refused(store.getChunks({}), "invalid_option", /path is missing/);
    await refused(store.getChunks({ path, page: 0 }), "invalid_option", /page/);
  });

  it("looks only in the collections named, and asks when a path is in several", async () => {
    const store = await library();
    await syncFiles(store, "old", { [path]: "Outdated." });
    await syncFiles(store, "other", {});
    await refused(store.getChunks({ path }), "invalid_option", /docs, old/);
    const [chunk] = await store.getChunks({ path, collection: ["old", "other"] });
    expect(chunk).toMatchObject({ text: "Outdated.", collection: "old" });
    await refused(store.getChunks({ id: chunk.id, collection: ["docs", "other"] }), "not_found", /no chunk/);
    await refused(store.getChunks({ path: "pack.zip", collection: "old" }), "not_found", /no document/);
  });
});
