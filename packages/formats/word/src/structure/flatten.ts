import type { Block, RichText, Span, TableRow, Warning } from "@citable/core";
import type { Item, Paragraph } from "../items.js";

/** Some items as one stretch of text. */
export interface Flat {
  spans: Span[];
  warnings: Warning[];
  hidden: boolean;
}

/** Between the cells of a table that lies where no table can: in a cell, a note or a margin. */
const CELL_SEPARATOR = "; ";

/** Loaded items as lines of text, for a cell, note or margin, which cannot hold blocks. */
export function flatten(items: readonly Item[]): Flat {
  const flat: Flat = { spans: [], warnings: [], hidden: false };
  const lines: Span[][] = [];
  for (const item of items) for (const line of linesOfItem(item, flat)) lines.push(line);
  flat.spans = join(lines, "\n");
  return flat;
}

/** A paragraph's text after its number or bullet. */
export function withMarker({ spans, position }: Paragraph): Span[] {
  const text = tidy(spans);
  if (!position) return text;
  return [{ text: (position.marker ?? "•") + (text.length > 0 ? " " : "") }, ...text];
}

/** Spans without the white space that only positions them on the page. */
export function tidy(spans: readonly Span[]): Span[] {
  const shows = (span: Span) => span.note !== undefined || span.text.trim() !== "";
  const kept = spans.slice(Math.max(0, spans.findIndex(shows)), spans.findLastIndex(shows) + 1);
  return kept.map((span, index) => {
    let text = span.text.replace(/\s{2,}/g, (gap) =>
      gap.includes("\n") ? "\n" : gap.includes("\t") ? "\t" : " ",
    );
    if (index === 0) text = text.trimStart();
    if (index === kept.length - 1) text = text.trimEnd();
    return text === span.text ? span : { ...span, text };
  });
}

function linesOfItem(item: Item, flat: Flat): Span[][] {
  switch (item.kind) {
    case "paragraph":
      flat.hidden ||= item.hidden;
      return [withMarker(item)];
    case "notice":
      flat.warnings.push({ code: item.code, message: item.message });
      return [];
    case "embedded":
      return (item.blocks ?? []).flatMap((block) => linesOfBlock(block, flat));
    case "table":
      return [...item.header, ...item.rows].map((row) => {
        const cells = row.cells.map((cell) => cell?.items.flatMap((inner) => linesOfItem(inner, flat)) ?? []);
        return join(
          cells.map((lines) => join(lines, " ")),
          CELL_SEPARATOR,
        );
      });
  }
}

function linesOfBlock(block: Block, flat: Flat): Span[][] {
  if (block.type === "warning") {
    flat.warnings.push({ code: block.code, message: block.message });
    return [];
  }
  flat.warnings.push(...(block.warnings ?? []));
  if (block.type === "image") return [asSpans(block.alt)];
  if (block.type === "table") return [...(block.header ?? []), ...block.rows].map(lineOfRow);
  const marker = block.type === "listItem" ? [{ text: `${block.marker ?? "•"} ` }] : [];
  return [[...marker, ...asSpans(block.content)]];
}

function lineOfRow(row: TableRow): Span[] {
  return join(
    row.cells.map((cell) => asSpans(typeof cell === "string" ? cell : cell.content)),
    CELL_SEPARATOR,
  );
}

function asSpans(content: RichText): Span[] {
  return tidy(typeof content === "string" ? [{ text: content }] : content);
}

function join(pieces: readonly Span[][], separator: string): Span[] {
  const spans: Span[] = [];
  for (const piece of pieces) {
    if (piece.length > 0 && spans.length > 0) spans.push({ text: separator });
    for (const span of piece) spans.push(span);
  }
  return spans;
}
