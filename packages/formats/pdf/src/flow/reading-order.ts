import { splitAtGaps } from "../geometry/grouping.js";
import { bounds, height, overlapY, type Rect, width } from "../geometry/rect.js";

/** Columns are at least this many points apart. */
const GUTTER = 4;
/** Boxes of text may overlap by this many points and still be one above the other. */
const OVERLAP = 2;
/** A strip this high across all columns, in points, ends them: what follows starts again from the left. */
const SECTION_GAP = 30;
/** A side heading is at most this part of its text's width, and starts within this many points of it. */
const SIDE_HEAD_WIDTH = 0.4;
const SIDE_HEAD_DRIFT = 6;
/** A column of side headings and notes is at most this part of the width of the text beside it. */
const SIDE_COLUMN_WIDTH = 0.7;

/** A block, with its position in the order of the file's tags if it has one. */
export interface Orderable extends Rect {
  tagOrder?: number;
}

/** Orders blocks as they are read, by cutting the page into bands and columns over and over. Tags order what no cut parts. */
export function readingOrder<T extends Orderable>(blocks: readonly T[], rightToLeft = false): T[] {
  if (blocks.length < 2) return [...blocks];
  const sections = sectionsOf(blocks);
  if (sections.length > 1) return sections.flatMap((section) => readingOrder(section, rightToLeft));
  const columns = splitAtGaps(blocks, "x", GUTTER);
  if (columns.length > 1) {
    return (rightToLeft ? columns.reverse() : columns).flatMap((column) => readingOrder(column, rightToLeft));
  }
  const isTagged = blocks.every(({ tagOrder = -1 }) => tagOrder >= 0);
  const byTag = (a: T, b: T) => (isTagged ? (a.tagOrder ?? 0) - (b.tagOrder ?? 0) : 0);
  return blocks.toSorted((a, b) => byTag(a, b) || a.top - b.top || a.left - b.left);
}

/** Horizontal bands, with neighbours kept together while the same columns run through them. */
function sectionsOf<T extends Rect>(blocks: readonly T[]): T[][] {
  const sections: { blocks: T[]; columns: Rect[] }[] = [];
  for (const band of splitAtGaps(blocks, "y", -OVERLAP)) {
    const last = sections.at(-1);
    const own = columnsOf(band);
    const joint = last && columnsOf([...last.columns, ...own]);
    if (last && joint && goesOn(last.columns, own, joint)) {
      last.blocks.push(...band);
      last.columns = joint;
    } else sections.push({ blocks: band, columns: own });
  }
  return sections.map((section) => section.blocks);
}

function columnsOf(blocks: readonly Rect[]): Rect[] {
  return splitAtGaps(blocks, "x", GUTTER).map(bounds);
}

function goesOn(above: readonly Rect[], band: readonly Rect[], joint: readonly Rect[]): boolean {
  if (joint.length < 2 || (opensWithSideHead(band) && hasSideColumn(joint))) return false;
  const gap = -overlapY(bounds(above), bounds(band));
  // One block over a later column, as under a picture that heads the first, is part of that column.
  if (above.length < 2) return band.length > 1 && height(bounds(above)) > SECTION_GAP && gap < SECTION_GAP;
  return (
    gap < SECTION_GAP || (band.length > 1 && height(bounds(above)) > SECTION_GAP * 2 && gap < SECTION_GAP * 2)
  );
}

/** In a column as wide as its neighbour, a narrow block is only a short line or a formula. */
function hasSideColumn([side, ...text]: readonly Rect[]): boolean {
  return !!side && width(side) < width(bounds(text)) * SIDE_COLUMN_WIDTH;
}

/** A narrow block that starts level with a wide one to its right is that text's heading or label. */
function opensWithSideHead([side, text, third]: readonly Rect[]): boolean {
  if (!side || !text || third) return false;
  const isNear = text.left - side.left < width(text) * SIDE_HEAD_WIDTH * 1.5;
  return (
    isNear && width(side) < width(text) * SIDE_HEAD_WIDTH && Math.abs(side.top - text.top) < SIDE_HEAD_DRIFT
  );
}
