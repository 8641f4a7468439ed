import { messageOf } from "@citable/core/internal";
import type { Database } from "@citable/store/internal";
import { createPostgresBackend, DelayedError, type Job, Queue, Worker } from "bullmq";
import { dueFiles } from "./file-state.js";
import type { Log } from "./log.js";
import type { Runner } from "./runner.js";
import { now, onlyRow } from "./tables.js";
import { atMost, repeat } from "./waiting.js";

const SCHEMA = "citable_server_jobs";
const CONNECTIONS = 3;
const CONNECT_TIMEOUT_MS = 10_000;
/** A dead worker's files wait this long for another. A lock that lapses wrongly costs only work done twice. */
const LOCK_MS = 10_000;
const STALLED_CHECK_MS = 2000;
const RECONNECT_MS = 1000;
/** BullMQ would wait up to an hour for a notice that an outage has swallowed. */
const LONGEST_WAIT_SECONDS = 5;
const REOFFER_EVERY_MS = 5000;
const REOFFER_AT_ONCE = 1000;
/** How long an unfinished file that has been offered is trusted to have its job. */
const TRUSTED_MS = 30_000;
/** In an outage BullMQ reports the same error many times a second. */
const QUIET_MS = 5000;
const CLOSE_MS = 5000;

/** BullMQ on the store's PostgreSQL database. A job holds only a revision: the tables say what is to be done. */
export interface SharedQueue {
  /** Adds a job for each file that has none. */
  offer(revisions: readonly number[]): Promise<void>;
  /** Feeds the runner. Gives the function that stops taking jobs, which resolves when those in hand are settled. */
  consume(runner: Runner, concurrency: number): Promise<() => Promise<void>>;
  close(): Promise<void>;
}

/** Connects, and creates or migrates BullMQ's schema under its own lock. */
export async function openSharedQueue(url: string, database: Database, log: Log): Promise<SharedQueue> {
  const name = await queueName(database);
  const connection = connectionTo(database.connectionUrl ?? url);
  const onError = errorLogger(log);
  const queue = new Queue(name, { connection: { ...connection, migrate: true } }, createPostgresBackend);
  queue.on("error", onError);
  await readyOrClosed(queue);

  async function offer(revisions: readonly number[]): Promise<void> {
    if (revisions.length === 0) return;
    const opts = { removeOnComplete: true, removeOnFail: true };
    await queue.addBulk(
      revisions.map((revision) => ({
        name: "file",
        data: { revision },
        opts: { ...opts, jobId: `file-${revision}` },
      })),
    );
  }

  /** Covers a crash between a batch's commit and its jobs, and any job that the queue has dropped. */
  async function offerAgain(): Promise<void> {
    const revisions = await database.read((session) => dueFiles(session, REOFFER_AT_ONCE));
    if (revisions.length === 0) return;
    await offer(revisions);
    await database.write((session) =>
      session.query(
        `UPDATE citable_server_files SET due_at = ${now(session)} + ${TRUSTED_MS} WHERE revision IN (
           SELECT revision FROM citable_server_files WHERE revision IN (${revisions.join()}) FOR UPDATE SKIP LOCKED)`,
      ),
    );
  }

  async function consume(runner: Runner, concurrency: number) {
    const options = {
      connection,
      concurrency,
      autorun: false,
      lockDuration: LOCK_MS,
      lockRenewTime: LOCK_MS / 4,
      stalledInterval: STALLED_CHECK_MS,
      // The runner counts crashes itself, as it can tell the file at fault from its neighbours.
      maxStalledCount: 2 ** 31 - 1,
      runRetryDelay: RECONNECT_MS,
    };
    const worker = new Worker(name, (job) => process(runner, job), options, createPostgresBackend);
    Object.defineProperty(worker, "maximumBlockTimeout", { value: LONGEST_WAIT_SECONDS });
    worker.on("error", onError);
    await readyOrClosed(worker);
    const stopRunning = repeat(RECONNECT_MS, () => worker.run(), onError);
    const stopOffering = repeat(REOFFER_EVERY_MS, offerAgain, onError);
    return async () => void (await Promise.all([stopOffering(), stopRunning(), worker.close()]));
  }

  return { offer, consume, close: () => atMost(CLOSE_MS, queue.close()) };
}

async function process(runner: Runner, job: Job<{ revision: number }>): Promise<void> {
  const outcome = await runner.run(job.data.revision);
  if (outcome === "done") return;
  await job.moveToDelayed(Date.now() + outcome.againInMs, job.token);
  throw new DelayedError();
}

/** Servers that keep their tables in different schemas of one database must not take each other's jobs. */
async function queueName(database: Database): Promise<string> {
  const rows = await database.read((session) =>
    session.query<{ name: string }>("SELECT current_schema() AS name"),
  );
  return `files-${encodeURIComponent(onlyRow(rows).name)}`;
}

/** BullMQ adds its search path to `options`, and pg would let those of the URL replace them all. */
function connectionTo(url: string) {
  const [address, query = ""] = url.split(/\?(.*)/s);
  const parameters = new URLSearchParams(query);
  const options = parameters.get("options") ?? undefined;
  parameters.delete("options");
  return {
    connectionString: `${address}?${parameters}`,
    options,
    schema: SCHEMA,
    max: CONNECTIONS,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
  };
}

/** BullMQ remembers a failed first connection for good, so it has to fail the start. */
async function readyOrClosed(client: {
  waitUntilReady(): Promise<unknown>;
  close(): Promise<void>;
}): Promise<void> {
  try {
    await client.waitUntilReady();
  } catch (error) {
    await atMost(CLOSE_MS, client.close());
    throw error;
  }
}

function errorLogger(log: Log): (error: unknown) => void {
  let last = -Infinity;
  return (error) => {
    if (performance.now() - last < QUIET_MS) return;
    last = performance.now();
    log.warn({ cause: messageOf(error) }, "The job queue met an error, and carries on");
  };
}
