// Which rows are section labels. A row that holds only a label may as well be a record whose values are missing.

import type { TableRow } from "../blocks.js";
import { textOf } from "../render/table-grid.js";
import { NEARLY_ALL } from "./column-votes.js";
import { SAMPLE_ROWS, share } from "./grid.js";
import { isBlank, isBoldAt, isInside, type Lead, type LookOf, lastFilled, leadOf } from "./row-leads.js";
import { kindOfText } from "./value-kinds.js";
import { isBreak, isSentence, isTotal, opensAsNote } from "./wording.js";

/** Each chunk repeats a row for each level. */
export const MOST_LEVELS = 3;
/** Each later chunk repeats a section's label, so a longer one is left as a remark. */
const LONGEST_SECTION_LABEL = 150;
/** The code before a label, such as `B` or `2.10`, is no longer than this. */
const LONGEST_CODE = 8;
/** A shorter word in capitals is an abbreviation. */
const SHORTEST_CAPITALS = 6;
/** About half the rows of a striped table are shaded. */
const STRIPED = 0.4;
/** The one line that a US balance sheet must show although it has no amount. */
const BLANK_CAPTION = /^(?:commitments|contingencies),? (?:and |& )?(?:commitments|contingen)/i;
const TIME_OF_DAY = /^\d\d?(?:[:.h]\d\d(?!\d)| ?[ap]m)/i;

/** Tells a table's section labels from its other rows, by what its first batch shows to be usual in it. */
export class SectionLabels {
  /** A look that the records have too marks no label. */
  readonly #usual: { bold: boolean; shaded: boolean };
  /** Marks that one record may have by chance. They count where the table makes a habit of them. */
  readonly #habit: { capitals: boolean; gap: boolean; plain: boolean };

