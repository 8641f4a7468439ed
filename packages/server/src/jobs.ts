import { openStore } from "@citable/store";
import type { FastifyBaseLogger } from "fastify";
import { startWorker } from "./ingest/worker.js";
import type { Settings } from "./options.js";
import { openReader } from "./reader.js";
import { holding } from "./resources.js";

/** Runs a worker. Its store and reader are its own, so that requests in the same process do not queue behind it. */
export function runJobs(settings: Settings, log: FastifyBaseLogger): Promise<{ close(): Promise<void> }> {
  const { db, embedder, readOptions = {}, concurrency } = settings;
  return holding(async (hold) => {
    const reader = await openReader(settings, log);
    const store = hold(await openStore(db, { embedder }));
    hold(await startWorker({ db, store, reader, readOptions, concurrency, log }));
    return {};
  });
}
