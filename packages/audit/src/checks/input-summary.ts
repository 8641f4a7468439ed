import { counted } from "../figures.js";
import type { Entry } from "../input/entry.js";
import type { Settings } from "../options.js";
import type { AuditCheck } from "../report.js";
import { Cases } from "./cases.js";
import { resultOf, statusOf } from "./check.js";

/** Counts what came in, and reports the lines that are no chunk. */
export function inputSummary({ maxEvidence }: Settings) {
  const bad = new Cases(maxEvidence);
  const sources = new Set<string>();
  let [notices, characters] = [0, 0];
  return {
    add(entry: Entry): void {
      if (entry.type === "bad") bad.add(entry.where);
      else if (entry.type === "notice") notices++;
      else {
        characters += entry.text.length;
        if (entry.where.source !== undefined) sources.add(entry.where.source);
      }
    },
    finish(chunks: number): AuditCheck {
      const none = new Cases(maxEvidence);
      if (chunks === 0) none.add({ detail: "0 chunks of content" });
      return resultOf({
        check: "input_summary",
        status: statusOf(chunks === 0, bad.count > 0),
        summary:
          `${counted(chunks, "chunk")} from ${counted(sources.size, "source")}` +
          (notices > 0 ? `, besides ${counted(notices, "warning chunk")}` : "") +
          (bad.count > 0 ? `; ${counted(bad.count, "bad line")} left out.` : "."),
        metrics: {
          chunk_count: chunks,
          source_count: sources.size,
          total_chars: characters,
          warning_chunks: notices,
          bad_lines: bad.count,
        },
        issues: [
          ...none.issue("no_chunks", "FAIL", "The input holds no chunks."),
          ...bad.issue("bad_line", "WARN", `${counted(bad.count, "line")} could not be read as a chunk.`),
        ],
        recommendation:
          'Check the step that made the input. JSON Lines need one object on each line, with a string "text".',
      });
    },
  };
}
