import {
  type Block,
  type MarginBlock,
  plainText,
  type ReadContext,
  ReaderError,
  type Source,
} from "@citable/core";
import { OfficePackage, readProperties } from "@citable/ooxml";
import { formatArea } from "./a1.js";
import { readSheet } from "./sheet/read-sheet.js";
import { select } from "./workbook/selection.js";
import { readWorkbook } from "./workbook/workbook.js";

/** The blocks of a workbook, sheet by sheet in the order of its tabs. */
export async function* readExcel(source: Source, context: ReadContext): AsyncIterable<Block> {
  const { includeExcelHidden, excelA1Range } = context.options;
  const file = await OfficePackage.open(source, context);
  const workbook = await readWorkbook(file);
  context.setMetadata(await readProperties(file));

  const margins = new Map<string, MarginBlock>();
  const usedRanges: string[] = [];
  let isEmpty = true;
  for (const selection of await select(workbook)) {
    const { name, hidden } = selection.sheet;
    if (hidden) {
      const outcome = includeExcelHidden ? "It was read, and is flagged" : "It was left out";
      context.warn("hidden_content", `Sheet "${name}" is hidden. ${outcome}.`);
    }
    if (hidden && !includeExcelHidden) {
      isEmpty = false;
      continue;
    }
    const summary = yield* readSheet(workbook, selection);
    isEmpty &&= summary.isEmpty;
    usedRanges.push(`"${name}" ${summary.used ? `has cells in ${formatArea(summary.used)}` : "has none"}`);
    for (const margin of summary.margins) {
      // Text that sheets share is cited by the first of them that is shown.
      const text = plainText(margin.content);
      const known = margins.get(text);
      if (!known || (known.location?.hidden && !hidden)) margins.set(text, margin);
    }
  }
  if (isEmpty && excelA1Range !== undefined) {
    throw new ReaderError(
      "invalid_option",
      `The range ${excelA1Range} holds no cells. Sheet ${usedRanges.join("; ")}.`,
    );
  }
  yield* margins.values();
}
