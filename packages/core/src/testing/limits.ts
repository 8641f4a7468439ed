import { fail } from "./failure.js";
import type { Checks } from "./subject.js";
import { attempt, baseline, type Outcome } from "./trial.js";

/** Small enough to cut a small sample, and large enough for a heading and some words. */
const SMALL_CHARS = 120;
/** A higher default is not tried, because it would take a file of that size. */
const LARGEST_PADDED_BYTES = 4 * 2 ** 20;
const LEAVE_SIZE = "Leave the size limit to core, which applies maxInputBytes or else defaultMaxInputBytes.";

/** Core enforces the limits, and a handler must not work against it. */
export const LIMITS: Checks = {
  async "limits: maxInputBytes is exact"(subject) {
    for (const sample of subject.samples) {
      await baseline(subject, sample);
      const size = sample.bytes.length;
      const within = await attempt(subject, sample, { options: { maxInputBytes: size } });
      if (within.error)
        fail(`With maxInputBytes at the file's size: ${within.error.message}`, LEAVE_SIZE, within.error);
      if (size < 2) continue;
      const over = await attempt(subject, sample, { options: { maxInputBytes: size - 1 } });
      if (over.error?.code !== "too_large")
        fail(`${sample.name} is not refused over maxInputBytes.`, LEAVE_SIZE);
    }
  },

  async "limits: maxChars holds and loses no text"(subject) {
    const mend = "Yield whole blocks whatever maxChars is: core splits them.";
    for (const sample of subject.samples) {
      const whole = await baseline(subject, sample);
      const cut = await attempt(subject, sample, { options: { maxChars: SMALL_CHARS, oversize: "split" } });
      const when = `With maxChars: ${SMALL_CHARS} and oversize: "split"`;
      if (cut.error) fail(`${when}, the read fails. ${cut.error.message}`, mend, cut.error);
      const long = cut.chunks.find(
        ({ kind, text, markdown }) =>
          kind !== "warning" && Math.max(text.length, markdown.length) > SMALL_CHARS,
      );
      if (long) fail(`${when}, the chunk at ${long.citation} is longer than that.`, mend);
      const lost = subject.handler.deterministicOutput === false ? undefined : lostWord(whole, cut);
      if (lost) fail(`${when}, ${sample.name} loses the word "${lost}".`, mend);
    }
  },

  async "capabilities: defaultMaxInputBytes"(subject) {
    const limit = subject.handler.defaultMaxInputBytes;
    if (limit === undefined) return;
    if (!Number.isSafeInteger(limit))
      fail(
        `defaultMaxInputBytes is ${limit}.`,
        "Give a whole number of bytes, or leave it out for no limit.",
      );
    for (const { name, bytes } of subject.samples) {
      if (bytes.length > limit)
        fail(
          `${name} is larger than defaultMaxInputBytes (${limit}).`,
          "Raise it, or give a smaller sample.",
        );
      if (limit > LARGEST_PADDED_BYTES) continue;
      const padded = Buffer.alloc(limit + 1, " ");
      padded.set(bytes);
      const raised = await attempt(
        subject,
        { name, bytes: padded },
        { options: { maxInputBytes: 2 * limit } },
      );
      if (raised.error?.code === "too_large")
        fail(
          `A file over defaultMaxInputBytes is refused even when the caller raises maxInputBytes.`,
          LEAVE_SIZE,
          raised.error,
        );
    }
  },
};

/** Only the letters are compared, since a cut may fall inside a long word and a split row names its columns. */
function lostWord(whole: Outcome, cut: Outcome): string | undefined {
  const wordsOf = ({ chunks }: Outcome) => chunks.flatMap(({ text }) => text.match(/\p{L}+/gu) ?? []);
  const words = wordsOf(cut);
  const [kept, letters] = [new Set(words), words.join("")];
  return wordsOf(whole).find((word) => !kept.has(word) && !letters.includes(word));
}
