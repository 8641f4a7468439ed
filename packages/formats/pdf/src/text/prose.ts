import { connected } from "../geometry/grouping.js";
import { grow, isLevel, overlapX, width } from "../geometry/rect.js";
import { indexRects } from "../geometry/rect-index.js";
import { share } from "../geometry/statistics.js";
import type { Line } from "./lines.js";

/** Narrower than this many ems, text is a label or a cell, not a column. */
const NARROWEST_COLUMN = 10;
/** A line as wide as this many ems needs only one more like it to be running text. */
const WIDE_COLUMN = 22;
/** In running text many lines begin inside a sentence; in a list of labels few do. */
const MID_SENTENCE_SHARE = 0.3;

/** The lines that belong to paragraphs of running text, their short last lines too. */
export function proseLines(lines: readonly Line[]): Set<Line> {
  const near = indexRects(lines);
  const stacked = (line: Line) =>
    near(grow(line, 0, line.style.size)).filter(
      (other) =>
        !isLevel(line, other) &&
        Math.abs(other.style.size - line.style.size) < 0.5 &&
        Math.abs(other.left - line.left) < 3 * line.style.size &&
        overlapX(line, other) > 0,
    );
  const long = new Set(
    lines.filter((line) => width(line) > NARROWEST_COLUMN * line.style.size && isWordy(line)),
  );
  const prose = new Set<Line>();
  for (const stack of connected([...long], (line) => stacked(line).filter((other) => long.has(other)))) {
    const fewest = width(stack[0]) > WIDE_COLUMN * stack[0].style.size ? 2 : 3;
    if (stack.length < fewest || share(stack, beginsMidSentence) < MID_SENTENCE_SHARE) continue;
    for (const line of stack) {
      prose.add(line);
      for (const tail of stacked(line)) if (tail.top > line.top && beginsMidSentence(tail)) prose.add(tail);
    }
  }
  return prose;
}

/** Whether a line starts with a small letter, or one of a script without capitals. */
export function beginsMidSentence(line: Line): boolean {
  return /^[\p{Ll}\p{Lo}]/u.test(line.text);
}

function isWordy({ text }: Line): boolean {
  // Counting ASCII letters settles most lines, and makes no new string.
  let letters = 0;
  for (let at = 0; at < text.length; at++) if (((text.charCodeAt(at) | 0x20) - 0x61) >>> 0 < 26) letters++;
  return letters > text.length / 2 || text.replace(/\P{L}+/gu, "").length > text.length / 2;
}
