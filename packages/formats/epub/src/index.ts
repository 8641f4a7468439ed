import { defineHandler, type Handler } from "@citable/core";
import { versionsOf, warnOfIgnored } from "@citable/core/internal";
import { html as htmlHandler } from "@citable/html";
import archive from "../../../internal/archive/package.json" with { type: "json" };
import html from "../../html/package.json" with { type: "json" };
import manifest from "../package.json" with { type: "json" };

/** The handler for EPUB 2 and 3 books. */
export function epub(): Handler;
export function epub(misplaced?: unknown): Handler {
  const handler: Handler = {
    id: "citable.epub",
    kind: "epub",
    displayName: "EPUB",
    description: "EPUB books, cited by chapter and href.",
    ...versionsOf(manifest, html, archive),
    extensions: [".epub"],
    mediaTypes: ["application/epub+zip"],
    locationFields: ["pointer", "blockAnchor", "pageLabel"],
    readOptions: htmlHandler().readOptions,
    defaultMaxInputBytes: 2 ** 30,
    async *read(source, context) {
      const { readEpub } = await import("./read.js");
      yield* readEpub(source, context);
    },
  };
  warnOfIgnored("epub", misplaced, [], handler.readOptions);
  return defineHandler(handler, { module: import.meta.url, export: epub.name });
}
