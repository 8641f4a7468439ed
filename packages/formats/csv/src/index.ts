import { defineHandler, type Handler } from "@citable/core";
import { versionsOf } from "@citable/core/internal";
import manifest from "../package.json" with { type: "json" };

/** The handler for CSV and TSV files. */
export function csv(): Handler {
  const handler: Handler = {
    id: "citable.csv",
    kind: "csv",
    displayName: "CSV",
    description: "Delimited text in any common dialect, cited by lines.",
    ...versionsOf(manifest),
    extensions: [".csv", ".tsv", ".tab", ".psv"],
    mediaTypes: ["text/csv", "text/tab-separated-values"],
    locationFields: ["startLine", "endLine"],
    defaultMaxInputBytes: 16 * 2 ** 30,
    async *read(source, context) {
      const { readCsv } = await import("./read.js");
      yield* readCsv(source, context);
    },
  };
  return defineHandler(handler, { module: import.meta.url, export: csv.name });
}
