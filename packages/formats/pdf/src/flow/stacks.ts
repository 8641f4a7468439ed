import type { Group } from "../geometry/grouping.js";
import { boundsWith, centreY, isLevel, overlapX, type Rect } from "../geometry/rect.js";
import { indexRects } from "../geometry/rect-index.js";
import { commonest, least } from "../geometry/statistics.js";
import type { Line } from "../text/lines.js";
import { beginsMidSentence } from "../text/prose.js";
import { IDEOGRAPHIC } from "../text/scripts.js";

/** Lines of one size, evenly spaced one under another: one paragraph or several. */
export interface Stack extends Rect {
  lines: Group<Line>;
}

/** Double spacing puts baselines up to this many ems apart. */
const WIDEST_PITCH = 2.6;
/** Baselines within this many ems are single-spaced, whatever the rest of the page does. */
const SINGLE_PITCH = 1.35;
/** Where no running text shows the usual pitch, this many ems is taken for it. */
const DEFAULT_PITCH = 1.45;
/** A pitch this many times the usual one is a gap between paragraphs. */
const PARAGRAPH_GAP = 1.18;
/** Baselines more ems apart than this are at least one and a half lines apart. */
const DOUBLE_PITCH = 1.6;
/** A pitch this many times that of the next line is another spacing, and not room made for a formula. */
const SPACING_CHANGE = 1.4;
/** Pitches within this many ems are one. */
const SAME_PITCH = 0.08;
/** A line of more characters than this, which stops at no stop, has wrapped. */
const WRAPPED_LINE = 45;
const CLAUSE_END = /[.:;!?]$|[;,] (?:and|or)$/;

/** Groups lines into stacks. The usual spacing is learnt from lines that wrap inside a sentence. */
export function stacksOf(lines: readonly Line[]): Stack[] {
  const below = linesBelow(lines);
  const pitchOf = (line: Line, next: Line) => (next.baseline - line.baseline) / line.style.size;
  const sizeOf = (line: Line) => Math.round(line.style.size);
  const wrapped = [...below].filter(
    ([line, next]) => beginsMidSentence(next) && line.text.length > (IDEOGRAPHIC.test(next.text) ? 12 : 25),
  );
  const usual = new Map<number, number>();
  for (const size of new Set(lines.map(sizeOf))) {
    const pairs = wrapped.filter(([line]) => sizeOf(line) === size);
    usual.set(
      size,
      commonest(pairs, ([line, next]) => Math.round(pitchOf(line, next) * 20) / 20) ?? DEFAULT_PITCH,
    );
  }

  // A double-spaced page may have more lines in single-spaced quotations and notes than in its body.
  const wide = wrapped
    .filter(
      ([line, next]) =>
        line.text.length > WRAPPED_LINE && !CLAUSE_END.test(line.text) && line.left > next.left - 1,
    )
    .map(([line, next]) => pitchOf(line, next))
    .filter((pitch) => pitch > DOUBLE_PITCH);
  const goesOn = (above: Line | undefined, line: Line, next: Line) => {
    const pitch = pitchOf(line, next);
    const after = below.get(next);
    // Where double spacing meets single, a quotation starts or ends.
    const closest = Math.min(above ? pitchOf(above, line) : pitch, after ? pitchOf(next, after) : pitch);
    const isInSentence = beginsMidSentence(next) && !CLAUSE_END.test(line.text);
    if (pitch > DOUBLE_PITCH && pitch > closest * SPACING_CHANGE && !isInSentence) return false;
    return (
      pitch <= Math.max(SINGLE_PITCH, (usual.get(sizeOf(line)) ?? 0) * PARAGRAPH_GAP) ||
      wide.filter((other) => Math.abs(other - pitch) < SAME_PITCH).length >= 2
    );
  };

  const stacks: Stack[] = [];
  const placed = new Set<Line>();
  for (const first of lines.toSorted((a, b) => a.top - b.top)) {
    if (placed.has(first)) continue;
    const stack: Group<Line> = [first];
    for (
      let line = first, next = below.get(line);
      next && !placed.has(next);
      line = next, next = below.get(line)
    ) {
      if (!goesOn(stack.at(-2), line, next)) break;
      stack.push(next);
      placed.add(next);
    }
    stacks.push(boundsWith(stack, { lines: stack }));
  }
  return stacks;
}

/** For each line, the one straight under it, where neither has a rival and both are of one size. */
function linesBelow(lines: readonly Line[]): Map<Line, Line> {
  const near = indexRects(lines);
  const neighbour = (line: Line, direction: 1 | -1) => {
    const from = centreY(line);
    const to = from + direction * WIDEST_PITCH * line.style.size;
    const found = near({
      left: line.left,
      top: Math.min(from, to),
      right: line.right,
      bottom: Math.max(from, to),
    }).filter(
      (other) =>
        overlapX(line, other) > 0 && !isLevel(line, other) && direction * (centreY(other) - from) > 0,
    );
    const nearest = least(found, (other) => direction * centreY(other));
    return nearest && found.every((other) => other === nearest || !isLevel(other, nearest))
      ? nearest
      : undefined;
  };
  const below = new Map<Line, Line>();
  for (const line of lines) {
    const next = neighbour(line, 1);
    const isAlike =
      next && next.style.turn === line.style.turn && Math.abs(next.style.size / line.style.size - 1) < 0.08;
    if (next && isAlike && neighbour(next, -1) === line) below.set(line, next);
  }
  return below;
}
