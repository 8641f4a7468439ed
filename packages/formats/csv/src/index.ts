import { defineHandler, type Handler } from "@citable/core";
import { versionsOf, warnOfIgnored } from "@citable/core/internal";
import manifest from "../package.json" with { type: "json" };

declare global {
  interface CitableReadOptions {
    /** What separates the fields of a CSV file. Unset: find it. */
    csvDelimiter?: string;
    /** What encloses its fields, or `""` for nothing. Unset: find it. */
    csvQuote?: string;
    /** What escapes a quote inside a quoted field. Unset: find it. */
    csvEscape?: string;
    /** Whether its first row, after `csvSkipRows`, is its header. Unset: find the header. */
    csvHeadersInFirstRow?: boolean;
    /** How many rows stand above its table. They are read as text. Unset: find them. */
    csvSkipRows?: number;
  }
}

/** The handler for CSV and TSV files. */
export function csv(): Handler;
export function csv(misplaced?: unknown): Handler {
  const handler: Handler = {
    id: "citable.csv",
    kind: "csv",
    displayName: "CSV",
    description: "Delimited text in any common dialect, cited by lines.",
    ...versionsOf(manifest),
    extensions: [".csv", ".tsv", ".tab", ".psv"],
    mediaTypes: ["text/csv", "text/tab-separated-values"],
    locationFields: ["startLine", "endLine"],
    readOptions: {
      csvDelimiter: { type: "string", expected: "one or more characters on one line", pattern: /^[^\r\n]+$/ },
      csvQuote: { type: "string", expected: "one character, or empty for none", pattern: /^.?$/ },
      csvEscape: { type: "string", expected: "one character", pattern: /^.$/ },
      csvHeadersInFirstRow: { type: "boolean" },
      csvSkipRows: { type: "integer" },
    },
    defaultMaxInputBytes: 16 * 2 ** 30,
    async *read(source, context) {
      const { readCsv } = await import("./read.js");
      yield* readCsv(source, context);
    },
  };
  warnOfIgnored("csv", misplaced, [], handler.readOptions);
  return defineHandler(handler, { module: import.meta.url, export: csv.name });
}
