// Figures that name columns: years, ages, sizes and quantities.

import { NEARLY_ALL } from "./column-votes.js";
import { cellsUnder, cellText, type GridCell, type GridRow, leftOf, share } from "./grid.js";
import { kindOfCell, shapeOf } from "./value-kinds.js";
import { isColumnName, isTotal } from "./wording.js";

/** Neighbouring columns are no more years apart than this. */
const WIDEST_YEAR_STEP = 25;

/** Amounts such as 2000 and 1950 look like years. Years lie close together, and one alone is seldom so round. */
export function areYears(years: readonly number[]): boolean {
  if (new Set(years).size < 2) return years.every((year) => year % 50 !== 0);
  return years.some((year, at) => Math.abs(year - (years[at - 1] ?? 0)) <= WIDEST_YEAR_STEP);
}

function numbersOf(cells: readonly GridCell[]): number[] {
  return cells.map((cell) => Number(/-?\d[\d,]*(?:\.\d+)?/.exec(cellText(cell))?.[0].replaceAll(",", "")));
}

function stepsOf(cells: readonly GridCell[]): number[] {
  return numbersOf(cells).flatMap((value, at, all) => (at > 0 ? [value - (all[at - 1] ?? 0)] : []));
}

function hasEvenSteps(cells: readonly GridCell[]): boolean {
  const steps = stepsOf(cells);
  return steps.length > 1 && steps.every((step) => step > 0 && Math.abs(step - (steps[0] ?? 0)) < 1e-9);
}

/**
 * Ages, sizes or quantities: rising numbers that are written unlike those below, or that rise evenly where no row
 * below does. Three amounts may rise evenly by chance, so three must count up by one.
 */
export function isScale(cells: readonly GridCell[], body: readonly GridRow[]): boolean {
  const steps = stepsOf(cells);
  if (steps.length < 2 || (cells[0]?.column ?? 0) <= leftOf(body) || !steps.every((step) => step > 0))
    return false;
  const shapes = new Set(cells.map((cell) => shapeOf(cellText(cell).replaceAll(",", ""))));
  const under = cells.flatMap((cell) => cellsUnder(cell, body));
  const isUnlike = (cell: GridCell) => !shapes.has(shapeOf(cellText(cell).replaceAll(",", "")));
  if (body.length > 1 && shapes.size === 1 && share(under, isUnlike) >= NEARLY_ALL) return true;
  if (!hasEvenSteps(cells)) return false;
  const isEven = (row: GridRow) => hasEvenSteps(cells.flatMap((cell) => cellsUnder(cell, [row])));
  return share(body, isEven) < 0.25 && (steps[0] === 1 || steps.length > 2);
}

/** Figures in a row that is set apart name its columns, unless they are amounts, as in a highlighted total. */
export function readsAsScale(row: GridRow, values: readonly GridCell[], hasBlankCorner: boolean): boolean {
  const corner = cellText(row.cells[0]);
  if (isTotal(corner) || values.length < 2) return false;
  if (hasBlankCorner || isColumnName(corner) || hasEvenSteps(values)) return true;
  if (values.every((cell) => kindOfCell(cell) === "period")) return values.length >= row.cells.length - 1;
  const isBare = values.every((cell) => /^\d+$/.test(cellText(cell)));
  return isBare && values.length > 2 && stepsOf(values).every((step) => step > 0);
}
