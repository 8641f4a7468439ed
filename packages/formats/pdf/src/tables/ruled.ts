import { isFigure } from "@citable/core/internal";
import { gather, groupBy, splitAtGaps } from "../geometry/grouping.js";
import { bounds, boundsWith, centreY, grow, holds, overlapX, type Rect, width } from "../geometry/rect.js";
import { share, sum } from "../geometry/statistics.js";
import type { Line } from "../text/lines.js";
import { CAPTION } from "../text/markers.js";
import { beginsMidSentence } from "../text/prose.js";
import { rowsOf } from "../text/rows.js";
import { alignedTable } from "./aligned.js";
import { SNAP } from "./borders.js";
import { type Lattice, latticeCells } from "./lattice.js";
import { cellLines } from "./pieces.js";
import { ALL_BUT_A_FEW, CLEARLY_MOST, MOST, NEARLY_ALL } from "./shares.js";
import { isListing, isScatter, isSound } from "./soundness.js";
import { type Cell, type Table, tableOf } from "./table.js";
import { partColumns, partRows } from "./unruled-cells.js";

/** With fewer of its cells filled, a lattice is a drawing unless its whole first row is labelled. */
const LEAST_FILLED = 0.25;

/** A lattice with this part of its cells blank may be a form. */
const FORM_BLANKS = 0.4;
/** Fewer boxes on top of one another are a panel with a title. */
const FEWEST_COLUMN_ROWS = 4;
/** An empty strip this many ems wide, down a whole cell, parts two columns. */
const GUTTER = 0.8;
/** A cell with more lines is no heading of a column. */
const MOST_HEADING_LINES = 5;
/** A table of one column has cells of up to this many lines. Longer ones are boxed paragraphs. */
const SHORT_CELL_LINES = 2;
/** The part of its cells that must be so short. */
const LEAST_SHORT = 0.8;
/** A gap in fewer cells of a column than this may be there by chance. */
const FEWEST_SPLIT = 3;
/** A table with an open body has at most a header, that body and a total. */
const MOST_OPEN_BANDS = 3;
/** In fewer columns, paragraphs may start level by chance. */
const FEWEST_OPEN_COLUMNS = 3;
/** A cell may hold a figure and its error. This many are a column. */
const FEWEST_STACKED = 3;
/** With this part of a table's lines in such stacks, its rows are not ruled. */
const STACKED_SHARE = 0.25;

/** The table that a lattice draws around these lines, or `form` for boxes to fill in. `rules` are the page's drawn lines. */
export function ruledTable(
  lattice: Lattice,
  lines: readonly Line[],
  rules: readonly Rect[],
): Table | "form" | undefined {
  const all = latticeCells(lattice, lines);
  const cells = withoutCaptions(all.filter((cell) => cell.lines.length > 0));
  if (cells.length < 2) return undefined;
  const table = tableOf(cells);
  if (isBoxedForm(all)) return "form";
  if (isScatter(table) || isHighlightedCode(table, rules)) return undefined;
  if (table.columnCount < 2)
    return isRuledColumn(table, all, rules) ? { ...table, ...within(lattice, table) } : undefined;
  const inside = gather(cells, (cell) => cell.lines);
  if (hasGutters(table) || hasUnruledRows(table) || hasOpenBody(table)) {
    const aligned = alignedTable(cellLines(inside), lattice.horizontal);
    if (isSound(aligned, "ruled")) return aligned;
  }
  const isBlankForm = all.every((cell) => cell.row > 0 || cell.column === 0 || cell.lines.length > 0);
  if (cells.length < all.length * LEAST_FILLED && !isBlankForm) return undefined;
  const parted = tableOf(partRows(tableOf(partColumns(cells)).cells));
  const fullRows = [...groupBy(parted.cells, (cell) => cell.row).values()].filter((row) => row.length > 1);
  const isWorksheet =
    isBlankForm &&
    all.some((cell) => cell.row > 1) &&
    fullRows[0]?.every((cell) => cell.lines.length <= MOST_HEADING_LINES);
  return fullRows.length >= (isWorksheet ? 1 : 2) ? { ...parted, ...within(lattice, table) } : undefined;
}

