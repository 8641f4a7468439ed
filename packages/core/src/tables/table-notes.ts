import { cellText, type GridRow, gapBetween, isLone, leftOf, rightOf, share } from "./grid.js";
import { holdsWords } from "./value-kinds.js";
import { isSentence, opensAsNote } from "./wording.js";

/** `noteRowCount` looks at no more rows than this. */
export const BOTTOM_ROWS = 40;
/** A cell this long is prose, in a column whose other cells are labels. */
const PROSE_CHARS = 80;

/** How many of a table's last rows are notes on it: footnotes, a source, or sentences. At least one row remains. */
export function noteRowCount(rows: readonly GridRow[]): number {
  const left = leftOf(rows);
  const start = rows.findLastIndex((row) => !isLone(row) && !isMarkAndNote(row, left)) + 1;
  if (start === 0 || start === rows.length) return 0;
  const labels = rows
    .slice(0, start)
    .flatMap(({ cells: [cell] }) => (cell?.column === left ? [cellText(cell)] : []));
  const isProse = (text: string) => text.length > PROSE_CHARS || isSentence(text);
  // In a list of questions or of lettered items, the last ones may have no answer yet.
  const [hasProse, hasMarks] = [
    share(labels, isProse) > 0.25,
    share(labels, (text) => opensAsNote(`${text} `)) > 0.25,
  ];
  const opensNotes = (row: GridRow, at: number) => {
    const [cell] = row.cells;
    if (!cell || at < start || cell.column !== left) return false;
    const text = cellText(cell);
    const isRaised = typeof cell.content !== "string" && cell.content[0]?.script === "super";
    if (isRaised || (!hasMarks && opensAsNote(`${text} `.trimStart()))) return true;
    if (!isLone(row) || !holdsWords(cell)) return false;
    const isApart = gapBetween(rows[at - 1], row) > 0 && gapBetween(rows[at - 2], rows[at - 1]) === 0;
    return isApart || (isProse(text) && (!hasProse || rightOf(cell) > left));
  };
  const first = rows.findIndex(opensNotes);
  return first < 0 ? 0 : rows.length - first;
}

/** `Source: | Census` or `* | Estimated`. */
function isMarkAndNote({ cells }: GridRow, left: number): boolean {
  const [mark, note] = cells;
  if (cells.length !== 2 || !mark || !note || mark.column !== left || !holdsWords(note)) return false;
  return /^(?:[*†‡※]+|\p{L}+ ?[:：])$/u.test(cellText(mark)) && opensAsNote(cellText(mark));
}
