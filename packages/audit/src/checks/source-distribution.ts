import { ofChunks, percent, rounded, shareOf } from "../figures.js";
import type { Settings } from "../options.js";
import { clipped } from "../text/excerpt.js";
import { Cases } from "./cases.js";
import { type Check, resultOf, statusOf } from "./check.js";

const SOURCES_SHOWN = 10;

/** Finds one source that drowns the rest. `expectsOne` says that only one document was meant to be there. */
export function sourceDistribution({ thresholds, maxEvidence }: Settings, expectsOne: () => boolean): Check {
  const { warn_share } = thresholds.source_distribution;
  const counts = new Map<string, number>();
  return {
    add({ where: { source } }) {
      if (source !== undefined) counts.set(source, (counts.get(source) ?? 0) + 1);
    },
    finish(chunks) {
      const largest = [...counts].sort(([, a], [, b]) => b - a).slice(0, SOURCES_SHOWN);
      const [source, count] = largest[0] ?? ["", 0];
      const obstacle =
        counts.size === 0
          ? "no chunk names its source"
          : counts.size === 1 && expectsOne() && "there is one document";
      const dominant = new Cases(maxEvidence);
      if (!obstacle && shareOf(count, chunks) > warn_share)
        dominant.add({ source, detail: ofChunks(count, chunks) });
      return resultOf(
        {
          check: "source_distribution",
          status: statusOf(false, dominant.count > 0),
          summary: obstacle
            ? `Not checked: ${obstacle}.`
            : `The largest source, ${clipped(source)}, has ${ofChunks(count, chunks)}.`,
          metrics: {
            source_count: counts.size,
            largest_share: rounded(shareOf(count, chunks)),
            largest_sources: largest.map(([name, size]) => ({ source: clipped(name), chunks: size })),
          },
          issues: dominant.issue(
            "dominant_source",
            "WARN",
            `One source has over ${percent(warn_share)} of the chunks.`,
          ),
          recommendation: obstacle
            ? "Audit the whole collection, with a source on each chunk."
            : "Check that the other documents were read in full, and that this one was not added twice.",
        },
        !obstacle,
      );
    },
  };
}
