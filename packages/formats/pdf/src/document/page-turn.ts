import type { Block, ContentBlock } from "@citable/core";
import type { Piece } from "../flow/arrange.js";
import { isCodeLine, listingGoesOn } from "../flow/listings.js";
import { breaksOff, mayGoOn, takesUp } from "../flow/run-on.js";
import type { Part } from "../flow/wrapping.js";
import { type Group, gather, lastOf } from "../geometry/grouping.js";
import { type PageContext, type Passage, textBlock } from "./text-blocks.js";

/** A block, and the piece of the page that it was made from. */
export interface Placed {
  block: Block;
  /** Set for a piece of the running text: not for a figure, table, caption, note or margin text. */
  piece?: Piece;
  /** In smaller type than the body, which may go on past it. References and appendices run on in such type. */
  isSmall?: boolean;
}

/** A paragraph that may break off at the foot of a page, held back with what follows it on that page. */
export interface OpenParagraph {
  block: ContentBlock;
  passages: Group<Passage>;
  last: Part;
  isSmall: boolean;
  after: Block[];
}

/** A paragraph ends after this many pages, so that text with no breaks still streams. */
const MOST_PAGES = 4;

/**
 * The blocks that are complete once a page is read. Its first paragraph joins `open` if it goes on from it, and
 * its last is held back if it may go on and `hasNext` says that the next page will be read.
 */
export function turnPage(
  open: OpenParagraph | undefined,
  placed: readonly Placed[],
  context: PageContext,
  hasNext: boolean,
): { blocks: Block[]; open?: OpenParagraph } {
  const page = gather(placed, ({ piece }) => (piece?.kind === "text" ? piece.lines : []));
  const hasNotes = placed.some(({ block }) => block.type === "note");
  const paragraphAt = (at: number) => paragraphOf(placed[at], { page, hasNotes }, context);
  const firstAt = firstOfText(open, placed, paragraphAt);
  const lastAt = lastOfText(placed, paragraphAt);
  const blocks = placed.map(({ block }) => block);
  const joined = open && join(open, paragraphAt(firstAt), context);
  if (joined) {
    const after = [...joined.after, ...blocks.toSpliced(firstAt, 1)];
    if (firstAt === lastAt && hasNext && joined.passages.length < MOST_PAGES && isOpen(joined))
      return { blocks: [], open: { ...joined, after } };
  }
  const last = hasNext && !(joined && firstAt === lastAt) ? paragraphAt(lastAt) : undefined;
  const held = last && isOpen(last) ? { ...last, after: blocks.splice(lastAt).slice(1) } : undefined;
  const earlier = joined ?? open;
  if (joined) blocks.splice(firstAt, 1);
  return { blocks: earlier ? [earlier.block, ...earlier.after, ...blocks] : blocks, open: held };
}

type ParagraphAt = (at: number) => OpenParagraph | undefined;

function isOpen({ last }: OpenParagraph): boolean {
  return mayGoOn(last.paragraph) || last.paragraph.lines.every(isCodeLine);
}

function goesOn(open: OpenParagraph, next: OpenParagraph | undefined): boolean {
  if (!next) return false;
  return listingGoesOn(open.last.paragraph, next.last.paragraph) || takesUp(open.last, next.last);
}

/** Where the page's text starts. Small type is passed over, unless it is what `open` goes on in. */
function firstOfText(
  open: OpenParagraph | undefined,
  placed: readonly Placed[],
  paragraphAt: ParagraphAt,
): number {
  const at = placed.findIndex(({ piece }) => piece);
  return open?.isSmall && goesOn(open, paragraphAt(at))
    ? at
    : placed.findIndex(({ piece, isSmall }) => piece && !isSmall);
}

/** Where the page's text stops: in the body if that breaks off, and else in any small type after it. */
function lastOfText(placed: readonly Placed[], paragraphAt: ParagraphAt): number {
  const bodyAt = placed.findLastIndex(({ piece, isSmall }) => piece && !isSmall);
  const lastAt = placed.findLastIndex(({ piece }) => piece);
  const body = paragraphAt(bodyAt);
  return body && breaksOff(body.last.paragraph) && placed[lastAt]?.block.type !== "code" ? bodyAt : lastAt;
}

function paragraphOf(
  placed: Placed | undefined,
  around: Omit<Part, "paragraph">,
  { locate }: PageContext,
): OpenParagraph | undefined {
  const { block, piece, isSmall = false } = placed ?? {};
  if (
    piece?.kind !== "text" ||
    (block?.type !== "paragraph" && block?.type !== "listItem" && block?.type !== "code")
  )
    return undefined;
  return {
    block,
    passages: [{ lines: piece.lines, locate }],
    last: { paragraph: piece, ...around },
    isSmall,
    after: [],
  };
}

function join(
  open: OpenParagraph,
  next: OpenParagraph | undefined,
  { vocabulary }: PageContext,
): OpenParagraph | undefined {
  if (!next || !goesOn(open, next)) return undefined;
  const passages: Group<Passage> = [...open.passages, lastOf(next.passages)];
  const level = open.block.type === "listItem" ? (open.block.level ?? 0) : undefined;
  const warnings = [...(open.block.warnings ?? []), ...(next.block.warnings ?? [])];
  const block = { ...textBlock(passages, level, vocabulary), ...(warnings.length > 0 && { warnings }) };
  return { block, passages, last: next.last, isSmall: next.isSmall, after: open.after };
}
