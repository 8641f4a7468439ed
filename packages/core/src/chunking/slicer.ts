import type { ImageBlock, RichText, Span } from "../blocks.js";
import type { Place } from "../location.js";
import { trimSpans } from "../prepare/clean-text.js";
import type { FlowBlock } from "../render/block.js";
import { plainText, spansOf } from "../render/rich-text.js";
import { mergePlaces } from "./merge-places.js";

export type TextBlock = Exclude<FlowBlock, ImageBlock>;

/** Cuts stretches out of one block, each a block with its own formatting, notes and place. */
export class BlockSlicer {
  readonly text: string;
  readonly #spans: readonly Span[];
  readonly #spanEnds: number[] = [];
  readonly #newlines: number[] = [];

  constructor(readonly block: TextBlock) {
    this.text = plainText(block.content);
    this.#spans = spansOf(block.content);
    for (const span of this.#spans) this.#spanEnds.push((this.#spanEnds.at(-1) ?? 0) + span.text.length);
    for (const { index } of this.text.matchAll(/\n/g)) this.#newlines.push(index);
  }

  /** Only the first stretch keeps the block's marker, label or rank as a heading. */
  slice(from: number, to: number): TextBlock {
    const { block } = this;
    if (block.type === "code") return { ...block, content: this.text.slice(from, to).replace(/\n$/, "") };
    const content = this.#content(from, to);
    if (from === 0 || block.type === "quote") return { ...block, content };
    return { type: "paragraph", content };
  }

  place(from: number, to: number): Place {
    const place = { ...this.block.location, ...this.#lines(from, to) };
    const own = this.#spansIn(from, to).flatMap((span) => span.location ?? []);
    if (own.length === 0) return place;
    return { ...place, endPage: undefined, pageLabel: undefined, ...mergePlaces(own) };
  }

  #content(from: number, to: number): RichText {
    if (typeof this.block.content !== "string") return trimSpans(this.#spansIn(from, to));
    const text = this.text.slice(from, to);
    if (this.block.gap === undefined) return text.trim();
    return to === this.text.length ? text : withoutTrailingGap(text);
  }

  /** A note goes with the last character before it. */
  #spansIn(from: number, to: number): Span[] {
    const found: Span[] = [];
    for (let index = countBelow(this.#spanEnds, from === 0 ? 0 : from + 1); ; index++) {
      const span = this.#spans[index];
      const end = this.#spanEnds[index] ?? 0;
      const start = end - (span?.text.length ?? 0);
      if (!span || (start >= to && end > to)) return found;
      const text = span.text.slice(Math.max(0, from - start), to - start);
      found.push({ ...span, text, note: end <= to ? span.note : undefined });
    }
  }

  /** Exact where the text has as many lines as its source, a code block's two fences aside. */
  #lines(from: number, to: number): Place {
    const { startLine, endLine } = this.block.location ?? {};
    if (startLine === undefined || endLine === undefined) return {};
    const extra = endLine - startLine - this.#newlines.length;
    if (extra !== 0 && !(extra === 2 && this.block.type === "code")) return {};
    const lineAt = (offset: number) => startLine + extra / 2 + countBelow(this.#newlines, offset);
    const last = from + Math.max(0, this.text.slice(from, to).trimEnd().length - 1);
    return {
      startLine: from === 0 ? startLine : lineAt(from),
      endLine: to === this.text.length ? endLine : lineAt(last),
    };
  }
}

/** Without its last line break and what follows, or its last spaces. A pattern would be quadratic in a run of them. */
function withoutTrailingGap(text: string): string {
  const lineBreak = text.indexOf("\n", text.trimEnd().length);
  if (lineBreak >= 0) return text.slice(0, lineBreak);
  let end = text.length;
  while (text[end - 1] === " " || text[end - 1] === "\t") end--;
  return text.slice(0, end);
}

/** How many of the sorted numbers are less than `value`. */
function countBelow(sorted: readonly number[], value: number): number {
  let low = 0;
  for (let high = sorted.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] ?? value) < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
