import type { FormRow } from "../forms/form.js";
import { bounds, height, isLevel, type Rect } from "../geometry/rect.js";
import { share } from "../geometry/statistics.js";
import type { Table } from "../tables/table.js";
import type { Line } from "../text/lines.js";
import { BULLET, ENUMERATOR, PARAGRAPH_END } from "../text/markers.js";
import { rowsOf } from "../text/rows.js";
import { RIGHT_TO_LEFT } from "../text/scripts.js";
import { gatherLabels, joinCaptions } from "./figures.js";
import { partFootnotes } from "./footnotes.js";
import { partListings } from "./listings.js";
import { isMonospaced, type Paragraph, paragraphsOf } from "./paragraphs.js";
import { joinTabbed } from "./prefixes.js";
import { readingOrder } from "./reading-order.js";
import { joinBroken } from "./run-on.js";
import { joinAtScripts } from "./scripted.js";
import { type Stack, stacksOf } from "./stacks.js";
import { joinStretched } from "./stretched.js";
import { joinTitles } from "./titles.js";

/**
 * One part of a page's flow. A `fringe` is a line set apart at an edge, outside any column; a `note` is a footnote;
 * `labels` are all the lettering of a figure; an `entry` is a form's field with its label.
 */
export type Piece =
  ({ kind: "text" | "fringe" | "note" | "labels" | "entry" } & Paragraph) | ({ kind: "table" } & Table);

/** What there is to arrange on a page. */
export interface PageContent {
  sheet: Rect;
  lines: readonly Line[];
  tables: readonly Table[];
  formRows?: readonly FormRow[];
  /** The running header and footer, which are not among `lines`. */
  margins: readonly Line[];
  /** Lines that run up or down a side margin. */
  stamps: readonly Line[];
  charts: readonly Rect[];
  bodySize: number;
}

/** A fringe lies in this part of the page's height, at either end. */
const FRINGE_DEPTH = 0.1;
/** Lines of one text start within this many ems of one another. */
const DEEPEST_INDENT = 7;
/** Lines of code with one blank line between them are less than this many ems apart. */
const CODE_GAP = 3;

/** A page's paragraphs and tables in reading order. */
export function arrange(page: PageContent): Piece[] {
  const { head, foot } = fringesOf(page);
  const fringes = new Set([...head, ...foot, ...page.stamps]);
  const body = page.lines.filter((line) => !fringes.has(line));
  const rightToLeft = share(body, (line) => RIGHT_TO_LEFT.test(line.text)) > 0.5;
  const { listings, others } = partListings(body);
  const stacks = [...listings, ...stacksOf(joinTabbed(joinStretched(joinAtScripts(others))))].map((stack) =>
    Object.assign(stack, { tagOrder: stack.lines[0].tag?.order }),
  );
  const pieces = readingOrder<Stack | Table | FormRow>(
    [...stacks, ...page.tables, ...(page.formRows ?? [])],
    rightToLeft,
  ).flatMap((block) => piecesOf(block, listings));
  const asFringe = (row: Line[]) =>
    joinTabbed(row).map((line): Piece => ({ kind: "fringe", ...bounds([line]), lines: [line] }));
  const { text, notes } = partFootnotes(pieces, page.bodySize, page.sheet);
  const flow = gatherLabels(joinTitles(joinCaptions(text), page.bodySize), page.charts, page.bodySize);
  const stamps = page.stamps.flatMap((line) => asFringe([line]));
  return [...stamps, ...asFringe(head), ...joinBroken(flow, page.bodySize), ...notes, ...asFringe(foot)];
}

function fringesOf({ sheet, lines, tables, margins, bodySize }: PageContent): { head: Line[]; foot: Line[] } {
  const rows = rowsOf(lines);
  const depth = height(sheet) * FRINGE_DEPTH;
  const fringe = ([row = [], inner = [], third = []]: readonly Line[][]) => {
    if (isOfText(row, inner, third)) return [];
    const [box, next] = [bounds(row), bounds(inner)];
    const isOutside = box.bottom < sheet.top + depth || box.top > sheet.bottom - depth;
    const isApart = Math.max(next.top - box.bottom, box.top - next.bottom) > height(box);
    const isBesideMargin = margins.some((margin) => height(margin) < depth && isLevel(margin, box));
    return isApart && !row.some((line) => BULLET.test(line.text.charAt(0))) && (isOutside || isBesideMargin)
      ? row
      : [];
  };
  // The last line of a paragraph may be all that is left of it for the head of a page.
  const isWidow = ({ text, style }: Line) =>
    rows[0]?.length === 1 && Math.abs(style.size - bodySize) < 0.5 && PARAGRAPH_END.test(text);
  const head = fringe(rows)
    .filter((line) => !isWidow(line))
    .filter((line) => tables.every((table) => table.top > line.top));
  const foot = rows.length > 1 ? fringe(rows.slice(-3).reverse()) : [];
  return { head, foot: foot.filter((line) => tables.every((table) => table.top < line.top)) };
}

/** In double-spaced text and in a listing, the outermost line stands no further apart than those inside it may. */
function isOfText(row: readonly Line[], inner: readonly Line[], third: readonly Line[]): boolean {
  const [[line], [next], [other]] = [row, inner, third];
  const isOneLine = row.length === 1 || (row.length === 2 && ENUMERATOR.test(line?.text ?? ""));
  if (!line || !next || !other || !isOneLine || line.style.font !== next.style.font) return false;
  const { size } = line.style;
  const pitch = Math.abs(line.baseline - next.baseline);
  if (Math.abs(size - next.style.size) > 0.5 || Math.abs(line.left - next.left) > DEEPEST_INDENT * size)
    return false;
  return pitch < (isMonospaced(line) ? CODE_GAP * size : Math.abs(next.baseline - other.baseline) + size / 4);
}

function piecesOf(block: Stack | Table | FormRow, listings: readonly Paragraph[]): Piece[] {
  if ("entries" in block) return block.entries.map((entry) => ({ kind: "entry", ...entry }));
  if ("cells" in block) return [{ kind: "table", ...block }];
  return (listings.includes(block) ? [block] : paragraphsOf(block)).map((paragraph) => ({
    kind: "text",
    ...paragraph,
  }));
}
