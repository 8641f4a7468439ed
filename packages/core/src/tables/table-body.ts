import type { ContentBlock, ParagraphBlock, RichText, Span, TableBlock, TableRow } from "../blocks.js";
import { markedText, notesOf, plainText, spansOf } from "../render/rich-text.js";
import { contentOf } from "../render/table-grid.js";
import { DittoLabels } from "./ditto-labels.js";
import { gridOf } from "./grid.js";
import { spreadGroupLabels } from "./group-labels.js";
import type { LookOf } from "./row-leads.js";
import { Sections } from "./sections.js";
import { BOTTOM_ROWS, noteRowCount } from "./table-notes.js";
import type { TableTop } from "./table-top.js";

/** What a format knows about one batch of a table's rows. */
export interface BatchEvidence {
  /** No more rows will follow. */
  isLast: boolean;
  lookOf?: LookOf;
  /** The format has no merged cells. */
  cannotMerge?: boolean;
}

/** Finds what one table's rows stand under, across its batches: group labels, section rows and labels above blanks. */
export class TableBody {
  #sections: Sections | undefined;
  #dittos: DittoLabels | undefined;

  /** Completes the table's next block, in place. */
  complete(block: TableBlock, { isLast, lookOf, cannotMerge }: BatchEvidence): TableBlock {
    const { header = [], rows } = block;
    if (!this.#sections) {
      const width = [...header, ...rows].reduce((widest, row) => Math.max(widest, row.cells.length), 0);
      this.#sections = new Sections(width);
      // Without a header, the rows may be those of a form, whose blanks mean nothing.
      const names = header.at(-1);
      if (names) this.#dittos = new DittoLabels(names, width);
    }
    if (header.length > 1) block.header = spreadGroupLabels(header, cannotMerge);
    this.#sections.mark(rows, isLast, lookOf);
    this.#dittos?.fill(rows, isLast);
    return block;
  }

  /** The same, with the notes in the table's last rows as paragraphs after it. */
  withNotes(block: TableBlock, evidence: BatchEvidence): ContentBlock[] {
    const { rows, totalRowCount } = block;
    const from = Math.max(0, rows.length - BOTTOM_ROWS);
    const bottom = evidence.isLast ? gridOf(rows.slice(from)) : [];
    let gaps = 0;
    for (const [at, row] of bottom.entries()) {
      if (evidence.lookOf?.(from + at)?.afterGap) gaps++;
      row.number += gaps;
    }
    const count = noteRowCount(bottom);
    block.rows = rows.slice(0, rows.length - count);
    if (typeof totalRowCount === "number") block.totalRowCount = totalRowCount - count;
    return [this.complete(block, evidence), ...rows.slice(rows.length - count).map(paragraphOfRow)];
  }

  /** The same for a table's first block, whose `rows` still hold its title and its header. */
  whole(block: TableBlock, { titleRows, headerRows }: TableTop, evidence: BatchEvidence): ContentBlock[] {
    const start = titleRows + headerRows;
    const titles = block.rows
      .slice(0, titleRows)
      .map((row) => ({ ...paragraphOfRow(row), keepWithNext: true }));
    if (titles[0]) block.title ??= markedText(titles[0].content);
    block.header = block.rows.slice(titleRows, start);
    block.rows = block.rows.slice(start);
    const { lookOf } = evidence;
    return [
      ...titles,
      ...this.withNotes(block, { ...evidence, lookOf: lookOf && ((row) => lookOf(start + row)) }),
    ];
  }
}

/** A title's or a note's row as the paragraph that it is. */
function paragraphOfRow({ cells, location, warnings }: TableRow): ParagraphBlock {
  const content = joinedContent(cells.map(contentOf));
  return { type: "paragraph", content, ...(location && { location }), ...(warnings && { warnings }) };
}

/** The contents of a row's cells as one line. */
export function joinedContent(contents: readonly RichText[]): RichText {
  const filled = contents.filter((each) => plainText(each).trim() !== "" || notesOf(each).length > 0);
  if (filled.every((each) => typeof each === "string")) return filled.join(" ");
  return filled.flatMap((each, at): readonly Span[] =>
    at > 0 ? [{ text: " " }, ...spansOf(each)] : spansOf(each),
  );
}
