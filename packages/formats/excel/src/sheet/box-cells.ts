import type { Area } from "../a1.js";
import type { SheetBox } from "../objects/tick-boxes.js";
import { PLAIN } from "../workbook/styles.js";
import { Cell, Row, spansOf } from "./row.js";
import { Sweep } from "./sweep.js";

/** Writes check boxes into the cells that they lie on, so that each stays in the row of its question. */
export class BoxCells {
  /** By row from the bottom up, the boxes that no row has taken yet. */
  readonly #waiting: [row: number, byColumn: Map<number, SheetBox[]>][];

  constructor(boxes: readonly SheetBox[], merges: readonly Area[]) {
    const sweep = new Sweep(boxes.length > 0 ? merges : []);
    const byRow = new Map<number, Map<number, SheetBox[]>>();
    for (const box of boxes.toSorted((a, b) => a.row - b.row || a.column - b.column)) {
      const merge = sweep.at(box.row).find(({ left, right }) => left <= box.column && box.column <= right);
      const [row, column] = merge ? [merge.top, merge.left] : [box.row, box.column];
      const byColumn = byRow.get(row) ?? new Map<number, SheetBox[]>();
      const inCell = byColumn.get(column) ?? [];
      inCell.push(box);
      byRow.set(row, byColumn.set(column, inCell));
    }
    this.#waiting = [...byRow].sort(([a], [b]) => b - a);
  }

  /** The next rows with their boxes, and with a row for those that lie between them. */
  add(rows: Row[]): Row[] {
    if (this.#waiting.length === 0) return rows;
    return rows.flatMap((row) => [...this.#rowsAbove(row.number), this.#filled(row)]);
  }

  /** Rows for the boxes below the last cell. */
  end(): Row[] {
    return this.#rowsAbove(Infinity);
  }

  #rowsAbove(limit: number): Row[] {
    const rows: Row[] = [];
    for (let next = this.#waiting.at(-1); next && next[0] < limit; next = this.#waiting.at(-1))
      rows.push(this.#filled(new Row(next[0], [], false)));
    return rows;
  }

  #filled(row: Row): Row {
    const [number, byColumn = []] = this.#waiting.at(-1) ?? [];
    if (number !== row.number) return row;
    this.#waiting.pop();
    const cells = new Map(row.cells.map((cell) => [cell.column, cell]));
    for (const [column, boxes] of byColumn) cells.set(column, withBoxes(column, cells.get(column), boxes));
    row.cells = [...cells.values()].sort((a, b) => a.column - b.column);
    return row;
  }
}

/** A bare mark goes before the cell's text, which is its label. A box with a caption answers that text, and follows it. */
function withBoxes(column: number, under: Cell | undefined, boxes: readonly SheetBox[]): Cell {
  const text = boxes.map((box) => box.text).join(" ");
  // A box often covers the cell that it is linked to, which only repeats its state.
  const isCovered = under === undefined || typeof under.raw === "boolean";
  const cell = isCovered ? new Cell(column, text, "other", under?.raw, PLAIN) : under;
  if (!isCovered) {
    const own = spansOf(cell.content);
    const areBare = boxes.every((box) => !box.text.includes(" "));
    cell.content = areBare ? [{ text: `${text} ` }, ...own] : [...own, { text: ` ${text}` }];
  }
  cell.hidden = boxes.some((box) => box.hidden);
  return cell;
}
