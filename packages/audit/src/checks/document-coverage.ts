import type { Warning } from "@citable/core";
import {
  archivesOf,
  causeInWords,
  type Expected,
  hasContent,
  type Inventory,
} from "../coverage/inventory.js";
import { counted } from "../figures.js";
import type { Settings } from "../options.js";
import type { AuditCheck } from "../report.js";
import { Cases } from "./cases.js";
import { resultOf, statusOf } from "./check.js";

/** Files that the reader was never going to read. */
const PASSED_OVER = ["unsupported_format", "legacy_format", "symlink_skipped"];
/** Faults that end a read, so that the chunks before them are not the whole document. */
const FATAL = [
  "corrupt",
  "encrypted",
  "unreadable",
  "too_large",
  "limit_exceeded",
  "timeout",
  "handler_failed",
  "invalid_handler",
];
const LOSSES = ["damaged_part", "unsupported_content", ...PASSED_OVER];

/** Finds documents with no chunks, and sources that the manifest does not list. */
export function documentCoverage({ maxEvidence }: Settings, inventory: Inventory): AuditCheck {
  const cases = () => new Cases(maxEvidence);
  const [missing, cutShort, unread, unlisted, renamed] = [cases(), cases(), cases(), cases(), cases()];
  const { listed, others } = inventory.match();
  let present = 0;

  function judge({ source, seen }: Expected, isListed: boolean): void {
    const causes = seen?.causes ?? [];
    const among = (codes: string[]) => causes.find(({ code }) => codes.includes(code));
    const add = (found: Cases, cause: Warning | undefined) =>
      found.add({ source, detail: cause ? causeInWords(cause) : "No chunk with text names it." });
    if (hasContent(seen)) {
      present++;
      if (among(FATAL)) add(cutShort, among(FATAL));
      else if (among(LOSSES)) add(unread, among(LOSSES));
      return;
    }
    const cause = causes.at(-1) ?? seen?.unread[0]?.warning ?? seen?.entryCause;
    if (!isListed && among(PASSED_OVER)) add(unread, cause);
    else if (isListed || cause) add(missing, cause);
  }

  for (const document of listed) {
    judge(document, true);
    const { source, seen } = document;
    if (seen && seen.source !== source) renamed.add({ source, detail: `Taken to be ${seen.source}` });
  }
  const names = new Set(listed.map(({ source, seen }) => seen?.source ?? source));
  for (const document of others) {
    judge(document, false);
    const { source, seen } = document;
    if (inventory.manifest && seen?.chunks && !archivesOf(source).some((archive) => names.has(archive)))
      unlisted.add({ source, detail: counted(seen.chunks, "chunk") });
  }

  const status = statusOf(missing.count + cutShort.count > 0, unlisted.count + unread.count > 0);
  const evaluated = inventory.hasList || status !== "PASS";
  const found =
    `${missing.count} of ${counted(present + missing.count, "document")} missing` +
    `, ${cutShort.count} cut short, ${unread.count} not read or not in full, ${unlisted.count} unlisted.`;
  return resultOf(
    {
      check: "document_coverage",
      status,
      summary: evaluated
        ? found +
          (inventory.hasList ? "" : " With no manifest, only the reader's warnings show what is missing.")
        : "Not checked: with no manifest, nothing says which documents there should be.",
      metrics: {
        listed_documents: listed.length,
        present_documents: present,
        missing_documents: missing.count,
        cut_short_documents: cutShort.count,
        unread_documents: unread.count,
        unlisted_sources: unlisted.count,
      },
      issues: [
        ...missing.issue("missing_document", "FAIL", `${counted(missing.count, "document")} with no chunks.`),
        ...cutShort.issue(
          "cut_short",
          "FAIL",
          `${counted(cutShort.count, "document")} whose read failed part way.`,
        ),
        ...unread.issue(
          "not_read",
          "WARN",
          `${counted(unread.count, "file")} passed over, in whole or in part.`,
        ),
        ...unlisted.issue(
          "unlisted_source",
          "WARN",
          `${counted(unlisted.count, "source")} not in the manifest.`,
        ),
        ...renamed.issue(
          "matched_by_ending",
          "PASS",
          `${counted(renamed.count, "document")} found under a longer path.`,
        ),
      ],
      recommendation: evaluated
        ? "Mend the cause that each file shows, and read it again. Exclude the files that are not meant to be indexed."
        : "Give a manifest, or audit the folder itself.",
    },
    evaluated,
  );
}
