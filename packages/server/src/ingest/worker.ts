import { messageOf } from "@citable/core/internal";
import { StoreError } from "@citable/store";
import { startLocalLoop } from "./local-loop.js";
import { Runner, type RunnerOptions } from "./runner.js";
import type { SharedQueue } from "./shared-queue.js";
import { sweep } from "./sweep.js";
import { openTables } from "./tables.js";
import { atMost, repeat } from "./waiting.js";

const SWEEP_EVERY_MS = 60_000;
/** Inside the 30 seconds that Kubernetes allows a process to stop. */
const DEFAULT_GRACE_MS = 20_000;
/** How long each step of closing waits for a database that may be away. */
const CLOSE_MS = 2000;

/** How to run a worker. On SQLite, give it a store of its own, since a store has one connection. */
export interface WorkerOptions extends RunnerOptions {
  /** The store's SQLite file or `postgres://` URL. */
  db: string;
  /** Files at a time. Default 2. */
  concurrency?: number;
  /** How long `close` lets running files go on before it hands them back. Default 20 seconds. */
  graceMs?: number;
}

/** Stores accepted uploads until it is closed. It leaves the store open. */
export async function startWorker(options: WorkerOptions): Promise<{ close(): Promise<void> }> {
  const { db, log, concurrency = 2, graceMs = DEFAULT_GRACE_MS } = options;
  if (!Number.isInteger(concurrency) || concurrency < 1)
    throw new StoreError("invalid_option", "concurrency must be a whole number from 1.");
  const database = await openTables(db);
  const runner = new Runner(database, options);
  let queue: SharedQueue | undefined;
  let stopFeeding: () => Promise<void>;
  try {
    if (database.dialect === "postgres")
      queue = await (await import("./shared-queue.js")).openSharedQueue(db, database, log);
    stopFeeding = queue
      ? await queue.consume(runner, concurrency)
      : startLocalLoop(database, runner, concurrency, log);
  } catch (error) {
    await Promise.all([queue?.close(), database.close()]);
    throw error;
  }
  const stopSweeping = repeat(
    SWEEP_EVERY_MS,
    () => sweep(database),
    (error) => log.warn({ cause: messageOf(error) }, "Old uploads could not be swept"),
  );

  async function close(): Promise<void> {
    const stopped = Promise.allSettled([stopFeeding(), stopSweeping()]);
    await runner.stop(graceMs);
    await atMost(CLOSE_MS, stopped);
    await atMost(CLOSE_MS, Promise.all([queue?.close(), database.close()]));
  }
  let closing: Promise<void> | undefined;
  return { close: () => (closing ??= close()) };
}
