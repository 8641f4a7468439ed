import { hash } from "node:crypto";
import { Readable } from "node:stream";
import { DocumentReader } from "@citable/core";
import { expect, it } from "vitest";
import { onEachDatabase, storeAt } from "../../../../tests/support/databases.js";
import { wordEmbedder } from "../../../../tests/support/model-server.js";
import { folderWith, mockHandler } from "../../../../tests/support/reading.js";
import { storedRows } from "../../../../tests/support/stored-rows.js";
import { notingReader, pathsIn, textsAt, zipOf } from "../sync/notes.js";

const { reader } = notingReader();
const at = (name, revision) => ({ collection: "uploads", name, revision });
const put = (store, name, text, revision) => store.put(reader, Buffer.from(text), at(name, revision));

onEachDatabase(({ newDatabase, newStore }) => {
  it("replaces a document's chunks, and embeds only the new ones", async () => {
    const store = await newStore({ embedder: wordEmbedder() });
    await put(store, "a.mock", "one\ntwo");
    expect(await put(store, "./a.mock", "two\nthree")).toMatchObject({
      superseded: false,
      chunks: { inserted: 1, deleted: 1, kept: 1 },
      embedded: 1,
    });
    expect(await store.listSources()).toMatchObject([
      { path: "a.mock", sourceHash: hash("sha256", "two\nthree"), sourceLengthBytes: 9 },
    ]);
    expect([await store.remove(at("./a.mock")), await store.remove(at("a.mock"))]).toEqual([true, false]);
    expect(await pathsIn(store)).toEqual([]);
  });

  it("ends with the same rows in whichever order revisions arrive, and when they race", async () => {
    const steps = [
      (store) => put(store, "a.mock", "one\ntwo", 1),
      (store) => put(store, "a.mock", "two\nthree", 2),
      (store) => put(store, "a.mock", "!corrupt", 3).catch(() => {}),
      (store) => put(store, "b.mock", "four", 4),
      (store) => store.remove(at("b.mock", 5)),
    ];
    const rowsAfter = async (run) => {
      const where = await newDatabase();
      await run(await storeAt(where));
      return storedRows(where);
    };
    const inTurn = (order) => async (store) => {
      for (const step of order) await step(store);
    };
    const wanted = await rowsAfter(inTurn(steps));
    expect(wanted.chunks.map(({ citation }) => citation)).toEqual(["a.mock, two", "a.mock, three"]);
    expect(await rowsAfter(inTurn(steps.toReversed()))).toEqual(wanted);
    expect(await rowsAfter((store) => Promise.all(steps.map((step) => step(store))))).toEqual(wanted);
  });

  it("passes over a lower revision, and applies an equal one again", async () => {
    const store = await newStore();
    await put(store, "a.mock", "one", 2);
    expect((await put(store, "a.mock", "two", 1)).superseded).toBe(true);
    expect(await store.remove(at("a.mock", 1))).toBe(false);
    expect(await put(store, "a.mock", "one", 2)).toMatchObject({ superseded: false, chunks: { kept: 1 } });
  });

  it("throws for a failed read, and leaves the document as it was", async () => {
    const store = await newStore();
    await put(store, "a.mock", "one");
    await expect(put(store, "a.mock", "two\n!corrupt")).rejects.toMatchObject({ code: "corrupt" });
    expect(await textsAt(store, "a.mock")).toEqual(["one\n\nAbout one."]);
  });

  it("stops in the middle of a long write when it is cancelled, and keeps none of it", async () => {
    const [store, stop] = [await newStore(), new AbortController()];
    function* read() {
      for (let at = 0; at < 4000; at++) yield { type: "paragraph", content: `word ${at} `.repeat(100) };
      // Timers run only if the write gives the event loop a turn.
      setTimeout(() => stop.abort(), 30);
    }
    const long = new DocumentReader({ handlers: [mockHandler(read)] });
    const writing = store.put(long, Buffer.from("x"), { ...at("a.mock"), signal: stop.signal });
    await expect(writing).rejects.toMatchObject({ code: "aborted" });
    expect(await pathsIn(store)).toEqual([]);
  });

  it("takes an archive from a stream, and says what each entry gave", async () => {
    const store = await newStore();
    const bytes = await zipOf({ "a.mock": "one\ntwo", "b.mock": "!corrupt", "c.rtf": "{\\rtf1 Text}" });
    const stream = Readable.from([bytes.subarray(0, 50), bytes.subarray(50)]);
    expect(await store.put(reader, stream, at("p.zip"))).toMatchObject({
      entries: [
        { path: "p.zip::a.mock", chunkCount: 2, warnings: [] },
        { path: "p.zip::b.mock", chunkCount: 0, warnings: [{ code: "corrupt" }] },
      ],
      warnings: [
        { message: "b.mock: It cannot be read." },
        { message: expect.stringMatching(/c.rtf.*@citable\/external/) },
      ],
    });
    expect((await store.listSources())[0].sourceHash).toBe(hash("sha256", bytes));
  });

  it("keeps documents and folders out of each other's collections", async () => {
    const [store, folder] = [await newStore(), folderWith({ "b.md": "two" })];
    await put(store, "a.md", "one");
    await store.sync(reader, folder, { collection: "synced" });
    const taken = { code: "collection_taken" };
    await expect(store.sync(reader, folder, { collection: "uploads" })).rejects.toMatchObject(taken);
    await expect(
      store.put(reader, Buffer.from("x"), { collection: "synced", name: "c.md" }),
    ).rejects.toMatchObject(taken);
    await expect(store.remove({ collection: "synced", name: "b.md" })).rejects.toMatchObject(taken);
  });

  it("takes no path for bytes, and needs a name", async () => {
    const store = await newStore();
    await expect(store.put(reader, "a.md", at("a.md"))).rejects.toThrow("bytes");
    await expect(store.put(reader, Buffer.from("x"), { collection: "uploads" })).rejects.toThrow("name");
  });
});
