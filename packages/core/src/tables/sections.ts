import type { TableRow } from "../blocks.js";
import { contentOf, textOf } from "../render/table-grid.js";
import { isAllBold } from "./grid.js";
import { isBlank, isInside, type Lead, lastFilled, leadOf, mayLabel, type RowLook } from "./row-leads.js";
import { kindOfText } from "./value-kinds.js";
import { isTotal } from "./wording.js";

/** Each chunk repeats a row for each level. */
const MOST_LEVELS = 3;

interface Section extends Lead {
  /** The label directly under it, if there is one. */
  child?: Lead;
  /** The first row or label under it, once there is one. */
  first?: Lead;
}

/** Follows the section labels down a table, and gives each row the `section` that it stands in. */
export class Sections {
  #open: Section[] = [];
  #path: readonly string[] | undefined;
  /** The latest rows that hold only a label. The next row with values shows which of them are sections. */
  #waiting: Lead[] = [];
  #previous: Lead | undefined;
  #hasPlainLabels: boolean | undefined;
  #hasSubtotals = false;

  constructor(private readonly width: number) {}

  /** Takes the table's next rows. `isLast` says that they end it. */
  mark(rows: readonly TableRow[], isLast: boolean, lookOf?: (at: number) => RowLook | undefined): void {
    if (this.width < 2) return;
    this.#hasPlainLabels ??= opensWithPlainLabel(rows, isLast, lookOf);
    rows.forEach((row, at) => {
      const look = lookOf?.(at);
      const last = lastFilled(row);
      const [first = ""] = row.cells;
      const isQuiet = this.#open.length + this.#waiting.length === 0 && !this.#previous;
      // Nearly every row of a large table is such.
      if (
        isQuiet &&
        last > 0 &&
        !isBlank(first) &&
        !look?.bold &&
        !look?.shaded &&
        !isAllBold(contentOf(first))
      ) {
        return;
      }
      const lead = leadOf(row, look);
      if (!lead) return;
      if (this.#holdsOnlyLabel(lead, last)) this.#wait(lead);
      else this.#addRow(lead, isLast && at === rows.length - 1);
    });
  }

  /** A label alone, or a short code and a label that stand out, as `B | Roofing` does in a bill. */
  #holdsOnlyLabel(lead: Lead, last: number): boolean {
    if (last === lead.column) return true;
    const isCoded = last === 1 && lead.standsOut && this.width > 3 && lead.text.length <= 8;
    if (!isCoded || kindOfText(textOf(lead.row.cells[1])) !== "words") return false;
    lead.text += ` ${textOf(lead.row.cells[1]).trim()}`;
    lead.isCoded = true;
    return true;
  }

  #wait(lead: Lead): void {
    // A label that is no section stays in the section around it.
    if (this.#path && !lead.standsOut && !lead.isMerged) lead.row.section = this.#path;
    if (this.#waiting.push(lead) > MOST_LEVELS) this.#waiting.shift();
    this.#previous = undefined;
  }

  #addRow(lead: Lead, isLast: boolean): void {
    const labels = this.#waiting.filter((label) => this.#opensSection(label, lead));
    // A row that stands out over indented ones is their section, with its totals beside it.
    const group = this.#previous;
    if (group?.column === lead.column && !lead.standsOut && isInside(lead, group) && mayLabel(group))
      labels.push(group);
    for (const [at, label] of labels.entries()) this.#enter(label, labels[at + 1]);
    this.#waiting = [];

    this.#closeBefore(lead);
    const isSum = isTotal(lead.text);
    const summed = this.#summedBy(lead, isSum);
    // The only total of a table, in its last row, sums up all the sections.
    const isGrand = summed >= 0 && isLast && !this.#hasSubtotals && !names(lead, this.#open[summed]);
    if (summed >= 0) this.#keep(isGrand || /^grand/i.test(lead.text) ? 0 : summed + 1);
    if (this.#path) lead.row.section = this.#path;
    if (summed >= 0) {
      this.#keep(summed);
      this.#hasSubtotals = true;
    }
    for (const section of this.#open) section.first ??= lead;
    this.#previous = lead.standsOut && !isSum ? lead : undefined;
  }

  #opensSection(label: Lead, row: Lead): boolean {
    const { text } = label;
    const kind = kindOfText(text);
    if (!mayLabel(label)) return false;
    // Text further in goes on from the cell above it, unless it is set apart.
    const isSetApart = label.isMerged || (label.standsOut && !row.standsOut);
    if (label.column > row.column)
      return isSetApart && label.standsOut && (label.isMerged || label.column === 1);
    if (label.isCoded) return isSetApart;
    if (isSetApart || this.#open.some((open) => open.standsOut && label.standsOut)) return true;
    if (isInside(row, label) || /[:：]$/.test(text) || (label.afterGap && !row.afterGap)) return true;
    const isUnlikeRow = kind === "words" && /^[^\p{L}]+$/u.test(row.text) && this.width > 2;
    return (
      isUnlikeRow ||
      (this.#hasPlainLabels === true && kind === "words") ||
      (isCapitals(text) && text.length > 5 && /\p{Ll}/u.test(row.text))
    );
  }

  #enter(label: Lead, child: Lead | undefined): void {
    this.#keep(this.#open.findLastIndex((open) => outranks(open, label)) + 1);
    this.#keep(MOST_LEVELS - 1);
    if (this.#path) label.row.section = this.#path;
    else if (label.row.section) delete label.row.section;
    this.#open.push({ ...label, child, first: child });
    this.#path = this.#open.map((open) => open.text);
  }

  /** A section ends at a row that is set as its label is, where the rows in it are set otherwise. */
  #closeBefore(lead: Lead): void {
    const ended = this.#open.findIndex((section) => {
      const { first } = section;
      if (!first) return false;
      if (isTotal(lead.text) && section === this.#open.at(-1)) return false;
      if (isInside(first, section)) return !isInside(lead, section) && !isTotal(lead.text);
      return (
        section.standsOut &&
        !section.child &&
        lead.standsOut &&
        !first.standsOut &&
        !isTotal(lead.text) &&
        lead.column <= first.column
      );
    });
    if (ended >= 0) this.#keep(ended);
  }

  /** The level of the section that a row sums up, or -1. A total that opens a section does not end it. */
  #summedBy(lead: Lead, isSum: boolean): number {
    if (!isSum && !/^net /i.test(lead.text)) return -1;
    const isNamed = (section: Section) => section.first !== undefined && names(lead, section);
    // `Total current assets` also ends as `Assets` does. An inner label may quote the net figure that it leads to.
    const named = isSum ? this.#open.findLastIndex(isNamed) : this.#open.findIndex(isNamed);
    return named >= 0 || !isSum ? named : this.#open.at(-1)?.first ? this.#open.length - 1 : -1;
  }

