import { setMaxListeners } from "node:events";
import type { DocumentReader, ReadOptions } from "@citable/core";
import { LONGEST_TIMER_MS, messageOf, untilAborted } from "@citable/core/internal";
import type { PutResult, Store } from "@citable/store";
import type { Database, Session } from "@citable/store/internal";
import { type Fault, faultOf, Overdue } from "./faults.js";
import { type Attempt, begin, finish, isLatest, postpone, takeOver } from "./file-state.js";
import { Gate } from "./gate.js";
import type { Log } from "./log.js";
import { storedBytes } from "./parts.js";
import { failureReport, reportOf } from "./report.js";
import { atMost, pause } from "./waiting.js";

const MOST_FAILURES = 5;
const BACKOFF_FACTOR = 3;
/** The first may be a neighbour's doing. The others happen while the file runs alone. */
const MOST_CRASHES = 3;
/** A file that has met an outage this often is taken to cause them. */
const MOST_OUTAGES = 20;
const DATABASE_RETRY_MS = 1000;
/** Ample for a book that needs OCR. */
const DEFAULT_TIMEOUT_MS = 15 * 60_000;
/** What an attempt may take beyond its reading. Vectors are committed as they come, so the next one carries on. */
const STORING_MS = 60 * 60_000;
/** How long a stopping worker waits for the database to take its files back. */
const HAND_BACK_MS = 3000;

/** What a runner works with. */
export interface RunnerOptions {
  store: Store;
  reader: DocumentReader;
  /** `timeoutMs` defaults to 15 minutes. */
  readOptions?: ReadOptions;
  /** The wait before the first retry, which triples each time. Default 2 seconds. */
  retryDelayMs?: number;
  log: Log;
}

/** Nothing more is to be done for the file, or it is to be run again after so long. */
export type Outcome = "done" | { againInMs: number };

const HANDED_BACK: Outcome = { againInMs: 0 };

/** Makes attempts at the files that a queue hands it, and records how they end. */
export class Runner {
  readonly #running = new Map<number, Promise<Outcome>>();
  readonly #gate = new Gate();
  readonly #interrupt = new AbortController();
  #isStopping = false;

