import { centreX, overlapX, overlapY } from "../geometry/rect.js";
import { sum } from "../geometry/statistics.js";
import { type Item, isPrint, isSlot, type Print, type Sheet, type Slot } from "./sheet.js";

/** The lines that name a field, and the side of it on which they stand. */
export interface Label {
  side: "before" | "after" | "above" | "below";
  /** The one next to the field. */
  nearest: Print;
  prints: Print[];
}

/** A tick box stands within this many ems of the words that follow it. */
const TICK_GAP = 2.5;
/** A label within this many ems before a field is its own, whatever stands above. */
const NEAR_GAP = 3;
/** A label stands at most this many ems above or below its field. */
const STACKED_GAP = 1.3;
/** It starts or is centred within this many ems of where its field does. */
const STACKED_DRIFT = 1.5;
/** The lines of one label are at most this many ems apart. */
const WRAP_GAP = 0.5;
/** Text this many times the page's size is a heading over a field, and stays one. */
const HEADING_SIZE = 1.25;

/** The label of each field that has one. No line is in two. The surest places are tried first. */
export function findLabels(sheet: Sheet): Map<Slot, Label> {
  const { em } = sheet;
  const labels = new Map<Slot, Label>();
  const taken = new Set<Print>();
  const claim = (slot: Slot, side: Label["side"], item: Item | undefined) => {
    if (labels.has(slot) || !isWording(item, em) || taken.has(item)) return;
    labels.set(slot, { side, nearest: item, prints: [item] });
    taken.add(item);
  };
  const ticks = sheet.slots.filter(isTick);
  const written = sheet.slots.filter((slot) => !isTick(slot));
  for (const slot of ticks) if (labelsFollow(slot, sheet)) claim(slot, "after", sheet.after(slot));
  for (const slot of sheet.slots) {
    const before = sheet.before(slot);
    const isSure =
      isPrint(before) && (slot.left - before.right < NEAR_GAP * em || /[:：?]$/.test(before.line.text));
    if (isSure && !headsAnother(before, slot, sheet)) claim(slot, "before", before);
  }
  // Further off, a label is still the field's if the row has no other use for it.
  for (const slot of sheet.slots) {
    const before = sheet.before(slot);
    const isMarginNote =
      !isGridded(slot, sheet) && isStacked(sheet.above(slot), slot, em) && !isPrint(beforeNext(slot, sheet));
    if (before && !headsAnother(before, slot, sheet) && !isMarginNote) claim(slot, "before", before);
  }
  for (const slot of written) claim(slot, "above", sheet.within(slot));
  for (const slot of sheet.slots.filter((own) => !isGridded(own, sheet))) {
    const [above, below] = [sheet.above(slot), sheet.below(slot)];
    if (isStacked(above, slot, em) && !isCaptioned(slot, sheet)) claim(slot, "above", above);
    if (isStacked(below, slot, em)) claim(slot, "below", below);
  }
  for (const slot of sheet.slots) claim(slot, "before", sheet.before(slot));
  for (const [slot, label] of labels) addWrappedLines(slot, label, sheet, taken);
  return labels;
}

/** Whether a field is a tick box or a radio button. */
export function isTick(item: Item | undefined): boolean {
  return isSlot(item) && item.field.kind === "tick";
}

/** Whether a field has others both beside it and over or under it, with no words between. Heads then name it. */
export function isGridded(slot: Slot, sheet: Sheet): boolean {
  const isStackedOnField = (item: Item | undefined) =>
    isSlot(item) && (isSlot(sheet.above(item)) || isSlot(sheet.below(item)));
  return isStackedOnField(slot) && [sheet.before(slot), sheet.after(slot)].some(isStackedOnField);
}

function isWording(item: Item | undefined, em: number): item is Print {
  return isPrint(item) && /[\p{L}\d]/u.test(item.line.text) && item.line.style.size < em * HEADING_SIZE;
}

/** Whether the ticks of a row come before their words, as in `☐ Yes ☒ No`, and not after, as in `Yes ☐ No ☒`. */
function labelsFollow(tick: Slot, sheet: Sheet): boolean {
  const row: Item[] = [tick];
  for (const step of [sheet.before, sheet.after]) {
    for (let word = step(tick); isPrint(word); ) {
      const next = step(word);
      if (!next || !isTick(next) || row.includes(next)) break;
      row.push(next);
      word = step(next);
    }
  }
  const gaps = (step: Sheet["before"]) =>
    sum(row, (own) => {
      const word = step(own);
      const gap = isPrint(word) ? -overlapX(own, word) : Infinity;
      return gap < TICK_GAP * sheet.em ? gap : Infinity;
    });
  // Ticks mostly come first, so that a word before them must be clearly nearer.
  const after = gaps(sheet.after);
  return after < Infinity && after < gaps(sheet.before) + (row.length * sheet.em) / 2;
}

function isStacked(item: Item | undefined, slot: Slot, em: number): item is Print {
  if (!isPrint(item) || -overlapY(item, slot) > STACKED_GAP * em) return false;
  return (
    Math.min(Math.abs(item.left - slot.left), Math.abs(centreX(item) - centreX(slot))) < STACKED_DRIFT * em
  );
}

/** Whether a line that is level with a tall field is the label over another field. */
function headsAnother(item: Item, slot: Slot, sheet: Sheet): boolean {
  const below = sheet.below(item);
  return (
    isSlot(below) && isStacked(item, below, sheet.em) && overlapY(below, slot) > 0 && !sheet.before(below)
  );
}

/** What stands before the next field down. Where that is a label too, the form has its labels in a column. */
function beforeNext(slot: Slot, sheet: Sheet): Item | undefined {
  const below = sheet.below(slot);
  return isSlot(below) ? sheet.before(below) : undefined;
}

/** Whether small print under a field names it, as under a line to sign on. It is then nearer than what is above. */
function isCaptioned(slot: Slot, sheet: Sheet): boolean {
  const [above, below] = [sheet.above(slot), sheet.below(slot)];
  if (!isPrint(above) || !isStacked(below, slot, sheet.em)) return false;
  const next = sheet.below(below);
  const headsNext = isSlot(next) && overlapY(below, next) >= overlapY(below, slot);
  return (
    !headsNext &&
    overlapY(below, slot) > overlapY(above, slot) &&
    below.line.style.size < above.line.style.size
  );
}

function addWrappedLines(slot: Slot, { prints, side }: Label, sheet: Sheet, taken: Set<Print>): void {
  const wraps = (upper: Print, lower: Print) =>
    -overlapY(upper, lower) < WRAP_GAP * sheet.em &&
    upper.line.style.size === lower.line.style.size &&
    (/^[\p{Ll}(]/u.test(lower.line.text) ||
      /^[^(]*\)/.test(lower.line.text) ||
      (side !== "above" && overlapY(upper, slot) > 0 && overlapY(lower, slot) > sheet.em / 3));
  for (
    let edge = prints[0], next = edge && sheet.above(edge);
    edge && isPrint(next);
    next = sheet.above(edge)
  ) {
    if (taken.has(next) || !wraps(next, edge)) break;
    taken.add(next);
    prints.unshift(next);
    edge = next;
  }
  for (
    let edge = prints.at(-1), next = edge && sheet.below(edge);
    edge && isPrint(next);
    next = sheet.below(edge)
  ) {
    // What runs on under the field is read after its value.
    if (taken.has(next) || !wraps(edge, next) || (side === "before" && overlapX(next, slot) > 0)) break;
    taken.add(next);
    prints.push(next);
    edge = next;
  }
}
