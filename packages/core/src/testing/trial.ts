import type { Chunk } from "../chunk.js";
import { errorAt, type ReaderError } from "../errors.js";
import type { Input } from "../input/input.js";
import { LONGEST_TIMER_MS } from "../longest-timer.js";
import type { ReadOptions } from "../options/options.js";
import { DocumentReader } from "../reader.js";
import { fail } from "./failure.js";
import type { Sample, Subject } from "./subject.js";
import { type Interference, Watch } from "./watch.js";

/** How one read differs from the plain read of a sample's bytes. */
export interface Conditions extends Interference {
  input?: Input;
  options?: ReadOptions;
  /** Leaves the loop after this many chunks. */
  mostChunks?: number;
}

/** What came of one read. */
export interface Outcome {
  chunks: Chunk[];
  error: ReaderError | undefined;
  watch: Watch;
}

/** Reads a sample through a real reader. The handler gets a copy, so that it cannot spoil later reads. */
export async function attempt(
  subject: Subject,
  sample: Sample,
  conditions: Conditions = {},
): Promise<Outcome> {
  const watch = new Watch(conditions);
  const reader = new DocumentReader({ handlers: subject.others });
  reader.registerHandler(watch.around(subject.handler), { replaceExisting: true });
  const options = { ...subject.options, name: sample.name, ...conditions.options };
  const outcome: Outcome = { chunks: [], error: undefined, watch };
  const read = async () => {
    try {
      for await (const chunk of reader.read(conditions.input ?? new Uint8Array(sample.bytes), options))
        if (outcome.chunks.push(chunk) === conditions.mostChunks) break;
    } catch (error) {
      outcome.error = errorAt(sample.name, error);
    }
  };
  // The reader's own time limit comes first, and does not cover a handler's clean-up.
  if (!(await settlesWithin(2 * options.timeoutMs, read()))) failHung(subject, sample);
  return outcome;
}

/** The plain read of a sample, which must succeed before anything can be compared with it. */
export async function baseline(subject: Subject, sample: Sample): Promise<Outcome> {
  const outcome = await attempt(subject, sample);
  if (outcome.error) {
    fail(
      `A sample cannot be read (${outcome.error.code}). ${outcome.error.message}`,
      "Give sound samples, with any options that they need. Take their bytes from source, never from source.path.",
      outcome.error,
    );
  }
  if (!outcome.watch.wasCalled) {
    fail(
      `${sample.name} went to another handler.`,
      "Add its extension to extensions, and list its true type in mediaTypes.",
    );
  }
  return outcome;
}

/** Whether this handler read the file to its end, and found text. */
export function hasContent({ chunks, error, watch }: Outcome): boolean {
  return watch.wasCalled && !error && chunks.some(({ kind }) => kind !== "warning");
}

/** The chunks of the sample itself, without warnings and those of the files inside it. */
export function ownChunks({ chunks }: Outcome, sample: Sample): Chunk[] {
  return chunks.filter(
    ({ kind, location }) => kind !== "warning" && !location.path.includes("::", sample.name.length),
  );
}

/** Whether the work ends in time. */
export async function settlesWithin(ms: number, work: Promise<void>): Promise<boolean> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<boolean>((resolve) => {
    timer = setTimeout(resolve, Math.min(ms, LONGEST_TIMER_MS), false);
  });
  return Promise.race([work.then(() => true), late]).finally(() => clearTimeout(timer));
}

/** Fails a handler that did not end when it was told to. */
export function failHung({ options }: Subject, sample: Sample): never {
  fail(
    `The handler was still running ${options.timeoutMs} ms after its read of ${sample.name} was stopped.`,
    "Call context.throwIfAborted() in loops, end waits on context.signal, and let finally blocks finish.",
  );
}