  constructor(
    private readonly database: Database,
    private readonly options: RunnerOptions,
  ) {
    setMaxListeners(0, this.#interrupt.signal);
  }

  /** The revisions of the files in hand. */
  get running(): number[] {
    return [...this.#running.keys()];
  }

  /** Never rejects. After an outage, a queue may hand out a file that is still running here: that joins the attempt. */
  run(revision: number): Promise<Outcome> {
    const outcome =
      this.#running.get(revision) ??
      this.#run(revision)
        .catch((error) => {
          this.options.log.error(
            { revision, cause: messageOf(error) },
            "A file's state could not be recorded",
          );
          return HANDED_BACK;
        })
        .finally(() => this.#running.delete(revision));
    this.#running.set(revision, outcome);
    return outcome;
  }

  /** Begins nothing more, and hands back what has not ended within the grace period. */
  async stop(graceMs: number): Promise<void> {
    this.#isStopping = true;
    await atMost(graceMs, Promise.all(this.#running.values()));
    this.#interrupt.abort();
    await atMost(HAND_BACK_MS, Promise.all(this.#running.values()));
  }

  async #run(revision: number): Promise<Outcome> {
    if (this.#isStopping) return HANDED_BACK;
    const crashes = await this.#record((session) => takeOver(session, revision));
    if (crashes === undefined) return "done";
    if (crashes >= MOST_CRASHES) {
      const message = `Its worker died ${crashes} times in a row while working on it. It may need more memory than a worker has.`;
      await this.#record((session) =>
        finish(session, revision, failureReport({ code: "worker_died", message })),
      );
      this.options.log.error({ revision, cause: message }, "File failed");
      return "done";
    }
    return this.#gate.run({ alone: crashes > 0 }, async () => {
      if (this.#isStopping) return HANDED_BACK;
      const attempt = await this.#record((session) => begin(session, revision));
      return attempt ? this.#attempt(attempt) : "done";
    });
  }

  async #attempt(attempt: Attempt): Promise<Outcome> {
    const { log } = this.options;
    const start = performance.now();
    log.info(fieldsOf(attempt), "File started");
    let result: PutResult;
    try {
      result = await this.#put(attempt);
    } catch (error) {
      if (!this.#interrupt.signal.aborted) return this.#fail(attempt, faultOf(error));
      log.info(fieldsOf(attempt), "File handed back");
      return this.#postpone(attempt, attempt.failures, 0);
    }
    const report = reportOf(result, attempt.file_count);
    await this.#record((session) => finish(session, attempt.revision, report, result.embeddedTokens));
    const ms = Math.round(performance.now() - start);
    log.info(
      { ...fieldsOf(attempt), chunks: report.chunks, superseded: report.superseded, ms },
      "File completed",
    );
    return "done";
  }

  async #put(attempt: Attempt): Promise<PutResult> {
    const { store, reader, readOptions } = this.options;
    const { collection, filename: name, revision } = attempt;
    const timeoutMs = readOptions?.timeoutMs ?? DEFAULT_TIMEOUT_MS;
    const limit = new AbortController();
    const { signal } = limit;
    const interrupt = () => limit.abort();
    const giveUp = () => limit.abort(new Overdue("Storing and embedding it took over an hour."));
    this.#interrupt.signal.throwIfAborted();
    this.#interrupt.signal.addEventListener("abort", interrupt);
    const timer = setTimeout(giveUp, Math.min(timeoutMs + STORING_MS, LONGEST_TIMER_MS));
    try {
      const options = { ...readOptions, timeoutMs, signal, collection, name, revision };
      return await untilAborted(store.put(reader, storedBytes(this.database, attempt), options), signal);
    } finally {
      clearTimeout(timer);
      this.#interrupt.signal.removeEventListener("abort", interrupt);
    }
  }

  async #fail(attempt: Attempt, { kind, cause }: Fault): Promise<Outcome> {
    const { log, retryDelayMs = 2000 } = this.options;
    const fields = { ...fieldsOf(attempt), code: cause.code, cause: cause.message };
    if (kind === "outage" && attempt.attempts <= MOST_OUTAGES) {
      log.warn(fields, "File interrupted by the database");
      return this.#postpone(attempt, attempt.failures, 0);
    }
    if (kind !== "lasting" && attempt.failures + 1 < MOST_FAILURES) {
      log.warn(fields, "File will be retried");
      return this.#postpone(attempt, attempt.failures + 1, retryDelayMs * BACKOFF_FACTOR ** attempt.failures);
    }
    log.warn(fields, "File failed");
    await this.#record(async (session) => {
      if (await isLatest(session, attempt)) await finish(session, attempt.revision, failureReport(cause));
    });
    return "done";
  }

  async #postpone(attempt: Attempt, failures: number, delayMs: number): Promise<Outcome> {
    await this.#record(async (session) => {
      if (await isLatest(session, attempt)) await postpone(session, attempt.revision, failures, delayMs);
    });
    return { againInMs: delayMs };
  }

  /** Waits for the database for as long as it takes, since nothing else can be done without it. */
  async #record<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    const { signal } = this.#interrupt;
    for (let tries = 0; ; tries++) {
      try {
        return await this.database.write(work);
      } catch (error) {
        if (signal.aborted) throw error;
        if (tries === 0) this.options.log.warn({ cause: messageOf(error) }, "Waiting for the database");
        await pause(DATABASE_RETRY_MS, signal);
      }
    }
  }
}

const fieldsOf = ({ batch, collection, filename, revision, attempts }: Attempt) => ({
  batch,
  collection,
  filename,
  revision,
  attempt: attempts,
});
