import type { GridCell, GridRow } from "@citable/core/internal";
import { isFilled } from "../cells.js";
import type { CsvRecord } from "../dialect.js";

/** Columns past this many add nothing to a guess. */
const JUDGED_COLUMNS = 200;

/** The blank lines between two records. */
export function blanksBetween(above: CsvRecord | undefined, record: CsvRecord): number {
  return above ? record.startLine - above.endLine - 1 : 0;
}

/** The blank lines that follow nearly every record, as in a file whose line ends were doubled. They mean nothing. */
export function usualBlanks(records: readonly CsvRecord[]): number {
  const blanks = records.slice(1).map((record, at) => blanksBetween(records[at], record));
  return blanks.length > 1 ? (blanks.sort((a, b) => a - b)[Math.floor(blanks.length / 5)] ?? 0) : 0;
}

/** Records as the judge of tables takes them. */
export function gridOfRecords(records: readonly CsvRecord[], usual: number): GridRow[] {
  let number = 0;
  return records.map((record, at) => {
    number += 1 + Math.max(0, blanksBetween(records[at - 1], record) - usual);
    const cells: GridCell[] = [];
    for (const [column, content] of record.cells.slice(0, JUDGED_COLUMNS).entries())
      if (isFilled(content)) cells.push({ column, content });
    return { number, cells };
  });
}
