import type { RichText, Warning } from "@citable/core";
import type { Area } from "../a1.js";
import type { CellStyle } from "../workbook/styles.js";

/** A cell that shows something. */
export interface Cell {
  column: number;
  /** As displayed. */
  content: RichText;
  /** `other` is a truth value, an error or a formula without a result. */
  kind: "text" | "number" | "date" | "other";
  raw: string | number | boolean | undefined;
  style: CellStyle;
  /** The merged range that it lies in. Each later row of the range that has other cells gets a copy. */
  merge?: Area;
  hidden?: boolean;
  warning?: Warning;
}

/** A row with at least one cell, left to right. */
export interface Row {
  number: number;
  cells: Cell[];
  hidden: boolean;
}
