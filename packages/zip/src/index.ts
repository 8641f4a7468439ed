import { defineHandler, type Handler } from "@citable/core";
import manifest from "../package.json" with { type: "json" };

/** The handler for ZIP archives, whose entries go to the other registered handlers. */
export function zip(): Handler {
  const handler: Handler = {
    id: "citable.zip",
    kind: "zip",
    displayName: "ZIP",
    description: "ZIP archives. Each entry is read by its own handler and cited as archive.zip::path.",
    package: manifest.name,
    version: manifest.version,
    extensions: [".zip"],
    mediaTypes: ["application/zip"],
    locationFields: [],
    defaultMaxInputBytes: 16 * 2 ** 30,
    async *read(source, context) {
      const { readZip } = await import("./read.js");
      yield* readZip(source, context);
    },
  };
  return defineHandler(handler, { module: import.meta.url, export: zip.name });
}
