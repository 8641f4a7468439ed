import { createHash } from "node:crypto";
import { counted, rounded } from "../figures.js";
import type { Settings } from "../options.js";
import type { AuditEvidence } from "../report.js";
import { type Compared, findNearDuplicates } from "../similarity/near-duplicates.js";
import { excerptOf } from "../text/excerpt.js";
import { comparableText, folded } from "../text/layout.js";
import { Cases } from "./cases.js";
import { type Check, resultOf, statusOf } from "./check.js";

/** A text, with the first chunk that has it. */
interface Distinct extends Compared {
  where: AuditEvidence;
  copies: number;
}

/** Finds chunks that say the same, or nearly. Each distinct text is kept once. */
export function duplicateChunks({ thresholds, maxEvidence }: Settings): Check {
  const limits = thresholds.duplicate_chunks;
  const byHash = new Map<string, Distinct>();
  const [exact, near] = [new Cases(maxEvidence), new Cases(maxEvidence)];
  let exactPairs = 0;
  return {
    add({ text, where, layout }) {
      if (layout.lines.length === 0) return;
      const whole = folded(text);
      const hash = createHash("sha256").update(whole).digest("binary");
      const first = byHash.get(hash);
      if (first) {
        exactPairs += first.copies++;
        return exact.add(where, () => ({ excerpt: excerptOf(text), other: first.where }));
      }
      // Rows and code draw on few characters, so that different ones share most runs of five.
      const unit = layout.form === "data" ? "word" : "character";
      const hasHeader = layout.lines.some((line) => line.isHeader);
      byHash.set(hash, { text: compact(hasHeader ? comparableText(layout) : whole), unit, where, copies: 1 });
    },
    finish() {
      let nearPairs = 0;
      const redundant = new Set<Distinct>();
      const isComplete = findNearDuplicates([...byHash.values()], limits, (earlier, later, similarity) => {
        nearPairs += earlier.copies * later.copies;
        if (redundant.has(later)) return;
        redundant.add(later);
        near.add(later.where, () => ({
          detail: `Jaccard ${rounded(similarity)}`,
          excerpt: excerptOf(later.text),
          other: earlier.where,
        }));
      });
      const pairs = exactPairs + nearPairs;
      const status = statusOf(pairs >= limits.fail_pairs, pairs >= limits.warn_pairs);
      return resultOf({
        check: "duplicate_chunks",
        status,
        summary:
          `${counted(pairs, "pair")} of duplicates: ${exactPairs} exact and ${nearPairs} near.` +
          (isComplete
            ? ""
            : " So many chunks look alike that only the likeliest were compared: there may be more."),
        metrics: {
          duplicate_pairs: pairs,
          exact_pairs: exactPairs,
          near_pairs: nearPairs,
          redundant_chunks: exact.count + near.count,
          search_was_capped: !isComplete,
        },
        issues: [
          ...exact.issue(
            "exact_duplicate",
            status,
            `${counted(exact.count, "chunk")} the same as an earlier one.`,
          ),
          ...near.issue(
            "near_duplicate",
            status,
            `${counted(near.count, "chunk")} nearly the same as an earlier one.`,
          ),
        ],
        recommendation:
          "Remove copies of files and repeated boilerplate, or they will fill the top results together.",
      });
    },
  };
}

/** A copy of its own: V8 keeps a replaced string as a tree of pieces, and a sliced one with its parent. */
const compact = (text: string) => Buffer.from(text).toString();
