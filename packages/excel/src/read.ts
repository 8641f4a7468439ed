import type { Block, ReadContext, Source, TableRow } from "@citable/core";
import { isDamage, OfficePackage, readProperties } from "@citable/ooxml";
import { formatArea } from "./a1.js";
import type { Row } from "./sheet/row.js";
import { RowReader } from "./sheet/row-reader.js";
import { readWorkbook, type Sheet, type Workbook } from "./workbook/workbook.js";

/** The blocks of a workbook, sheet by sheet in the order of its tabs. */
export async function* readExcel(source: Source, context: ReadContext): AsyncIterable<Block> {
  const file = await OfficePackage.open(source, context);
  const workbook = await readWorkbook(file);
  context.setMetadata(await readProperties(file));
  for (const sheet of workbook.sheets) {
    try {
      yield* readSheet(workbook, sheet);
    } catch (error) {
      if (!isDamage(error)) throw error;
      const message = `Could not read all of sheet "${sheet.name}". ${error.message}`;
      yield { type: "warning", code: "damaged_part", message, location: { sheet: sheet.name } };
    }
  }
}

async function* readSheet(workbook: Workbook, { name, part }: Sheet): AsyncIterable<Block> {
  const reader = new RowReader(workbook, name);
  const location = { sheet: name };
  let columns: number[] = [];
  let header: Row | undefined;
  const tableRow = ({ number, cells }: Row): TableRow => {
    const values: TableRow["cells"][number][] = columns.map(() => "");
    for (const { column, content, raw } of cells) values[columns.indexOf(column)] = { content, raw };
    const area = { top: number, bottom: number, left: columns[0] ?? 1, right: columns.at(-1) ?? 1 };
    const warnings = cells.flatMap((cell) => cell.warning ?? []);
    return { cells: values, warnings, location: { sheet: name, a1Range: formatArea(area) } };
  };
  for await (const _ of workbook.file.events(part ?? name, reader)) {
    const rows = reader.take();
    if (!header) {
      header = rows.shift();
      if (!header) continue;
      yield { type: "heading", level: 1, content: name, location };
    }
    const used = new Set(columns);
    for (const row of [header, ...rows]) for (const cell of row.cells) used.add(cell.column);
    const continued = used.size === columns.length;
    columns = [...used].sort((a, b) => a - b);
    yield {
      type: "table",
      header: [tableRow(header)],
      rows: rows.map(tableRow),
      continued,
      totalRowCount: "unknown",
      maxRowsPerChunk: workbook.file.context.options.excelChunkRows,
      location,
    };
  }
}
