import { isFigure, YEAR } from "@citable/core/internal";
import { gather } from "../geometry/grouping.js";
import { bounds, centreY, height, holds, type Rect, sharedArea, touches, width } from "../geometry/rect.js";
import { share } from "../geometry/statistics.js";
import type { Line } from "../text/lines.js";
import { rowsOf } from "../text/rows.js";
import type { DeclaredTable } from "./declared.js";
import { regionsBetweenRules } from "./regions.js";
import { ALL_BUT_A_FEW, MOST } from "./shares.js";
import { isLoneSign } from "./signs.js";
import { type Cell, linesIn, type Table } from "./table.js";

/** Figures that make up less than this part of a declared table are a corner of it, and cannot replace it. */
const LEAST_COVER = 0.6;
/** Level rules say less than a grid, but text between them that the figures leave out would fall apart. */
const LEAST_RULED_COVER = 0.8;
/** When this part of the cells with a figure holds more text too, the declared cells are not the real ones. */
const MOST_CROWDED = 0.25;

/**
 * Chooses between a table that was `found` by its figures, one of `all` such on the page, and the declared tables that
 * lie where it does. Shading and tags often mark out only pieces: a section without its header, or a column of currency
 * signs. Gives the declared tables that stand, each with its table, or none if `found` takes their place.
 */
export function standingAgainst(
  found: Table,
  all: readonly Table[],
  declared: readonly DeclaredTable[],
): Map<DeclaredTable, Table> {
  const rivals = declared.filter(({ table }) => touches(table, found));
  const asTheyAre = new Map(rivals.map((rival) => [rival, rival.table]));
  const isCovered = ({ lines }: DeclaredTable) =>
    share(lines, (line) => all.some((table) => holds(table, line))) >= LEAST_COVER;
  if (!rivals.every(isCovered)) return asTheyAre;
  // What goes on under a drawn grid, such as an invoice's totals, is not part of it.
  const top = rivals.find(({ table }) => found.cells[0]?.lines.some((line) => holds(table, line)));
  const headings = headerOf(found);
  const isWholeGrid = (rival: DeclaredTable) =>
    rival.by === "grid" &&
    partsFigures(rival.table) &&
    (rival === top || headings.some((line) => holds(rival.table, line)));
  if (rivals.some(isWholeGrid)) return asTheyAre;
  const isSame =
    top &&
    linesIn(found).every((line) => holds(top.table, line)) &&
    !all.some((other) => other !== found && touches(other, top.table));
  return new Map(isSame && partsFigures(top.table) ? [[top, withHeaderOf(found, top.table)]] : []);
}

/** Whether an area lies within a table and lacks its top row or most of its height, as a stripe does. Such a piece could not stand against it. */
export function isPieceOf(found: Table, area: Rect): boolean {
  const [top] = found.cells;
  return (
    !!top &&
    (area.top > centreY(bounds(top.lines)) || height(area) < height(found) * MOST) &&
    sharedArea(found, area) >= width(area) * height(area) * ALL_BUT_A_FEW
  );
}

/** Those tables of figures that fill only a small part of an area of columns between two rules, or miss its header. */
export function cornersOfRuled(
  found: readonly Table[],
  lines: readonly Line[],
  rules: readonly Rect[],
  prose: ReadonlySet<Line>,
): Table[] {
  // Figures that stand under their years have their header, and what is above it may be a running head.
  const undated = found.filter((table) => !isDated(table));
  if (undated.length === 0) return [];
  const isFound = (line: Line) => found.some((table) => holds(table, line));
  const isLarger = (region: Rect) => {
    const inside = lines.filter((line) => holds(region, line));
    const [top = []] = rowsOf(inside);
    const missesHeader = top.length > 1 && !top.some(isFound);
    return share(inside, isFound) < LEAST_RULED_COVER || missesHeader;
  };
  const larger = regionsBetweenRules(rules, lines, (line) => prose.has(line), "columns").filter(isLarger);
  return undated.filter((table) => larger.some((region) => holds(region, table)));
}

/** Whether each figure has a cell of its own, together with its signs. */
function partsFigures({ cells }: Table): boolean {
  const figures = cells.filter((cell) => cell.lines.some((line) => isFigure(line.text)));
  const hasStraySign = ({ row, lines }: Cell) => row > 0 && lines.some((line) => isLoneSign(line.text));
  return !cells.some(hasStraySign) && share(figures, (cell) => cell.lines.length > 1) < MOST_CROWDED;
}

function headerOf({ cells, headerRows = 0 }: Table): Line[] {
  return gather(cells, (cell) => (cell.row < headerRows ? cell.lines : []));
}

const isDated = (table: Table) => headerOf(table).some(({ text }) => YEAR.test(text));

function withHeaderOf(found: Table, table: Table): Table {
  const { bottom } = bounds(headerOf(found));
  const firstOfBody = table.cells.find((cell) => centreY(bounds(cell.lines)) > bottom);
  return firstOfBody && firstOfBody.row > 0 ? { ...table, headerRows: firstOfBody.row } : table;
}
