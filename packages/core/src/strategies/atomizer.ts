import { splittable } from "../chunking/block-units.js";
import { characterStarts, sentenceStarts } from "../chunking/boundaries.js";
import type { Budget } from "../chunking/budget.js";
import { BlockSlicer } from "../chunking/slicer.js";
import type { Unit } from "../chunking/unit.js";
import { WORD } from "../chunking/words.js";
import { notesOf, spansOf } from "../render/rich-text.js";
import { type Atom, LAST_RESORT } from "./atom.js";

const NO_CUT = 255;
const NOT_BLANK = /\S/g;

/** What a strategy takes for good places to cut. */
export interface Ranking {
  /** The cuts inside a block's text. */
  within(text: string, isCode: boolean): Iterable<{ at: number; rank: number }>;
  /** The rank of the cut before a block or row. */
  before(unit: Unit, previous: Unit | undefined): number;
}

/** Blocks, then lines, then sentences, as `structure` ranks them. */
export const BY_STRUCTURE: Ranking = { within: sentenceStarts, before: (unit) => unit.rank };

/** Breaks units, each of which fits in a chunk, into atoms. */
export class Atomizer {
  #previous: Unit | undefined;
  /** The rank of the cut before each offset of the latest block. */
  #cuts:
    | { slicer: BlockSlicer; ranks: Uint8Array; pageAt: (offset: number) => number | undefined }
    | undefined;

  constructor(
    private readonly budget: Budget,
    private readonly ranking: Ranking,
  ) {}

  *atoms(unit: Unit): Iterable<Atom> {
    const slicer = unit.part?.of ?? this.#slicerOf(unit);
    const { from = 0, to = slicer?.text.length ?? 0 } = unit.part ?? {};
    let rank = from === 0 ? this.ranking.before(unit, this.#previous) : undefined;
    this.#previous = unit;
    if (!slicer) return yield { unit, slicer, from, to, rank: rank ?? unit.rank, page: unit.place.page };

    const { text } = slicer;
    const { ranks, pageAt } = this.#cutsOf(slicer);
    const stretch = text.slice(from, to);
    if (from > 0 && stretch.trim() === "") return;
    let first = from + Math.max(0, stretch.search(/\S/));
    if (isInsideWord(text, ranks, from) || isInsideWord(text, ranks, to)) {
      for (const { at } of characterStarts(stretch, 1))
        if (ranks[from + at] === NO_CUT && /\S/.test(stretch.charAt(at)))
          ranks[from + at] = LAST_RESORT.character;
    }
    rank ??= Math.min(ranks[first] ?? NO_CUT, LAST_RESORT.character);
    let start = from;
    for (let at = first + 1; at <= to; at++) {
      if (at < to && ranks[at] === NO_CUT) continue;
      const end = at < to ? withIndentation(text, at) : to;
      yield { unit, slicer, from: start, to: end, rank, page: pageAt(first) ?? unit.place.page };
      [start, first, rank] = [end, at, ranks[at] ?? NO_CUT];
    }
  }

  /** A row, a picture and a block whose notes were moved after it stay whole. */
  #slicerOf({ piece }: Unit): BlockSlicer | undefined {
    if (piece.type === "row" || piece.block.type === "image" || piece.block.content.length === 0)
      return undefined;
    if (notesOf(piece.block.content).length !== piece.notes.length) return undefined;
    const slicer = new BlockSlicer(splittable(piece.block, this.budget));
    return slicer.text === "" ? undefined : slicer;
  }

  #cutsOf(slicer: BlockSlicer) {
    if (this.#cuts?.slicer === slicer) return this.#cuts;
    const { text, block } = slicer;
    const ranks = new Uint8Array(text.length).fill(NO_CUT);
    for (const { index } of text.matchAll(WORD)) ranks[index] = LAST_RESORT.word;
    for (const { at, rank } of this.ranking.within(text, block.type === "code")) {
      const next = nextNotBlank(text, at);
      ranks[next] = Math.min(ranks[next] ?? NO_CUT, rank);
    }
    this.#cuts = { slicer, ranks, pageAt: pagesOf(slicer) };
    return this.#cuts;
  }
}

/** The first offset from `at` on that holds no white space, or the text's length. */
export function nextNotBlank(text: string, at: number): number {
  NOT_BLANK.lastIndex = at;
  return NOT_BLANK.exec(text)?.index ?? text.length;
}

/** A unit starts or ends inside a word only where the word is too long for a chunk. */
function isInsideWord(text: string, ranks: Uint8Array, at: number): boolean {
  return ranks[at] === NO_CUT && /^[^\s，、；：。！？]\S$/.test(text.slice(Math.max(0, at - 1), at + 1));
}

/** Moves a cut before a line's first word back to the start of the line. */
function withIndentation(text: string, at: number): number {
  let start = at;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  return text[start - 1] === "\n" ? start : at;
}

/** Tells the page at each of a rising series of offsets, where the block's spans have pages of their own. */
function pagesOf({ block }: BlockSlicer): (offset: number) => number | undefined {
  const spans = spansOf(block.content);
  let [index, end] = [0, 0];
  let page: number | undefined;
  return (offset) => {
    for (let span = spans[index]; span && end <= offset; span = spans[++index]) {
      end += span.text.length;
      page = span.location?.page ?? page;
    }
    return page;
  };
}
