import { defineHandler, type Handler } from "@citable/core";
import { versionsOf, warnOfIgnored } from "@citable/core/internal";
import archive from "../../../internal/archive/package.json" with { type: "json" };
import manifest from "../package.json" with { type: "json" };

/** The handler for ZIP archives, whose entries go to the other registered handlers. */
export function zip(): Handler;
export function zip(misplaced?: unknown): Handler {
  const handler: Handler = {
    id: "citable.zip",
    kind: "zip",
    displayName: "ZIP",
    description: "ZIP archives. Each entry is read by its own handler and cited as archive.zip::path.",
    ...versionsOf(manifest, archive),
    extensions: [".zip"],
    mediaTypes: ["application/zip"],
    locationFields: [],
    readOptions: {},
    defaultMaxInputBytes: 16 * 2 ** 30,
    async *read(source, context) {
      const { readZip } = await import("./read.js");
      yield* readZip(source, context);
    },
  };
  warnOfIgnored("zip", misplaced, [], handler.readOptions);
  return defineHandler(handler, { module: import.meta.url, export: zip.name });
}
