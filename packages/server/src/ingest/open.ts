import { messageOf } from "@citable/core/internal";
import { openStore, type Store } from "@citable/store";
import type { Database } from "@citable/store/internal";
import { acceptBatch } from "./accept.js";
import { readBatch, readCounts } from "./batches.js";
import { finish } from "./file-state.js";
import type { Log } from "./log.js";
import { SUPERSEDED } from "./report.js";
import type { SharedQueue } from "./shared-queue.js";
import { documentKey, openTables, takeRevisions, UNFINISHED } from "./tables.js";
import type { Uploads } from "./uploads.js";

/** Where uploads go. */
export interface UploadsOptions {
  /** The store's SQLite file or `postgres://` URL. */
  db: string;
  store: Store;
  log: Log;
}

/** Opens ingestion for an API process. It runs no jobs: see `startWorker`. */
export async function openUploads({ db, store, log }: UploadsOptions): Promise<Uploads> {
  const database = await openTables(db);
  let queue: SharedQueue | undefined;
  // On SQLite a delete may wait for a large file, and on the caller's connection every search would wait behind it.
  let ownStore: Store | undefined;
  try {
    if (database.dialect === "sqlite") ownStore = await openStore(db);
    else queue = await (await import("./shared-queue.js")).openSharedQueue(db, database, log);
  } catch (error) {
    await database.close();
    throw error;
  }
  return {
    async accept(collection, files) {
      const { batch, revisions } = await acceptBatch(database, collection, files);
      await queue?.offer(revisions).catch((error) => {
        log.warn({ batch: batch.id, cause: messageOf(error) }, "A batch's jobs are left for a worker to add");
      });
      return batch;
    },
    batch: (id) => database.read((session) => readBatch(session, id)),
    deleteDocument: (collection, name) => deleteDocument(database, ownStore ?? store, collection, name),
    counts: () => database.read(readCounts),
    async close() {
      await Promise.all([queue?.close(), ownStore?.close(), database.close()]);
    },
  };
}

async function deleteDocument(
  database: Database,
  store: Store,
  collection: string,
  name: string,
): Promise<boolean> {
  const { revision, waiting } = await database.write(async (session) => ({
    revision: await takeRevisions(session, 1),
    waiting: await session.query<{ revision: number }>(
      `SELECT revision FROM citable_server_files WHERE document = ? AND ${UNFINISHED}`,
      [documentKey(collection, name)],
    ),
  }));
  const wasStored = await store.remove({ collection, name, revision });
  // The store's tombstone is what overrules them. This spares them from being read.
  for (const file of waiting) await database.write((session) => finish(session, file.revision, SUPERSEDED));
  return wasStored || waiting.length > 0;
}
