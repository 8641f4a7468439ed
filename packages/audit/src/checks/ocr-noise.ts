import { counted, ofChunks, percent, rounded, shareOf } from "../figures.js";
import type { Settings } from "../options.js";
import { excerptOf } from "../text/excerpt.js";
import { junkFinder } from "../text/junk.js";
import { Cases } from "./cases.js";
import { type Check, resultOf, statusOf } from "./check.js";

/** Controls, private use and lone surrogates. Joiners and direction marks belong to their scripts. */
const UNPRINTABLE = /[^\P{Cc}\t\n\r]|[\p{Co}\p{Cs}\uFFFE\uFFFF]/gu;
const MAYBE_UNPRINTABLE = /[^\t\n\r -~\u00A0-\uD7FF]/;
/** Symbol fonts keep their bullets in the private use area. */
const SYMBOL_BULLET = /^[ \t]*[\uF020-\uF0FF](?=\s)/gm;

/** Finds what failed recognition or decoding leaves behind. */
export function ocrNoise({ thresholds, maxEvidence }: Settings): Check {
  const { replacement_chars, junk_run_chars, unprintable_share, warn_share, fail_share } =
    thresholds.ocr_noise;
  const [replaced, junk, unprintable] = [
    new Cases(maxEvidence),
    new Cases(maxEvidence),
    new Cases(maxEvidence),
  ];
  const findJunk = junkFinder(junk_run_chars);
  const total = () => replaced.count + junk.count + unprintable.count;
  let noisy = 0;
  return {
    add({ text, where, layout, native }) {
      const before = total();
      const marks = text.match(/\uFFFD/g)?.length ?? 0;
      if (marks >= replacement_chars)
        replaced.add(where, () => ({
          detail: `${marks} × U+FFFD`,
          excerpt: excerptOf(text, text.indexOf("\uFFFD")),
        }));
      const run = findJunk(layout, native?.markdown);
      if (run) junk.add(where, () => ({ excerpt: excerptOf(text, text.indexOf(run)) }));
      const unseen = MAYBE_UNPRINTABLE.test(text) ? text.replace(SYMBOL_BULLET, "").match(UNPRINTABLE) : null;
      const share = shareOf(unseen?.length ?? 0, text.length);
      if (share > unprintable_share)
        unprintable.add(where, () => ({
          detail: percent(share),
          excerpt: excerptOf(text, text.search(UNPRINTABLE)),
        }));
      if (total() > before) noisy++;
    },
    finish(chunks) {
      const share = shareOf(noisy, chunks);
      const status = statusOf(share > fail_share, share > warn_share);
      const issue = (cases: Cases, code: string, what: string) =>
        cases.issue(code, status, `${counted(cases.count, "chunk")} with ${what}.`);
      return resultOf({
        check: "ocr_noise",
        status,
        summary: `${ofChunks(noisy, chunks)} look noisy.`,
        metrics: {
          noisy_chunks: noisy,
          noisy_share: rounded(share),
          replacement_chunks: replaced.count,
          junk_run_chunks: junk.count,
          unprintable_chunks: unprintable.count,
        },
        issues: [
          ...issue(replaced, "replacement_characters", `${replacement_chars} or more replacement characters`),
          ...issue(junk, "junk_run", "a run of signs that mean nothing"),
          ...issue(unprintable, "unprintable", `over ${percent(unprintable_share)} unprintable characters`),
        ],
        recommendation:
          "Hold these against the original pages. Run OCR again on a better scan, or leave them out.",
      });
    },
  };
}
