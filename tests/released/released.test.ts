import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createReader } from "citable";
import { describe, expect, it } from "vitest";
import { SAMPLES } from "../support/cli.js";
import { onEachDatabase, storeAt } from "../support/databases.js";
import { wordEmbedder } from "../support/model-server.js";
import { folderWith } from "../support/reading.js";
import { startApi, startWorkerProcess, until } from "../support/server.js";
import { sql, storedRows } from "../support/stored-rows.js";
import { answersOf, manifestFileOf, QUESTION, RELEASES, restore } from "./fixtures.js";

it("has the first release's fixtures", () => {
  expect(RELEASES).toContain("4f54c80");
});

describe.each(RELEASES)("what %s stored", (release) => {
  onEachDatabase(({ dialect, newDatabase }) => {
    const restored = async (name) => restore(release, name, dialect, await newDatabase());
    const answers = answersOf(release, dialect);

    it("opens whole, and gives the chunks that it gave then", async () => {
      const store = await storeAt(await restored("store"), { embedder: wordEmbedder(), readOnly: true });
      for (const { score, ...hit } of answers.hits)
        expect(await store.getChunks({ id: hit.id })).toMatchObject([hit]);
      for (const mode of ["text", "vector", "hybrid"])
        expect((await store.search(QUESTION, { mode })).map(({ id }) => id)).toContain(answers.hits[0].id);
      expect(await store.listSources({ path: "broken.pdf" })).toMatchObject([{ error: { code: "corrupt" } }]);
    });

    it("equals a fresh store after a sync, which embeds only what is new", async () => {
      const folder = join(folderWith(), "documents");
      cpSync(SAMPLES, folder, { recursive: true });
      writeFileSync(join(folder, "new.txt"), "A walrus has come.");
      const [old, fresh] = [await restored("store"), await newDatabase()];
      const had = new Set(
        (await sql(old, "SELECT passage_hash FROM citable_vectors")).map((row) => row.passage_hash),
      );
      const [oldStore, freshStore] = [
        await storeAt(old, { embedder: wordEmbedder() }),
        await storeAt(fresh, { embedder: wordEmbedder() }),
      ];
      const { sources, embedded } = await oldStore.sync(createReader(), folder);
      await freshStore.sync(createReader(), folder);

      const rows = await storedRows(fresh);
      expect(await storedRows(old)).toEqual(rows);
      expect(await oldStore.search(QUESTION)).toEqual(await freshStore.search(QUESTION));
      expect(sources).toMatchObject({ added: 1, removed: 1 });
      expect(embedded).toBe(rows.vectors.filter((row) => !had.has(row.passage_hash)).length);
      expect((await oldStore.sync(createReader(), folder)).sources.changed).toBe(0);
    });

    it("keeps the server's keys and reports, and finishes the upload that was waiting", async () => {
      const db = await restored("server");
      // Reports are kept for 30 days, and the fixture is older.
      await sql(
        dialect === "sqlite" ? `${db}.uploads` : db,
        `UPDATE citable_server_batches SET changed_at = ${Date.now()}`,
      );
      const args = ["--manifest", manifestFileOf(release)];
      const api = await startApi({ db, args });
      if (dialect === "postgres") await startWorkerProcess({ db, args });
      const { keys, finished, waiting } = answers;
      const get = (path) => api.get(path, { key: keys.read });

      expect((await get(`/batches/${finished.id}`)).body).toMatchObject({
        ...finished,
        createdAt: expect.any(String),
      });
      await until(async () => (await get(`/batches/${waiting}`)).body.status === "COMPLETED");
      const { hits } = (await api.post("/search", { query: "walrus otter" }, { key: keys.read })).body;
      expect(hits.map((hit) => hit.location.path).sort()).toEqual(["waiting.txt", "walrus.md"]);
      const remove = async (key) => (await api.call("DELETE", "/documents/walrus.md", { key })).status;
      expect([await remove(keys.read), await remove(keys.admin)]).toEqual([403, 204]);
      expect(api.logs().find((line) => line.upgrades).upgrades).toContainEqual(
        expect.objectContaining({ id: "citable.pdf" }),
      );
    });
  });
});
