import { bounds, height, type Rect } from "../geometry/rect.js";
import { share } from "../geometry/statistics.js";
import type { Table } from "../tables/table.js";
import type { Line } from "../text/lines.js";
import { rowsOf } from "../text/rows.js";
import { RIGHT_TO_LEFT } from "../text/scripts.js";
import { type Paragraph, paragraphsOf, runsOn } from "./paragraphs.js";
import { joinTabbed } from "./prefixes.js";
import { readingOrder } from "./reading-order.js";
import { type Stack, stacksOf } from "./stacks.js";

/** One part of a page's flow. A `fringe` is a line set apart at the top or foot, outside any column. */
export type Piece = ({ kind: "text" | "fringe" } & Paragraph) | ({ kind: "table" } & Table);

/** A fringe lies in this part of the page's height, at either end. */
const FRINGE_DEPTH = 0.1;

/** A page's paragraphs and tables in reading order. */
export function arrange(lines: readonly Line[], tables: readonly Table[], sheet: Rect): Piece[] {
  const rows = rowsOf(lines);
  const depth = height(sheet) * FRINGE_DEPTH;
  const fringe = (row: Line[] = [], inner: Line[] = []) => {
    const [box, next] = [bounds(row), bounds(inner)];
    const isOutside = box.bottom < sheet.top + depth || box.top > sheet.bottom - depth;
    const isApart = Math.max(next.top - box.bottom, box.top - next.bottom) > height(box);
    return isOutside && isApart ? row : [];
  };
  const head = fringe(rows[0], rows[1]).filter((line) => tables.every((table) => table.top > line.top));
  const foot =
    rows.length > 1 ? fringe(rows.at(-1), rows.at(-2)).filter((line) => line.top > sheet.top + depth) : [];
  const body = lines.filter((line) => !head.includes(line) && !foot.includes(line));
  const rightToLeft = share(body, (line) => RIGHT_TO_LEFT.test(line.text)) > 0.5;
  const blocks = readingOrder<Stack | Table>([...stacksOf(joinTabbed(body)), ...tables], rightToLeft);
  const asFringe = (row: Line[]) =>
    joinTabbed(row).map((line): Piece => ({ kind: "fringe", ...bounds([line]), lines: [line] }));
  return [...asFringe(head), ...joinColumns(blocks.flatMap(piecesOf)), ...asFringe(foot)];
}

function piecesOf(block: Stack | Table): Piece[] {
  if ("cells" in block) return [{ kind: "table", ...block }];
  return paragraphsOf(block).map((paragraph) => ({ kind: "text", ...paragraph }));
}

function joinColumns(pieces: readonly Piece[]): Piece[] {
  const joined: Piece[] = [];
  for (const piece of pieces) {
    const last = joined.at(-1);
    if (last?.kind === "text" && piece.kind === "text" && runsOn(last, piece)) {
      joined[joined.length - 1] = { ...piece, lines: [...last.lines, ...piece.lines] };
    } else joined.push(piece);
  }
  return joined;
}
