import { isLevel } from "../geometry/rect.js";
import type { Line } from "../text/lines.js";
import { proseLines } from "../text/prose.js";
import { drawnBlocks } from "./drawn.js";

/** A longer paragraph with a label beside it is running text with a note in the margin. */
const MOST_CELL_LINES = 8;
/** A label stands at least this many ems from the next cell. */
const LABEL_GAP = 0.8;

/**
 * The lines of running text, less the paragraphs that may be cells. Such a paragraph is drawn straight after a label
 * on its left, whereas a column of a page is drawn after the foot of the column before.
 */
export function proseOutsideCells(lines: readonly Line[]): Set<Line> {
  const prose = proseLines(lines);
  const blocks = drawnBlocks(lines);
  for (const [at, block] of blocks.entries()) {
    const [first] = block;
    const isLabel = (line: Line) =>
      isLevel(line, first) &&
      first.left - line.right > LABEL_GAP * first.style.size &&
      /\p{L}{2}/u.test(line.text);
    const label = blocks[at - 1]?.find(isLabel);
    if (label && !prose.has(label) && block.length <= MOST_CELL_LINES)
      for (const line of block) prose.delete(line);
  }
  return prose;
}
