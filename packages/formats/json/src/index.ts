import { defineHandler, type Handler } from "@citable/core";
import { versionsOf, warnOfIgnored } from "@citable/core/internal";
import records from "../../../internal/records/package.json" with { type: "json" };
import manifest from "../package.json" with { type: "json" };

/** The handler for JSON and JSON Lines. */
export function json(): Handler;
export function json(misplaced?: unknown): Handler {
  const handler: Handler = {
    id: "citable.json",
    kind: "json",
    displayName: "JSON",
    description: "JSON and JSON Lines as records and tables, cited by pointer and lines.",
    ...versionsOf(manifest, records),
    extensions: [".json", ".jsonc", ".geojson", ".jsonl", ".ndjson"],
    mediaTypes: ["application/json", "application/jsonl"],
    locationFields: ["pointer", "endPointer", "startLine", "endLine"],
    readOptions: {},
    defaultMaxInputBytes: 16 * 2 ** 30,
    async *read(source, context) {
      const { readJson } = await import("./read.js");
      yield* readJson(source, context);
    },
  };
  warnOfIgnored("json", misplaced, [], handler.readOptions);
  return defineHandler(handler, { module: import.meta.url, export: json.name });
}
