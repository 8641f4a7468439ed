import { plainText, type Span } from "@citable/core";
import { isFigure } from "@citable/core/internal";
import { type Item, paragraphsOf } from "../items.js";
import type { WrittenCell, WrittenRow } from "./written-rows.js";

/** Two lines side by side are as likely to be a value and its remark. */
const MIN_LINES = 3;

/**
 * Authors often type a column of labels into one cell and their figures into the next, a line each.
 * Such a row becomes the rows that it looks like, so that each figure stays beside its label.
 */
export function unstack(row: WrittenRow): WrittenRow[] {
  if (row.repeats || row.cells.some((cell) => cell.continues)) return [row];
  if (!row.cells.some(mayHoldStack)) return [row];
  const stacks = row.cells.map(linesOf);
  const [labels = [], ...values] = stacks.filter((lines) => lines.length > 0);
  const isStacked =
    values.length > 0 && values.every((lines) => lines.length === labels.length && listsFigures(lines));
  if (!isStacked) return [row];

  return labels.map((_, line) => {
    const cells = row.cells.map((cell, column) => {
      const items = stacks[column]?.[line] ?? [];
      return { ...cell, items, lines: [items], paragraphs: paragraphsOf(items) };
    });
    return { ...row, cells };
  });
}

/** A quick test that nearly all cells fail. */
function mayHoldStack({ paragraphs }: WrittenCell): boolean {
  return paragraphs.length >= MIN_LINES || paragraphs.some(({ text }) => text.includes("\n"));
}

function listsFigures(lines: readonly Item[][]): boolean {
  const figures = paragraphsOf(lines.flat()).filter(({ text }) => /\d/.test(text) && isFigure(text)).length;
  return figures >= MIN_LINES && figures * 2 > lines.length;
}

/** A line break starts a line as a new paragraph does. */
function linesOf(cell: WrittenCell): Item[][] {
  const lines = cell.lines.flatMap((items) => {
    const [paragraph] = items;
    if (items.length > 1 || paragraph?.kind !== "paragraph" || paragraph.position) return [items];
    if (!paragraph.spans.some((span) => span.text.includes("\n"))) return [items];
    return splitAtBreaks(paragraph.spans).map((spans) => {
      const text = plainText(spans).trim();
      return text !== "" || spans.some((span) => span.note) ? [{ ...paragraph, spans, text }] : [];
    });
  });
  return lines.slice(0, lines.findLastIndex((items) => items.length > 0) + 1);
}

function splitAtBreaks(spans: readonly Span[]): Span[][] {
  const lines: Span[][] = [[]];
  for (const { note, ...span } of spans) {
    for (const [index, text] of span.text.split("\n").entries()) {
      if (index > 0) lines.push([]);
      lines.at(-1)?.push({ ...span, text });
    }
    if (note) lines.at(-1)?.push({ text: "", note });
  }
  return lines;
}
