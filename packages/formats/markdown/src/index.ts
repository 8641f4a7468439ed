import { defineHandler, type Handler } from "@citable/core";
import { versionsOf, warnOfIgnored } from "@citable/core/internal";
import records from "../../../internal/records/package.json" with { type: "json" };
import html from "../../html/package.json" with { type: "json" };
import manifest from "../package.json" with { type: "json" };

declare global {
  interface CitableReadOptions {
    /** Start a chunk at each Markdown heading. Default true. */
    markdownChunkByHeadings: boolean;
  }
}

/** The handler for Markdown files. */
export function markdown(): Handler;
export function markdown(misplaced?: unknown): Handler {
  const handler: Handler = {
    id: "citable.markdown",
    kind: "markdown",
    displayName: "Markdown",
    description: "CommonMark and GitHub Flavored Markdown, cited by lines and heading path.",
    ...versionsOf(manifest, html, records),
    extensions: [".md", ".markdown", ".mdown", ".mkd", ".mdx"],
    mediaTypes: ["text/markdown"],
    locationFields: ["startLine", "endLine", "blockAnchor"],
    readOptions: {
      markdownChunkByHeadings: { type: "boolean", default: true },
    },
    defaultMaxInputBytes: 2 ** 30,
    async *read(source, context) {
      const { readMarkdown } = await import("./read.js");
      yield* readMarkdown(source, context);
    },
  };
  warnOfIgnored("markdown", misplaced, [], handler.readOptions);
  return defineHandler(handler, { module: import.meta.url, export: markdown.name });
}
