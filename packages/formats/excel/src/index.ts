import { defineHandler, type Handler } from "@citable/core";
import { versionsOf, warnOfIgnored } from "@citable/core/internal";
import archive from "../../../internal/archive/package.json" with { type: "json" };
import ooxml from "../../../internal/ooxml/package.json" with { type: "json" };
import manifest from "../package.json" with { type: "json" };

declare global {
  interface CitableReadOptions {
    /** Whether a table's first row is its header. Unset: find the header. */
    excelHeadersInFirstRow?: boolean;
    /** Most rows of a sheet in one chunk; `maxTableRows` applies too. Default 200. */
    excelChunkRows: number;
    /** Read this sheet only. */
    excelSheetName?: string;
    /** Read these cells only: a range such as `A1:F40`, a defined name or a table's name. */
    excelA1Range?: string;
    /** Hidden sheets, rows and columns, flagged. Default true. */
    includeExcelHidden: boolean;
    /** Cell comments. Default true. */
    includeExcelComments: boolean;
  }
}

/** The handler for Excel workbooks and templates. */
export function excel(): Handler;
export function excel(misplaced?: unknown): Handler {
  const handler: Handler = {
    id: "citable.excel",
    kind: "excel",
    displayName: "Excel",
    description: "Excel workbooks, with values as displayed, cited by sheet and A1 range.",
    ...versionsOf(manifest, ooxml, archive),
    extensions: [".xlsx", ".xlsm", ".xltx", ".xltm"],
    mediaTypes: ["application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"],
    locationFields: ["sheet", "a1Range", "hidden"],
    readOptions: {
      excelHeadersInFirstRow: { type: "boolean" },
      excelChunkRows: { type: "integer", min: 1, default: 200 },
      excelSheetName: {
        type: "string",
        expected: "a string that is not empty",
        pattern: /./s,
        outerFileOnly: true,
      },
      excelA1Range: {
        type: "string",
        expected: "a range such as A1:F40, or a name",
        pattern: /^(.+!)?[$\p{L}\p{M}\p{N}_.\\]+(:[$a-z\d]+)?$/iu,
        outerFileOnly: true,
      },
      includeExcelHidden: { type: "boolean", default: true },
      includeExcelComments: { type: "boolean", default: true },
    },
    defaultMaxInputBytes: 2 ** 30,
    async *read(source, context) {
      const { readExcel } = await import("./read.js");
      yield* readExcel(source, context);
    },
  };
  warnOfIgnored("excel", misplaced, [], handler.readOptions);
  return defineHandler(handler, { module: import.meta.url, export: excel.name });
}
