import { hash } from "node:crypto";
import { setTimeout } from "node:timers/promises";
import { openDatabase } from "@citable/store/internal";
import { createReader } from "citable";
import { expect, it } from "vitest";
import { onEachDatabase } from "../../../../tests/support/databases.js";
import { mockHandler } from "../../../../tests/support/reading.js";
import { sql } from "../../../../tests/support/stored-rows.js";
import { acceptBatch } from "../../src/ingest/accept.js";
import { sweep } from "../../src/ingest/sweep.js";
import { openTables } from "../../src/ingest/tables.js";
import { heldReader, incoming, ingestionOn, until } from "./ingestion.js";

const DAY_MS = 86_400_000;
const PARTS = "SELECT batch FROM citable_server_parts";

async function withTables(db, work) {
  const database = await openTables(db);
  return work(database).finally(() => database.close());
}

onEachDatabase(({ dialect, newDatabase }) => {
  const start = async () => ingestionOn(await newDatabase());

  it("keeps a batch until a worker comes, reports each file, and then drops the bytes", async () => {
    const { uploads, upload, addWorker, ended, texts, tables } = await start();
    const batch = await upload({ "a.md": "Invoices are due.", "empty.txt": "" });
    expect(batch).toMatchObject({ status: "PENDING", files: [{ size: 17, attempts: 0 }, { size: 0 }] });
    expect(Math.abs(Date.parse(batch.createdAt) - Date.now())).toBeLessThan(60_000);
    expect(await uploads.batch(batch.id)).toEqual(batch);
    expect(await uploads.counts()).toMatchObject({ pending: 2, completed: 0 });

    await addWorker();
    expect(await ended(batch)).toMatchObject({
      status: "COMPLETED",
      files: [{ attempts: 1, chunks: { inserted: 1 }, warnings: [] }, { warnings: [{ code: "empty_file" }] }],
    });
    expect(await texts()).toEqual(["Invoices are due."]);
    expect(await tables(PARTS)).toEqual([]);
    expect(await uploads.counts()).toEqual({
      pending: 0,
      processing: 0,
      completed: 2,
      failed: 0,
      embeddedTokens: 0,
    });
    expect(await uploads.batch("no\0such")).toBeUndefined();
  });

  it("gives the reader the very bytes of a file of several parts", async () => {
    const { uploads, addWorker, ended, store } = await start();
    const bytes = Buffer.from(Uint32Array.from({ length: 700_000 }, (_, at) => at).buffer);
    const pieces = [bytes.subarray(0, 7), bytes.subarray(7, 2_500_000), bytes.subarray(2_500_000)];
    await addWorker({ reader: createReader({ handlers: [mockHandler(() => [])] }) });
    await ended(await uploads.accept("docs", [{ filename: "a.mock", bytes: pieces }]));
    expect(await store.listSources()).toMatchObject([{ sourceHash: hash("sha256", bytes) }]);
  });

  it("keeps nothing of an upload that breaks off", async () => {
    const { uploads, tables } = await start();
    async function* broken() {
      yield Buffer.alloc(2 ** 21);
      throw new Error("The client left.");
    }
    const files = [
      { filename: "a.txt", bytes: [Buffer.from("Whole")] },
      { filename: "b.txt", bytes: broken() },
    ];
    await expect(uploads.accept("docs", files)).rejects.toThrow("The client left.");
    for (const table of ["parts", "files", "batches"])
      expect(await tables(`SELECT * FROM citable_server_${table}`)).toEqual([]);
  });

  it("lets the later upload win when the earlier one ends last", async () => {
    const { upload, addWorker, ended, texts } = await start();
    const { reader, release, started } = heldReader();
    await addWorker({ reader });
    const [earlier, later] = [await upload({ "a.mock": "old" }), await upload({ "a.mock": "new" })];
    await until(() => expect(started).toHaveLength(2));
    await release("new");
    await ended(later);
    await release("old");
    expect((await ended(earlier)).files).toMatchObject([{ status: "COMPLETED", superseded: true }]);
    expect(await texts()).toEqual(["new"]);
  });

  it("lets a delete overrule uploads that wait or run, and not a later one", async () => {
    const { uploads, upload, addWorker, ended, texts } = await start();
    const { reader, release, started } = heldReader();
    await addWorker({ reader, concurrency: 1 });
    const overruled = [await upload({ "é.mock": "running" }), await upload({ "é.mock": "waiting" })];
    await until(() => expect(started).toEqual(["running"]));
    expect(await uploads.deleteDocument("docs", "é.mock".normalize("NFD"))).toBe(true);
    expect(await uploads.deleteDocument("docs", "é.mock")).toBe(false);
    await release("running");
    await ended(await upload({ "b.txt": "other" }));
    for (const batch of overruled) expect((await ended(batch)).files[0].superseded).toBe(true);
    expect([started, await texts()]).toEqual([["running"], ["other"]]);

    const later = await upload({ "é.mock": "later" });
    await release("later");
    await ended(later);
    expect(await texts()).toEqual(["later", "other"]);
    expect(await uploads.deleteDocument("docs", "é.mock")).toBe(true);
  });

  it("goes on replacing documents after its count of revisions is lost", async () => {
    const { upload, addWorker, ended, texts, tables } = await start();
    await addWorker();
    await ended(await upload({ "b.txt": "other", "a.txt": "old" }));
    await tables("UPDATE citable_server_totals SET revision = 0");
    await ended(await upload({ "a.txt": "new" }));
    expect(await texts()).toEqual(["new", "other"]);
  });

  it("runs a batch whose process died right after the commit", async () => {
    const { db, addWorker, ended } = await start();
    const { batch } = await withTables(db, (database) =>
      acceptBatch(database, "docs", incoming({ "a.txt": "Kept" })),
    );
    await addWorker();
    expect((await ended(batch)).status).toBe("COMPLETED");
  });

  it("sweeps abandoned uploads and old batches, and spares what is arriving or unfinished", async () => {
    const { db, uploads, upload, tables } = await start();
    const [old, waiting] = [await upload({ "a.txt": "a" }), await upload({ "b.txt": "b" })];
    await uploads.deleteDocument("docs", "a.txt");
    await tables(`UPDATE citable_server_batches SET changed_at = changed_at - ${31 * DAY_MS}`);
    const recent = await upload({ "c.txt": "c" });
    await uploads.deleteDocument("docs", "c.txt");
    for (const [id, age] of Object.entries({ abandoned: DAY_MS, unfinished: 1000 }))
      await tables(
        `INSERT INTO citable_server_batches VALUES ('${id}', 0, 'docs', 0, ${Date.now() - age})`,
        `INSERT INTO citable_server_parts VALUES ('${id}', 0, 0, 'x')`,
      );
    await withTables(db, sweep);
    const found = await Promise.all([old, waiting, recent].map(({ id }) => uploads.batch(id)));
    expect(found.map((batch) => batch?.status)).toEqual([undefined, "PENDING", "COMPLETED"]);
    expect((await tables(PARTS)).map(({ batch }) => batch).sort()).toEqual([waiting.id, "unfinished"]);
  });

  it("opens a new database from many places at once", async () => {
    const db = await newDatabase();
    const all = await Promise.all(Array.from({ length: 4 }, () => ingestionOn(db)));
    await Promise.all(all.slice(0, dialect === "sqlite" ? 1 : 4).map(({ addWorker }) => addWorker()));
    const batches = await Promise.all(all.map(({ upload }, at) => upload({ [`${at}.txt`]: `Text ${at}` })));
    for (const batch of batches) expect((await all[0].ended(batch)).files).toMatchObject([{ attempts: 1 }]);
    expect(await all[0].texts()).toHaveLength(4);
  });

  it.runIf(dialect === "sqlite")(
    "accepts and searches while a delete waits for a long transaction",
    async () => {
      const { db, store, uploads, upload, addWorker, ended } = await start();
      const worker = await addWorker();
      await ended(await upload({ "a.txt": "Invoices are due." }));
      await worker.close();
      const writer = await openDatabase(db, { create: true });
      let deleted;
      await writer.write(async () => {
        deleted = uploads.deleteDocument("docs", "a.txt");
        await setTimeout(50);
        expect((await upload({ "b.txt": "More" })).status).toBe("PENDING");
        expect(await store.search("invoices")).toHaveLength(1);
      });
      await writer.close();
      expect(await deleted).toBe(true);
    },
  );

  it.runIf(dialect === "postgres")("keeps servers in two schemas of one database apart", async () => {
    const db = await newDatabase();
    await sql(db, "CREATE SCHEMA one", "CREATE SCHEMA two");
    const inSchema = (name) => ingestionOn(`${db}?options=-c%20search_path%3D${name}`);
    const [one, two] = [await inSchema("one"), await inSchema("two")];
    await one.addWorker();
    await two.upload({ "a.txt": "Second" });
    await one.ended(await one.upload({ "a.txt": "First" }));
    expect([await one.texts(), await two.texts()]).toEqual([["First"], []]);
    expect(await sql(db, "SELECT id FROM citable_server_jobs.job WHERE queue = 'files-two'")).toHaveLength(1);
  });
});
