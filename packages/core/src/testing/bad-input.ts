import { DAMAGE, type Damaged } from "./damage.js";
import { fail } from "./failure.js";
import type { Checks, Sample, Subject } from "./subject.js";
import { attempt, baseline } from "./trial.js";

const MENDS: Record<string, string> = {
  handler_failed:
    'Catch the parser\'s error and throw new ReaderError("corrupt", message, { cause }), or yield a warning.',
  invalid_handler: "Check what the parser gives before you yield it as a block.",
  timeout: "Make every loop and wait end at the end of the input.",
};

/** A spoilt file gives chunks, warnings or an error that blames the file, and does so in time. */
export const BAD_INPUT: Checks = Object.fromEntries(
  Object.entries(DAMAGE).map(([what, spoil]) => [
    `bad input: ${what}`,
    (subject: Subject) => survive(subject, spoil),
  ]),
);

async function survive(subject: Subject, spoil: (sample: Sample) => Damaged[]): Promise<void> {
  for (const sample of subject.samples) {
    await baseline(subject, sample);
    for (const damaged of spoil(sample)) {
      const { error } = await attempt(subject, damaged);
      const mend = error && MENDS[error.code];
      if (mend)
        fail(`${sample.name}, ${damaged.damage}, ends in ${error.code}. ${error.message}`, mend, error);
    }
  }
}
