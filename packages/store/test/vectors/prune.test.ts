import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { onEachDatabase, storeAt } from "../../../../tests/support/databases.js";
import { wordEmbedder } from "../../../../tests/support/model-server.js";
import { folderWith } from "../../../../tests/support/reading.js";
import { sql } from "../../../../tests/support/stored-rows.js";
import { notingReader } from "../sync/notes.js";

const { reader } = notingReader();

function skipDays(days) {
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + days * 86_400_000 });
  onTestFinished(() => vi.useRealTimers());
}

onEachDatabase(({ newDatabase }) => {
  /** A collection that has lost the file `walrus.md`. */
  async function afterRemoval(options) {
    const [where, embedder] = [await newDatabase(), wordEmbedder()];
    const store = await storeAt(where, { embedder });
    const folder = folderWith({ "otter.md": "otter", "walrus.md": "walrus" });
    const sync = (more) => store.sync(reader, folder, { collection: "zoo", ...more });
    await sync();
    rmSync(join(folder, "walrus.md"));
    await sync(options);
    const kept = async () => (await sql(where, "SELECT 1 FROM citable_unused_vectors")).length;
    const bringBack = () => writeFileSync(join(folder, "back.md"), "walrus");
    return { where, embedder, store, folder, sync, kept, bringBack };
  }

  it("keeps an unused vector out of searches, and uses it when its text comes back", async () => {
    const { where, store, embedder, sync, kept, bringBack } = await afterRemoval();
    const nearest = async () => (await store.search("walrus", { mode: "vector", limit: 1 }))[0].text;
    expect([await kept(), await nearest()]).toEqual([1, "otter"]);
    expect(await sql(where, "SELECT 1 FROM citable_vectors")).toHaveLength(1);
    bringBack();
    embedder.texts.length = 0;
    for (const dryRun of [true, false])
      expect(await sync({ dryRun })).toMatchObject({ embedded: 0, pendingEmbeddings: 0 });
    expect(embedder.texts).toEqual([]);
    expect([await kept(), await nearest()]).toEqual([0, "walrus"]);
  });

  it("lets it go after 30 days, or after keepVectorsDays", async () => {
    expect(await (await afterRemoval({ keepVectorsDays: 0 })).kept()).toBe(0);
    const [usual, longer] = [await afterRemoval(), await afterRemoval({ keepVectorsDays: 40 })];
    for (const [days, expected] of [
      [29, [1, 1]],
      [2, [0, 1]],
    ]) {
      skipDays(days);
      for (const { sync } of [usual, longer]) await sync();
      expect([await usual.kept(), await longer.kept()]).toEqual(expected);
    }
  });

  it("prunes on request, by age", async () => {
    const { store, sync, bringBack } = await afterRemoval();
    skipDays(3);
    expect(await store.pruneVectors({ olderThanDays: 4 })).toEqual({ deleted: 0, kept: 1 });
    expect(await store.pruneVectors({ dryRun: true })).toEqual({ deleted: 1, kept: 0 });
    expect(await store.pruneVectors({ olderThanDays: 2 })).toEqual({ deleted: 1, kept: 0 });
    bringBack();
    expect((await sync()).embedded).toBe(1);
  });

  it("keeps none of a deleted document or collection, earlier versions included, and all of the others'", async () => {
    const { where, store, kept } = await afterRemoval();
    const document = { collection: "uploads", name: "a.md" };
    const embedded = [];
    for (const text of ["first", "second", "first", "third"])
      embedded.push((await store.put(reader, Buffer.from(text), document)).embedded);
    expect([embedded, await kept()]).toEqual([[1, 1, 0, 1], 3]);
    await store.remove(document);
    expect(await kept()).toBe(1);
    expect((await store.put(reader, Buffer.from("walrus"), document)).embedded).toBe(0);
    await store.put(reader, Buffer.from("fourth"), document);
    await store.removeCollection("zoo");
    expect(await kept()).toBe(1);
    await store.removeCollection("uploads");
    expect([await kept(), await sql(where, "SELECT 1 FROM citable_vectors")]).toEqual([0, []]);
  });

  it("does not take back a vector of another length than the model gives now", async () => {
    const { where, folder, sync, bringBack } = await afterRemoval();
    rmSync(join(folder, "otter.md"));
    await sync();
    const store = await storeAt(where, { embedder: wordEmbedder({ dimensions: 8 }) });
    writeFileSync(join(folder, "seal.md"), "seal");
    await store.sync(reader, folder, { collection: "zoo" });
    bringBack();
    expect((await store.sync(reader, folder, { collection: "zoo" })).embedded).toBe(1);
    expect((await store.search("walrus", { mode: "vector" }))[0].text).toBe("walrus");
  });
});
