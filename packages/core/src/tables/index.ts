// The one judge of tables. An adapter gives it cells with the evidence that its format has.

export * from "./figure-text.js";
export {
  bandEnd,
  cellsUnder,
  firstIndex,
  type GridCell,
  type GridRow,
  gapBetween,
  gridOf,
  isLone,
  rightOf,
  SAMPLE_ROWS,
  share,
  standsOut,
} from "./grid.js";
export { type Header, headerAt } from "./header.js";
export { headerHeight } from "./header-stack.js";
export { startsNextTable } from "./next-table.js";
export type { RowLook } from "./row-leads.js";
export { differsInKind, differsInStyle, judgeRow, type RowVerdict } from "./row-verdict.js";
export { type BatchEvidence, joinedContent, TableBody } from "./table-body.js";
export { BOTTOM_ROWS, noteRowCount } from "./table-notes.js";
export { findTableTop, type TableTop, TOP_ROWS } from "./table-top.js";
export { holdsWords, kindOfText } from "./value-kinds.js";
export { isSentence, opensAsNote } from "./wording.js";
