import { isFigure } from "@citable/core/internal";
import { type Group, gather } from "../../geometry/grouping.js";
import { bounds, isLevel, overlapX, overlapY } from "../../geometry/rect.js";
import type { Line } from "../../text/lines.js";
import { bodyAround } from "./body.js";
import { type Frame, frameAround } from "./frame.js";
import { type Guides, headerOver } from "./header-rows.js";
import { leadLength, tailLength } from "./items.js";
import { type FrameRow, rowsWithin } from "./text-rows.js";

/** The text that a table of figures is made of. */
export interface Extent {
  frame: Frame;
  header: FrameRow[];
  body: FrameRow[];
}

/** All the rows within a frame, and the positions of the first and last that hold the table's figures. */
interface Reach {
  frame: Frame;
  rows: FrameRow[];
  first: number;
  last: number;
}

/** This many rows show how wide each column is. */
const SETTLING_ROWS = 8;

/** The extent of the table that holds the top of a stack of figures. */
export function extentFrom(
  stack: Group<Line>,
  pieces: readonly Line[],
  guides: Guides,
  isProse: (line: Line) => boolean,
): Extent | undefined {
  const reachOf = (anchors: Group<Line>): Reach | undefined => {
    const frame = frameAround(anchors, pieces, isProse);
    const rows = frame ? rowsWithin(frame, pieces, isProse) : [];
    const seed = rows.findIndex(
      (row) => row.kind === "figures" && stack.some((figure) => isLevel(row, figure)),
    );
    if (!frame || seed === -1) return undefined;
    const [first, last] = bodyAround(seed, rows, frame);
    return { frame, rows, first, last };
  };
  const rough = reachOf(stack);
  if (!rough) return undefined;
  // The stack's rows may lack a column that others have, so the frame is found again from them all.
  const anchors = gather(rough.rows.slice(rough.first, rough.last + 1), ({ kind, values }) =>
    kind === "figures" ? values.filter((value) => isFigure(value.text)).slice(-1) : [],
  );
  const isSame = anchors.length === stack.length || anchors.length === 0 || isSettled(rough, stack, pieces);
  const { frame, rows, first, last } = isSame ? rough : (reachOf(anchors as Group<Line>) ?? rough);
  const figures = rows.slice(first, last + 1);
  const header = headerOver(first, last, rows, frame, guides);
  const { rules } = guides;
  const start = header?.[1] ?? first - leadLength(rows.slice(0, first), figures, frame, rules);
  const end = last + 1 + tailLength(figures, rows.slice(last + 1), frame, rules);
  return { frame, header: header ? rows.slice(...header) : [], body: rows.slice(start, end) };
}

/** Whether a long stack has shown all the columns: no figure lies between them, and no text beside them. */
function isSettled(
  { frame, rows, first, last }: Reach,
  stack: readonly Line[],
  pieces: readonly Line[],
): boolean {
  if (stack.length < SETTLING_ROWS) return false;
  const body = rows.slice(first, last + 1);
  const box = bounds(body);
  const isKnown = (line: Line) => frame.columns.some((column) => overlapX(column, line) > 0);
  return (
    body.every(({ kind, lines }) => kind !== "figures" || lines.every(isKnown)) &&
    !pieces.some((piece) => overlapY(piece, box) > 0 && overlapX(piece, box) <= 0)
  );
}
