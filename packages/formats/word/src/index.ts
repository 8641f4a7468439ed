import { defineHandler, type Handler } from "@citable/core";
import { versionsOf, warnOfIgnored } from "@citable/core/internal";
import archive from "../../../internal/archive/package.json" with { type: "json" };
import ooxml from "../../../internal/ooxml/package.json" with { type: "json" };
import manifest from "../package.json" with { type: "json" };

declare global {
  interface CitableReadOptions {
    /** Word footnotes and endnotes. Default true. */
    includeWordFootnotes: boolean;
    /** Word comments, beside their passage. Default false. */
    includeWordComments: boolean;
    /** Text that Word hides, flagged in `location.hidden`. Default true. */
    includeWordHidden: boolean;
  }
}

/** The handler for Word documents and templates. */
export function word(): Handler;
export function word(misplaced?: unknown): Handler {
  const handler: Handler = {
    id: "citable.word",
    kind: "word",
    displayName: "Word",
    description: "Word documents, cited by clause and heading path.",
    ...versionsOf(manifest, ooxml, archive),
    extensions: [".docx", ".docm", ".dotx", ".dotm"],
    mediaTypes: ["application/vnd.openxmlformats-officedocument.wordprocessingml.document"],
    locationFields: ["clause", "endClause", "page", "endPage", "pageApproximate", "hidden"],
    readOptions: {
      includeWordFootnotes: { type: "boolean", default: true },
      includeWordComments: { type: "boolean", default: false },
      includeWordHidden: { type: "boolean", default: true },
    },
    defaultMaxInputBytes: 2 ** 30,
    async *read(source, context) {
      const { readWord } = await import("./read.js");
      yield* readWord(source, context);
    },
  };
  warnOfIgnored("word", misplaced, [], handler.readOptions);
  return defineHandler(handler, { module: import.meta.url, export: word.name });
}
