// Two API processes and two workers of the built server on real PostgreSQL, disturbed while files are half stored.
import { setTimeout as sleep } from "node:timers/promises";
import JSZip from "jszip";
import pg from "pg";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { paragraph, seeded } from "../support/edits.js";
import { hasPostgres, startPostgres } from "../support/postgres.js";
import { startApi, startWorkerProcess, until } from "../support/server.js";
import { sql, storedRows } from "../support/stored-rows.js";

/** Longer than a job's lock, so that the queue too takes the workers for dead. */
const OUTAGE_MS = 11_000;
const TEST_MS = 120_000;

const random = seeded(11);
const note = () => Array.from({ length: 20 }, (_, at) => `# Part ${at}\n\n${paragraph(random)}`).join("\n\n");
const notes = (prefix, count) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`${prefix}-${at}.md`, note()]));
const zip = new JSZip();
for (const [name, text] of Object.entries(notes("inner", 10))) zip.file(name, text);
const FILES = {
  ...notes("early", 4),
  "held.zip": await zip.generateAsync({ type: "nodebuffer" }),
  ...notes("late", 8),
};

async function deploy(postgres) {
  const db = await postgres.newDatabase();
  // All at once, so that they race to migrate.
  const [first, second, ...workers] = await Promise.all([
    startApi({ db }),
    startApi({ db }),
    startWorkerProcess({ db }),
    startWorkerProcess({ db }),
  ]);
  return { db, apis: [first, second], workers };
}

/** Stops the transaction that stores held.zip at its last statement, with its chunks written and not committed. */
async function holdArchive(db) {
  const client = new pg.Client(db).on("error", () => {});
  await client.connect();
  onTestFinished(() => client.end());
  await client.query(`
    SELECT pg_advisory_lock(1);
    CREATE FUNCTION hold() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_advisory_xact_lock(1); RETURN NULL; END';
    CREATE TRIGGER hold AFTER UPDATE ON citable_sources FOR EACH ROW
      WHEN (NEW.path = 'held.zip' AND NEW.chunk_count > 0) EXECUTE FUNCTION hold()`);
  const waiting = "SELECT 1 FROM pg_locks WHERE locktype = 'advisory' AND objid = 1 AND NOT granted";
  return {
    reached: () => until(async () => (await client.query(waiting)).rowCount > 0),
    release: () => client.query("SELECT pg_advisory_unlock(1)"),
  };
}

const archiveIn = ({ files }) => files.find(({ filename }) => filename === "held.zip");

describe.skipIf(!hasPostgres)("a server on PostgreSQL", () => {
  let postgres;
  let undisturbed;
  beforeAll(async () => {
    postgres = await startPostgres();
  });
  afterAll(() => postgres?.remove());

  /** The rows of a run that nothing disturbs. The first test that asks makes them. */
  async function expectedRows() {
    if (undisturbed) return undisturbed;
    const { db, apis, workers } = await deploy(postgres);
    expect((await apis[0].ingest(FILES)).status).toBe("COMPLETED");
    expect(await Promise.all([...apis, ...workers].map(({ stop }) => stop()))).toEqual([0, 0, 0, 0]);
    undisturbed = await storedRows(db);
    expect(undisturbed.sources).toHaveLength(13);
    expect(undisturbed.chunks.length).toBeGreaterThan(100);
    return undisturbed;
  }

  it("completes a batch whose worker is killed, and fails only a file that always fails", {
    timeout: TEST_MS,
  }, async () => {
    const expected = await expectedRows();
    const { db, apis, workers } = await deploy(postgres);
    const hold = await holdArchive(db);
    const { id } = (await apis[0].upload(FILES)).body;
    await hold.reached();
    const isHolder = ({ logs }) =>
      logs().some(({ msg, filename }) => msg === "File started" && filename === "held.zip");
    const holder = await until(() => workers.find(isHolder));
    expect(await holder.stop("SIGKILL")).toBe("SIGKILL");
    await hold.release();
    expect(archiveIn((await apis[1].get(`/batches/${id}`)).body).status).toBe("PROCESSING");

    const batch = await apis[1].finished(id);
    expect([batch.status, archiveIn(batch).attempts]).toEqual(["COMPLETED", 2]);
    expect(await storedRows(db)).toEqual(expected);

    expect(await apis[0].ingest({ "broken.pdf": "%PDF-1.7 cut short", "next.md": "# Stored" })).toMatchObject(
      {
        status: "FAILED",
        files: [
          {
            status: "FAILED",
            attempts: 1,
            error: { code: "corrupt", message: expect.stringContaining("broken.pdf") },
          },
          { status: "COMPLETED" },
        ],
      },
    );
  });

  it("completes a batch across a restart of PostgreSQL, which costs no file a retry", {
    timeout: TEST_MS,
  }, async () => {
    const expected = await expectedRows();
    const { db, apis, workers } = await deploy(postgres);
    const hold = await holdArchive(db);
    const { id } = (await apis[0].upload(FILES)).body;
    await hold.reached();
    await postgres.halt();
    expect((await apis[1].upload({ "refused.md": "Too early" })).status).toBe(503);
    await sleep(OUTAGE_MS);
    await postgres.start();

    const batch = await apis[1].finished(id);
    expect(batch.status).toBe("COMPLETED");
    expect(archiveIn(batch).attempts).toBeGreaterThan(1);
    expect(await sql(db, "SELECT filename FROM citable_server_files WHERE failures > 0")).toEqual([]);
    expect(await storedRows(db)).toEqual(expected);

    // Every process has come back: no file can end under this lock, so four of them need both workers.
    const blocker = new pg.Client(db);
    await blocker.connect();
    await blocker.query("BEGIN; LOCK citable_chunks");
    const later = await Promise.all(apis.map((api, at) => api.upload(notes(`after-${at}`, 2))));
    await until(() =>
      workers.every(({ logs }) => logs().some(({ filename }) => filename?.startsWith("after"))),
    );
    await blocker.end();
    for (const { body } of later) expect((await apis[0].finished(body.id)).status).toBe("COMPLETED");
    expect(await Promise.all([...apis, ...workers].map(({ stop }) => stop()))).toEqual([0, 0, 0, 0]);
  });
});
