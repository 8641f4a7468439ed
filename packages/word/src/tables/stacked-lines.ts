import { paragraphsOf } from "../items.js";
import { isFigure } from "./header.js";
import type { WrittenCell, WrittenRow } from "./written-rows.js";

/** Two lines side by side are as likely to be a value and its remark. */
const MIN_LINES = 3;

/**
 * Authors often type a column of labels into one cell and their figures into the next, a line each.
 * Such a row becomes the rows that it looks like, so that each figure stays beside its label.
 */
export function unstack(row: WrittenRow): WrittenRow[] {
  const filled = row.cells.filter((cell) => cell.items.length > 0);
  const count = filled[0]?.lines.length ?? 0;
  if (row.repeats || filled.length < 2 || count < MIN_LINES) return [row];
  if (row.cells.some((cell) => cell.continues) || filled.some((cell) => cell.lines.length !== count))
    return [row];
  if (!filled.slice(1).every(listsFigures)) return [row];

  return Array.from({ length: count }, (_, index) => {
    const cells = row.cells.map((cell) => {
      const items = cell.lines[index] ?? [];
      return { ...cell, items, lines: [items], paragraphs: paragraphsOf(items) };
    });
    return { ...row, cells };
  });
}

function listsFigures({ paragraphs, lines }: WrittenCell): boolean {
  const figures = paragraphs.filter(({ text }) => isFigure(text)).length;
  return figures >= MIN_LINES && figures * 2 > lines.length;
}
