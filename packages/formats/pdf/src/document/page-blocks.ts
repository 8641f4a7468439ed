import type { Block } from "@citable/core";
import type { OutlineEntry } from "../engine/engine.js";
import { arrange, type Piece } from "../flow/arrange.js";
import { prevailingStyle } from "../flow/body-style.js";
import { contentsListOf, withEntries } from "../flow/contents-list.js";
import type { Rank } from "../flow/heading-levels.js";
import { withoutHeadingRows } from "../flow/heading-rows.js";
import type { KnownDivisions } from "../flow/heading-series.js";
import { runningText } from "../flow/margins.js";
import { height, overlapX, overlapY, width } from "../geometry/rect.js";
import type { Line } from "../text/lines.js";
import { vocabularyOf } from "../text/reflow.js";
import { rowsOf } from "../text/rows.js";
import { contentBlocks, type Structure } from "./content-blocks.js";
import { flagDoubts, flagLosses } from "./losses.js";
import { pageOutline } from "./page-outline.js";
import { type OpenParagraph, type Placed, turnPage } from "./page-turn.js";
import { locator } from "./places.js";
import { opensDivision } from "./repeated-titles.js";
import type { Survey } from "./survey.js";
import type { PageContext } from "./text-blocks.js";
import { watermarkBlocks } from "./watermark-blocks.js";

/** What one page leaves open for the next. */
export interface Carry extends Structure {
  paragraph?: OpenParagraph;
  known: KnownDivisions;
  /** The page had a table of contents, which may go on. */
  hadList?: boolean;
}

/** A landscape page whose text is this many points or more is a slide. */
const SLIDE_TEXT = 14;
/** Sideways text of this many characters, clear of all other text, is a stamp and not the title of an axis. */
const SHORTEST_STAMP = 30;

/**
 * A page's blocks in reading order. `around` are the nearby pages, and `outline` its own bookmarks. A paragraph
 * that runs on to the next page comes with that page's blocks.
 */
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
  const top = running.top.filter((line) => !opensDivision(line, page, around, carry.known));
  const margins = new Set([...top, ...running.bottom]);
  const outside = page.lines.filter((line) => !margins.has(line));
  const list = contentsListOf(outside, page.tables, carry.hadList ?? false, carry.known.latest);
  const earlier = { ...carry.known, entries: withEntries(carry.known.entries, list) };
  const parts = page.tables.map((table) =>
    list && overlapY(list, table) > 0
      ? { tables: [table], lines: [] }
      : withoutHeadingRows(table, outside, earlier),
  );
  const lines = [...outside, ...parts.flatMap((part) => part.lines)];
  const tables = parts.flatMap((part) => part.tables);
  const label = page.label ?? running.printedNumber;
  const context: PageContext = {
    locate: page.locator?.(label) ?? locator(page.number, label, page.turn, page.sheet),
    vocabulary: vocabularyOf(page.lines),
  };

  const bodySize = body?.size ?? 0;
  const stamps = stampsOf(page, lines);
  const arranged = arrange({ ...page, lines, tables, margins: [...margins], stamps, bodySize });
  const isSlide = width(page.sheet) > height(page.sheet) && bodySize >= SLIDE_TEXT;
  const { pieces, ranks, known } = body
    ? pageOutline(arranged, {
        page,
        around,
        bookmarks: outline,
        known: earlier,
        open: carry.headings,
        list,
        printed: running.printedNumber ?? page.label,
        body: { ...body, turn: page.turn },
        isSlide,
      })
    : { pieces: arranged, ranks: new Map<Piece, Rank>(), known: earlier };
  const { content, ...next } = contentBlocks(
    { pieces, ranks, figures: page.figures, bodySize },
    carry,
    context,
  );

  // Running text is all that some pages have, and every page with text must be in a chunk.
  const documentOnly = content.length > 0 || page.problem !== undefined;
  const placed: Placed[] = [
    ...marginBlocks("pageHeader", top, documentOnly, context),
    ...watermarkBlocks(page, around, documentOnly, context.locate),
    ...content,
    ...marginBlocks("pageFooter", running.bottom, documentOnly, context),
  ];
  if (page.problem)
    placed.push({ block: { type: "warning", ...page.problem, location: context.locate([]) } });
  const own = placed.map(({ block }) => block);
  flagLosses(page, own);
  flagDoubts(page.doubts, own);
  const hasNext = !isSlide && around.some((other) => other.number === page.number + 1);
  const { blocks, open } = turnPage(carry.paragraph, placed, context, hasNext);
  return { blocks, carry: { ...next, paragraph: open, known, hadList: list !== undefined } };
}

/** The long sideways lines in a page's side margins, such as an archive's stamp. */
function stampsOf(page: Survey, lines: readonly Line[]): Line[] {
  return page.marginRows
    .flatMap((row) => (row.side === "left" || row.side === "right" ? row.lines : []))
    .filter((line) => line.text.length >= SHORTEST_STAMP && lines.includes(line))
    .filter((line) => lines.every((other) => other === line || overlapX(line, other) <= 0));
}

function marginBlocks(
  type: "pageHeader" | "pageFooter",
  lines: readonly Line[],
  documentOnly: boolean,
  { locate }: PageContext,
): Placed[] {
  return rowsOf(lines)
    .flat()
    .map((line) => ({ block: { type, content: line.text, documentOnly, location: locate([line]) } }));
}
