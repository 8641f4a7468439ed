import { EMU_PER_POINT, union } from "./box.js";
import { type Boxed, columnsOf, type Strip } from "./strips.js";

/** The rows of a table are alike. A row this many times as tall as another is the body under a card's heading. */
const MOST_HEIGHT_RATIO = 2.2;
/** Columns whose widths differ by this factor hold different things. Those of a layout in columns are equal. */
const UNEQUAL_WIDTH = 1.25;
/** Sizes within this factor are the same to the eye. */
const SAME_SIZE = 1.1;
/** A table fills at least this share of its grid. */
const LEAST_FILLED = 0.75;
/** A gutter wider than this, and than twice the gap between rows, parts two lists. */
const WIDE_GUTTER = 20 * EMU_PER_POINT;
/** Boxes in a row are level within this, unless a header shows that they were meant to be. */
const LEVEL = 4 * EMU_PER_POINT;
/** No slide has room for more. This bounds the work on a heap of shapes. */
const MOST_ROWS = 60;

/** By row and column. */
type Grid = (Boxed | undefined)[][];

/** The rows that belong to a table made of text boxes, and so are read across, not down. */
export function tableRows<T extends Boxed>(rows: readonly Strip<T>[]): Set<Strip<T>> {
  const found = new Set<Strip<T>>();
  for (let start = 0; start < rows.length; ) {
    const run = alignedRun(rows.slice(start, start + MOST_ROWS));
    if (run.length > 1 && isTable(gridOf(run))) for (const row of run) found.add(row);
    start += Math.max(1, run.length);
  }
  return found;
}

/** The first rows that have boxes side by side, one to a column, in the same columns. */
function alignedRun<T extends Boxed>(rows: readonly Strip<T>[]): Strip<T>[] {
  let columns: Boxed[] = [];
  const end = rows.findIndex(({ items }, at) => {
    if (items.length < 2) return at < 2 || !standsUnder(items, rows[at - 1]?.items ?? []);
    if (columnsOf(items).length < items.length) return true;
    const joined = columnsOf([...columns, ...items]);
    const isAligned =
      joined.length >= Math.max(columns.length, items.length) &&
      (columns.length === 0 || joined.length <= columns.length + items.length - 2);
    columns = joined.map((column) => ({ box: column.items.map(({ box }) => box).reduce(union) }));
    return !isAligned;
  });
  return rows.slice(0, end < 0 ? undefined : end);
}

/** Whether a lone box goes on with one column of the row above. */
function standsUnder([lone]: readonly Boxed[], above: readonly Boxed[]): boolean {
  if (!lone) return false;
  const { left, right } = lone.box;
  return above.some(({ box }) => Math.abs(box.left - left) <= LEVEL && Math.abs(box.right - right) <= LEVEL);
}

function gridOf(rows: readonly Strip<Boxed>[]): Grid {
  const columns = columnsOf(rows.flatMap(({ items }) => items)).map(({ items }) => new Set(items));
  return rows.map(({ items }) => columns.map((column) => items.find((item) => column.has(item))));
}

/** In a table the rows are alike and the columns differ. In columns of cards it is the other way round. */
function isTable(grid: Grid): boolean {
  const [first = []] = grid;
  if (present(grid.flat()).length < grid.length * first.length * LEAST_FILLED) return false;
  const hasHeader = differ([present(first), present(grid[1] ?? []).slice(-2)], typeOf);
  if (!hasHeader && !grid.every((row) => isLevel(present(row)))) return false;
  // The first row may be a header, and the last a total.
  const body = grid.length > 2 ? grid.slice(1) : grid;
  const rows = (body.length > 2 ? body.slice(0, -1) : body).map(present);
  const columns = first.map((_, at) => present(body.map((row) => row[at])));
  const heights = body.map((row) => Math.max(...present(row).map(({ box }) => box.bottom - box.top)));
  if (differ(rows, typeOf)) return false;
  if (ratio(heights) > MOST_HEIGHT_RATIO) return body.length > 2 && haveUnequalWidths(columns);
  if (differ(columns, typeOf) || differ(columns, hasFigures)) return true;
  if (grid.length === 2) return false;
  if (haveUnequalWidths(columns)) return true;
  if (differ(body.map(present), hasFigures) || differ(body.map(present), typeOf)) return false;
  return !areLists(grid);
}

/** Whether boxes that all look alike are lists side by side: of unequal length, made one after another, or far apart. */
function areLists(grid: Grid): boolean {
  const rows = grid.map(present);
  if (grid.slice(0, 2).flat().every(Boolean) && grid.at(-1)?.includes(undefined)) return true;
  const [[corner, beside] = [], [below] = [], [third] = []] = rows;
  if (!corner || !beside || !below || !third) return true;
  const step = (a: Boxed | undefined, b: Boxed | undefined) => Math.abs((a?.order ?? 0) - (b?.order ?? 0));
  const isMadeByColumn = rows
    .slice(2)
    .every((row, at) => row.every((cell, column) => step(cell, rows[at + 1]?.[column]) === 1));
  const gutter = beside.box.left - corner.box.right;
  const isFarApart = gutter > WIDE_GUTTER && gutter > 2 * (third.box.top - below.box.bottom);
  return isMadeByColumn || (isFarApart && grid[0]?.length === 2);
}

function isLevel(row: readonly Boxed[]): boolean {
  const spread = (at: readonly number[]) => Math.max(...at) - Math.min(...at);
  const [tops, middles] = [row.map(({ box }) => box.top), row.map(({ box }) => (box.top + box.bottom) / 2)];
  return spread(tops) <= LEVEL || spread(middles) <= LEVEL;
}

/** Whether two of the groups are each of one look, and not of the same. */
function differ(groups: readonly Boxed[][], lookOf: (item: Boxed) => unknown): boolean {
  const looks = groups.filter((group) => group.length > 1).map((group) => new Set(group.map(lookOf)));
  return new Set(looks.flatMap((look) => (look.size === 1 ? [...look] : []))).size > 1;
}

/** Boxes that shrink to their text have no width of their own. */
function haveUnequalWidths(columns: readonly Boxed[][]): boolean {
  const widths = columns.map((column) => column.map(({ box }) => box.right - box.left));
  return widths.every((column) => ratio(column) < SAME_SIZE) && ratio(widths.flat()) > UNEQUAL_WIDTH;
}

const typeOf = ({ look }: Boxed) => `${look?.size} ${look?.bold}`;
const hasFigures = ({ look }: Boxed) => look?.isFigure;
const ratio = (sizes: readonly number[]) =>
  sizes.reduce((a, b) => Math.max(a, b), 0) / sizes.reduce((a, b) => Math.min(a, b), Infinity);
const present = (cells: Grid[number]) => cells.filter((cell) => cell !== undefined);
