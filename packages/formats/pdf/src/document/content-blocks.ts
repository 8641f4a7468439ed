import type { ContentBlock } from "@citable/core";
import type { Piece } from "../flow/arrange.js";
import { isCaption } from "../flow/figures.js";
import { openHeadings, type Rank } from "../flow/heading-levels.js";
import { listLevels, type OpenList } from "../flow/list-levels.js";
import { textOf } from "../flow/paragraphs.js";
import { isFloat } from "../flow/run-on.js";
import { groupBy } from "../geometry/grouping.js";
import { CAPTION } from "../text/markers.js";
import { type DescribedFigure, positionOf } from "./images.js";
import type { Placed } from "./page-turn.js";
import { type OpenTable, tableBlocks } from "./table-blocks.js";
import { contentOf, labelsBlock, noteBlock, type PageContext, textBlock } from "./text-blocks.js";

/** The headings and the table that are open at the edge of a page. */
export interface Structure {
  headings: readonly Rank[];
  table?: OpenTable;
  list?: OpenList;
}

/** A page's content, arranged and ranked. */
export interface Layout {
  pieces: readonly Piece[];
  ranks: ReadonlyMap<Piece, Rank>;
  figures: readonly DescribedFigure[];
  bodySize: number;
}

const TABLE_CAPTION = /^(?:tab|表|표)/i;
const CONTINUED =
  /\b(?:continue[ds]|cont(?:'?d|’d)?\.?|suite|fortsetzung)(?: (?:on|from) \w+ page| overleaf)?[.)]*$/i;
const CONTINUED_WITHIN = /\(cont(?:inued|['’]?d)?\.?\)|[,.:–—-] ?continued\b/i;
const SOURCE_NOTE = /^(?:source|note)/i;

/** The blocks for all of a page but its margins, and what they leave open. */
export function contentBlocks(
  { pieces, ranks, figures, bodySize }: Layout,
  before: Structure,
  context: PageContext,
): Structure & { content: Placed[] } {
  const { levels, list } = listLevels(pieces, before.list);
  const flow = pieces.filter((piece) => ranks.has(piece) || !isAside(piece));
  const last = flow.findLast((piece) => ranks.has(piece) || !isTableNote(piece, bodySize));
  const next: Structure = { headings: before.headings, list };
  const blocksOf = (piece: Piece): ContentBlock[] => {
    if (piece.kind !== "table") return [blockOf(piece)];
    const { blocks, open } = tableBlocks(piece, piece === flow[0] ? before.table : undefined, context);
    if (piece === last) next.table = open;
    return blocks;
  };
  const blockOf = (piece: Exclude<Piece, { kind: "table" }>): ContentBlock => {
    if (piece.kind === "note") return noteBlock(piece, context);
    if (piece.kind === "labels") return labelsBlock(piece, context);
    const { locate, vocabulary } = context;
    const rank = ranks.get(piece);
    if (!rank) return textBlock([{ lines: piece.lines, locate }], levels.get(piece), vocabulary);
    next.headings = openHeadings(next.headings, rank);
    const content = contentOf(piece.lines, vocabulary);
    return { type: "heading", level: next.headings.length, content, location: locate([piece]) };
  };

  const figuresAt = groupBy(figures, (figure) => positionOf(figure, pieces));
  const imagesAt = (at: number) =>
    (figuresAt.get(at) ?? []).map((figure): Placed => {
      const keepWithNext = captionOf(pieces[at]) === "figure";
      return { block: { type: "image", alt: figure.alt, location: context.locate([figure]), keepWithNext } };
    });
  const content = pieces.flatMap((piece, at) => {
    const blocks = blocksOf(piece);
    const end = blocks.at(-1);
    if (end && staysWithNext(piece, pieces[at + 1], figuresAt.has(at + 1))) end.keepWithNext = true;
    const isSmall = piece.kind === "text" && !isCaption(piece);
    const isInFlow = ranks.has(piece) || !isFloat(piece, bodySize);
    const placed = (block: ContentBlock): Placed =>
      isInFlow ? { block, piece } : isSmall ? { block, piece, isSmall } : { block };
    return [...imagesAt(at), ...blocks.map(placed)];
  });
  return { ...next, content: [...content, ...imagesAt(pieces.length)] };
}

/** What may stand between the parts of a table that goes on over the page. */
function isAside(piece: Piece): boolean {
  return piece.kind === "fringe" || piece.kind === "note" || saysContinued(piece);
}

function saysContinued(piece: Piece): boolean {
  if (piece.kind !== "text" || piece.lines.length > 2) return false;
  return (
    CONTINUED.test(textOf(piece)) || (CAPTION.test(textOf(piece)) && CONTINUED_WITHIN.test(textOf(piece)))
  );
}

/** A table's source and its notes in small type are often printed under each of its parts. */
function isTableNote(piece: Piece, bodySize: number): boolean {
  if (piece.kind !== "text") return false;
  const caption = captionOf(piece);
  return caption ? caption === "source" : piece.lines[0].style.size < bodySize - 0.5;
}

function captionOf(piece: Piece | undefined): "table" | "figure" | "source" | undefined {
  if (piece?.kind !== "text" || !isCaption(piece)) return undefined;
  const [{ text }] = piece.lines;
  return TABLE_CAPTION.test(text) ? "table" : SOURCE_NOTE.test(text) ? "source" : "figure";
}

/** A caption stays with its table or figure, above or below, and both with their source note. */
function staysWithNext(piece: Piece, next: Piece | undefined, isOverImage: boolean): boolean {
  const [own, following] = [captionOf(piece), captionOf(next)];
  if (piece.kind === "table") return following === "table" || following === "source";
  if (piece.kind === "labels") return following === "figure" || following === "source";
  if (own === undefined || own === "source") return false;
  return isOverImage || following === "source" || next?.kind === "labels" || next?.kind === "table";
}
