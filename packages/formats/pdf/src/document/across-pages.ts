import {
  type Block,
  type NoteBlock,
  type ParagraphBlock,
  plainText,
  type RichText,
  type Span,
} from "@citable/core";
import { FOOTNOTE_SIZE } from "../flow/footnotes.js";
import { CAPTION, SENTENCE_END } from "../text/markers.js";
import type { Survey } from "./survey.js";
import { runOnPlace } from "./text-blocks.js";

/** A page, and the blocks that are complete once it is read. */
interface Batch {
  page: Survey;
  blocks: Block[];
}

/** A note comes after a paragraph that runs on, and so some pages later than the text that refers to it. */
const HELD_PAGES = 5;
/** A line of no more characters than this may be a page number, which lies under the notes in any size. */
const LONGEST_FOLIO = 14;
/** A note that is shorter than a line, in characters, is a reference with no full stop, and was not broken off. */
const SHORTEST_BROKEN = 80;
const NOTE_MARK = /^(?:\d{1,3}|[*∗†‡§]+)/;

/**
 * Takes out of the blocks what depends on where the pages happen to end: pages start no chunks, and each footnote
 * moves from the foot of its page to just after the block that refers to it.
 */
export async function* acrossPages<Page extends Batch>(batches: AsyncIterable<Page>): AsyncGenerator<Page> {
  const held: Page[] = [];
  let lastNote: NoteBlock | undefined;
  let lastRead = 0;
  for await (const batch of batches) {
    const { number, problem } = batch.page;
    // A chunk's range of pages must not take in one that was left out or could not be read.
    let isAfterGap = number !== lastRead + 1;
    if (!problem) lastRead = number;
    const own: Block[] = [];
    held.push({ ...batch, blocks: own });
    for (const block of batch.blocks) {
      if (block.type !== "warning" && !block.documentOnly) {
        if (!isAfterGap) block.ignorePageBreaks = true;
        isAfterGap = false;
      }
      if (block.type === "paragraph" && lastNote && isLoneRestOf(lastNote, block, held))
        append(lastNote, block);
      else if (block.type !== "note" || block.kind !== "footnote") own.push(block);
      else if (lastNote && isRestOf(lastNote, block)) append(lastNote, block);
      else {
        if (!putAfterReference(block, held)) own.push(block);
        lastNote = block;
      }
    }
    yield* held.splice(0, held.length - HELD_PAGES);
    if (!held.some(({ blocks }) => lastNote && blocks.includes(lastNote))) lastNote = undefined;
  }
  yield* held;
}

const markOf = (note: NoteBlock) => NOTE_MARK.exec(plainText(note.content))?.[0];
const lastPageOf = ({ location }: Block) => location?.endPage ?? location?.page ?? 0;
const asSpans = (content: RichText): readonly Span[] =>
  typeof content === "string" ? [{ text: content }] : content;

/** A note that did not fit on its page goes on, with no mark, at the head of the next page's notes. */
function isRestOf(note: NoteBlock, next: NoteBlock): boolean {
  return markOf(next) === undefined && next.location?.page === lastPageOf(note) + 1;
}

/** On a page with no notes of its own, the rest of one is only small type under all the text. */
function isLoneRestOf(note: NoteBlock, block: ParagraphBlock, batches: readonly Batch[]): boolean {
  const [box] = block.location?.boxes ?? [];
  if (box?.page !== lastPageOf(note) + 1 || SENTENCE_END.test(plainText(note.content))) return false;
  const page = batches.find((batch) => batch.page.number === box.page)?.page;
  const under =
    page?.lines.filter((line) => line.bottom > box.y + 1 && line.text.length > LONGEST_FOLIO) ?? [];
  const isSmall = under.every(({ style }) => style.size < (page?.body?.style.size ?? 0) * FOOTNOTE_SIZE);
  const [start, rest] = [plainText(note.content), plainText(block.content)];
  const readsOn = /^\p{Ll}/u.test(rest) || (start.length > SHORTEST_BROKEN && /[\p{Ll},]$/u.test(start));
  return readsOn && isSmall && under.length > 0 && page?.turn === 0 && !CAPTION.test(rest);
}

function append(note: NoteBlock, rest: NoteBlock | ParagraphBlock): void {
  const located = ({ content, location }: typeof rest) =>
    asSpans(content).map((span) => ({ location, ...span }));
  note.content = [...located(note), { text: " " }, ...located(rest)];
  note.location = runOnPlace([note.location ?? {}, rest.location ?? {}]);
  if (rest.warnings) note.warnings = [...(note.warnings ?? []), ...rest.warnings];
}

/** Puts a note after the first block of its page that shows its mark, and after that block's earlier notes. */
function putAfterReference(note: NoteBlock, batches: readonly Batch[]): boolean {
  const [mark, page = 0] = [markOf(note), note.location?.page];
  const refers = (block: Block) =>
    (block.location?.page ?? 0) <= page &&
    page <= lastPageOf(block) &&
    contentsOf(block).some((content) =>
      asSpans(content).some(({ script, text }) => script && text.match(/\d+/g)?.includes(mark ?? "")),
    );
  const hasSign = (block: Block) =>
    block.type === "paragraph" && lastPageOf(block) >= page && plainText(block.content).includes(mark ?? "");
  if (mark === undefined) return false;
  for (const { blocks } of batches) {
    let at = blocks.findIndex(/\d/.test(mark) ? refers : hasSign);
    if (at < 0) continue;
    while (blocks[at + 1]?.type === "note") at++;
    blocks.splice(at + 1, 0, note);
    return true;
  }
  return false;
}

function contentsOf(block: Block): RichText[] {
  if (block.type !== "table") return "content" in block && block.type !== "note" ? [block.content] : [];
  return [...(block.header ?? []), ...block.rows].flatMap(({ cells }) =>
    cells.map((cell) => (typeof cell === "string" ? cell : cell.content)),
  );
}
