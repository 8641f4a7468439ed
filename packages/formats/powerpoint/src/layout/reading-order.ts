import { areaOf, type Box, EMU_PER_POINT, union } from "./box.js";
import { tableRows } from "./box-table.js";
import { type Boxed, columnsOf, SLACK, type Strip, strips } from "./strips.js";

/** How far boxes side by side may reach into each other, when nothing else parts them. */
const SIDE_SLACK = 40 * EMU_PER_POINT;
/** A row that is less than this share as tall as the next holds the headings of the columns below. */
const HEADING_SHARE = 0.75;
/** A box that is less than this share as wide as its neighbour is its label, number or icon. */
const LABEL_SHARE = 0.4;
/** A box with less than this share of the area of the one that it lies on is a badge. */
const BADGE_SHARE = 0.1;
/** Bounds the work on a slide with a heap of overlapping shapes. Real layouts nest a few levels. */
const MAX_DEPTH = 40;

/** Items from top to bottom, with each column whole before the next, unless the columns are those of a table. */
export function readingOrder<T extends Boxed>(items: readonly T[], depth = 0): T[] {
  if (items.length < 2) return [...items];
  if (depth > MAX_DEPTH) return items.toSorted((a, b) => a.box.top - b.box.top || a.box.left - b.box.left);
  return parts(items).flatMap((part) => readingOrder(part, depth + 1));
}

/** Two or more runs of items, in the order in which they are read. */
function parts<T extends Boxed>(items: readonly T[]): T[][] {
  const bands = joinColumnRows(strips(items, "top", "bottom"));
  if (bands.length > 1) return bands.map((band) => band.items);
  const columns = columnsOf(items);
  if (columns.length > 1) return besideTable(columns) ?? columns.map((column) => column.items);
  // A figure's frame is often drawn well into the column beside it.
  const loose = strips(items, "left", "right", SIDE_SLACK);
  if (loose.length > 1) return loose.map((column) => column.items);
  // No gap runs through, as when labels lie on a chart. Taking the first item away may open one.
  const first = firstOfOverlapping(items);
  return [[first], items.filter((item) => item !== first)];
}

/** A panel beside a table hides the gaps between its rows. Gives the two apart, if that is what the columns are. */
function besideTable<T extends Boxed>(columns: readonly Strip<T>[]): T[][] | undefined {
  if (columns.length < 3) return undefined;
  const itemsOf = (from: number, to?: number) => columns.slice(from, to).flatMap(({ items }) => items);
  const hidesTable = (side: readonly T[], rest: readonly T[]) => {
    const rows = [...tableRows(strips(rest, "top", "bottom"))];
    return side.some(
      ({ box }) => rows.filter(({ start, end }) => box.top < end && start < box.bottom).length > 1,
    );
  };
  if (hidesTable(itemsOf(0, 1), itemsOf(1))) return [itemsOf(0, 1), itemsOf(1)];
  return hidesTable(itemsOf(-1), itemsOf(0, -1)) ? [itemsOf(0, -1), itemsOf(-1)] : undefined;
}

/** The highest item, or the leftmost of the highest, unless a badge such as a step's number sits at its top. */
function firstOfOverlapping<T extends Boxed>(items: readonly T[]): T {
  const highest = items.reduce((top, { box }) => Math.min(top, box.top), Infinity);
  const level = items.filter(({ box }) => box.top <= highest + SLACK);
  const first = level.reduce((a, b) => (b.box.left < a.box.left - SLACK ? b : a));
  const middle = (first.box.left + first.box.right) / 2;
  return level.find(({ box }) => box.left < middle && areaOf(box) < areaOf(first.box) * BADGE_SHARE) ?? first;
}

/** Joins rows that are slices of the same columns, such as two headings and the lists under them. */
function joinColumnRows<T extends Boxed>(rows: readonly Strip<T>[]): Strip<T>[] {
  const bands: Strip<T>[] = [];
  const inTable = tableRows(rows);
  let joined = 0;
  for (const [index, row] of rows.entries()) {
    const [band, above] = [bands.at(-1), rows[index - 1]];
    const isFree = above && !inTable.has(above) && !inTable.has(row);
    if (band && isFree && joined++ < MAX_DEPTH && goesOnInColumns(band, above, row)) {
      bands[bands.length - 1] = { items: [...band.items, ...row.items], start: band.start, end: row.end };
    } else {
      bands.push(row);
      joined = 0;
    }
  }
  return bands;
}

function goesOnInColumns<T extends Boxed>(band: Strip<T>, above: Strip<T>, row: Strip<T>): boolean {
  const count = columnsOf(band.items).length;
  const columns = columnsOf([...band.items, ...row.items]);
  if (count < 2 || columns.length < 2 || (isLabelled(above) && isLabelled(row))) return false;
  const height = ({ start, end }: Strip<T>) => end - start;
  if (columnsOf(row.items).length >= count && height(above) < height(row) * HEADING_SHARE) return true;
  // Things that belong together lie closer than things that do not.
  const gutters = columns.slice(1).map((column, index) => column.start - (columns[index]?.end ?? 0));
  return gutters.every((gutter) => row.start - above.end <= gutter);
}

/** Whether a row is one line of an agenda or a form: a narrow label, then its text. */
function isLabelled(row: Strip<Boxed>): boolean {
  const [label, text, ...more] = columnsOf(row.items).map(({ items }) =>
    items.map(({ box }) => box).reduce(union),
  );
  if (!label || !text) return false;
  const isNarrow = (box: Box) => box.right - box.left < (text.right - text.left) * LABEL_SHARE;
  return isNarrow(label) && !more.some(isNarrow);
}
