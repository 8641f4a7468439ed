import type { Block } from "@citable/core";
import { gapBetween, isLone } from "@citable/core/internal";
import type { Row } from "../sheet/row.js";
import type { Hints } from "./header.js";
import type { Section, Table } from "./section.js";
import type { SectionBlocks } from "./section-blocks.js";
import { findSections, lanes } from "./side-by-side.js";
import { extend, isBoldLabels } from "./stacked.js";

/** The most cells held while tables are looked for: most sheets whole, in a few megabytes. */
const WINDOW_CELLS = 50_000;
/** A window ends after this many full rows where it can, so that it parts no title or header from its table. */
const SETTLED_ROWS = 12;

/** A table that ran to the end of the last window. */
interface OpenTable {
  table: Table;
  last: Row;
}

/** Lays out a sheet of any length, a window of rows at a time. */
export class SheetLayout {
  #rows: Row[] = [];
  #cells = 0;
  /** The held rows plainly go on with the one open table, so there is nothing to look ahead for. */
  #isUnbroken = false;
  #open: OpenTable[] = [];

  constructor(
    private readonly hints: Hints,
    private readonly writer: SectionBlocks,
  ) {}

  /** Takes the next rows, and gives the blocks that are now certain. */
  *add(rows: readonly Row[]): Iterable<Block> {
    for (const row of rows) {
      this.#hold(row);
      if (this.#cells >= WINDOW_CELLS) yield* this.#layOut(settledEnd(this.#rows), true);
    }
    if (!this.#isUnbroken) return;
    // Rows of one cell wait, since the rows after them show whether they are section labels or notes.
    const isList = this.#open[0]?.table.used.size === 1;
    const count = isList
      ? this.#rows.length - 1
      : this.#rows.slice(0, -1).findLastIndex((row) => !isLone(row)) + 1;
    if (count > 0) yield* this.#layOut(count, true);
  }

  /** The remaining blocks. */
  end(): Iterable<Block> {
    return this.#layOut(this.#rows.length, false);
  }

  #hold(row: Row): void {
    const above = this.#rows.at(-1) ?? this.#open[0]?.last;
    this.#isUnbroken &&= gapBetween(above, row) === 0 && !isBoldLabels(row);
    this.#rows.push(row);
    this.#cells += row.cells.length;
  }

  *#layOut(count: number, more: boolean): Iterable<Block> {
    const [rows, held] = [this.#rows.slice(0, count), this.#rows.slice(count)];
    const sections = this.#sections(rows);
    const open = more ? openTables(sections, rows) : [];
    const isOpen = (section: Section) => open.some(({ table }) => table === section);
    // Open tables go last, so that their next rows follow on.
    for (const section of sections) if (!isOpen(section)) yield* this.writer.blocks(section, false);
    for (const { table } of open) yield* this.writer.blocks(table, true);
    this.#open = open;
    this.#rows = [];
    this.#cells = 0;
    this.#isUnbroken = open.length === 1 && (open[0]?.table.header.length ?? 0) > 0 && !open[0]?.table.beside;
    for (const row of held) this.#hold(row);
  }

  #sections(rows: readonly Row[]): Section[] {
    if (this.#open.length === 0) return findSections(rows, this.hints);
    const edges = this.#open.slice(1).map(({ table }) => Math.min(...table.used));
    const parts = edges.length > 0 ? lanes(rows, edges) : [rows];
    return this.#open.flatMap(({ table, last }, index) => {
      const part = parts[index] ?? [];
      // The last few rows stay while the table grows: they show what kind of value each column holds.
      const earlier = table.rows.length > 0 ? table.rows.slice(-SETTLED_ROWS) : [last];
      table.rows = [...earlier];
      const end = extend(table, part, 0, this.hints);
      table.rows = table.rows.slice(earlier.length);
      return [table, ...findSections(part.slice(end), this.hints)];
    });
  }
}

/** The tables that reach the window's end, from left to right. */
function openTables(sections: readonly Section[], rows: readonly Row[]): OpenTable[] {
  const nearEnd = rows.at(-SETTLED_ROWS)?.number ?? 0;
  const open: OpenTable[] = [];
  for (const table of sections) {
    const last = table.type === "table" ? (table.rows.at(-1) ?? table.header.at(-1)) : undefined;
    if (table.type !== "table" || !last || last.number < nearEnd) continue;
    const left = Math.min(...table.used);
    while (Math.max(...(open.at(-1)?.table.used ?? [])) >= left) open.pop();
    open.push({ table, last });
  }
  return open.length === 1 && open[0]?.table !== sections.at(-1) && !open[0]?.table.beside ? [] : open;
}

/** How many of the rows to lay out now. At least half, so that the work stays linear. */
function settledEnd(rows: readonly Row[]): number {
  let run = 0;
  for (let at = rows.length - 1; at > rows.length / 2; at--) {
    run = isLone(rows[at]) || gapBetween(rows[at - 1], rows[at]) > 0 ? 0 : run + 1;
    if (run === SETTLED_ROWS) return at + SETTLED_ROWS - 1;
  }
  const full = rows.findLastIndex((row) => !isLone(row)) + 1;
  return full > rows.length / 2 ? full : rows.length;
}
