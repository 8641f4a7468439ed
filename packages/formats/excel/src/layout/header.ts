import { plainText } from "@citable/core";
import { type Area, overlap } from "../a1.js";
import type { Cell, Row } from "../sheet/row.js";
import {
  bandEnd,
  cellsOf,
  cellsUnder,
  gapBetween,
  isLabel,
  isLone,
  rightOf,
  share,
  standsOut,
} from "./shape.js";

/** Enough rows to tell what kind of value a column holds. */
const SAMPLE_ROWS = 8;
/** Deeper stacks of labels are data more often than header. */
const MOST_HEADER_ROWS = 4;
/** A header may leave a few cells plain or give them numbers. */
const NEARLY_ALL = 0.8;
/** Half the rows of a striped table are shaded, so a header stands out only over clearly fewer. */
const FEW = 0.35;
const YEAR = /^(19|20)\d\d$/;

/** A range that its author made a table in Excel. */
export interface DefinedTable extends Area {
  name: string;
  headerRows: number;
}

/** The start of a table. */
export interface Header {
  /** How many rows it takes. A defined table may have none. */
  height: number;
  /** It differs from the rows below by style or kind of value, so it cannot be just another row. */
  certain: boolean;
  defined?: DefinedTable;
}

/** The defined table whose first row this is. */
export function definedAt(row: Row | undefined, tables: readonly DefinedTable[]): DefinedTable | undefined {
  if (!row || tables.length === 0) return undefined;
  const { number, cells } = row;
  return tables.find(
    (table) =>
      table.top === number &&
      cells.some(({ column }) =>
        overlap(table, { top: number, bottom: number, left: column, right: column }),
      ),
  );
}

/** The header that starts at row `at`, if the row reads as one. */
export function headerAt(
  rows: readonly Row[],
  at: number,
  tables: readonly DefinedTable[],
): Header | undefined {
  const first = rows[at];
  const defined = definedAt(first, tables);
  if (defined) return { height: defined.headerRows, certain: true, defined };
  if (!first) return undefined;
  let height = 1;
  while (height < MOST_HEADER_ROWS && groupsNextRow(rows, at + height - 1, tables)) height++;
  if (height === 1 && isLone(first)) return undefined;

  const last = rows[at + height - 1] ?? first;
  const body = sampleBelow(rows, at + height - 1);
  if (isEmptyExport(rows, at)) return { height, certain: false };
  if (body.length === 0 || !covers(rows.slice(at, at + height), body)) return undefined;
  const styled = differsInStyle(last, body);
  const labelled = share(last.cells, (cell) => namesColumn(cell, body));
  const typed = differsInKind(last, body);
  if (labelled < (styled ? 0.5 : typed ? NEARLY_ALL : 1)) return undefined;
  if (!styled && height === 1 && isFormLine(first, body)) return undefined;
  return { height, certain: height > 1 || (styled && labelled >= NEARLY_ALL) || typed };
}

/** An export that found no records ends in its header, with at most a title above. */
function isEmptyExport(rows: readonly Row[], at: number): boolean {
  const cells = rows[at]?.cells ?? [];
  return (
    at === rows.length - 1 && cells.length > 2 && cells.every(isLabel) && rows.slice(0, at).every(isLone)
  );
}

/** Whether the row is bold or shaded and those below it are not. */
export function differsInStyle(row: Row, body: readonly Row[]): boolean {
  const below = cellsOf(body);
  return (["bold", "shaded"] as const).some((mark) => {
    const marked = (cell: Cell) => cell.style[mark];
    return share(row.cells, marked) >= NEARLY_ALL && share(below, marked) < FEW;
  });
}

/** Whether words or a run of periods stand over columns of numbers or dates. */
export function differsInKind(row: Row, body: readonly Row[]): boolean {
  if (row.cells.filter((cell) => isPeriod(cell, body)).length >= 2) return true;
  return row.cells.some((cell) => isLabel(cell) && share(cellsUnder(cell, body), isValue) >= NEARLY_ALL);
}

/** Some writers leave a blank row under the header, so one gap is stepped over. */
function sampleBelow(rows: readonly Row[], at: number): Row[] {
  if (gapBetween(rows[at], rows[at + 1]) > 2) return [];
  const band = rows.slice(at + 1, bandEnd(rows, at + 1, SAMPLE_ROWS));
  return band.length === 1 && isLone(band[0]) ? rows.slice(at + 1, at + 1 + SAMPLE_ROWS / 2) : band;
}

function isValue(cell: Cell): boolean {
  return !isLabel(cell);
}

function namesColumn(cell: Cell, body: readonly Row[]): boolean {
  return cell.kind === "text" || isPeriod(cell, body);
}

/** A date or year over a column of amounts. */
function isPeriod(cell: Cell, body: readonly Row[]): boolean {
  const looksIt = (one: Cell) => one.kind === "date" || YEAR.test(plainText(one.content));
  if (cell.kind === "text" || !looksIt(cell)) return false;
  return share(cellsUnder(cell, body), (below) => isValue(below) && !looksIt(below)) > 1 - FEW;
}

/** Whether more than half of the cells below have a header cell above them. */
function covers(header: readonly Row[], body: readonly Row[]): boolean {
  const under = new Set<Cell>();
  for (const cell of cellsOf(header)) for (const below of cellsUnder(cell, body)) under.add(below);
  return under.size > cellsOf(body).length / 2;
}

/** Whether the row pairs labels with their values, as `Customer: | Acme` does. */
function isFormLine({ cells }: Row, body: readonly Row[]): boolean {
  const [label, value] = cells;
  if (!label || !value) return false;
  const endsInColon = (cell: Cell) => /[:：]\s*$/.test(plainText(cell.content));
  if (endsInColon(label) && (!endsInColon(value) || body.length === 1)) return true;
  if (cells.length > 2) return false;
  const values = cellsUnder(value, body);
  if (standsOut(label) && !standsOut(value)) return true;
  return (
    values.some(isLabel) && share(values, isValue) > 1 - NEARLY_ALL && share(values, isValue) < NEARLY_ALL
  );
}

/** Whether the labels in row `at` each stand over a group of the labels in the next. */
function groupsNextRow(rows: readonly Row[], at: number, tables: readonly DefinedTable[]): boolean {
  const [row, next] = [rows[at], rows[at + 1]];
  if (!row || !next || isLone(next) || gapBetween(row, next) > 0 || definedAt(next, tables)) return false;
  const body = sampleBelow(rows, at + 1);
  if (body.length === 0 || share(next.cells, (cell) => namesColumn(cell, body)) < NEARLY_ALL) return false;
  const startsFurtherIn = (row.cells[0]?.column ?? 0) > (next.cells[0]?.column ?? 0);
  const spansLabels = row.cells.some(
    (cell) => rightOf(cell) > cell.column && cellsUnder(cell, [next]).length > 1,
  );
  if (isLone(row)) return spansLabels && startsFurtherIn;
  if (row.cells.some((cell) => !namesColumn(cell, body))) return false;
  if (spansLabels) return true;
  if (row.cells.some((cell) => cell.merge?.bottom === next.number)) return differsInKind(next, body);
  const isSpaced =
    row.cells.length <= next.cells.length / 2 &&
    row.cells.every((cell, index) => row.cells[index + 1]?.column !== cell.column + 1);
  if (isSpaced || (startsFurtherIn && row.cells.length < next.cells.length)) {
    return differsInKind(next, body) || differsInStyle(next, body);
  }
  const alike = row.cells.length > next.cells.length / 2;
  return alike && differsInStyle(row, body) && differsInStyle(next, body);
}