  constructor(
    private readonly width: number,
    rows: readonly TableRow[],
    isLast: boolean,
    lookOf: LookOf | undefined,
  ) {
    const records: number[] = [];
    const lonely: number[] = [];
    rows.forEach((row, at) => {
      const last = lastFilled(row);
      if (last === 0) lonely.push(at);
      else if (last > 0 && records.length < SAMPLE_ROWS) records.push(at);
    });
    const isOften = (least: number, test: (at: number) => boolean) =>
      records.length > 1 &&
      share(records, test) >= least &&
      share(records, (at) => test(at) && !isTotal(textOf(rows[at]?.cells[0]).trim())) >= least;
    this.#usual = {
      bold: isOften(NEARLY_ALL, (at) => isBoldAt(rows[at]?.cells[0], lookOf?.(at))),
      shaded: isOften(STRIPED, (at) => lookOf?.(at)?.shaded === true),
    };
    const lone = lonely.flatMap((at) => this.leadOf(rows[at] as TableRow, lookOf?.(at)) ?? []);
    const opening = lone.filter((lead, at) => lead.row === rows[at]);
    const isHabit = (test: (lead: Lead) => boolean) => opening.some(test) || lone.filter(test).length > 1;
    this.#habit = {
      capitals: isHabit(({ text }) => isLongCapitals(text)),
      gap: opening.length > 0 || isHabit(({ afterGap }) => afterGap),
      plain:
        opening.length <= MOST_LEVELS &&
        opening.some((lead) => !isMarked(lead)) &&
        readAsPlainLabels(rows, isLast, width),
    };
  }

  /** A row's lead, without the looks that are usual in the table. A merged cell keeps them. */
  leadOf(row: TableRow, look: ReturnType<LookOf>): Lead | undefined {
    const lead = leadOf(row, look);
    if (!lead || lead.isMerged) return lead;
    lead.bold &&= !this.#usual.bold;
    lead.shaded &&= !this.#usual.shaded;
    lead.standsOut = lead.bold || lead.shaded;
    return lead;
  }

  /** The label of a row that holds nothing else. It may follow a code, as in `B | Roofing` in a bill. */
  loneLabel(lead: Lead, last: number): Lead | undefined {
    if (last === lead.column) return lead;
    if (last !== 1 || this.width <= 3 || lead.text.length > LONGEST_CODE) return undefined;
    const name = textOf(lead.row.cells[1]).trim();
    if (!(lead.standsOut || isLongCapitals(name)) || kindOfText(name) !== "words") return undefined;
    return { ...lead, text: `${lead.text} ${name}`, isCoded: true };
  }

  /** Whether a lone row is set just as a section's label is, and starts no further in, or has the next number. */
  isPeer(section: Lead, label: Lead): boolean {
    if (isMarked(label) && numberOf(label) === numberOf(section) + 1) return true;
    return (
      (isMarked(section) || this.#habit.plain) &&
      section.bold === label.bold &&
      section.shaded === label.shaded &&
      section.isMerged === label.isMerged &&
      !isInside(label, section)
    );
  }

  /** Whether a lone label opens a section, going by the next row with values. */
  opensSection(label: Lead, row: Lead): boolean {
    const { text } = label;
    if (!mayLabel(label) || isInterval(label, row)) return false;
    const isApart = isSetApart(label, row);
    // Text further in goes on from the cell above it, unless it is set apart.
    if (label.column > row.column)
      return isApart && label.standsOut && (label.isMerged || label.column === 1);
    if (label.isCoded) return isApart || (!label.standsOut && isOutlineOver(label, row));
    if (isApart || isInside(row, label)) return true;
    // Among questions and fields, one without an answer is one more of them.
    if (/[?？]$/.test(text) || (/[:：?？]$/.test(row.text) && /[:：]$/.test(text))) return false;
    if (/[:：]$/.test(text) || (this.#habit.gap && label.afterGap && !row.afterGap)) return true;
    if (kindOfText(text) === "period") return false;
    const isUnlikeRow = this.width > 2 && /^[^\p{L}]+$/u.test(row.text);
    return (
      isUnlikeRow ||
      this.#habit.plain ||
      (this.#habit.capitals && isLongCapitals(text) && /\p{Ll}/u.test(row.text))
    );
  }
}

/** Whether a label is merged, bold or shaded. */
export function isMarked({ standsOut, isMerged }: Lead): boolean {
  return standsOut || isMerged;
}

/** Whether a label has a look that a row lacks. */
export function isSetApart(label: Lead, row: Lead): boolean {
  return label.isMerged || (label.bold && !row.bold) || (label.shaded && !row.shaded);
}

/** Words, a period or a code that stands out, and not a sentence, a note, a comment or a cell that is merged down. */
export function mayLabel({ text, standsOut, row, column }: Lead): boolean {
  const [kind, cell] = [kindOfText(text), row.cells[column]];
  if (text.length > LONGEST_SECTION_LABEL || (typeof cell === "object" && (cell.rowSpan ?? 1) > 1))
    return false;
  if (isSentence(text) || (opensAsNote(text) && !standsOut) || /^(?:#+|\/\/) /.test(text)) return false;
  if (BLANK_CAPTION.test(text) || !/[\p{L}\d]/u.test(text)) return false;
  // `Pending` stands for a missing value in a column, and is a label here.
  if (kind === "nil") return /\p{L}{4}/u.test(text);
  return kind === "words" || kind === "period" || (standsOut && column === 0 && /^\d+$/.test(text));
}

/** Whether a label is the lunch or coffee break of a timetable, and so says nothing of the rows after it. */
export function isInterval(label: Lead, row: Lead): boolean {
  return TIME_OF_DAY.test(row.text) && isBreak(label.text);
}

/** Whether text has capitals and no small letters or digits. */
export function isCapitals(text: string): boolean {
  return /\p{Lu}/u.test(text) && !/[\p{Ll}\d]/u.test(text);
}

function numberOf({ text }: Lead): number {
  return Number(/^(\d+)[.)] /.exec(text)?.[1]);
}

function isLongCapitals(text: string): boolean {
  return text.length >= SHORTEST_CAPITALS && isCapitals(text);
}

/** Whether a row's code goes on from the label's, as `B.1` does from `B`. */
function isOutlineOver(label: Lead, row: Lead): boolean {
  const code = textOf(label.row.cells[0]).trim().replace(/\.0*$/, "");
  return row.text.startsWith(code) && /^[.\-/]\d/.test(row.text.slice(code.length));
}

/**
 * Whether the plain labels of a table that opens with one are sections. There must be several, among records that
 * are complete, and they must not be part of one list in alphabetical order.
 */
function readAsPlainLabels(rows: readonly TableRow[], isLast: boolean, width: number): boolean {
  const isLabel = rows.map((row) => lastFilled(row) === 0);
  const records = rows.filter((row) => lastFilled(row) > 0);
  const labelCount = isLabel.filter(Boolean).length;
  const runs = isLabel.filter((is, at) => is && isLabel[at + 1] === false).length;
  if ((runs < 2 && isLast) || labelCount > records.length) return false;
  if (!areComplete(records.slice(0, SAMPLE_ROWS), width)) return false;
  const texts = rows.map((row) => textOf(row.cells[0]).toLowerCase());
  const follows = (at: number) => (texts[at] ?? "") >= (texts[at - 1] ?? "");
  const isSorted = share([...texts.keys()].slice(1), follows) > NEARLY_ALL;
  return (
    !isSorted ||
    isLabel.some((is, at) => is && !(follows(at) && (at + 1 === texts.length || follows(at + 1))))
  );
}

/** In a rota any cell may be blank, and in a list of fields any value. Records have amounts, or are mostly filled. */
function areComplete(records: readonly TableRow[], width: number): boolean {
  const isAmount = (cell: TableRow["cells"][number]) => kindOfText(textOf(cell).trim()) === "figure";
  if (share(records, ({ cells }) => cells.some((cell, at) => at > 0 && isAmount(cell))) >= NEARLY_ALL)
    return true;
  const isFull = (column: number) => records.every(({ cells }) => !isBlank(cells[column]));
  const full = records[0]?.cells.filter((_, column) => column > 0 && isFull(column)) ?? [];
  return width > 2 && full.length * 2 >= width - 1;
}
