import { type Group, gather } from "../../geometry/grouping.js";
import { isLevel } from "../../geometry/rect.js";
import type { Line } from "../../text/lines.js";
import { isFigure } from "../figure-text.js";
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
  const isSame = anchors.length === stack.length || anchors.length === 0;
  const { frame, rows, first, last } = isSame ? rough : (reachOf(anchors as Group<Line>) ?? rough);
  const figures = rows.slice(first, last + 1);
  const header = headerOver(first, last, rows, frame, guides);
  const { rules } = guides;
  const start = header?.[1] ?? first - leadLength(rows.slice(0, first), figures, frame, rules);
  const end = last + 1 + tailLength(figures, rows.slice(last + 1), frame, rules);
  return { frame, header: header ? rows.slice(...header) : [], body: rows.slice(start, end) };
}
