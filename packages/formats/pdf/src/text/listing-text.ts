import { type Group, runsOf } from "../geometry/grouping.js";
import { bounds, width } from "../geometry/rect.js";
import { median } from "../geometry/statistics.js";
import type { Line } from "./lines.js";
import type { Word } from "./words.js";

/** Parts of a listing share a margin if their letters stand on one grid, to within this part of a letter. */
const ON_GRID = 0.15;
/** A listing is never set in by more letters than this from one line to the next. More is another column. */
const DEEPEST_STEP = 24;
/** Lines of code are never closer than this many ems, nor further apart than that with no blank line between. */
const [CLOSEST_PITCH, WIDEST_PITCH] = [0.9, 1.9];
const USUAL_PITCH = 1.2;

/** A listing's text, with its indentation, its runs of spaces and its blank lines. It may run over columns and pages. */
export function listingText(pages: readonly (readonly Line[])[]): string {
  const parts = pages.flatMap((lines) => runsOf(lines, (above, line) => line.top > above.top));
  const words = parts.flat().flatMap((line) => line.words);
  const advance = Math.max(1, median(words.map((word) => width(word) / word.text.length)));
  const first = bounds(parts[0] ?? []).left;
  const marginOf = (part: Group<Line>) => {
    const { left } = bounds(part);
    const step = (left - first) / advance;
    return Math.abs(step) < DEEPEST_STEP && Math.abs(step - Math.round(step)) < ON_GRID ? first : left;
  };
  const margins = parts.map(marginOf);
  const outdent = Math.min(...parts.map((part, at) => bounds(part).left - (margins[at] ?? 0)));
  const pitch = pitchOf(parts);
  const spaces = (gap: number, fewest: number) => " ".repeat(Math.max(fewest, Math.round(gap / advance)));
  const write = (line: Line, above: Line | undefined, margin: number) => {
    const blanks = above ? Math.max(0, Math.round((line.baseline - above.baseline) / pitch) - 1) : 0;
    const texts = line.words.map((word, at) => {
      const before = line.words[at - 1];
      // A code block has no spans, so the marks of a strike are written out.
      const mark = (other: Word | undefined) => (word.style.struck && !other?.style.struck ? "~~" : "");
      const text = mark(before) + word.text + mark(line.words[at + 1]);
      if (!before) return spaces(line.left - margin, 0) + text;
      return (word.afterSpace ? spaces(word.left - before.right, 1) : "") + text;
    });
    return "\n".repeat(blanks) + texts.join("");
  };
  return parts
    .flatMap((part, at) => part.map((line, row) => write(line, part[row - 1], (margins[at] ?? 0) + outdent)))
    .join("\n");
}

function pitchOf(parts: readonly Group<Line>[]): number {
  const size = parts[0]?.[0].style.size ?? 1;
  const pitches = parts
    .flatMap((part) => part.slice(1).map((line, at) => line.baseline - (part[at] ?? line).baseline))
    .filter((pitch) => pitch > CLOSEST_PITCH * size && pitch < WIDEST_PITCH * size);
  return median(pitches) || USUAL_PITCH * size;
}
