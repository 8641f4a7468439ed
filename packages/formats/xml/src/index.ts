import { defineHandler, type Handler } from "@citable/core";
import { versionsOf, warnOfIgnored } from "@citable/core/internal";
import records from "../../../internal/records/package.json" with { type: "json" };
import manifest from "../package.json" with { type: "json" };

/** The handler for XML in any vocabulary. */
export function xml(): Handler;
export function xml(misplaced?: unknown): Handler {
  const handler: Handler = {
    id: "citable.xml",
    kind: "xml",
    displayName: "XML",
    description: "XML in any vocabulary, cited by path and lines.",
    ...versionsOf(manifest, records),
    extensions: [".xml", ".rss", ".atom"],
    mediaTypes: ["application/xml", "text/xml"],
    locationFields: ["pointer", "endPointer", "startLine", "endLine"],
    readOptions: {},
    defaultMaxInputBytes: 16 * 2 ** 30,
    async *read(source, context) {
      const { readXml } = await import("./read.js");
      yield* readXml(source, context);
    },
  };
  warnOfIgnored("xml", misplaced, [], handler.readOptions);
  return defineHandler(handler, { module: import.meta.url, export: xml.name });
}
