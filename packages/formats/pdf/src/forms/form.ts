import type { Field } from "../engine/engine.js";
import type { Paragraph } from "../flow/paragraphs.js";
import { gather, runsOf, sortedBy } from "../geometry/grouping.js";
import { boundsWith, grow, holds, isLevel, type Rect, touches } from "../geometry/rect.js";
import { indexRects } from "../geometry/rect-index.js";
import { commonest, share } from "../geometry/statistics.js";
import { linesIn, type Table } from "../tables/table.js";
import type { Line } from "../text/lines.js";
import { RIGHT_TO_LEFT } from "../text/scripts.js";
import type { UprightPage } from "../text/upright.js";
import { partAtFields } from "./blanks.js";
import { entriesOf } from "./entries.js";
import { withoutFrames } from "./frames.js";
import { findLabels } from "./labels.js";
import { fillSentences } from "./sentences.js";
import { type Sheet, sheetOf } from "./sheet.js";
import { FIELD_TEXT_SIZE, setterOf } from "./values.js";

/** Fields that stand side by side, each a paragraph with its label. They are read in this order. */
export interface FormRow extends Rect {
  entries: Paragraph[];
}

/** A page's text, sorted into its kinds. */
export interface SortedText {
  tables: Table[];
  /** The lines that are in no table and no entry. */
  lines: Line[];
  formRows: FormRow[];
}

/** A grid is a form's frame, and no table, when this part of its fields have labels of their own. */
const LABELLED_FIELDS = 0.75;
/** And when this part of its print is those labels. */
const LABEL_PRINT = 0.6;

/**
 * Puts each filled value into its table's cell, or else with its label. A page with nothing filled in is read as print.
 * The fields are in the page's upright coordinates.
 */
export function readForm(
  page: UprightPage,
  all: readonly Field[],
  findTables: (page: UprightPage) => Omit<SortedText, "formRows">,
): SortedText {
  if (!all.some((field) => field.value)) return { ...findTables(page), formRows: [] };
  const parted = partAtFields(page.lines, all);
  const size =
    commonest(
      parted,
      (line) => line.style.size,
      (line) => line.text.length,
    ) ?? FIELD_TEXT_SIZE;
  const set = setterOf(page, all, size);
  const { lines: print, fields } = fillSentences(sheetOf(parted, all, size), parted, set);
  const values = new Map(
    fields.filter((field) => field.value).map((field) => [set(field, field.value), field]),
  );
  const whole = sheetOf(print, fields, size);
  const found = findTables({
    ...page,
    ...withoutFrames(page, all),
    lines: [...print, ...values.keys()],
  });
  const isFrame = frameTest(whole, values);
  const frames = found.tables.filter(isFrame);
  const tables = found.tables.filter((table) => !frames.includes(table));
  const outside = [...found.lines, ...gather(frames, linesIn)];
  const loose = new Set(outside.flatMap((line) => values.get(line) ?? []));
  const open = fields.filter((field) =>
    field.value ? loose.has(field) : !tables.some((table) => touches(table, field)),
  );
  const text = outside.filter((line) => !values.has(line));
  const { entries, used } = entriesOf(sheetOf(text, open, size), set);
  const lines = text.filter((line) => !used.has(line));
  return { tables, lines, formRows: rowsOfEntries(entries, [...lines, ...tables]) };
}

function frameTest(sheet: Sheet, values: ReadonlyMap<Line, Field>): (table: Table) => boolean {
  const labels = findLabels(sheet);
  const nearLabel = indexRects(
    [...labels.values()].flatMap(({ prints }) => prints.map((print) => print.line)),
  );
  const nearValue = indexRects([...values.keys()]);
  return (table) => {
    const slots = sheet.slots.filter(({ field }) => touches(grow(table, 0, -1), field));
    const print = linesIn(table).filter((line) => !nearValue(line).some((value) => holds(value, line)));
    return (
      share(slots, (slot) => labels.has(slot)) >= LABELLED_FIELDS &&
      share(print, (line) => nearLabel(line).some((label) => holds(label, line))) >= LABEL_PRINT
    );
  };
}

/**
 * A form is read row by row, so entries that are level make one block. Those that have the same label, as a billing and
 * a delivery address do, are left to be read column by column, each under its own heading.
 */
function rowsOfEntries(entries: readonly Paragraph[], others: readonly Rect[]): FormRow[] {
  const nameOf = (entry: Paragraph) => entry.lines[0].text.replace(/:$/, "");
  const bands = runsOf(
    sortedBy(entries, (entry) => entry.top),
    (_, entry, [first]) => isLevel(first, entry),
  );
  return bands.flatMap((band) => {
    const isBackwards = share(band, (entry) => RIGHT_TO_LEFT.test(nameOf(entry))) > 0.5;
    const row = sortedBy(band, (entry) => (isBackwards ? -entry.right : entry.left));
    const whole = boundsWith(row, { entries: row });
    const isApart = new Set(row.map(nameOf)).size < row.length || others.some((other) => holds(whole, other));
    return isApart ? row.map((entry) => boundsWith([entry], { entries: [entry] })) : [whole];
  });
}
