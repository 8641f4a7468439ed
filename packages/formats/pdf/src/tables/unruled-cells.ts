import { groupBy, splitAtGaps } from "../geometry/grouping.js";
import { beginsMidSentence } from "../text/prose.js";
import type { Cell } from "./table.js";

/** A strip this many ems high, across a whole row, is a blank line. */
const BLANK_LINE = 0.8;
/** In fewer columns, paragraphs may start level by chance. */
const FEWEST_COLUMNS = 3;

/** Parts a merged cell that has a block of text over each of its columns: only the line between them is missing. */
export function partColumns(cells: readonly Cell[]): Cell[] {
  return cells.flatMap((cell) => {
    const span = cell.endColumn - cell.column;
    if (span < 2 || cell.lines.length < span) return cell;
    const blocks = splitAtGaps(cell.lines, "x", cell.lines[0]?.style.size ?? 0);
    if (blocks.length !== span) return cell;
    return blocks.map((lines, at) => ({
      ...cell,
      column: cell.column + at,
      endColumn: cell.column + at + 1,
      lines: lines.toSorted((a, b) => a.top - b.top),
    }));
  });
}

/** Parts a ruled row at blank lines, where more than once every column starts afresh after one. */
export function partRows(cells: readonly Cell[]): Cell[] {
  if (cells.some((cell) => cell.endRow - cell.row > 1)) return [...cells];
  return [...groupBy(cells, (cell) => cell.row).values()]
    .flatMap((row, at) => (at === 0 ? [row] : rowsWithin(row)))
    .flatMap((row, at) => row.map((cell) => ({ ...cell, row: at, endRow: at + 1 })));
}

function rowsWithin(row: Cell[]): Cell[][] {
  const lines = row.flatMap((cell) => cell.lines);
  if (row.length < FEWEST_COLUMNS || lines.length < row.length * 2) return [row];
  const parts = splitAtGaps(lines, "y", BLANK_LINE * (lines[0]?.style.size ?? 0)).map((band) => {
    const own = new Set(band);
    return row
      .map((cell) => ({ ...cell, lines: cell.lines.filter((line) => own.has(line)) }))
      .filter((cell) => cell.lines.length > 0);
  });
  const isFull = (part: Cell[]) =>
    part.length === row.length && !part.some(({ lines: [first] }) => first && beginsMidSentence(first));
  const isLabel = ([first, second]: Cell[]) => !second && first?.column === row[0]?.column;
  return parts.filter(isFull).length > 1 && parts.every((part) => isFull(part) || isLabel(part))
    ? parts
    : [row];
}
