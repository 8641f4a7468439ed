import { child, type XmlElement } from "@citable/ooxml";
import { unwrapped } from "../content/markup.js";
import type { FlowReader, Story } from "../content/story.js";
import { type Item, type PageRange, type Paragraph, paragraphsOf } from "../items.js";
import { flag, integer, value } from "../values.js";

/** A cell as the file has it, on the grid lines from `start` to `end`. */
export interface WrittenCell {
  start: number;
  end: number;
  items: Item[];
  /** The same, by the paragraph or table that gave them. A blank paragraph gives an empty line. */
  lines: Item[][];
  /** Those of `items`, at any depth. */
  paragraphs: Paragraph[];
  /** It is the lower part of the cell above. */
  continues: boolean;
  shaded: boolean;
}

/** A row as the file has it. */
export interface WrittenRow {
  cells: WrittenCell[];
  /** Marked to repeat at the top of each page. */
  repeats: boolean;
  /** A blank row stood above it. */
  afterGap?: boolean;
  pages: PageRange;
}

/** A `w:tr` (ECMA-376 part 1, 17.4.78), or undefined when it is a tracked deletion. */
export function readRow(element: XmlElement, story: Story, readFlow: FlowReader): WrittenRow | undefined {
  const properties = child(element, "w:trPr");
  if (child(properties, "w:del")) return undefined;

  const cells: WrittenCell[] = [];
  const topPage = story.pages.page;
  let bottomPage = topPage;
  let start = Math.max(0, integer(value(properties, "w:gridBefore")) ?? 0);
  for (const part of unwrapped(element.children)) {
    if (part.name !== "w:tc" && part.children.length === 0) continue;
    // Each cell of a row that crosses a page marks the same break.
    story.pages.page = topPage;
    const cell = readCell(part, start, story, readFlow);
    story.pages.fill();
    bottomPage = Math.max(bottomPage, story.pages.page);
    start = cell.end;
    const left = cells.at(-1);
    if (left && continuesMerge(part, "w:hMerge") && cell.items.length === 0) left.end = cell.end;
    else cells.push(cell);
  }
  story.pages.page = bottomPage;
  const first = cells.find((cell) => cell.paragraphs.length > 0)?.paragraphs[0]?.pages.first ?? bottomPage;
  for (const cell of cells) {
    for (const paragraph of cell.paragraphs) {
      paragraph.pages = {
        first: Math.max(first, paragraph.pages.first),
        last: Math.max(first, paragraph.pages.last),
      };
    }
  }
  return { cells, repeats: flag(properties, "w:tblHeader") ?? false, pages: { first, last: bottomPage } };
}

/** The text of a cell's paragraphs. */
export function cellText(cell: WrittenCell): string {
  return cell.paragraphs.map((paragraph) => paragraph.text).join(" ");
}

function readCell(element: XmlElement, start: number, story: Story, readFlow: FlowReader): WrittenCell {
  const properties = child(element, "w:tcPr");
  const merged = continuesMerge(element, "w:vMerge");
  // The blank paragraph in the lower part of a merged cell takes no number.
  const skipped = child(properties, "w:cellDel") !== undefined || (merged && !holdsRuns(element));
  const lines = readFlow(skipped ? [] : element.children, story);

  const items: Item[] = [];
  for (const line of lines) for (const item of line) items.push(item);
  const fill = child(properties, "w:shd")?.attributes["w:fill"] ?? "auto";
  return {
    start,
    end: start + Math.max(1, integer(value(properties, "w:gridSpan")) ?? 1),
    items,
    lines,
    paragraphs: paragraphsOf(items),
    continues: merged && items.length === 0,
    shaded: !/^(?:auto|ffffff)$/i.test(fill),
  };
}

function continuesMerge(cell: XmlElement, name: string): boolean {
  const merge = child(cell, "w:tcPr", name);
  return merge !== undefined && value(merge) !== "restart";
}

function holdsRuns(cell: XmlElement): boolean {
  return unwrapped(cell.children).some(
    (block) => block.name !== "w:p" || unwrapped(block.children).length > 0,
  );
}
