import { counted, ofChunks, rounded, shareOf } from "../figures.js";
import type { Passage } from "../input/entry.js";
import type { Settings } from "../options.js";
import { excerptOf } from "../text/excerpt.js";
import { Cases } from "./cases.js";
import { type Check, resultOf, statusOf } from "./check.js";

/** The fields of `location`, any one of which finds a chunk in a file of that kind. */
const LOCATORS = new Map([
  ["pdf", ["page"]],
  ["powerpoint", ["slide"]],
  ["excel", ["sheet", "a1Range"]],
  ["epub", ["pointer"]],
  ["json", ["pointer", "startLine"]],
  ["xml", ["pointer", "startLine"]],
  ["csv", ["startLine"]],
  ["html", ["startLine"]],
  ["markdown", ["startLine"]],
  ["text", ["startLine"]],
]);
/** For Word, which need not store pages, and for third parties' formats. */
const ANY_LOCATOR = [
  "page",
  "clause",
  "headingSlug",
  "slide",
  "sheet",
  "pointer",
  "startLine",
  "blockAnchor",
];

function locatorOf({ native, pages }: Passage): "exact" | "block" | "none" {
  if (!native) return pages ? "exact" : "none";
  const has = (field: string) => (native.location[field] ?? null) !== null;
  const own = LOCATORS.get(native.kind);
  if ((own ?? ANY_LOCATOR).some(has)) return "exact";
  return !own && has("sourceBlockIndex") ? "block" : "none";
}

/** Finds chunks that could not be cited. */
export function metadataCompleteness({ thresholds, maxEvidence }: Settings): Check {
  const { warn_share, fail_share } = thresholds.metadata_completeness;
  const [noSource, noLocator, blockOnly] = [
    new Cases(maxEvidence),
    new Cases(maxEvidence),
    new Cases(maxEvidence),
  ];
  let incomplete = 0;
  return {
    add(passage) {
      const { where, text } = passage;
      const found = () => ({ excerpt: excerptOf(text) });
      const locator = locatorOf(passage);
      if (where.source === undefined) noSource.add(where, found);
      if (locator !== "exact") (locator === "none" ? noLocator : blockOnly).add(where, found);
      if (where.source === undefined || locator === "none") incomplete++;
    },
    finish(chunks) {
      const share = shareOf(incomplete, chunks);
      const status = statusOf(share > fail_share, share > warn_share);
      const having = (cases: Cases, what: string) => `${counted(cases.count, "chunk")} with ${what}.`;
      return resultOf({
        check: "metadata_completeness",
        status,
        summary: `${ofChunks(incomplete, chunks)} lack a source, or a page or other locator.`,
        metrics: {
          missing_source: noSource.count,
          missing_page: noLocator.count,
          block_number_only: blockOnly.count,
          incomplete_chunks: incomplete,
          incomplete_share: rounded(share),
        },
        issues: [
          ...noSource.issue("missing_source", status, having(noSource, "no source")),
          ...noLocator.issue(
            "missing_page",
            status,
            having(noLocator, "no page, nor a locator of the format"),
          ),
          ...blockOnly.issue(
            "block_number_only",
            "PASS",
            having(blockOnly, "only a block number, since the file gives no page, heading or clause there"),
          ),
        ],
        recommendation:
          incomplete > 0
            ? "Carry the source and the page from the reader through the splitter, so that each chunk can be cited."
            : "Headings in those documents would give their chunks citations that a person can follow.",
      });
    },
  };
}
