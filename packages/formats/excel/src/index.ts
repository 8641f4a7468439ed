import { defineHandler, type Handler } from "@citable/core";
import { versionsOf } from "@citable/core/internal";
import archive from "../../../internal/archive/package.json" with { type: "json" };
import ooxml from "../../../internal/ooxml/package.json" with { type: "json" };
import manifest from "../package.json" with { type: "json" };

/** The handler for Excel workbooks and templates. */
export function excel(): Handler {
  const handler: Handler = {
    id: "citable.excel",
    kind: "excel",
    displayName: "Excel",
    description: "Excel workbooks, with values as displayed, cited by sheet and A1 range.",
    ...versionsOf(manifest, ooxml, archive),
    extensions: [".xlsx", ".xlsm", ".xltx", ".xltm"],
    mediaTypes: ["application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"],
    locationFields: ["sheet", "a1Range", "hidden"],
    defaultMaxInputBytes: 2 ** 30,
    async *read(source, context) {
      const { readExcel } = await import("./read.js");
      yield* readExcel(source, context);
    },
  };
  return defineHandler(handler, { module: import.meta.url, export: excel.name });
}
