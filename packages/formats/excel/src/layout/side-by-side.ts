import { plainText } from "@citable/core";
import { bandEnd, cellsUnder, holdsWords, isLone, rightOf, share } from "@citable/core/internal";
import { WHOLE_SHEET } from "../a1.js";
import { Row } from "../sheet/row.js";
import { type Hints, type SheetHeader, sheetHeaderAt } from "./header.js";
import type { Section } from "./section.js";
import { stackedSections } from "./stacked.js";

/** Two tables longer than this seldom end on the same row by chance: they are one, with a spacer column. */
const LONGEST_COINCIDENCE = 20;
/** How far into a group of columns its header is looked for, and how far above it its title. */
const TITLE_ROWS = 3;

/** Divides rows into tables and lines. Of tables that stand side by side, the left one comes first. */
export function findSections(rows: readonly Row[], hints: Hints): Section[] {
  const groups: Section[][] = [];
  let done = 0;
  for (let start = 0; start < rows.length; ) {
    const end = bandEnd(rows, start);
    const above = rows.slice(Math.max(done, start - TITLE_ROWS), start);
    const edges = end - start > 1 ? findEdges(rows.slice(start, end), above, hints) : [];
    if (edges.length === 0) {
      start = end;
      continue;
    }
    const from = start - above.length + above.findLastIndex((row) => !isTitleRow(row, edges)) + 1;
    const to = reach(rows, end, edges);
    groups.push(stackedSections(rows.slice(done, from), hints));
    for (const part of lanes(rows.slice(from, to), edges))
      groups.push(markBeside(stackedSections(part, hints)));
    done = start = to;
  }
  groups.push(stackedSections(rows.slice(done), hints));
  return groups.flat();
}

/** The rows cut apart just before each of these columns. */
export function lanes(rows: readonly Row[], edges: readonly number[]): Row[][] {
  return [1, ...edges].map((left, at) => lane(rows, left, (edges[at] ?? Number.POSITIVE_INFINITY) - 1));
}

/** The rows cut down to the cells that start in these columns. A row left with only labels from above goes. */
function lane(rows: readonly Row[], left: number, right: number): Row[] {
  const isWithin = ({ column }: { column: number }) => column >= left && column <= right;
  return rows
    .map((row) => new Row(row.number, row.cells.filter(isWithin), row.hidden))
    .filter((row) => row.cells.some((cell) => !cell.merge || cell.merge.top === row.number));
}

function markBeside(sections: Section[]): Section[] {
  const table = sections.find((section) => section.type === "table");
  if (table) table.beside = true;
  return sections;
}

function isTitleRow(row: Row, edges: readonly number[]): boolean {
  return lanes([row], edges).every(([part]) => !part || isLone(part));
}

/** The tables go on past blank rows until something lies across their edge. Notes under them are left out. */
function reach(rows: readonly Row[], from: number, edges: readonly number[]): number {
  let to = from;
  for (let start = from; start < rows.length; ) {
    const band = rows.slice(start, bandEnd(rows, start));
    if (band.some((row) => edges.some((edge) => crosses(row, edge)))) break;
    start += band.length;
    if (!band.every(isLone)) to = start;
  }
  return to;
}

function crosses(row: Row, edge: number): boolean {
  return !isLone(row) && row.cells.some((cell) => cell.column < edge && rightOf(cell) >= edge - 1);
}

