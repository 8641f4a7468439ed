import { counted, ofChunks, rounded, shareOf } from "../figures.js";
import type { Passage } from "../input/entry.js";
import type { Settings } from "../options.js";
import type { AuditEvidence } from "../report.js";
import { type Ending, endingOf, startsInLowerCase } from "../text/edges.js";
import { excerptOf } from "../text/excerpt.js";
import { contentsLine, pageNumberLine } from "../text/page-furniture.js";
import { Cases } from "./cases.js";
import { type Check, resultOf, statusOf } from "./check.js";

/** A chunk whose end may yet be judged by the chunk after it. */
interface Judged {
  text: string;
  where: AuditEvidence;
  ending: Ending;
  isFlagged: boolean;
}

/** Finds cuts inside sentences, and page numbers and contents lines that were taken for content. */
export function splitQuality({ thresholds, maxEvidence }: Settings): Check {
  const { warn_share, fail_share } = thresholds.split_quality;
  const cases = () => new Cases(maxEvidence);
  const [starts, ends, numbers, contents] = [cases(), cases(), cases(), cases()];
  const latest = new Map<string | undefined, Judged>();
  let flagged = 0;

  function flag(chunk: Judged, found: Cases, at: number, detail?: string): void {
    found.add(chunk.where, () => ({ detail, excerpt: excerptOf(chunk.text, at) }));
    if (!chunk.isFlagged) flagged++;
    chunk.isFlagged = true;
  }

  /** Citable's chunks come whole and in order, so a cut is judged from both of its sides. */
  function judgeCut(chunk: Judged, { layout }: Passage): void {
    const before = latest.get(chunk.where.source);
    latest.set(chunk.where.source, chunk);
    if (!before || before.ending === "closed" || layout.lines[0]?.kind !== "prose") return;
    const continues = startsInLowerCase(layout);
    if (continues) flag(chunk, starts, 0);
    if (continues || before.ending === "dangling") flag(before, ends, before.text.length);
  }

  return {
    add(passage) {
      const { text, where, layout, native } = passage;
      const chunk = { text, where, ending: endingOf(layout), isFlagged: false };
      const [number, entry] = [pageNumberLine(layout), contentsLine(layout)];
      if (number) flag(chunk, numbers, text.startsWith(number) ? 0 : text.lastIndexOf(number), number.trim());
      if (entry) flag(chunk, contents, text.indexOf(entry));
      if (native) return judgeCut(chunk, passage);
      // Clauses of a legal list start in lower case, each after a colon or semicolon.
      const isClause = /[:;]\s*$/.test(latest.get(where.source)?.text.slice(-8) ?? "");
      latest.set(where.source, chunk);
      if (!isClause && startsInLowerCase(layout)) flag(chunk, starts, 0);
      if (chunk.ending === "open" || chunk.ending === "dangling") flag(chunk, ends, text.length);
    },
    finish(chunks) {
      const share = shareOf(flagged, chunks);
      const status = flagged === 0 ? "PASS" : statusOf(share >= fail_share, share >= warn_share);
      const kinds = [
        ["starts_mid_sentence", starts, "starting mid-sentence"],
        ["ends_mid_sentence", ends, "ending mid-sentence"],
        ["bare_page_number", numbers, "with a bare page number"],
        ["contents_lines", contents, "with lines of a table of contents"],
      ] as const;
      return resultOf({
        check: "split_quality",
        status,
        summary: `${ofChunks(flagged, chunks)} are cut mid-sentence, or hold a page number or contents lines.`,
        metrics: {
          flagged_chunks: flagged,
          flagged_share: rounded(share),
          ...Object.fromEntries(kinds.map(([code, found]) => [code, found.count])),
        },
        issues: kinds.flatMap(([code, found, what]) =>
          found.issue(code, status, `${counted(found.count, "chunk")} ${what}.`),
        ),
        recommendation:
          "Cut at headings, paragraphs or sentences, and strip page numbers and tables of contents first.",
      });
    },
  };
}
