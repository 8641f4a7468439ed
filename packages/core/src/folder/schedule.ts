import { setMaxListeners } from "node:events";
import type { ResolvedOptions } from "../options/options.js";
import type { HandlerTable } from "../registry.js";
import { defaultConcurrency, hasDeadline, isThirdParty } from "../threads/placement.js";
import type { Pool } from "../threads/pool.js";
import { inOrder } from "./ordered-window.js";
import { type EntryEvent, readEntry } from "./read-entry.js";
import type { Entry } from "./walk.js";

/** Each thread must start and warm up, which pays from about half a second of work: this many bytes of documents. */
const POOL_BYTES = 2 * 2 ** 20;
/** What opening a file costs, as bytes. */
const FILE_BYTES = 1024;
/** A file this small is read in less time than it takes to send it to a thread and its chunks back. */
const TINY_BYTES = 4096;

/** Reads a folder's entries on as many threads as serve, and gives what one thread would, in the same order. */
export async function* schedule(
  entries: AsyncIterable<Entry>,
  handlers: HandlerTable,
  options: ResolvedOptions,
  pool: Pool,
): AsyncIterable<EntryEvent> {
  const slots = options.concurrency ?? defaultConcurrency();
  const { all, isLarge } =
    options.concurrency === undefined && slots > 1 ? await sizeUp(entries) : { all: entries, isLarge: true };
  const isSerial = slots === 1 || !isLarge;
  const poolFor = (entry: Entry) => {
    const gainsTime = !isSerial && (entry.stats?.size ?? 0) > TINY_BYTES;
    return gainsTime || hasDeadline(options) || isThirdParty(entry.file, handlers) ? pool : undefined;
  };
  if (isSerial) {
    for await (const entry of all) yield* readEntry(entry, handlers, options, poolFor(entry));
    return;
  }

  const controller = new AbortController();
  const signal = options.signal ? AbortSignal.any([options.signal, controller.signal]) : controller.signal;
  setMaxListeners(0, signal);
  const stoppable = Object.freeze({ ...options, signal });
  async function* reads() {
    for await (const entry of all) yield readEntry(entry, handlers, stoppable, poolFor(entry));
  }
  yield* inOrder(reads(), slots, () => controller.abort());
}

/** Looks ahead until the job is known to be large, or ends. */
async function sizeUp(
  entries: AsyncIterable<Entry>,
): Promise<{ all: AsyncIterable<Entry>; isLarge: boolean }> {
  const rest = entries[Symbol.asyncIterator]();
  const seen: Entry[] = [];
  let bytes = 0;
  let largest = 0;
  // One large file gains nothing from a second thread, so the largest does not count.
  const isLarge = () => bytes - largest >= POOL_BYTES;
  while (!isLarge()) {
    const { done, value } = await rest.next();
    if (done) break;
    seen.push(value);
    const weight = value.status === "found" ? value.stats.size + FILE_BYTES : FILE_BYTES / 4;
    bytes += weight;
    largest = Math.max(largest, weight);
  }
  async function* all() {
    yield* seen.splice(0);
    yield* { [Symbol.asyncIterator]: () => rest };
  }
  return { all: all(), isLarge: isLarge() };
}