/** The first column of each table that has another to its left. */
function findEdges(band: readonly Row[], above: readonly Row[], hints: Hints): number[] {
  const [top = 0, bottom = 0] = [band[0]?.number, band.at(-1)?.number];
  const defined = hints.tables.filter((table) => table.top <= bottom && table.bottom >= top);
  const edges = new Set(
    defined
      .map((table) => table.left)
      .sort((a, b) => a - b)
      .slice(1),
  );
  const runs = columnRuns(band);
  let left = 1;
  for (const [at, run] of runs.entries()) {
    const before = runs[at - 1];
    if (!before || defined.some((table) => table.left < run.left && table.right >= run.left)) continue;
    const bordersDefined = defined.some((table) => table.left === run.left || table.right === before.right);
    const isSpacer =
      run.left === run.right || above.some((row) => !isTitleRow(row, [run.left]) && straddles(row, run.left));
    if (!bordersDefined && isSpacer) continue;
    const sides = [lane(band, left, before.right), lane(band, run.left, run.right)] as const;
    const titled = above.some((row) => !isLone(row) && isTitleRow(row, [run.left]));
    if (bordersDefined || areSeparate(...sides, titled || run.left - before.right > 2, hints)) {
      edges.add(run.left);
      left = run.left;
    }
  }
  return [...edges].sort((a, b) => a - b);
}

/** Whether a row has cells on both sides of an empty column, as the rows of a table with a spacer do. */
function straddles(row: Row, edge: number): boolean {
  return !crosses(row, edge) && lanes([row], [edge]).every((part) => part.length > 0);
}

/** The stretches of columns that hold something, between columns that hold nothing. */
function columnRuns(band: readonly Row[]): { left: number; right: number }[] {
  const reaches = new Map<number, number>();
  for (const row of band) {
    for (const cell of row.cells) {
      const right = isLone(row) ? cell.column : Math.min(rightOf(cell), WHOLE_SHEET.right);
      if (right > (reaches.get(cell.column) ?? 0)) reaches.set(cell.column, right);
    }
  }
  const runs: { left: number; right: number }[] = [];
  for (const [left, right] of [...reaches].sort(([a], [b]) => a - b)) {
    const last = runs.at(-1);
    if (last && left <= last.right + 1) last.right = Math.max(last.right, right);
    else runs.push({ left, right });
  }
  return runs;
}

/** Parting one table loses what its values belong to, so the right side must show that it stands alone. */
function areSeparate(leftRows: Row[], rightRows: Row[], setApart: boolean, hints: Hints): boolean {
  const [left, right] = [profile(leftRows, hints), profile(rightRows, hints)];
  if (!left || !right) return false;
  if (left.corner === right.corner && right.hasKeys) return true;
  if (left.top !== right.top)
    return right.hasKeys || (right.header.verdict === "certain" && left.bottom !== right.bottom);
  if (Math.abs(left.bottom - right.bottom) > (right.hasKeys ? 0 : 2)) return right.isUnbroken;
  if (!right.hasKeys) return false;
  if (setApart || right.titled) return true;
  return left.hasAmounts && right.hasAmounts && right.bottom - right.top <= LONGEST_COINCIDENCE;
}

interface Profile {
  header: SheetHeader;
  /** The number of the last header row, and of the last row. */
  top: number;
  bottom: number;
  /** The header of the first column. */
  corner: string;
  titled: boolean;
  /** The first column names each row. */
  hasKeys: boolean;
  hasAmounts: boolean;
  isUnbroken: boolean;
}

function profile(rows: readonly Row[], hints: Hints): Profile | undefined {
  const at = rows.slice(0, TITLE_ROWS + 1).findIndex((_, index) => sheetHeaderAt(rows, index, hints));
  const header = at < 0 ? undefined : sheetHeaderAt(rows, at, hints);
  const last = header && rows[at + Math.max(0, header.height - 1)];
  const corner = last?.cells[0];
  if (!header || !last || !corner) return undefined;
  const body = rows.slice(at + header.height);
  const keys = cellsUnder(corner, body);
  return {
    header,
    top: last.number,
    bottom: rows.at(-1)?.number ?? 0,
    corner: plainText(corner.content),
    titled: at > 0,
    hasKeys:
      keys.length >= body.length - 1 && share(keys, (cell) => holdsWords(cell) || cell.kind === "date") > 0.5,
    hasAmounts: share(body, (row) => row.cells.at(-1)?.kind === "number") > 0.5,
    isUnbroken: bandEnd(rows, at) === rows.length,
  };
}
