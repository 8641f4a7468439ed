import { createReader } from "citable";
import { expect, onTestFinished, vi } from "vitest";
import { storeAt } from "../../../../tests/support/databases.js";
import { mockHandler } from "../../../../tests/support/reading.js";
import { sql } from "../../../../tests/support/stored-rows.js";
import { openUploads } from "../../src/ingest/open.js";
import { startWorker } from "../../src/ingest/worker.js";

export const log = { info() {}, warn() {}, error() {} };
export const until = (check) => vi.waitFor(check, { timeout: 40_000, interval: 25 });

export async function* incoming(files) {
  for (const [filename, content] of Object.entries(files)) yield { filename, bytes: [Buffer.from(content)] };
}

/** A reader whose `.mock` files wait until they are let go, by their text. `started` has those texts. */
export function heldReader() {
  const started = [];
  const releases = new Map();
  async function* read(source) {
    const content = Buffer.from(await source.read(0, source.size)).toString();
    started.push(content);
    await new Promise((resolve) => releases.set(content, resolve));
    yield { type: "paragraph", content };
  }
  return {
    reader: createReader({ handlers: [mockHandler(read)] }),
    started,
    release: (content) => until(() => releases.get(content)()),
  };
}

/** Uploads on a database, with ways to add workers and to look at the result. All is closed when the test ends. */
export async function ingestionOn(db) {
  const store = await storeAt(db);
  const uploads = await openUploads({ db, store, log });
  onTestFinished(() => uploads.close());
  return {
    db,
    store,
    uploads,
    upload: (files) => uploads.accept("docs", incoming(files)),
    async addWorker({ embedder, ...options } = {}) {
      const own = await storeAt(db, { embedder });
      const defaults = { reader: createReader(), retryDelayMs: 10, graceMs: 0 };
      const worker = await startWorker({ db, store: own, log, ...defaults, ...options });
      onTestFinished(() => worker.close());
      return worker;
    },
    ended: ({ id }) =>
      until(async () => {
        const batch = await uploads.batch(id);
        expect(batch.status).toMatch(/COMPLETED|FAILED/);
        return batch;
      }),
    texts: async () =>
      (await sql(db, "SELECT text FROM citable_chunks ORDER BY text")).map(({ text }) => text),
    /** Runs SQL on the server's own tables. */
    tables: (...statements) => sql(db.startsWith("postgres") ? db : `${db}.uploads`, ...statements),
  };
}
