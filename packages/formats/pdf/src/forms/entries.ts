import type { Paragraph } from "../flow/paragraphs.js";
import { type Group, lastOf } from "../geometry/grouping.js";
import { boundsWith, overlapX, overlapY } from "../geometry/rect.js";
import type { Line } from "../text/lines.js";
import { rowsOf } from "../text/rows.js";
import { changedWord } from "../text/words.js";
import { findLabels, isGridded, isTick, type Label } from "./labels.js";
import { type Item, isPrint, isSlot, type Print, type Sheet, type Slot } from "./sheet.js";
import type { Setter } from "./values.js";

/** Words within this many ems after a field go on from it, as a unit or the stroke in a date does. */
const TRAILING_GAP = 1.5;
/** An entry has no more fields than this, so that no file can make a chain of them all. */
const LONGEST_ROW = 60;

/** What is known while a form's entries are put together. */
interface Reading {
  sheet: Sheet;
  labels: ReadonlyMap<Slot, Label>;
  set: Setter;
  /** The lines and fields that belong to an entry, or will. */
  used: Set<Item>;
  /** The lines over grids of fields. */
  heads: Set<Print>;
}

/** Each field with its label as a paragraph, and the lines that went into them. A row of choices is one entry. */
export function entriesOf(sheet: Sheet, set: Setter): { entries: Paragraph[]; used: Set<Line> } {
  const labels = findLabels(sheet);
  const used = new Set<Item>([...labels.values()].flatMap((label) => label.prints));
  const reading = { sheet, labels, set, used, heads: new Set<Print>() };
  const entries = sheet.slots
    .toSorted((a, b) => a.left - b.left)
    .flatMap((slot) => {
      const [first, ...rest] = used.has(slot) ? [] : entryFrom(slot, reading);
      return first ? boundsWith([first, ...rest], { lines: [first, ...rest] as Group<Line> }) : [];
    });
  const heads = [...reading.heads].filter((head) => !used.has(head));
  for (const row of rowsOf(heads)) {
    const lines = row.map((head) => head.line) as Group<Line>;
    entries.push(boundsWith(lines, { lines }));
  }
  return { entries, used: new Set([...used, ...heads].filter(isPrint).map((print) => print.line)) };
}

function entryFrom(first: Slot, reading: Reading): Line[] {
  const slots = rowFrom(first, reading);
  const lead = leadOf(first, reading);
  const isGrid =
    slots.length > 1 &&
    slots.slice(1).every((slot) => isGridded(slot, reading.sheet) && headOf(slot, reading));
  return [
    ...lead.map((print) => print.line),
    ...slots.flatMap((slot, at) => [
      ...(isGrid ? cellLines(slot, at, reading) : fieldLines(slot, reading)),
      ...trailingLines(slot, reading),
    ]),
  ];
}

/** A field, and those after it that are read with it: further choices, or ones with no label of their own. */
function rowFrom(first: Slot, { sheet, labels, used }: Reading): Group<Slot> {
  const slots: Group<Slot> = [first];
  used.add(first);
  while (slots.length < LONGEST_ROW) {
    const last = lastOf(slots);
    const between = sheet.after(last);
    const next = isPrint(between) ? sheet.after(between) : between;
    if (!isSlot(next) || used.has(next)) break;
    const [own, theirs] = [labels.get(last), labels.get(next)];
    const isLinked =
      !isPrint(between) ||
      between === own?.nearest ||
      between === theirs?.nearest ||
      isTrailing(between, last, sheet);
    const isChoice = isTick(last) && isTick(next) && own?.side === theirs?.side;
    if (!isLinked || (theirs && !isChoice)) break;
    slots.push(next);
    used.add(next);
  }
  return slots;
}

function isTrailing(print: Print, slot: Slot, { em }: Sheet): boolean {
  return -overlapX(slot, print) < TRAILING_GAP * em;
}

function trailingLines(slot: Slot, { sheet, used }: Reading): Line[] {
  const next = sheet.after(slot);
  if (!isPrint(next) || used.has(next) || !isTrailing(next, slot, sheet)) return [];
  used.add(next);
  return [next.line];
}

/** The question that a row of choices answers, or the number and words before a label. */
function leadOf(slot: Slot, { sheet, labels, used }: Reading): Print[] {
  const label = labels.get(slot);
  const start = label?.side === "before" ? label.nearest : slot;
  const lead = sheet.before(start);
  if (!isPrint(lead) || used.has(lead)) return [];
  // A currency sign or a line's number may stand between a field and the words that name it.
  const isBare = label?.side === "before" && !/\p{L}{2}/u.test(label.nearest.line.text);
  const isNumber = /^\(?[\da-z]{1,3}[.)]?$/.test(lead.line.text);
  if (!isTick(slot) && label && !isBare && !isNumber) return [];
  // A question may wrap beside its choices.
  const next = sheet.below(lead);
  const wraps =
    isPrint(next) && !used.has(next) && overlapY(next, slot) > 0 && /^\p{Ll}/u.test(next.line.text);
  const prints = wraps ? [lead, next] : [lead];
  for (const print of prints) used.add(print);
  return prints;
}

function fieldLines(slot: Slot, { labels, set }: Reading): Line[] {
  const { field } = slot;
  const label = labels.get(slot);
  const lines = label?.prints.map((print) => print.line) ?? [];
  if (isTick(slot)) {
    if (!label) return field.value ? [set(field, field.value)] : [];
    const tick = set(field, field.value || "☐");
    return label.side === "before" ? [...lines, tick] : [tick, ...lines];
  }
  if (!field.value) return lines;
  const last = lines.pop();
  return [...lines, ...(last ? [withColon(last)] : []), set(field, field.value)];
}

/** In rows of fields that made no table, each value repeats the head of its column. */
function cellLines(slot: Slot, at: number, reading: Reading): Line[] {
  const { field } = slot;
  const label = reading.labels.get(slot);
  const own = at === 0 && label?.side === "before" ? label.prints.map((print) => print.line) : [];
  const over = headOf(slot, reading);
  if (over) reading.heads.add(over);
  const head = over?.line.text;
  if (!field.value) return own;
  const text = !head ? field.value : isTick(slot) ? `${field.value} ${head}` : `${head}: ${field.value}`;
  return [...own, reading.set(field, text)];
}

/** The line over the column of fields in which this one stands. */
function headOf(slot: Slot, { sheet }: Reading): Print | undefined {
  let item = sheet.above(slot);
  for (let rows = 0; isSlot(item) && rows < LONGEST_ROW; rows++) item = sheet.above(item);
  return isPrint(item) ? item : undefined;
}

function withColon(line: Line): Line {
  const last = line.words.at(-1);
  if (!last || !/[\p{L}\p{M}\d)*]$/u.test(line.text)) return line;
  const words = [...line.words.slice(0, -1), changedWord(last, { text: `${last.text}:` })];
  return { ...line, words, text: `${line.text}:` };
}
