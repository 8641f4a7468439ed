import { enclosing, type Tag } from "../engine/tags.js";
import { type Group, groupBy } from "../geometry/grouping.js";
import { bounds, boundsWith, centreY, overlapX, type Rect } from "../geometry/rect.js";
import { share, sum } from "../geometry/statistics.js";
import { type Line, lineOf } from "../text/lines.js";
import { columnsOf, spanOf } from "./columns.js";
import { hasUnruledRows } from "./ruled.js";
import { ALL_BUT_A_FEW, MOST } from "./shares.js";
import { type Cell, type Table, tableOf } from "./table.js";

/** A table that a file's tags declare, and the page's lines that it is cut from. */
export interface TaggedTable {
  table: Table;
  lines: Line[];
}

interface TaggedCell extends Rect {
  tag: Tag;
  lines: Line[];
}

/** A cell with more lines than this is a column of a page that was laid out with a table. */
const MOST_CELL_LINES = 30;
/** A grid may join this part of the tagged cells, as it does a merged heading, and still agree with the tags. */
const MOST_JOINED = 0.1;

/** The tagged tables whose rows and cells lie on the page as their tags say. Empty cells have no tags to go by. */
export function taggedTables(lines: readonly Line[]): TaggedTable[] {
  const byTable = groupBy(lines, (line) => enclosing(cellTag(line), "Table"));
  const frames = new Set([...byTable.keys()].map((tag) => enclosing(tag?.parent, "Table")));
  return [...byTable].flatMap(([tag, own]) => {
    const table = tag && !frames.has(tag) && tableFrom(own);
    return table ? [{ table, lines: own }] : [];
  });
}

/** Whether a table that was found by its rules has all of a tagged table, and parts every cell that the tags part. */
export function agreesWithTags(ruled: Table, { table }: TaggedTable): boolean {
  const tagsIn = (cells: readonly Cell[]) =>
    new Set(
      cells.flatMap((cell) =>
        cell.lines.flatMap((line) => line.words.flatMap((word) => cellTag(word) ?? [])),
      ),
    );
  const found = tagsIn(ruled.cells);
  return (
    share([...tagsIn(table.cells)], (tag) => found.has(tag)) > ALL_BUT_A_FEW &&
    share(ruled.cells, (cell) => tagsIn([cell]).size > 1) < MOST_JOINED
  );
}

function cellTag({ tag }: { tag?: Tag | undefined }): Tag | undefined {
  return enclosing(tag, "TD", "TH");
}

function tableFrom(lines: readonly Line[]): Table | undefined {
  const rows = [...groupBy(cellsFrom(lines), (cell) => cell.tag.parent).values()];
  if (rows.filter((row) => row.length > 1).length < 2 || !rows.every(isRow)) return undefined;
  const tops = rows.map((row) => Math.min(...row.map(centreY)));
  if (tops.some((top, at) => top <= (tops[at - 1] ?? -Infinity))) return undefined;
  const columns = columnsOf(rows);
  const fullest = Math.max(...rows.map((row) => row.length));
  const cells = rows.flatMap((row, at) =>
    row.map((cell, index): Cell => {
      const isFull = row.length === fullest && fullest === columns.length;
      const [column, endColumn] = isFull ? [index, index + 1] : placeOf(cell, columns);
      const endRow = Math.min(rows.length, at + (cell.tag.rowSpan ?? 1));
      return { row: at, endRow, column, endColumn, lines: cell.lines };
    }),
  );
  const positions = cells.flatMap(positionsOf);
  const isForm =
    sum(rows, (row) => row.length) < rows.length * columns.length * MOST && fullest < columns.length;
  const table = tableOf(cells);
  return new Set(positions).size < positions.length || isForm || hasUnruledRows(table) ? undefined : table;
}

function cellsFrom(lines: readonly Line[]): TaggedCell[] {
  const parts = lines.flatMap((line) => {
    const byCell = groupBy(line.words, (word) => cellTag(word) ?? cellTag(line));
    return [...byCell].map(([tag, words]) => ({ tag, line: byCell.size > 1 ? lineOf(words) : line }));
  });
  return [...groupBy(parts, (part) => part.tag)]
    .flatMap(([tag, own]) => {
      const held = own.map((part) => part.line);
      return tag ? [boundsWith(held, { tag, lines: held })] : [];
    })
    .sort((a, b) => a.tag.order - b.tag.order);
}

function isRow(row: Group<TaggedCell>): boolean {
  return row.every((cell, at) => {
    const before = row[at - 1];
    return (
      cell.lines.length <= MOST_CELL_LINES &&
      (!before || (overlapX(before, cell) < 1 && before.left < cell.left))
    );
  });
}

/** The columns under a cell's text, widened to its declared span on the side that keeps the text central. */
function placeOf(cell: TaggedCell, columns: readonly Rect[]): [number, number] {
  let [start, end] = spanOf(cell, columns);
  while (end - start < Math.min(cell.tag.colSpan ?? 1, columns.length)) {
    const box = bounds(columns.slice(start, end));
    const startsFlush = Math.abs(cell.left - box.left) < 1;
    const leansLeft = !startsFlush && cell.left - box.left < box.right - cell.right;
    if (end === columns.length || (start > 0 && leansLeft)) start--;
    else end++;
  }
  return [start, end];
}

function positionsOf({ row, endRow, column, endColumn }: Cell): string[] {
  const across = endColumn - column;
  return Array.from(
    { length: (endRow - row) * across },
    (_, at) => `${row + Math.floor(at / across)} ${column + (at % across)}`,
  );
}
