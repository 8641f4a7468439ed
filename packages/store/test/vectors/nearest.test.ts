import { PGlite } from "@electric-sql/pglite";
import { vector } from "@electric-sql/pglite-pgvector";
import { PGLiteSocketServer } from "@electric-sql/pglite-socket";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { onEachDatabase } from "../../../../tests/support/databases.js";
import { freePort } from "../../../../tests/support/postgres.js";
import { QueryEmbedder } from "../../src/search/query-embedder.js";
import { search as searchWith } from "../../src/search/search.js";
import { embedMissing } from "../../src/vectors/embed-missing.js";
import { fanEmbedder, notesAt, numbered } from "./notes.js";

const search = (database, embedder, query, options) =>
  searchWith(database, new QueryEmbedder(embedder), query, options);

const paths = (...numbers) => numbers.map((number) => `${number}.md`);

/** What every way of scanning must find among `count` notes. */
async function expectNearest(database, embedder, count) {
  const find = (options) => search(database, embedder, "note 0", { mode: "vector", limit: 3, ...options });
  const hits = await find();
  expect(hits.map(({ location }) => location.path)).toEqual(paths(0, 1, 2));
  for (const [at, { score }] of hits.entries()) expect(score).toBeCloseTo(Math.cos(at / 200), 5);
  const furthest = paths(count - 2, count - 1);
  expect((await find({ path: furthest })).map(({ location }) => location.path)).toEqual(furthest);
  const broad = paths(...Array.from({ length: count / 2 }, (_, at) => count / 2 + at));
  expect((await find({ path: broad, limit: 1 }))[0].text).toBe(`note ${count / 2}`);
  expect(await find({ collection: "notes" })).toEqual(hits);
  expect(await find({ kind: "pdf" })).toEqual([]);
  expect(await find({ limit: 2000 })).toHaveLength(count);
  expect((await find({ mmr: 0, limit: 2 }))[1].text).toBe(`note ${Math.min(count, 100) - 1}`);
}

onEachDatabase(({ dialect, newDatabase }) => {
  it.each([3, 3072])("finds the nearest vectors of %i dimensions", async (dimensions) => {
    const { database } = await notesAt(await newDatabase(), numbered(20));
    await embedMissing(database, fanEmbedder(7, "other"), "notes", {});
    await embedMissing(database, fanEmbedder(dimensions), "notes", {});
    await expectNearest(database, fanEmbedder(dimensions), 20);
  });

  it("is not misled by vectors that wait to be pruned, nor by one of zeros", async () => {
    const { database, query } = await notesAt(await newDatabase(), { "a.md": "note 50", "b.md": "zero" });
    const embedder = {
      model: "m",
      embed: async (texts) => texts.map((text) => (text === "zero" ? [0, 0] : [1, 1])),
    };
    await embedMissing(database, embedder, "notes", {});
    await query(
      "INSERT INTO citable_vectors SELECT model, '!' || passage_hash, embedding FROM citable_vectors",
    );
    const hits = await search(database, embedder, "query", { mode: "vector", limit: 2 });
    expect(hits.map(({ score }) => score)).toEqual([expect.closeTo(1), 0]);
    expect(await search(database, embedder, "zero", { mode: "vector" })).toEqual([]);
  });

  if (dialect === "sqlite")
    it("finds the same where sqlite-vec cannot load", async () => {
      const { database } = await notesAt(await newDatabase(), numbered(20));
      const load = vi.spyOn(database, "loadExtension").mockImplementation(() => {
        throw new Error("Unsupported platform");
      });
      await embedMissing(database, fanEmbedder(3), "notes", {});
      await expectNearest(database, fanEmbedder(3), 20);
      expect(load.mock.calls.length).toBe(1);
    });

  if (dialect === "sqlite")
    it("loads sqlite-vec for a vector search and for nothing else", async () => {
      const { database, query } = await notesAt(await newDatabase(), numbered(2));
      await embedMissing(database, fanEmbedder(3), "notes", {});
      await search(database, fanEmbedder(3), "note 0", { mode: "text" });
      await expect(query("SELECT vec_version()")).rejects.toThrow("no such function");
      await search(database, fanEmbedder(3), "note 0", {});
      expect(await query("SELECT vec_version()")).toHaveLength(1);
    });
});

describe("with pgvector", () => {
  it("indexes the vectors that were there before it, and stays right under a narrow filter", {
    tags: ["slow"],
    timeout: 120_000,
  }, async () => {
    const db = await PGlite.create({ extensions: { vector } });
    const port = await freePort();
    const server = new PGLiteSocketServer({ db, port, host: "127.0.0.1", maxConnections: 10 });
    await server.start();
    onTestFinished(async () => {
      await server.stop();
      await db.close();
    });
    const { database, query } = await notesAt(
      `postgres://postgres@127.0.0.1:${port}/postgres`,
      numbered(230),
    );
    const embedders = [
      fanEmbedder(3, "it's a \\ model? é𠀀"),
      fanEmbedder(2001, "half"),
      fanEmbedder(4001, "wide"),
    ];
    for (const embedder of embedders) await embedMissing(database, embedder, "notes", {});

    await query("CREATE SCHEMA elsewhere");
    await query("CREATE EXTENSION vector SCHEMA elsewhere");
    await expectNearest(database, embedders[0], 230);
    for (const embedder of embedders) {
      expect((await embedMissing(database, embedder, "notes", {})).embedded).toBe(0);
      await expectNearest(database, embedder, 230);
    }
    await query("SELECT pg_stat_force_next_flush()");
    const indexes = await query(
      `SELECT substring(pg_get_indexdef(indexrelid) FROM '\\w+_ops') AS class, idx_scan > 0 AS used
       FROM pg_stat_user_indexes WHERE indexrelname LIKE '%hnsw%' ORDER BY 1`,
    );
    expect(indexes).toEqual([
      { class: "halfvec_ip_ops", used: true },
      { class: "vector_ip_ops", used: true },
    ]);
  });
});
