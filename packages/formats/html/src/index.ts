import { type ContentBlock, defineHandler, type Handler, type ReadContext, type Source } from "@citable/core";
import { versionsOf, warnOfIgnored } from "@citable/core/internal";
import manifest from "../package.json" with { type: "json" };

declare global {
  interface CitableReadOptions {
    /** Navigation, page headers and footers, and the like, in HTML and EPUB. Default false. */
    includeHtmlBoilerplate: boolean;
  }
}

/** EPUB's handler shares this object, so a reader need not compare the two. */
const READ_OPTIONS: Handler["readOptions"] = { includeHtmlBoilerplate: { type: "boolean", default: false } };

/** The handler for HTML pages. */
export function html(): Handler;
export function html(misplaced?: unknown): Handler {
  const handler: Handler = {
    id: "citable.html",
    kind: "html",
    displayName: "HTML",
    description: "HTML pages, cited by heading path, anchor and lines.",
    ...versionsOf(manifest),
    extensions: [".html", ".htm", ".xhtml"],
    mediaTypes: ["text/html", "application/xhtml+xml"],
    locationFields: ["startLine", "endLine", "blockAnchor", "pageLabel"],
    readOptions: READ_OPTIONS,
    defaultMaxInputBytes: 256 * 2 ** 20,
    async *read(source, context) {
      const { readHtml } = await import("./read.js");
      yield* readHtml(source, context);
    },
  };
  warnOfIgnored("html", misplaced, [], handler.readOptions);
  return defineHandler(handler, { module: import.meta.url, export: html.name });
}

/**
 * The blocks of one chapter of a book. For `@citable/epub` alone, and free to change in any release.
 * @internal
 */
export async function* readChapter(source: Source, context: ReadContext): AsyncIterable<ContentBlock> {
  const { readHtml } = await import("./read.js");
  yield* readHtml(source, context, true);
}
