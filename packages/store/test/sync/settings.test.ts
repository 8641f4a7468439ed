import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { DocumentReader } from "@citable/core";
import { expect, it } from "vitest";
import { onEachDatabase, storeAt } from "../../../../tests/support/databases.js";
import { wordEmbedder } from "../../../../tests/support/model-server.js";
import { folderWith, mockHandler } from "../../../../tests/support/reading.js";
import { sql } from "../../../../tests/support/stored-rows.js";
import { notingReader, pathsIn } from "./notes.js";

const FILES = { "a.mock": "one\ntwo", "b.md": "three", "private/c.md": "four", "photo.xyz": "?" };
const FREE = { filesReadAgain: 0, filesAdded: 0, filesRemoved: 0, ocrChunksDropped: 0, passagesToEmbed: 0 };

onEachDatabase(({ newDatabase }) => {
  async function synced(options, reader = notingReader().reader) {
    const where = await newDatabase();
    const store = await storeAt(where, { embedder: wordEmbedder() });
    const folder = folderWith(FILES);
    const sync = (given, other = reader) => store.sync(other, folder, given);
    expect(await sync(options)).not.toHaveProperty("changedSettings");
    const settings = async () => (await store.listCollections({ details: true }))[0].settings;
    return { where, store, folder, sync, settings };
  }

  it("records options, and only the names of secrets and code", async () => {
    const { reader } = notingReader({ options: { token: "hunter2" } });
    const chunking = { strategy: "semantic", embedder: { ...wordEmbedder(), apiKey: "hunter2" } };
    const options = { exclude: ["private"], maxFiles: Infinity, maxRemovals: "5%" };
    const filter = ({ path }) => path !== "hunter2";
    const { where, settings } = await synced({ ...options, chunking, password: "hunter2", filter }, reader);
    expect(await settings()).toMatchObject({
      options: { ...options, chunking: { strategy: "semantic" } },
      withheld: ["filter", "password"],
      embeddingModel: "words",
    });
    expect(JSON.stringify(await sql(where, "SELECT * FROM citable_collections"))).not.toContain("hunter2");
  });

  it("sees no change in defaults, in the order of globs, or in options of one run", async () => {
    const { sync } = await synced({ exclude: ["private", "*.tmp"] });
    const same = {
      maxChars: 2000,
      gitignore: false,
      include: [],
      includeWordComments: false,
      concurrency: 1,
    };
    const result = await sync({ ...same, exclude: ["*.tmp", "private"], force: true, maxEmbeddingTokens: 9 });
    expect(result).not.toHaveProperty("changedSettings");
  });

  it("says what differs and what that costs before it reads or writes, and can be stopped there", async () => {
    const { reader, parsed } = notingReader();
    const { store, sync, settings } = await synced({ exclude: ["private"] }, reader);
    const options = { maxChars: 500, exclude: ["b.md"] };
    const expected = {
      changes: [
        { name: "exclude", before: ["private"], after: ["b.md"] },
        { name: "maxChars", after: 500 },
      ],
      cost: { ...FREE, filesReadAgain: 1, filesAdded: 1, filesRemoved: 1, passagesToEmbed: 2 },
    };
    const stopped = sync({ ...options, onChangedSettings: (changed) => Promise.reject(changed) });
    await expect(stopped).rejects.toEqual(expected);
    expect([parsed, await pathsIn(store)]).toEqual([["a.mock"], ["a.mock", "b.md"]]);
    for (const dryRun of [true, false]) {
      expect((await settings()).options).toEqual({ exclude: ["private"] });
      expect(await sync({ ...options, dryRun })).toMatchObject({
        changedSettings: expected,
        sources: { added: 1, changed: 1, removed: 1 },
      });
    }
    expect(await sync(options)).not.toHaveProperty("changedSettings");
  });

  it.each(["recorded", "not recorded"])(
    "counts the OCR text that would go, with settings %s",
    async (state) => {
      const read = () => [{ type: "paragraph", content: "Scanned", location: { confidence: 0.9 } }];
      const handler = mockHandler(read, { id: "citable.ocr.pdf", locationFields: ["confidence"] });
      const { where, sync } = await synced(
        { extensions: ["mock"] },
        new DocumentReader({ handlers: [handler] }),
      );
      if (state === "not recorded") await sql(where, "UPDATE citable_collections SET settings = NULL");
      const { changes, cost } = (await sync({ extensions: ["mock"] }, notingReader().reader)).changedSettings;
      expect(changes).toContainEqual({ name: "handler citable.ocr.pdf", before: {} });
      expect(cost).toMatchObject({ filesReadAgain: 1, ocrChunksDropped: 1 });
    },
  );

  it("counts every passage for another model", async () => {
    const { where, folder } = await synced();
    const store = await storeAt(where, { embedder: wordEmbedder({ model: "other" }) });
    expect(await store.sync(notingReader().reader, folder)).toMatchObject({
      embedded: 4,
      changedSettings: {
        changes: [{ name: "embeddingModel", before: "words", after: "other" }],
        cost: { ...FREE, passagesToEmbed: 4 },
      },
    });
  });

  it("lists unread files on request only, until they are read, excluded or gone", async () => {
    const { store, folder, sync } = await synced();
    const all = (query) => store.listSources({ includeUnread: true, ...query });
    const unread = async () => (await all()).filter((source) => source.unread).map(({ path }) => path);
    expect(await pathsIn(store)).not.toContain("photo.xyz");
    expect(await all({ offset: 3 })).toMatchObject([
      { path: "photo.xyz", chunkCount: 0, sourceLengthBytes: 1, unread: { code: "unsupported_format" } },
    ]);
    expect(await store.listCollections({ details: true })).toMatchObject([
      { sourceCount: 3, unreadCount: 1 },
    ]);

    for (const name of ["more.abc", "other.abc"]) writeFileSync(join(folder, name), "?");
    await sync({ dryRun: true });
    await sync({ force: true, maxFiles: 1 });
    expect(await unread()).toEqual(["photo.xyz"]);
    await sync({ exclude: ["other.*"] }, notingReader({ extensions: [".mock", ".xyz"] }).reader);
    expect(await unread()).toEqual(["more.abc"]);
    rmSync(join(folder, "more.abc"));
    await sync();
    expect(await unread()).toEqual(["other.abc"]);
    await store.removeCollection((await all())[0].collection);
    expect(await all()).toEqual([]);
  });
});
