import type { Warning } from "@citable/core";
import type { PutResult } from "@citable/store";
import type { BatchFile } from "./uploads.js";

/** The files of a batch share this many entries, and as many warnings, so that its reply stays small. */
const LISTED_PER_BATCH = 1000;
/** However many files share them, each may list this many. */
const LISTED_AT_LEAST = 5;
const WARNINGS_PER_ENTRY = 3;
const MESSAGE_CHARS = 1000;

/** What a batch says of a file that has ended. */
export type Report = Pick<BatchFile, "superseded" | "chunks" | "warnings" | "entries" | "error">;

/** The report of a file that a later upload or delete has overruled. */
export const SUPERSEDED: Report = { superseded: true, warnings: [] };

/** The report of a file that could not be stored. */
export const failureReport = (error: Warning): Report => ({ warnings: [], error: clipped(error) });

/** The report of a stored file, one of `fileCount` in its batch. */
export function reportOf(result: PutResult, fileCount: number): Report {
  if (result.superseded) return SUPERSEDED;
  const most = Math.max(LISTED_AT_LEAST, Math.floor(LISTED_PER_BATCH / fileCount));
  const { chunks, entries = [] } = result;
  const warnings = shortened(result.warnings, most);
  if (entries.length === 0) return { chunks, warnings };

  // Those that gave nothing matter most, and then those with warnings.
  const concern = (entry: (typeof entries)[number]) =>
    entry.chunkCount === 0 ? 2 : Math.min(entry.warnings.length, 1);
  const listed = new Set(entries.toSorted((a, b) => concern(b) - concern(a)).slice(0, most));
  const leftOut = entries.filter((entry) => !listed.has(entry));
  if (leftOut.length > 0) {
    const troubled = leftOut.filter((entry) => concern(entry) > 0).length;
    warnings.push(
      notice(
        `${leftOut.length} of ${entries.length} entries are not listed, ${troubled} of them with warnings.`,
      ),
    );
  }
  return {
    chunks,
    warnings,
    entries: entries
      .filter((entry) => listed.has(entry))
      .map((entry) => ({
        ...entry,
        path: clip(entry.path),
        warnings: shortened(entry.warnings, WARNINGS_PER_ENTRY),
      })),
  };
}

/** The last is always kept, since that is where a failed entry has its cause. */
function shortened(warnings: readonly Warning[], most: number): Warning[] {
  if (warnings.length <= most) return warnings.map(clipped);
  return [
    ...warnings.slice(0, most - 1),
    notice(`${warnings.length - most} of ${warnings.length} warnings are not listed.`),
    ...warnings.slice(-1),
  ].map(clipped);
}

const notice = (message: string): Warning => ({ code: "report_shortened", message });
const clipped = ({ code, message }: Warning): Warning => ({ code, message: clip(message) });
const clip = (text: string) => (text.length > MESSAGE_CHARS ? `${text.slice(0, MESSAGE_CHARS)}…` : text);
