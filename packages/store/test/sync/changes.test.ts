import { renameSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { createReader } from "citable";
import { expect, it, onTestFinished, vi } from "vitest";
import { SAMPLES } from "../../../../tests/support/cli.js";
import { onEachDatabase, storeAt } from "../../../../tests/support/databases.js";
import { paragraph, seeded } from "../../../../tests/support/edits.js";
import { wordEmbedder } from "../../../../tests/support/model-server.js";
import { collect, folderWith } from "../../../../tests/support/reading.js";
import { auditChunks, sql, storedRows } from "../../../../tests/support/stored-rows.js";
import { NONE, notingReader, pathsIn, textsAt } from "./notes.js";

/** Lets files be old enough for their stamps to be trusted. */
function aMinuteLater() {
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 60_000 });
  onTestFinished(() => vi.useRealTimers());
}

onEachDatabase(({ dialect, newDatabase, newStore }) => {
  it("gives back every chunk of every format as the reader gave it", async () => {
    const [store, reader] = [await newStore(), createReader()];
    const result = await store.sync(reader, SAMPLES);
    const read = (await collect(reader.readFolder(SAMPLES, { root: SAMPLES }))).filter(
      ({ kind }) => kind !== "warning",
    );
    expect(result).toMatchObject({ collection: "documents", chunks: { inserted: read.length } });
    for (const path of new Set(read.map(({ location }) => location.path))) {
      const wanted = read.filter(({ location }) => location.path === path);
      expect(await store.getChunks({ path })).toEqual(
        wanted.map((chunk) => ({ ...chunk, collection: "documents" })),
      );
    }
  });

  it("parses, writes and embeds nothing the second time", async () => {
    const [where, embedder] = [await newDatabase(), wordEmbedder()];
    const store = await storeAt(where, { embedder });
    const { reader, parsed } = notingReader();
    const folder = folderWith({ "a.mock": "one\ntwo", "b/c.mock": "three" });
    await store.sync(reader, folder);
    const writes = await auditChunks(where, dialect);
    expect([parsed.splice(0).length, embedder.texts.splice(0).length]).toEqual([2, 3]);

    expect(await store.sync(reader, folder, { concurrency: 1, exclude: ["*.tmp"] })).toMatchObject({
      sources: { ...NONE, unchanged: 2 },
      chunks: { inserted: 0, deleted: 0, kept: 3 },
      embedded: 0,
    });
    expect([parsed, embedder.texts, await writes()]).toEqual([[], [], {}]);
  });

  it("does not parse a file that was only touched, and notes its new stamp", async () => {
    const where = await newDatabase();
    const store = await storeAt(where);
    const { reader, parsed } = notingReader();
    const folder = folderWith({ "a.mock": "one" });
    await store.sync(reader, folder);
    utimesSync(join(folder, "a.mock"), 1000, 1000);
    aMinuteLater();
    await store.sync(reader, folder);
    expect(parsed).toEqual(["a.mock"]);
    expect((await sql(where, "SELECT seen_stamp FROM citable_sources"))[0].seen_stamp).toMatch(/^3 1000000 /);
  });

  it("sees an edit that keeps the size and the modification time", async () => {
    const [store, { reader }] = [await newStore(), notingReader()];
    const file = join(folderWith({ "a.mock": "one" }), "a.mock");
    utimesSync(file, 1000, 1000);
    aMinuteLater();
    await store.sync(reader, join(file, ".."));
    const before = statSync(file).ctimeMs;
    while (statSync(file).ctimeMs === before) writeFileSync(file, "two");
    utimesSync(file, 1000, 1000);
    expect((await store.sync(reader, join(file, ".."))).sources).toEqual({ ...NONE, changed: 1 });
  });

  it("reads a file again that was written to between being found and being read", async () => {
    const [store, { reader }] = [await newStore(), notingReader()];
    const folder = folderWith({ "a.mock": "one" });
    await store.sync(reader, folder, { filter: ({ file }) => writeFileSync(file, "longer") ?? true });
    expect((await store.sync(reader, folder)).sources.changed).toBe(1);
    expect((await store.listSources())[0].sourceLengthBytes).toBe(6);
  });

  it.each([
    ["an option", {}, { maxChars: 500 }],
    ["a handler's version", { version: "2" }, {}],
    ["a library under a handler", { dependencies: { parser: "2.0.0" } }, {}],
    ["a handler's options", { options: { mode: "other" } }, {}],
  ])("parses again when %s changes", async (_, handler, options) => {
    const store = await newStore();
    const folder = folderWith({ "a.mock": "one" });
    await store.sync(notingReader().reader, folder);
    const { reader, parsed } = notingReader(handler);
    const { chunks } = await store.sync(reader, folder, options);
    await store.sync(reader, folder, options);
    expect([parsed, chunks]).toEqual([["a.mock"], { inserted: 0, deleted: 0, kept: 1 }]);
  });

  it("writes only the chunks that differ, and moves only those that moved", async () => {
    const [where, embedder] = [await newDatabase(), wordEmbedder()];
    const store = await storeAt(where, { embedder });
    const { reader } = notingReader();
    const folder = folderWith({ "a.md": "# A\n\none\n\n# B\n\ntwo\n\n# C\n\nthree" });
    await store.sync(reader, folder);
    const writes = await auditChunks(where, dialect);
    writeFileSync(join(folder, "a.md"), "# A\n\none\n\n# B\n\ntwo\n\nand more\n\n# C\n\nthree");

    expect(await store.sync(reader, folder)).toMatchObject({
      chunks: { inserted: 1, deleted: 1, kept: 2 },
      embedded: 1,
    });
    expect(await writes()).toEqual({ INSERT: 1, DELETE: 1, UPDATE: 1 });
    expect((await store.search("three", { mode: "text" }))[0].citation).toBe("a.md, lines 11-13, C");
  });

  it("finds a kept chunk by a renamed heading above it, and no longer by the old one", async () => {
    const [store, { reader }] = [await newStore(), notingReader()];
    const folder = folderWith({ "a.md": "# Walrus\n\none\n\n## Diet\n\ntwo" });
    await store.sync(reader, folder);
    writeFileSync(join(folder, "a.md"), "# Otter\n\none\n\n## Diet\n\ntwo");
    expect((await store.sync(reader, folder)).chunks).toEqual({ inserted: 1, deleted: 1, kept: 1 });
    expect([(await store.search("otter")).length, await store.search("walrus")]).toEqual([2, []]);
  });

  it("embeds at most three texts for an edited paragraph, and none for a renamed file", async () => {
    const embedder = wordEmbedder();
    const [store, { reader }] = [await newStore({ embedder }), notingReader()];
    const random = seeded(8);
    const paragraphs = Array.from({ length: 400 }, () => paragraph(random));
    const folder = folderWith({ "a.md": paragraphs.join("\n\n") });
    expect((await store.sync(reader, folder)).embedded).toBeGreaterThan(80);
    embedder.texts.length = 0;

    writeFileSync(join(folder, "a.md"), paragraphs.with(100, paragraph(random)).join("\n\n"));
    await store.sync(reader, folder);
    expect([1, 2, 3]).toContain(embedder.texts.splice(0).length);
    renameSync(join(folder, "a.md"), join(folder, "b.md"));
    expect((await store.sync(reader, folder)).sources).toEqual({ ...NONE, added: 1, removed: 1 });
    expect(embedder.texts).toEqual([]);
  });

  it("removes a deleted file, an emptied file's chunks and a file that is now excluded, with their vectors", async () => {
    const where = await newDatabase();
    const [store, { reader }] = [await storeAt(where, { embedder: wordEmbedder() }), notingReader()];
    const folder = folderWith({ "a.md": "one", "b.md": "two", "private/c.md": "three" });
    await store.sync(reader, folder);
    rmSync(join(folder, "a.md"));
    writeFileSync(join(folder, "b.md"), "");
    expect(await store.sync(reader, folder, { exclude: ["private"] })).toMatchObject({
      sources: { ...NONE, changed: 1, removed: 2 },
      chunks: { inserted: 0, deleted: 3, kept: 0 },
    });
    expect(await storedRows(where)).toMatchObject({ sources: [{ path: "b.md" }], chunks: [], vectors: [] });
  });

  it("stores a file too large to wait in memory", async () => {
    const [store, { reader }] = [await newStore(), notingReader()];
    const sections = Array.from(
      { length: 120 },
      (_, at) => `# Part ${at}\n\n\`\`\`\n${"-".repeat(100_000)}\n\`\`\``,
    );
    await store.sync(reader, folderWith({ "a.md": sections.join("\n\n") }));
    expect((await store.getChunks({ path: "a.md" })).map(({ markdown }) => markdown)).toEqual(sections);
  });

  it("says in a dry run what the sync then does, and writes nothing", async () => {
    const [where, embedder] = [await newDatabase(), wordEmbedder()];
    const [store, { reader }] = [await storeAt(where, { embedder }), notingReader()];
    const folder = folderWith({
      "a.mock": "one\ntwo",
      "b.mock": "three",
      "c.mock": "four",
      "d.mock": "five",
    });
    await store.sync(reader, folder, { maxEmbeddingTokens: 12 });
    writeFileSync(join(folder, "a.mock"), "one\nsix");
    renameSync(join(folder, "b.mock"), join(folder, "e.mock"));
    writeFileSync(join(folder, "f.mock"), "!corrupt");
    rmSync(join(folder, "c.mock"));
    const before = [await storedRows(where), embedder.texts.length];

    const foreseen = await (await storeAt(where, { embedder, readOnly: true })).sync(reader, folder, {
      dryRun: true,
    });
    expect([await storedRows(where), embedder.texts.length]).toEqual(before);
    expect(foreseen.embeddedTokens).toBeGreaterThan(0);
    expect(await store.sync(reader, folder)).toEqual(foreseen);
  });

  it("reports two files whose names are the same once normalised, and stays put", async () => {
    const [store, { reader }] = [await newStore(), notingReader()];
    const folder = folderWith({ "caf\u00e9.md": "composed", "cafe\u0301.md": "decomposed" });
    await store.sync(reader, folder);
    const { sources, warnings } = await store.sync(reader, folder);
    expect([sources, warnings[0].code]).toEqual([{ ...NONE, unchanged: 1, failed: 1 }, "duplicate_path"]);
    expect(await textsAt(store, "café.md")).toEqual(["decomposed"]);
  });

  it("names a wrong option before it writes anything", async () => {
    const [store, { reader }] = [await newStore(), notingReader()];
    const folder = folderWith({ "a.md": "one" });
    for (const options of [
      { maxChars: 0 },
      { dryRun: "yes" },
      { root: "." },
      { colection: "a" },
      { maxEmbeddingTokens: 9, chunking: { strategy: "semantic", embedder: wordEmbedder() } },
    ])
      await expect(store.sync(reader, folder, options)).rejects.toMatchObject({
        code: "invalid_option",
        message: expect.stringContaining(Object.keys(options)[0]),
      });
    expect(await store.listCollections()).toEqual([]);
    await store.sync(reader, folder, { filter: ({ path }) => path !== "a.md" });
    expect([await pathsIn(store), (await store.listCollections())[0].name]).toEqual([[], basename(folder)]);
  });
});

it("leaves its own database alone when that lies in the folder", async () => {
  const folder = folderWith({ "a.md": "one" });
  const store = await storeAt(join(folder, "index.db"));
  const met = [];
  await store.sync(notingReader().reader, folder, { onProgress: ({ path }) => met.push(path) });
  expect(met).toEqual(["a.md"]);
});
