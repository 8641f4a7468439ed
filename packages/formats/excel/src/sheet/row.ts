import type { RichText, Span, Warning } from "@citable/core";
import type { Area } from "../a1.js";
import type { CellStyle } from "../workbook/styles.js";

// These are classes for the sake of memory. The first window of a sheet lives long, and V8 would conclude that
// all objects from the same literal do, and make every later row in the old generation.

/** A cell that shows something. */
export class Cell {
  /** The merged range that it lies in. Each later row of the range that has other cells gets a copy. */
  merge: Area | undefined;
  hidden = false;
  warning: Warning | undefined;

  constructor(
    public column: number,
    /** As displayed. */
    public content: RichText,
    /** `other` is a truth value, an error or a formula without a result. */
    readonly kind: "text" | "number" | "date" | "other",
    readonly raw: string | number | boolean | undefined,
    readonly style: CellStyle,
  ) {}
}

/** A row with at least one cell, left to right. */
export class Row {
  constructor(
    public number: number,
    public cells: Cell[],
    readonly hidden: boolean,
  ) {}
}

/** A cell's content as spans. */
export function spansOf(content: RichText): readonly Span[] {
  return typeof content === "string" ? [{ text: content }] : content;
}

/** A cell of a merged range, for another of its rows. It does not repeat the warning. */
export function copyOf({ column, content, kind, raw, style, merge }: Cell): Cell {
  const copy = new Cell(column, content, kind, raw, style);
  copy.merge = merge;
  return copy;
}
