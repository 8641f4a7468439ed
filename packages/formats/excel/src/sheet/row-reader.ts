import type { Warning } from "@citable/core";
import { type Attributes, isOn, type XmlListener } from "@citable/ooxml";
import { columnName, columnOf } from "../a1.js";
import { linkOfFormula, moveFormula } from "../values/formula.js";
import { StringItem } from "../values/string-item.js";
import { PLAIN } from "../workbook/styles.js";
import type { Workbook } from "../workbook/workbook.js";
import { textCell, valueCell } from "./cell-value.js";
import { Cell, Row, spansOf } from "./row.js";

/** Turns `sheetData` (ECMA-376 part 1, 18.3.1.80) into rows. Empty cells and rows leave no trace. */
export class RowReader implements XmlListener {
  #rows: Row[] = [];
  #row = new Row(0, [], false);
  /** Those of the open row. */
  readonly #cells: Cell[] = [];
  #column = 0;
  #inOrder = true;
  /** The open cell's attributes. Undefined between cells. */
  #cell: Attributes | undefined;
  #inside: "v" | "f" | "is" | undefined;
  #value: string | undefined;
  #formula = "";
  #formulaAttributes: Attributes | undefined;
  #isInline = false;
  readonly #inline = new StringItem();
  readonly #sharedFormulas = new Map<string, { formula: string; row: number; column: number }>();

  constructor(
    private readonly workbook: Workbook,
    private readonly sheetName: string,
  ) {}

  /** The rows completed since the last call. */
  take(): Row[] {
    const rows = this.#rows;
    this.#rows = [];
    return rows;
  }

  open(name: string, attributes: Attributes): void {
    if (this.#inside === "is") this.#inline.open(name, attributes);
    else if (name === "c") this.#openCell(attributes);
    else if (name === "v") {
      this.#inside = "v";
      this.#value = "";
    } else if (name === "row") this.#openRow(attributes);
    else if (name === "f" && this.#cell) {
      this.#inside = "f";
      this.#formulaAttributes = attributes;
    } else if (name === "is") {
      this.#inside = "is";
      this.#isInline = true;
    }
  }

  close(name: string): void {
    if (name === this.#inside) this.#inside = undefined;
    else if (this.#inside === "is") this.#inline.close(name);
    else if (name === "c" && this.#cell) this.#closeCell(this.#cell);
    else if (name === "row") this.#closeRow();
  }

  text(text: string): void {
    if (this.#inside === "v") this.#value += text;
    else if (this.#inside === "is") this.#inline.text(text);
    else if (this.#inside === "f") this.#formula += text;
  }

  #openRow({ r, hidden }: Attributes): void {
    this.#row = new Row(Number(r) || this.#row.number + 1, [], isOn(hidden));
    this.#cells.length = 0;
    this.#column = 0;
    this.#inOrder = true;
  }

  #closeRow(): void {
    if (this.#cells.length === 0) return;
    if (!this.#inOrder) this.#cells.sort((a, b) => a.column - b.column);
    this.#row.cells = this.#cells.splice(0);
    this.#rows.push(this.#row);
  }

  #openCell(attributes: Attributes): void {
    const address = attributes.r;
    // Some writers number the cells and not their row.
    if (this.#column === 0 && address) {
      this.#row.number = Number(address.slice(address.search(/\d/))) || this.#row.number;
    }
    const column = (address && columnOf(address)) || this.#column + 1;
    if (column <= this.#column) this.#inOrder = false;
    this.#column = column;
    this.#cell = attributes;
    this.#value = this.#formulaAttributes = undefined;
    this.#formula = "";
    this.#isInline = false;
  }

  #closeCell(attributes: Attributes): void {
    this.#cell = undefined;
    const shared = this.#formulaAttributes?.si;
    if (shared !== undefined && this.#formula) {
      this.#sharedFormulas.set(shared, {
        formula: this.#formula,
        row: this.#row.number,
        column: this.#column,
      });
    }
    const cell = this.#readCell(attributes);
    if (!cell) return;
    const href = this.#formula && linkOfFormula(this.#formula);
    if (href) cell.content = spansOf(cell.content).map((span) => ({ ...span, href }));
    this.#cells.push(cell);
  }

  #readCell({ t: type = "n", s, vm }: Attributes): Cell | undefined {
    const { styles, strings, date1904 } = this.workbook;
    const style = styles[s === undefined ? 0 : Number(s)] ?? PLAIN;
    const value = this.#value;
    if (this.#isInline) return textCell(this.#column, this.#inline.take(), style);
    if (!value) {
      const resultIsEmptyText = value === "" && type === "str";
      return this.#formulaAttributes && !resultIsEmptyText ? this.#uncalculated() : undefined;
    }
    if (type === "s") {
      const text = strings[Number(value)];
      if (text !== undefined) return textCell(this.#column, text, style);
      return this.#standIn("#N/A", "damaged_part", "refers to text that is missing from the workbook");
    }
    if (type === "e" && vm !== undefined && value === "#VALUE!") {
      return this.#standIn(value, "unsupported_content", "holds a picture or linked data, which is not read");
    }
    return valueCell(this.#column, type, value, style, date1904);
  }

  #uncalculated(): Cell {
    const shared = this.#sharedFormulas.get(this.#formulaAttributes?.si ?? "");
    const formula = shared
      ? moveFormula(shared.formula, this.#row.number - shared.row, this.#column - shared.column)
      : this.#formula;
    return this.#standIn(
      `=${formula.replace(/^=/, "")}`,
      "formula_not_calculated",
      "has a formula with no stored result. Open and save the workbook in Excel to calculate it",
    );
  }

  #standIn(content: string, code: Warning["code"], problem: string): Cell {
    const message = `Cell ${columnName(this.#column)}${this.#row.number} of sheet "${this.sheetName}" ${problem}.`;
    const cell = new Cell(this.#column, content, "other", undefined, PLAIN);
    cell.warning = { code, message };
    return cell;
  }
}