  #keep(count: number): void {
    if (count >= this.#open.length) return;
    this.#open.length = count;
    this.#path = count > 0 ? this.#open.map((open) => open.text) : undefined;
  }
}

function outranks(open: Section, fresh: Lead): boolean {
  if (isInside(fresh, open) || isInside(open, fresh))
    return isInside(fresh, open) && !(fresh.standsOut && fresh.isMerged);
  if (open.standsOut !== fresh.standsOut) return open.standsOut;
  // Among labels that look alike, only the one directly under another is known to be inside it.
  const { child } = open;
  return (
    child === fresh ||
    (child !== undefined && styleOf(child) !== styleOf(open) && styleOf(child) === styleOf(fresh))
  );
}

function styleOf({ text, isMerged, shaded }: Lead): string {
  return `${isCapitals(text)} ${isMerged} ${shaded}`;
}

/** Whether a row ends with the section's name, as `Net cash from investing activities` and `Total assets` do. */
function names(lead: Lead, section: Section | undefined): boolean {
  const wordsOf = (text: string) =>
    text
      .toLowerCase()
      .match(/[\p{L}\d]+/gu)
      ?.filter((word) => !isTotal(word)) ?? [];
  const ending = wordsOf(section?.text ?? "")
    .slice(-2)
    .join(" ");
  return ending !== "" && ` ${wordsOf(lead.text).join(" ")}`.endsWith(` ${ending}`);
}

function isCapitals(text: string): boolean {
  return /\p{Lu}/u.test(text) && !/[\p{Ll}\d]/u.test(text);
}

/**
 * A plain label alone in its row may be a record whose values are missing. It is a section where the body opens
 * with one, has more, and is not one list in alphabetical order.
 */
function opensWithPlainLabel(
  rows: readonly TableRow[],
  isLast: boolean,
  lookOf?: (at: number) => RowLook | undefined,
): boolean {
  const isLabel = (row: TableRow | undefined) => row !== undefined && lastFilled(row) === 0;
  const opening = rows.slice(
    0,
    Math.max(
      0,
      rows.findIndex((row) => !isLabel(row)),
    ),
  );
  const isPlain = (lead: Lead | undefined) => lead !== undefined && !lead.standsOut && !lead.isMerged;
  if (opening.length > MOST_LEVELS || !opening.some((row, at) => isPlain(leadOf(row, lookOf?.(at)))))
    return false;
  const runs = rows.filter((row, at) => isLabel(row) && rows[at + 1] && !isLabel(rows[at + 1])).length;
  if ((runs < 2 && isLast) || rows.filter(isLabel).length * 2 > rows.length) return false;
  const texts = rows.map((row) => textOf(row.cells[0]).toLowerCase());
  const inOrder = texts.filter(
    (text, at) => isLabel(rows[at]) && text >= (texts[at - 1] ?? "") && text <= (texts[at + 1] ?? text),
  );
  return inOrder.length < rows.filter(isLabel).length;
}
