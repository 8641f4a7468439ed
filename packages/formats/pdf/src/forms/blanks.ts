import type { Field } from "../engine/engine.js";
import { gather, runsOf } from "../geometry/grouping.js";
import { centreX, grow, holds, isLevel, overlapX, type Rect, width } from "../geometry/rect.js";
import { indexRects } from "../geometry/rect-index.js";
import { type Line, lineOf } from "../text/lines.js";
import { changedWord, type Word } from "../text/words.js";

/** The rule that is typed for an answer to be written on. */
const BLANK = /(_{2,}|[.…]{4,}|…{2,})/;
/** The box or circle that is printed under a tick. Symbol fonts give many of theirs as a bullet. */
const PRINTED_BOX = /^[☐□❏❑❒▢◻○◯•]$/;
/** A printed box lies within this many points of the field that covers it. */
const BOX_DRIFT = 2;
/** A frame follows its field to within this many points. The cell of a table is seldom so close a fit. */
const FRAME_DRIFT = 1;
const SIDES = ["left", "top", "right", "bottom"] as const;

/** The lines without the blanks and boxes that fields cover, and cut in two wherever a field stands inside one. */
export function partAtFields(lines: readonly Line[], fields: readonly Field[]): Line[] {
  const near = indexRects(fields);
  return gather(lines, (line) => {
    const over = near(line).filter((field) => isLevel(field, line));
    if (over.length === 0) return [line];
    const words = gather(line.words, partAtBlanks).filter(
      (word) => !over.some((field) => covers(field, word)),
    );
    const isParted = (a: Word, b: Word) =>
      over.some(
        (field) => (centreX(field) - centreX(a)) * (centreX(field) - centreX(b)) < 0 && !holds(field, a),
      );
    const parts = runsOf(words, (a, b) => !isParted(a, b));
    const isWhole = parts.length === 1 && words.length === line.words.length;
    return isWhole && words.every((word, at) => word === line.words[at]) ? [line] : parts.map(lineOf);
  });
}

/** The rules without the frame that a page draws around a field, which would part the cell that holds it. */
export function withoutFrames(rules: readonly Rect[], fields: readonly Field[]): Rect[] {
  const near = indexRects(rules);
  const frames = new Set<Rect>();
  for (const field of fields) {
    const { left, top, right, bottom } = field;
    const around = near(grow(field, FRAME_DRIFT));
    const edges = [{ right: left }, { left: right }, { bottom: top }, { top: bottom }].flatMap((side) => {
      const edge = { left, top, right, bottom, ...side };
      const isEdge = (rule: Rect) => SIDES.every((name) => Math.abs(rule[name] - edge[name]) <= FRAME_DRIFT);
      return around.find((rule) => !frames.has(rule) && isEdge(rule)) ?? [];
    });
    if (edges.length === SIDES.length) for (const edge of edges) frames.add(edge);
  }
  return rules.filter((rule) => !frames.has(rule));
}

function covers(field: Field, word: Word): boolean {
  if (field.kind === "tick") return PRINTED_BOX.test(word.text) && holds(grow(field, BOX_DRIFT), word);
  return BLANK.test(word.text) && overlapX(field, word) > Math.min(width(field), width(word)) / 2;
}

/** `Name:______` is one word. Its parts are placed as if all its characters were of one width. */
function partAtBlanks(word: Word): Word[] {
  const texts = word.text.split(BLANK).filter(Boolean);
  if (texts.length < 2 || word.drawn) return [word];
  const advance = width(word) / word.text.length;
  let { left } = word;
  return texts.map((text, at) => {
    const place = { left, right: left + text.length * advance };
    left = place.right;
    return changedWord(word, { ...place, text, afterSpace: at === 0 && word.afterSpace });
  });
}
