import { isFigure } from "@citable/core/internal";
import type { Group } from "../../geometry/grouping.js";
import { holds, isLevel, sharedArea } from "../../geometry/rect.js";
import { sum } from "../../geometry/statistics.js";
import type { Line } from "../../text/lines.js";
import { cellLines, cutAfterFigures } from "../pieces.js";
import { withWrappedSigns } from "../signs.js";
import { isContents, isFormula, isListing, isSum } from "../soundness.js";
import type { Table } from "../table.js";
import { tableFrom } from "./cells.js";
import { extentFrom } from "./extent.js";
import type { Guides } from "./header-rows.js";
import { isPlausible } from "./plausible.js";
import { figureStacks } from "./stacks.js";

/** Typewritten reports draw their rules with hyphens or equals signs. */
const TYPED_RULE = /^[-=_]{4,}(?: [-=_]{4,})*$/;
/** A page stops being searched after this many false starts, so that a map or a plot of numbers takes bounded time. */
const MOST_FALSE_STARTS = 30;

/**
 * The tables that are built on columns of figures, as statements and invoices are. Each starts from figures that line
 * up, however sparsely, and grows sideways to its labels, then up and down to its other sections and its header.
 */
export function figureTables(lines: readonly Line[], guides: Guides, prose: ReadonlySet<Line>): Table[] {
  // A page of prose has its number, and lines that happen to end in a figure.
  const mayBeCell = (line: Line) =>
    isFigure(line.text) || (!prose.has(line) && isFigure(line.words.at(-1)?.text ?? ""));
  if (sum(lines, (line) => Number(mayBeCell(line))) < 2) return [];
  const proseOrders = new Set([...prose].map((line) => line.order));
  const isProse = (line: Line) => proseOrders.has(line.order);
  let pieces = cutAfterFigures(
    cellLines(withWrappedSigns(lines.filter((line) => !TYPED_RULE.test(line.text)))),
  );
  const tables: Table[] = [];
  const stacks: Line[][] = figureStacks(pieces);
  for (let falseStarts = 0; falseStarts < MOST_FALSE_STARTS; ) {
    const stack = stacks.shift()?.filter((figure) => !tables.some((table) => holds(table, figure)));
    if (!stack) break;
    if (stack.length === 0) continue;
    const extent = extentFrom(stack as Group<Line>, pieces, guides, isProse);
    // One stack may run through several tables.
    if (extent)
      stacks.unshift(stack.slice(1).filter((figure) => !extent.body.some((row) => isLevel(row, figure))));
    const table = extent && isPlausible(extent, isProse) ? tableFrom(extent, guides.rules) : undefined;
    if (!table || isOtherThing(table) || tables.some((other) => sharedArea(other, table) > 0)) {
      falseStarts++;
      continue;
    }
    tables.push(table);
    pieces = pieces.filter((piece) => !holds(table, piece));
  }
  return tables;
}

function isOtherThing(table: Table): boolean {
  return isContents(table) || isListing(table) || isFormula(table.cells) || isSum(table.cells);
}
