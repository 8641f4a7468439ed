import type { Note, RichText } from "../blocks.js";
import type { Place } from "../location.js";
import type { FlowBlock } from "../render/block.js";
import { blockPiece, joinPieces, type Piece } from "../render/join.js";
import { type Boundary, characterStarts, sentenceStarts, wordStarts } from "./boundaries.js";
import type { Budget } from "./budget.js";
import { BlockSlicer, type TextBlock } from "./slicer.js";
import { textHash } from "./text-hash.js";
import { RANK, type Unit } from "./unit.js";

/** A cut is chosen by the opening words after it, so that most edits inside a block leave the choice alone. */
const KEY_CHARS = 24;

function cutKey(text: string): number {
  return textHash(text, KEY_CHARS) + textHash(text) / 2 ** 32;
}

/** A block as one unit, or as several if it does not fit in `room`, the share of a chunk left under its heading. */
export function* blockUnits(block: FlowBlock, budget: Budget, room: number): Iterable<Unit> {
  const isMinor = block.type === "note" || (block.type === "listItem" && (block.level ?? 0) > 0);
  const whole = unitOf(block, budget, isMinor ? RANK.line : RANK.block, block.location ?? {});
  const staysWhole = !budget.isHard && (block.type === "code" || block.markdown !== undefined);
  if (staysWhole || budget.load(whole.size) <= room) return yield whole;

  const slicer = new BlockSlicer(splittable(block, budget));
  if (slicer.text === "") return yield* withNotesApart(whole, budget);
  const starts = sentenceStarts(slicer.text, block.type === "code");
  yield* stretches({ slicer, budget, room }, 0, slicer.text.length, whole.rank, starts);
}

function unitOf(block: FlowBlock, budget: Budget, rank: number, place: Place): Unit {
  const piece = blockPiece(block);
  const size = budget.sizeOf(piece.notes.length > 0 ? joinPieces([piece]) : piece);
  return { piece, size, rank, key: cutKey(piece.markdown), place };
}

/** The block in a form whose every part can be made to fit. */
export function splittable(block: FlowBlock, budget: Budget): TextBlock {
  const { location, gap } = block;
  if (block.type === "image") return { type: "paragraph", content: block.alt, location, gap };
  if (block.content.length === 0 && block.markdown)
    return { type: "paragraph", content: block.markdown, location, gap };
  if (block.type === "code") return { ...block, markdown: undefined };
  return { ...block, markdown: undefined, content: withLongLinksAsText(block.content, budget) };
}

function withLongLinksAsText(content: RichText, budget: Budget): RichText {
  if (typeof content === "string") return content;
  return content.map((span) => {
    const { href = "", text } = span;
    if (!href || budget.loadOf({ markdown: href, text: "" }) < 0.5) return span;
    return {
      ...span,
      href: undefined,
      text: text.includes(href) || href.startsWith("data:") ? text : `${text} (${href})`,
    };
  });
}

interface Splitting {
  slicer: BlockSlicer;
  budget: Budget;
  room: number;
}

/** The stretches between boundaries, which are counted from `from`. */
function* stretches(
  job: Splitting,
  from: number,
  to: number,
  rank: number,
  inner: Iterable<Boundary>,
): Iterable<Unit> {
  let start: Boundary = { at: from, rank };
  for (const boundary of inner) {
    yield* stretch(job, start.at, from + boundary.at, start.rank);
    start = { at: from + boundary.at, rank: boundary.rank };
  }
  yield* stretch(job, start.at, to, start.rank);
}

/** One stretch, or its words, or runs of its characters: the largest that fit. */
function* stretch(job: Splitting, from: number, to: number, rank: number): Iterable<Unit> {
  const { slicer, budget } = job;
  const room = from === 0 ? job.room : 1;
  const unit = unitOf(slicer.slice(from, to), budget, rank, slicer.place(from, to));
  const text = slicer.text.slice(from, to);
  const load = budget.load(unit.size);
  const bareLoad =
    unit.piece.notes.length > 0 ? budget.loadOf(joinPieces([{ ...unit.piece, notes: [] }])) : load;

  if (bareLoad > room) {
    const words = [...wordStarts(text)];
    const step = Math.max(1, Math.floor(text.length / bareLoad / 8));
    const finer = words.length > 0 ? words : [...characterStarts(text, step)];
    if (finer.length > 0) return yield* stretches(job, from, to, rank, finer);
  }
  if (load > 1 && unit.piece.notes.length > 0) return yield* withNotesApart(unit, budget);
  // The fences and marks of neighbouring stretches are written once, so they are not counted for each.
  if (slicer.block.type === "code" && from > 0)
    unit.size = budget.sizeOf({ markdown: text.trimEnd(), text: "" });
  yield { ...unit, part: { of: slicer, from, to } };
}

/** For notes too long to share a chunk with their reference: they follow it as blocks of their own. */
export function* withNotesApart(unit: Unit, budget: Budget): Iterable<Unit> {
  const piece: Piece = { ...unit.piece, notes: [] };
  const own = piece.type === "row" ? piece.row : piece;
  yield { ...unit, piece, size: own ? budget.sizeOf(own) : { chars: 0, tokens: 0 } };
  for (const note of unit.piece.notes) {
    yield* blockUnits({ type: "note", ...withoutInnerNotes(note), location: unit.place }, budget, 1);
  }
}

/** A piece's list of notes already holds the notes of its notes. */
function withoutInnerNotes(note: Note): Note {
  if (typeof note.content === "string") return note;
  return { ...note, content: note.content.map((span) => ({ ...span, note: undefined })) };
}
