import type { TableRow } from "../blocks.js";
import { textOf } from "../render/table-grid.js";
import { isBlank, isBoldAt, isInside, type Lead, type LookOf, lastFilled } from "./row-leads.js";
import {
  isCapitals,
  isInterval,
  isMarked,
  isSetApart,
  MOST_LEVELS,
  mayLabel,
  SectionLabels,
} from "./section-labels.js";
import { kindOfText } from "./value-kinds.js";
import { isGrandTotal, isResultAfter, isTotal } from "./wording.js";

interface Section extends Lead {
  /** The label directly under it, if there is one. */
  child?: Lead;
  /** The first row or label under it, once there is one. */
  first?: Lead;
}

/** Follows the section labels down a table, and gives each row the `section` that it stands in. */
export class Sections {
  #labels: SectionLabels | undefined;
  #open: Section[] = [];
  #path: readonly string[] | undefined;
  /** The latest rows that hold only a label. The next row with values shows which of them are sections. */
  #waiting: Lead[] = [];
  /** The last row, if it stands out and has values. */
  #previous: Lead | undefined;
  /** The outermost section that the latest label ended, with no total. */
  #displaced: Section | undefined;
  #hasSubtotals = false;

  constructor(private readonly width: number) {}

  /** Takes the table's next rows. `isLast` says that they end it. */
  mark(rows: readonly TableRow[], isLast: boolean, lookOf?: LookOf): void {
    if (this.width < 2) return;
    this.#labels ??= new SectionLabels(this.width, rows, isLast, lookOf);
    const labels = this.#labels;
    rows.forEach((row, at) => {
      const look = lookOf?.(at);
      const last = lastFilled(row);
      const first = row.cells[0];
      const isQuiet = this.#open.length + this.#waiting.length === 0 && !this.#previous;
      // Nearly every row of a large table is such.
      if (isQuiet && last > 1 && !isBlank(first) && !look?.shaded && !isBoldAt(first, look)) return;
      const lead = labels.leadOf(row, look);
      if (!lead) return;
      const label = labels.loneLabel(lead, last);
      if (label) this.#wait(label);
      else this.#addRow(lead, labels, isLast && at === rows.length - 1);
    });
    // A PDF's table may still go on overleaf, so a last row that may head the next page waits.
    const tail = this.#waiting.at(-1);
    if (isLast && tail) {
      const waits = this.#waiting.length === 1 || isMarked(tail);
      this.#settleAmongLabels(this.#waiting.length - Number(waits));
    }
  }

  #wait(label: Lead): void {
    this.#previous = undefined;
    if (this.#waiting.push(label) > MOST_LEVELS) this.#settleAmongLabels(1);
  }

  /** Settles the first labels where no row with values follows, as in a blank questionnaire. Only looks count there. */
  #settleAmongLabels(count: number): void {
    const plain = this.#waiting.findLast((label) => !isMarked(label));
    const opens = (label: Lead) => plain !== undefined && isSetApart(label, plain) && mayLabel(label);
    this.#settle(count, opens);
  }

  /** Takes the first `count` labels that wait, each as a section or as a row of the one that is open. */
  #settle(count: number, opens: (label: Lead) => boolean, next?: Lead): void {
    const waiting = this.#waiting;
    for (const [at, label] of waiting.slice(0, count).entries()) {
      const below = waiting[at + 1];
      if (opens(label)) this.#enter(label, below && opens(below) ? below : undefined);
      else {
        // A row that looks like a section's label ends that section, even if it cannot name the next.
        const peer = this.#open.findIndex((open) => open.first && this.#labels?.isPeer(open, label));
        if (peer >= 0 && !(next && isInterval(label, next))) this.#keep(peer);
        this.#place(label.row);
      }
    }
    this.#waiting = waiting.slice(count);
  }

  #addRow(lead: Lead, labels: SectionLabels, isLast: boolean): void {
    if (this.#waiting.length > 0) {
      const opens = (label: Lead) =>
        labels.opensSection(label, lead) ||
        (label.standsOut &&
          !label.isCoded &&
          label.column <= lead.column &&
          mayLabel(label) &&
          !isInterval(label, lead) &&
          this.#open.some((open) => open.standsOut));
      this.#settle(this.#waiting.length, opens, lead);
    }
    // A row that stands out over indented ones is their section, with its totals beside it.
    const group = this.#previous;
    if (group?.column === lead.column && !lead.standsOut && isInside(lead, group) && mayLabel(group))
      this.#enter(group, undefined);

    const isSum = isTotal(lead.text);
    if (!isSum) this.#closeBefore(lead);
    const summed = this.#summedBy(lead, isSum);
    if (summed >= 0) this.#keep(this.#sumsAll(lead, summed, isLast) ? 0 : summed + 1);
    this.#place(lead.row);
    if (summed >= 0) {
      this.#keep(summed);
      this.#hasSubtotals = true;
    }
    for (const section of this.#open) section.first ??= lead;
    this.#previous = lead.standsOut && !isSum ? lead : undefined;
  }

  #enter(label: Lead, child: Lead | undefined): void {
    const level = Math.min(MOST_LEVELS - 1, this.#open.findLastIndex((open) => outranks(open, label)) + 1);
    this.#displaced = this.#open[level];
    this.#keep(level);
    this.#place(label.row);
    this.#open.push({ ...label, child, first: child });
    this.#path = this.#open.map((open) => open.text);
  }

  #place(row: TableRow): void {
    if (this.#path || row.section) row.section = this.#path;
  }

  /** A section ends at a row that is set as its label is, where the rows in it are set otherwise. */
  #closeBefore(lead: Lead): void {
    const ended = this.#open.findIndex((section) => {
      const { first } = section;
      if (!first) return false;
      if (isInside(first, section)) return !isInside(lead, section);
      if (isResultAfter(section.text, lead.text)) return true;
      return (
        section.standsOut &&
        !section.child &&
        lead.standsOut &&
        !first.standsOut &&
        lead.column <= first.column
      );
    });
    if (ended >= 0) this.#keep(ended);
  }

  /** The level of the section that a row sums up, or -1. A total that opens a section does not end it. */
  #summedBy(lead: Lead, isSum: boolean): number {
    const first = this.#open.at(-1)?.first;
    if (first && isBareSum(lead, first)) return this.#open.length - 1;
    if (!isSum && !/^net /i.test(lead.text)) return -1;
    const isNamed = (section: Section) => section.first !== undefined && names(lead, section);
    // `Total current assets` also ends as `Assets` does. An inner label may quote the net figure that it leads to.
    const named = isSum ? this.#open.findLastIndex(isNamed) : this.#open.findIndex(isNamed);
    return named >= 0 || !isSum ? named : first ? this.#open.length - 1 : -1;
  }

  /** Whether a total is that of more than the section which it ends, as where no section before had one. */
  #sumsAll(lead: Lead, level: number, isLast: boolean): boolean {
    if (names(lead, this.#open[level])) return false;
    if (isGrandTotal(lead.text) || names(lead, this.#displaced)) return true;
    return !this.#hasSubtotals && (isLast || (level === 0 && this.#displaced !== undefined));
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

/** Whether a row has amounts and no label, under rows that have one: a subtotal, as accounts write it. */
function isBareSum(lead: Lead, first: Lead): boolean {
  if (lead.column <= first.column || kindOfText(lead.text) !== "figure") return false;
  return (
    kindOfText(first.text) === "words" &&
    lead.row.cells.every((cell) => kindOfText(textOf(cell).trim()) !== "words")
  );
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
