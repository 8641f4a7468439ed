import { counted, rounded, shareOf } from "../figures.js";
import type { Passage } from "../input/entry.js";
import type { Settings } from "../options.js";
import type { MetricRow } from "../report.js";
import { excerptOf } from "../text/excerpt.js";
import { Cases } from "./cases.js";
import { atMostWarn, type Check, resultOf, statusOf } from "./check.js";

/** The limit that a folder was read with, in the unit that it was given in. */
export interface SizeLimit {
  most: number;
  unit: string;
  measure(markdown: string): number;
}

/** A Chinese, Japanese or Korean character says about as much as three Latin letters. */
const DENSE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;
const DENSE_WEIGHT = 3;
const BARS = 12;

const characterCount = (text: string) =>
  text.length - (text.match(/[\uD800-\uDBFF][\uDC00-\uDFFF]/g)?.length ?? 0);

/** Finds empty, short and long chunks. */
export function chunkLength(
  { thresholds, maxEvidence }: Settings,
  limits: readonly SizeLimit[] | undefined,
): Check {
  const { min_chars, max_chars, warn_share, fail_empty_share } = thresholds.chunk_length;
  const [empty, short, long] = [new Cases(maxEvidence), new Cases(maxEvidence), new Cases(maxEvidence)];
  const sizes: number[] = [];
  let shortByNature = 0;

  function excess({ text, native }: Passage, size: number): string | undefined {
    if (!limits) return size > max_chars ? counted(size, "character") : undefined;
    const markdown = native?.markdown ?? text;
    const passed = limits.find(({ most, measure }) => measure(markdown) > most);
    return passed && counted(passed.measure(markdown), passed.unit);
  }

  return {
    add(passage) {
      const { text, where, layout } = passage;
      const size = characterCount(text.trim());
      sizes.push(size);
      if (size === 0) return empty.add(where);
      const over = excess(passage, size);
      if (over) return long.add(where, () => ({ detail: over, excerpt: excerptOf(text) }));
      if (size >= min_chars || size + (text.match(DENSE)?.length ?? 0) * (DENSE_WEIGHT - 1) >= min_chars)
        return;
      if (layout.form !== "prose") shortByNature++;
      else short.add(where, () => ({ detail: counted(size, "character"), excerpt: excerptOf(text) }));
    },
    finish(chunks) {
      const odd = shareOf(empty.count + short.count + long.count, chunks);
      const status = statusOf(shareOf(empty.count, chunks) > fail_empty_share, odd > warn_share);
      const limit = limits
        ? limits.map(({ most, unit }) => counted(most, unit)).join(" or ") || "any limit"
        : counted(max_chars, "character");
      const sorted = Uint32Array.from(sizes).sort();
      const at = (share: number) => sorted[Math.ceil(share * (sorted.length - 1))] ?? 0;
      const [under, over] = [`under ${counted(min_chars, "character")}`, `over ${limit}`];
      return resultOf({
        check: "chunk_length",
        status,
        summary: `Of ${counted(chunks, "chunk")}: ${empty.count} empty, ${short.count} ${under}, ${long.count} ${over}.`,
        metrics: {
          empty_chunks: empty.count,
          empty_share: rounded(shareOf(empty.count, chunks)),
          short_chunks: short.count,
          short_tables_code_or_slides: shortByNature,
          long_chunks: long.count,
          min_chars: at(0),
          median_chars: at(0.5),
          p95_chars: at(0.95),
          max_chars: at(1),
          size_histogram: histogramOf(sorted, at(0.98)),
        },
        issues: [
          ...empty.issue("empty", status, `${counted(empty.count, "chunk")} with no text.`),
          ...short.issue("too_short", atMostWarn(status), `${counted(short.count, "chunk")} ${under}.`),
          ...long.issue("too_long", atMostWarn(status), `${counted(long.count, "chunk")} ${over}.`),
        ],
        recommendation:
          "Drop empty chunks, join short ones to a neighbour, and split long ones. " +
          "If your limit is another, set the threshold chunk_length.max_chars to it.",
      });
    },
  };
}

/** Bars of a round width up to `top`, and one for the outliers. */
function histogramOf(sorted: Uint32Array, top: number): MetricRow[] {
  let width = 10;
  for (let step = 0; width * BARS <= top; step++) width *= step % 3 === 1 ? 2.5 : 2;
  const bars = Math.floor(top / width) + 1;
  const counts = new Map<number, number>();
  for (const size of sorted) {
    const bar = Math.min(bars, Math.floor(size / width));
    counts.set(bar, (counts.get(bar) ?? 0) + 1);
  }
  return Array.from({ length: bars + (counts.has(bars) ? 1 : 0) }, (_, bar) => ({
    characters: bar === bars ? `${bar * width}+` : `${bar * width}-${(bar + 1) * width - 1}`,
    chunks: counts.get(bar) ?? 0,
  }));
}