/** The shading that marks words in a listing makes cells of a kind, but no line is drawn between them. */
function isHighlightedCode(table: Table, rules: readonly Rect[]): boolean {
  return isListing(table) && !rules.some((rule) => holds(grow(table, -SNAP), rule));
}

/** The boxes of a form are mostly blank, and each row sets them out in its own way. */
function isBoxedForm(all: readonly Cell[]): boolean {
  const layouts = [...groupBy(all, (cell) => cell.row).values()].filter((row) => row.length > 1);
  const widest = Math.max(...layouts.map((row) => row.length));
  const columns = new Set(all.map((cell) => cell.column)).size;
  return (
    share(all, (cell) => cell.lines.length === 0) > FORM_BLANKS &&
    widest < columns * NEARLY_ALL &&
    share(all, (cell) => cell.endColumn - cell.column > 1) > MOST
  );
}

/** One column is a table when drawn lines part its short rows. Shading alone may be that of a paragraph's lines. */
function isRuledColumn(table: Table, all: readonly Cell[], rules: readonly Rect[]): boolean {
  if (
    table.rowCount < FEWEST_COLUMN_ROWS ||
    table.rowCount < new Set(all.map((cell) => cell.row)).size * NEARLY_ALL
  )
    return false;
  if (share(table.cells, (cell) => cell.lines.length <= SHORT_CELL_LINES) < LEAST_SHORT) return false;
  const across = rules.filter((rule) => overlapX(rule, table) > width(table) * ALL_BUT_A_FEW);
  const boxes = table.cells.map((cell) => bounds(cell.lines));
  return boxes
    .slice(1)
    .every((box, at) => across.some(({ top }) => top > centreY(boxes[at] ?? box) && top < centreY(box)));
}

/** Whether most cells of some column hold two blocks of text side by side. */
function hasGutters({ cells }: Table): boolean {
  const isSplit = ({ lines }: Cell) =>
    splitAtGaps(cellLines(lines), "x", GUTTER * (lines[0]?.style.size ?? 0)).filter((block) =>
      block.some((line) => /\p{L}{2}/u.test(line.text)),
    ).length > 1;
  return [...groupBy(cells, (cell) => cell.column).values()].some(
    (column) => column.length >= FEWEST_SPLIT && share(column, isSplit) > CLEARLY_MOST,
  );
}

/** Under a ruled header, a single tall row in which all columns start afresh more than once is several rows. */
function hasOpenBody({ cells, rowCount, columnCount }: Table): boolean {
  if (rowCount > MOST_OPEN_BANDS || columnCount < FEWEST_OPEN_COLUMNS) return false;
  return [...groupBy(cells, (cell) => cell.row).values()].slice(1).some((row) => {
    const level = rowsOf(gather(row, (cell) => cell.lines));
    const fresh = level.filter((lines) => lines.length >= columnCount && !lines.some(beginsMidSentence));
    return fresh.length > 1 && fresh.length >= level.length * MOST;
  });
}

function within(lattice: Rect, table: Rect): Rect {
  return boundsWith([lattice, table], { top: table.top, bottom: table.bottom });
}

/** A frame often holds the table's caption and notes too, each alone in its row. */
function withoutCaptions(cells: Cell[]): Cell[] {
  const rows = [...groupBy(cells, (cell) => cell.row).values()];
  const isCaption = (row: Cell[] | undefined) =>
    row?.length === 1 && CAPTION.test(row[0]?.lines[0]?.text ?? "");
  const [first, last] = [rows[0], rows.at(-1)];
  return rows.filter((row) => !((row === first || row === last) && isCaption(row))).flat();
}

/** Figures do not wrap, so several in one cell are several rows. */
export function hasUnruledRows({ cells }: Table): boolean {
  const isStack = ({ lines }: Cell) =>
    lines.length >= FEWEST_STACKED && share(lines, (line) => isFigure(line.text)) > NEARLY_ALL;
  const stacks = cells.filter(isStack);
  return sum(stacks, (cell) => cell.lines.length) > sum(cells, (cell) => cell.lines.length) * STACKED_SHARE;
}
