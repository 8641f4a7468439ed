import type { Block, ContentBlock } from "@citable/core";
import type { OutlineEntry } from "../engine/engine.js";
import { arrange } from "../flow/arrange.js";
import { prevailingStyle } from "../flow/body-style.js";
import { openHeadings } from "../flow/heading-levels.js";
import { findHeadings, type Rank } from "../flow/headings.js";
import { listLevels } from "../flow/list-levels.js";
import { runningText } from "../flow/margins.js";
import type { Line } from "../text/lines.js";
import { vocabularyOf } from "../text/reflow.js";
import { rowsOf } from "../text/rows.js";
import { locator } from "./places.js";
import type { Survey } from "./survey.js";
import { type OpenTable, tableBlock } from "./table-blocks.js";
import { contentOf, type PageContext, textBlock } from "./text-blocks.js";

/** What one page leaves open for the next. */
export interface Carry {
  headings: readonly Rank[];
  table?: OpenTable;
}

/** A page's blocks in reading order. `around` are the nearby pages, and `outline` its own bookmarks. */
export function pageBlocks(
  page: Survey,
  around: readonly Survey[],
  outline: readonly OutlineEntry[],
  carry: Carry,
): { blocks: Block[]; carry: Carry } {
  const body =
    page.body &&
    prevailingStyle(
      page.body,
      around.flatMap((other) => other.body ?? []),
    );
  const running = runningText(page, around, body?.size ?? Infinity);
  const margins = new Set([...running.top, ...running.bottom]);
  const lines = page.lines.filter((line) => !margins.has(line));
  const label = page.label ?? running.printedNumber;
  const context: PageContext = {
    locate: locator(page.number, label, page.turn, page.sheet),
    vocabulary: vocabularyOf(page.lines),
  };

  const pieces = arrange({ ...page, lines, margins: [...margins], bodySize: body?.size ?? 0 });
  const ranks =
    body && findHeadings(pieces, { body: { ...body, turn: page.turn }, outline, charts: page.charts });
  const levels = listLevels(pieces);
  const flow = pieces.filter((piece) => piece.kind !== "fringe" || ranks?.has(piece));
  const next: Carry = { headings: carry.headings };
  const content = pieces.map((piece): ContentBlock => {
    if (piece.kind === "table") {
      const { block, open } = tableBlock(piece, piece === flow[0] ? carry.table : undefined, context);
      if (piece === flow.at(-1)) next.table = open;
      return block;
    }
    const rank = ranks?.get(piece);
    if (!rank) return textBlock(piece, levels.get(piece) ?? 0, context);
    next.headings = openHeadings(next.headings, rank);
    const title = contentOf(piece.lines, context.vocabulary);
    return {
      type: "heading",
      level: next.headings.length,
      content: title,
      location: context.locate([piece]),
    };
  });

  // Running text is all that some pages have, and every page with text must be in a chunk.
  const documentOnly = content.length > 0 || page.problem !== undefined;
  const blocks: Block[] = [
    ...marginBlocks("pageHeader", running.top, documentOnly, context),
    ...content,
    ...marginBlocks("pageFooter", running.bottom, documentOnly, context),
  ];
  if (page.problem) blocks.push({ type: "warning", ...page.problem, location: context.locate([]) });
  const carrier = content[0] ?? blocks[0];
  if (page.loss && carrier && carrier.type !== "warning") carrier.warnings = [page.loss];
  return { blocks, carry: next };
}

function marginBlocks(
  type: "pageHeader" | "pageFooter",
  lines: readonly Line[],
  documentOnly: boolean,
  { locate }: PageContext,
): ContentBlock[] {
  return rowsOf(lines)
    .flat()
    .map((line) => ({ type, content: line.text, documentOnly, location: locate([line]) }));
}
