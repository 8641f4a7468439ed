import { counted, rounded } from "../figures.js";
import type { Passage } from "../input/entry.js";
import type { Settings } from "../options.js";
import type { AuditEvidence } from "../report.js";
import { similarityOn } from "../similarity/jaccard.js";
import { excerptOf } from "../text/excerpt.js";
import { comparableText } from "../text/layout.js";
import { Cases } from "./cases.js";
import { atMostWarn, type Check, resultOf, statusOf } from "./check.js";

interface Neighbour {
  text: string;
  isData: boolean;
  /** Some row occurs twice in it, so a row that it shares with a neighbour may be a third. */
  repeatsRows: boolean;
  /** A slide or sheet that resembles the one before it was written so, and not cut so. */
  part: unknown;
  /** The first and last line or row of the file, where the chunk tells them. */
  rows: [number, number] | undefined;
  where: AuditEvidence;
}

const PROBE_CHARS = 24;
/** Bounds the search in a table whose rows all begin alike. */
const MOST_PROBES = 256;
/** Shared text that is less of a chunk than this is a value that recurs. */
const LEAST_CARRIED = 0.2;

/** Finds neighbours in one source that repeat much of each other. */
export function chunkOverlap({ thresholds, maxEvidence }: Settings): Check {
  const { jaccard, ngram, warn_pairs, fail_jaccard, fail_pairs } = thresholds.chunk_overlap;
  const similarity = similarityOn(ngram);
  const latest = new Map<string | undefined, Neighbour>();
  const [moderate, heavy] = [new Cases(maxEvidence), new Cases(maxEvidence)];
  let compared = 0;
  return {
    add(passage) {
      if (passage.layout.lines.length === 0) return;
      const [before, next] = [latest.get(passage.where.source), neighbourOf(passage)];
      latest.set(passage.where.source, next);
      if (!before || before.part !== next.part) return;
      compared++;
      const value = similarity(before.text, next.text, "word");
      if (value < jaccard || onlyResembles(before, next, passage)) return;
      (value > fail_jaccard ? heavy : moderate).add(next.where, () => ({
        detail: `Jaccard ${rounded(value)}`,
        excerpt: excerptOf(passage.text),
        other: before.where,
      }));
    },
    finish() {
      const pairs = moderate.count + heavy.count;
      const status = statusOf(heavy.count >= fail_pairs, pairs >= warn_pairs);
      const having = (cases: Cases, range: string) =>
        `${counted(cases.count, "pair")} with a Jaccard ${range}.`;
      return resultOf({
        check: "chunk_overlap",
        status,
        summary: `${pairs} of ${counted(compared, "pair")} of neighbours overlap, ${heavy.count} heavily.`,
        metrics: { neighbour_pairs: compared, overlapping_pairs: pairs, heavy_pairs: heavy.count },
        issues: [
          ...heavy.issue("heavy_overlap", status, having(heavy, `over ${fail_jaccard}`)),
          ...moderate.issue(
            "overlap",
            atMostWarn(status),
            having(moderate, `from ${jaccard} to ${fail_jaccard}`),
          ),
        ],
        recommendation:
          "Lower the splitter's overlap, or lengthen its stride: the same text is being embedded twice.",
      });
    },
  };
}

function neighbourOf({ layout, where, native }: Passage): Neighbour {
  // A splitter may put the section's heading on each of its chunks.
  const body = layout.lines.filter((line) => line.kind !== "heading");
  const isData = layout.form === "data";
  const rows = body.filter((line) => line.kind === "table" && !line.isHeader).map((line) => line.text);
  return {
    text: comparableText({ ...layout, lines: body.length > 0 ? body : layout.lines }),
    isData,
    repeatsRows: isData && new Set(rows).size < rows.length,
    rows: rowsOf(native?.location ?? {}),
    part: native?.location.slide ?? native?.location.sheet,
    where,
  };
}

function rowsOf({ startLine, endLine = startLine, a1Range }: Record<string, unknown>): Neighbour["rows"] {
  const [first, last = first] =
    typeof a1Range === "string" ? (a1Range.match(/\d+/g) ?? []) : [startLine, endLine];
  return first === undefined ? undefined : [Number(first), Number(last)];
}

/** Whether two similar neighbours are different parts of the document, and not one part cut twice. */
function onlyResembles(before: Neighbour, next: Neighbour, { native, layout }: Passage): boolean {
  if (before.rows && next.rows && next.rows[0] > before.rows[1]) return true;
  if (native && layout.lines[0]?.kind === "heading") return !carriesOver(before.text, next.text);
  if (!before.isData || !next.isData) return false;
  return before.repeatsRows || next.repeatsRows || !carriesOver(before.text, next.text);
}

/** Whether `next` opens with the end of `before`. Rows and records resemble each other without that. */
function carriesOver(before: string, next: string): boolean {
  const probe = next.slice(0, PROBE_CHARS);
  let at = before.indexOf(probe);
  for (let tries = 0; at >= 0 && at <= before.length * (1 - LEAST_CARRIED) && tries < MOST_PROBES; tries++) {
    if (next.startsWith(before.slice(at))) return true;
    at = before.indexOf(probe, at + 1);
  }
  return false;
}
