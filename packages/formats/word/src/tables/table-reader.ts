import { child, children, isOn, type XmlElement } from "@citable/ooxml";
import { unwrapped } from "../content/markup.js";
import type { FlowReader, Story } from "../content/story.js";
import { asCaptions, type Cell, type Item, type Table } from "../items.js";
import { twips, value } from "../values.js";
import { Columns } from "./columns.js";
import { contractItems } from "./contract-items.js";
import { contractRows } from "./contract-signs.js";
import { topOf } from "./header.js";
import { isLayout } from "./layout.js";
import { unstack } from "./stacked-lines.js";
import { readRow, type WrittenRow } from "./written-rows.js";

/** Rows held at once. A longer table takes its shape from its first batch. */
const BATCH_ROWS = 1000;
/** The bit of `w:tblLook` that applies the style's first-row formatting. */
const FIRST_ROW_BIT = 0x20;

/** Reads a `w:tbl` (ECMA-376 part 1, 17.4) from its children, as they arrive. */
export class TableReader {
  #rows: WrittenRow[] = [];
  #gridWidths: number[] = [];
  #title: string | undefined;
  #styledFirstRow = false;
  #isAfterGap = false;
  /** The columns of the batches so far. */
  #columns: Columns | undefined;
  readonly #above = new Map<number, Cell>();

  constructor(
    private readonly story: Story,
    private readonly readFlow: FlowReader,
  ) {}

  /** Takes the next child of the table, and gives whatever is complete. */
  add(element: XmlElement): Item[] {
    return unwrapped([element]).flatMap((part) => {
      switch (part.name) {
        case "w:tblPr":
          this.#readProperties(part);
          return [];
        case "w:tblGrid":
          this.#gridWidths = children(part, "w:gridCol").map(
            ({ attributes }) => twips(attributes["w:w"]) ?? 0,
          );
          return [];
        case "w:tr": {
          const row = readRow(part, this.story, this.readFlow);
          return row ? unstack(row).flatMap((each) => this.#addRow(each)) : [];
        }
        default: {
          const stray = this.readFlow([part], this.story).flat();
          return stray.length > 0 ? [...this.end(), ...stray] : [];
        }
      }
    });
  }

  /** Gives the rows not yet given. */
  end(): Item[] {
    const items = this.#flush(false);
    this.#columns = undefined;
    return items;
  }

  #readProperties(properties: XmlElement): void {
    const look = child(properties, "w:tblLook")?.attributes;
    const applied = look?.["w:firstRow"]
      ? isOn(look["w:firstRow"])
      : (Number.parseInt(look?.["w:val"] ?? "20", 16) & FIRST_ROW_BIT) !== 0;
    this.#styledFirstRow =
      applied && this.story.document.styles.get(value(properties, "w:tblStyle")).marksFirstRow;
    this.#title = value(properties, "w:tblCaption");
  }

  #addRow(row: WrittenRow): Item[] {
    const afterGap = this.#isAfterGap;
    const isEmpty = !row.cells.some((cell) => cell.items.length > 0);
    this.#isAfterGap = isEmpty && !row.cells.some((cell) => cell.continues);
    if (isEmpty) return [];
    const items = this.#rows.length >= BATCH_ROWS ? this.#flush(true) : [];
    this.#rows.push(afterGap ? { ...row, afterGap } : row);
    return items;
  }

  #flush(goesOn: boolean): Item[] {
    const rows = this.#rows;
    this.#rows = [];
    if (rows.length === 0) return [];
    if (!this.#columns?.fits(rows)) return this.#begin(rows, goesOn);
    const placed = this.#columns.place(rows, false, this.#above);
    return [{ kind: "table", header: [], rows: placed, batch: goesOn ? "later" : "last" }];
  }

  #begin(all: readonly WrittenRow[], goesOn: boolean): Item[] {
    this.#columns = undefined;
    const clauses = contractRows(all);
    if (clauses) return contractItems(clauses);

    const top = topOf(all, this.#styledFirstRow);
    const banner = all.slice(0, top.titleRows);
    const rows = all.slice(top.titleRows);
    const columns = new Columns(rows, this.#gridWidths);
    if (isLayout(rows, columns.count, top)) return contents(all);

    this.#columns = columns;
    this.#above.clear();
    const bannerCell = banner[0]?.cells.find((cell) => cell.items.length > 0);
    const table: Table = {
      kind: "table",
      title: this.#title ?? bannerCell?.paragraphs[0]?.text,
      header: columns.place(rows.slice(0, top.headerRows), true),
      rows: columns.place(rows.slice(top.headerRows), false, this.#above),
      batch: goesOn ? "first" : undefined,
    };
    return [...asCaptions(contents(banner)), table];
  }
}

function contents(rows: readonly WrittenRow[]): Item[] {
  return rows.flatMap((row) => row.cells.flatMap((cell) => cell.items));
}
