import { setTimeout } from "node:timers/promises";
import { messageOf } from "../errors.js";
import { requireSame } from "./compare.js";
import { fail } from "./failure.js";
import type { Checks, Sample, Subject } from "./subject.js";
import { attempt, baseline, failHung, type Outcome, settlesWithin } from "./trial.js";

/** How long work that was left running gets to show itself. */
const LINGER_MS = 25;
const CLEAN_UP =
  "Release what a read holds in a finally block that cannot throw, and stop background work there.";

/** A read that is cut short ends, and leaves the handler fit for the next. */
export const STOPPING: Checks = {
  async "stopping: an aborted read ends"(subject) {
    for (const sample of subject.samples) {
      const expected = await baseline(subject, sample);
      for (const moment of ["beforeSource", "afterBlock"] as const) {
        const controller = new AbortController();
        const options = { signal: controller.signal };
        const stopped = await attempt(subject, sample, { options, [moment]: () => controller.abort() });
        if (controller.signal.aborted && stopped.error?.code !== "aborted")
          fail(`An aborted read of ${sample.name} does not throw "aborted".`, CLEAN_UP, stopped.error);
        await requireCleanEnd(subject, sample, stopped, expected);
      }
    }
  },

  async "stopping: leaving the loop early ends the read"(subject) {
    for (const sample of subject.samples) {
      const expected = await baseline(subject, sample);
      // Core may take all of a small file's blocks for its first chunk, so the handler is also closed directly.
      for (const conditions of [{ mostChunks: 1 }, { mostBlocks: 1 }]) {
        const stopped = await attempt(subject, sample, conditions);
        if (stopped.error?.code === "timeout") failHung(subject, sample);
        const { thrown } = stopped.watch;
        if (thrown)
          fail(
            `When a read of ${sample.name} is left early, the handler throws: ${messageOf(thrown.error)}`,
            CLEAN_UP,
            thrown.error,
          );
        await requireCleanEnd(subject, sample, stopped, expected);
      }
    }
  },
};

async function requireCleanEnd(
  subject: Subject,
  sample: Sample,
  { watch }: Outcome,
  expected: Outcome,
): Promise<void> {
  if (!(await settlesWithin(subject.options.timeoutMs, watch.ended))) failHung(subject, sample);
  await setTimeout(LINGER_MS);
  if (watch.usedSourceLate)
    fail(`The handler went on reading ${sample.name} after it was stopped.`, CLEAN_UP);
  requireSame(
    subject,
    expected,
    await attempt(subject, sample),
    `After a read of ${sample.name} was stopped`,
    CLEAN_UP,
  );
}
