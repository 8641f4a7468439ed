import { cellsOf, cellsUnder, type GridCell, type GridRow, isLone, leftOf, sampleBelow } from "./grid.js";
import { headerHeight, type RowEvidence } from "./header-stack.js";
import { judgeRow, type RowVerdict, votesOf } from "./row-verdict.js";

/** A header may leave this many columns at the left without a name. */
const MOST_LABEL_COLUMNS = 2;

/** Rows that name the columns below them. */
export interface Header {
  height: number;
  verdict: Exclude<RowVerdict, "data">;
}

/** The header that starts at row `at`, if the rows read as one. */
export function headerAt(
  rows: readonly GridRow[],
  at: number,
  evidence: RowEvidence = {},
): Header | undefined {
  const height = headerHeight(rows, at, evidence);
  const [first, last] = [rows[at], rows[at + height - 1]];
  const body = sampleBelow(rows, at + height - 1);
  if (!first || !last || body.length === 0) return undefined;
  if (height > 1)
    return covers(rows.slice(at, at + height), body) ? { height, verdict: "certain" } : undefined;
  if (isLone(first) ? !namesOnlyValues(first, body) : !covers([first], body)) return undefined;
  const verdict = judgeRow(first, body, first.number === evidence.markedRow);
  // A plain row with fewer cells than the fullest below it, by more than a corner, is the first of a form.
  const widest = body.reduce((most, row) => Math.max(most, row.cells.length), 0);
  const isScant = verdict !== "certain" && first.cells.length * 2 < widest;
  return verdict === "data" || isScant ? undefined : { height, verdict };
}

/** Whether more than half of the cells below have a header cell above them, or all do but the rows' own labels. */
function covers(header: readonly GridRow[], body: readonly GridRow[]): boolean {
  const under = new Set<GridCell>();
  for (const cell of cellsOf(header)) for (const below of cellsUnder(cell, body)) under.add(below);
  const cells = cellsOf(body);
  if (under.size > cells.length / 2) return true;
  const left = leftOf(header);
  const bare = new Set(cells.filter((cell) => !under.has(cell)).map((cell) => cell.column));
  const names = header.at(-1)?.cells.length ?? 0;
  return bare.size <= MOST_LABEL_COLUMNS && bare.size < names && [...bare].every((column) => column < left);
}

/** Whether one cell heads the figures of a table whose only other column holds the rows' labels. */
function namesOnlyValues(row: GridRow, body: readonly GridRow[]): boolean {
  const column = row.cells[0]?.column ?? 0;
  const isPair = ({ cells }: GridRow) => cells.length === 2 && cells[1]?.column === column;
  if (!body.every((other) => isLone(other) || isPair(other)) || !body.some(isPair)) return false;
  const [vote] = votesOf(row.cells, body);
  return vote === "typed" || vote === "period";
}
