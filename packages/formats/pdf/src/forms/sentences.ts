import type { Field } from "../engine/engine.js";
import { connected, type Group } from "../geometry/grouping.js";
import { overlapX, overlapY } from "../geometry/rect.js";
import { joinLines, type Line, lineOf } from "../text/lines.js";
import { changedWord } from "../text/words.js";
import { type Item, isPrint, isSlot, type Print, type Sheet, type Slot } from "./sheet.js";
import type { Setter } from "./values.js";

/** The words of a sentence stand within this many ems of a field in it. */
const WORD_GAP = 1.5;
/** The next line of a sentence is at most this many ems below. */
const LINE_GAP = 1;
/** What follows a field in a sentence: words that start small, or a closing mark. A lone word is only a unit. */
const GOES_ON = /^(?:\p{Ll}\S* .*[^:]|\p{Ll}+[.,;]|[.,;)](?: .*)?)$/u;
/** A line of this many characters that runs up to a field, and goes on in the next, is no label. */
const SHORTEST_CLAUSE = 30;
/** What stands in a sentence for a field that is not filled. */
const BLANK = "____";

/**
 * Writes the fields that stand inside sentences into their lines, as in `the sum of [500] pounds is due`, so that they
 * are read with their paragraphs. Gives all the lines, and the fields that are left.
 */
export function fillSentences(
  sheet: Sheet,
  lines: readonly Line[],
  set: Setter,
): { lines: Line[]; fields: Field[] } {
  const inline = new Set<Item>(sheet.slots.filter((slot) => isInSentence(slot, sheet)));
  const neighbours = (item: Item) =>
    [sheet.before(item), sheet.after(item)].filter(
      (other): other is Item =>
        !!other &&
        isPrint(other) !== isPrint(item) &&
        isNear(item, other, sheet) &&
        !(isSlot(other) && other.field.kind === "tick"),
    );
  const groups = connected([...inline], neighbours);
  const used = new Set(groups.flat().map((item) => (isPrint(item) ? item.line : item.field)));
  const lineFor = (item: Item) =>
    isPrint(item) ? item.line : upToMark(set(item.field, item.field.value || BLANK), sheet.after(item));
  // A line takes its place in the order of drawing from its first part, which must be print.
  const joined = groups.map((group) =>
    joinLines(group.map(lineFor).sort((a, b) => a.order - b.order) as Group<Line>),
  );
  return {
    lines: [...lines.filter((line) => !used.has(line)), ...joined],
    fields: sheet.slots.map((slot) => slot.field).filter((field) => !used.has(field)),
  };
}

/** The room that a value leaves in its field is no space before a comma or a full stop. */
function upToMark(value: Line, next: Item | undefined): Line {
  const [word] = value.words;
  if (!word || !isPrint(next) || !/^[.,;)]/.test(next.line.text) || next.line.left < value.left) return value;
  return lineOf([changedWord(word, { right: next.line.left })]);
}

function isNear(a: Item, b: Item, { em }: Sheet): boolean {
  return -overlapX(a, b) < WORD_GAP * em;
}

function isInSentence(slot: Slot, sheet: Sheet): boolean {
  if (slot.field.kind === "tick") return false;
  const isAdjacent = (item: Item | undefined): item is Print => isPrint(item) && isNear(item, slot, sheet);
  const [before, after] = [sheet.before(slot), sheet.after(slot)];
  if (isAdjacent(after))
    return GOES_ON.test(after.line.text) && !(isSlot(sheet.after(after)) && after.line.text.length === 1);
  if (!isAdjacent(before) || before.line.text.length < SHORTEST_CLAUSE || /[:?]$/.test(before.line.text))
    return false;
  const next = sheet.below(before);
  return isPrint(next) && -overlapY(before, next) < LINE_GAP * sheet.em && /^\p{Ll}/u.test(next.line.text);
}
