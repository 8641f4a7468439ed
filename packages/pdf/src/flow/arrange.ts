import { lastOf } from "../geometry/grouping.js";
import { bounds, height, isLevel, overlapX, type Rect } from "../geometry/rect.js";
import { share } from "../geometry/statistics.js";
import type { Table } from "../tables/table.js";
import type { Line } from "../text/lines.js";
import { rowsOf } from "../text/rows.js";
import { RIGHT_TO_LEFT } from "../text/scripts.js";
import { footnotesLast } from "./footnotes.js";
import { isMonospaced, type Paragraph, paragraphsOf, runsOn } from "./paragraphs.js";
import { joinTabbed } from "./prefixes.js";
import { readingOrder } from "./reading-order.js";
import { type Stack, stacksOf } from "./stacks.js";
import { joinStretched } from "./stretched.js";

/** One part of a page's flow. A `fringe` is a line set apart at the top or foot, outside any column. */
export type Piece = ({ kind: "text" | "fringe" } & Paragraph) | ({ kind: "table" } & Table);

/** What there is to arrange on a page. */
export interface PageContent {
  sheet: Rect;
  lines: readonly Line[];
  tables: readonly Table[];
  /** The running header and footer, which are not among `lines`. */
  margins: readonly Line[];
  bodySize: number;
}

/** A fringe lies in this part of the page's height, at either end. */
const FRINGE_DEPTH = 0.1;
/** A listing goes on across blank lines of up to this many ems. */
const LISTING_GAP = 2;

/** A page's paragraphs and tables in reading order. */
export function arrange(page: PageContent): Piece[] {
  const { head, foot } = fringesOf(page);
  const body = page.lines.filter((line) => !head.includes(line) && !foot.includes(line));
  const rightToLeft = share(body, (line) => RIGHT_TO_LEFT.test(line.text)) > 0.5;
  const stacks = stacksOf(joinTabbed(joinStretched(body)));
  const pieces = readingOrder<Stack | Table>([...stacks, ...page.tables], rightToLeft).flatMap(piecesOf);
  const asFringe = (row: Line[]) =>
    joinTabbed(row).map((line): Piece => ({ kind: "fringe", ...bounds([line]), lines: [line] }));
  return [...asFringe(head), ...joinBroken(footnotesLast(pieces, page.bodySize)), ...asFringe(foot)];
}

function fringesOf({ sheet, lines, tables, margins }: PageContent): { head: Line[]; foot: Line[] } {
  const rows = rowsOf(lines);
  const depth = height(sheet) * FRINGE_DEPTH;
  const fringe = (row: Line[] = [], inner: Line[] = []) => {
    const [box, next] = [bounds(row), bounds(inner)];
    const isOutside = box.bottom < sheet.top + depth || box.top > sheet.bottom - depth;
    const isApart = Math.max(next.top - box.bottom, box.top - next.bottom) > height(box);
    const isBesideMargin = margins.some((margin) => height(margin) < depth && isLevel(margin, box));
    return isApart && (isOutside || isBesideMargin) ? row : [];
  };
  const head = fringe(rows[0], rows[1]).filter((line) => tables.every((table) => table.top > line.top));
  const foot = rows.length > 1 ? fringe(rows.at(-1), rows.at(-2)) : [];
  return { head, foot: foot.filter((line) => tables.every((table) => table.top < line.top)) };
}

function piecesOf(block: Stack | Table): Piece[] {
  if ("cells" in block) return [{ kind: "table", ...block }];
  return paragraphsOf(block).map((paragraph) => ({ kind: "text", ...paragraph }));
}

/** Joins a paragraph that is broken by the end of a column, and a listing that is broken by blank lines. */
function joinBroken(pieces: readonly Piece[]): Piece[] {
  const joined: Piece[] = [];
  for (const piece of pieces) {
    const last = joined.at(-1);
    if (
      last?.kind === "text" &&
      piece.kind === "text" &&
      (runsOn(last, piece) || isOneListing(last, piece))
    ) {
      joined[joined.length - 1] = { ...piece, lines: [...last.lines, ...piece.lines] };
    } else joined.push(piece);
  }
  return joined;
}

function isOneListing(a: Paragraph, b: Paragraph): boolean {
  const gap = (b.top - a.bottom) / b.lines[0].style.size;
  const isCode = ({ lines }: Paragraph) =>
    isMonospaced(lastOf(lines)) && /[;{}()=<>]$/.test(lastOf(lines).text);
  return (
    gap > 0 &&
    gap < LISTING_GAP &&
    overlapX(a, b) > -LISTING_GAP * height(b.lines[0]) &&
    isCode(a) &&
    isCode(b) &&
    b.lines.every(isMonospaced)
  );
}
