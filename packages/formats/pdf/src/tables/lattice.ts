import { connected, gather, groupBy, runsOf } from "../geometry/grouping.js";
import { boundsWith, centreX, centreY, grow, type Rect } from "../geometry/rect.js";
import { indexRects } from "../geometry/rect-index.js";
import { type Line, lineOf } from "../text/lines.js";
import { type Borders, SNAP } from "./borders.js";
import type { Cell } from "./table.js";

/** Borders that cross one another. */
export interface Lattice extends Borders, Rect {}

/** A lattice with more positions than this is graph paper or a map. */
const MOST_POSITIONS = 20_000;

/** The sets of borders that hang together, smallest first, so that a table goes before a frame around it. */
export function latticesOf({ horizontal, vertical }: Borders): Lattice[] {
  const level = new Set(horizontal);
  const [nearLevel, nearUpright] = [indexRects(horizontal), indexRects(vertical)];
  return connected(vertical, (rule) => (level.has(rule) ? nearUpright : nearLevel)(grow(rule, SNAP)))
    .map((rules) =>
      boundsWith(rules, {
        horizontal: rules.filter((rule) => level.has(rule)),
        vertical: rules.filter((rule) => !level.has(rule)),
      }),
    )
    .filter((lattice) => lattice.horizontal.length > 0)
    .sort((a, b) => a.bottom - a.top - (b.bottom - b.top));
}

/** Every cell that the borders enclose, empty ones too, with the lines cut to fit. */
export function latticeCells(lattice: Lattice, lines: readonly Line[]): Cell[] {
  const xs = positions([lattice.left, lattice.right, ...lattice.vertical.map(centreX)]);
  const ys = positions([lattice.top, lattice.bottom, ...lattice.horizontal.map(centreY)]);
  if (xs.length * ys.length > MOST_POSITIONS) return [];
  const grid = enclose(lattice, xs, ys);
  for (const line of lines) {
    const row = grid[slot(ys, centreY(line))];
    if (row) addLine(row, xs, line);
  }
  return [...new Set(gather(grid, (row) => row))];
}

function addLine(row: readonly Cell[], xs: readonly number[], line: Line): void {
  const parts = groupBy(line.words, (word) => row[slot(xs, centreX(word))]);
  parts.forEach((words, cell) => {
    cell?.lines.push(parts.size === 1 ? line : lineOf(words));
  });
}

function positions(values: number[]): number[] {
  const sorted = values.sort((a, b) => a - b);
  return runsOf(sorted, (before, value) => value - before <= SNAP).map((run) => run[0]);
}

/** The interval that holds a value, or the nearest one. */
function slot(edges: readonly number[], value: number): number {
  const after = edges.findIndex((edge) => edge > value);
  return after === -1 ? edges.length - 2 : Math.max(0, after - 1);
}

/** The cell at each position: it grows right, then down, until it meets a border. */
function enclose(borders: Borders, xs: readonly number[], ys: readonly number[]): Cell[][] {
  const [nearLevel, nearUpright] = [indexRects(borders.horizontal), indexRects(borders.vertical)];
  const middle = (edges: readonly number[], at: number) => ((edges[at] ?? 0) + (edges[at + 1] ?? 0)) / 2;
  const point = (x = 0, y = 0) => ({ left: x, top: y, right: x, bottom: y });
  const wallLeft = (row: number, column: number) =>
    nearUpright(grow(point(xs[column], middle(ys, row)), SNAP, 0)).length > 0;
  const wallAbove = (row: number, column: number) =>
    nearLevel(grow(point(middle(xs, column), ys[row]), 0, SNAP)).length > 0;

  const grid: Cell[][] = ys.slice(1).map(() => []);
  for (const [row, taken] of grid.entries()) {
    for (let column = 0; column < xs.length - 1; column++) {
      if (taken[column]) continue;
      const columns = [column];
      for (let at = column + 1; at < xs.length - 1 && !taken[at] && !wallLeft(row, at); at++)
        columns.push(at);
      const isOpen = (below: number) =>
        columns.every((at) => !wallAbove(below, at) && (at === column || !wallLeft(below, at)));
      let endRow = row + 1;
      while (endRow < grid.length && isOpen(endRow)) endRow++;
      const cell: Cell = { row, endRow, column, endColumn: column + columns.length, lines: [] };
      for (const covered of grid.slice(row, endRow)) for (const at of columns) covered[at] = cell;
    }
  }
  return grid;
}
