import type { ContentBlock } from "@citable/core";
import { Anchors } from "./anchors.js";
import { segmentsOf } from "./blocks.js";
import type { SourceToken } from "./source-token.js";

/** Follows the source line by line, and gives each block its lines, its anchor and the blank lines before it. */
export class BlockPlacer {
  readonly #anchors = new Anchors();
  #line = 1;
  #gap = "";
  /** A table that core renders needs a blank line after it, whether or not its source has one. */
  #followsRendered = false;

  constructor(
    private readonly cutsAtHeadings: boolean,
    private readonly isMdx: boolean,
  ) {}

  /** The line on which the next token starts. */
  get line(): number {
    return this.#line;
  }

  *blocksOf(token: SourceToken): Iterable<ContentBlock> {
    const segments = segmentsOf(token, this.#line, this.isMdx);
    for (const [at, { line, block }] of segments.entries()) {
      yield* this.place(block, token.lines.slice(line, segments[at + 1]?.line));
    }
  }

  *place(block: ContentBlock, lines: readonly string[]): Iterable<ContentBlock> {
    const first = lines.findIndex((line) => line.trim() !== "");
    const last = lines.findLastIndex((line) => line.trim() !== "");
    const blanks = (from: number, to?: number) =>
      lines.slice(from, to).reduce((gap, line) => `${gap}${line}\n`, "");
    if (first >= 0) {
      block.location = Object.assign(
        { startLine: this.#line + first, endLine: this.#line + last },
        block.location,
      );
      this.#anchor(block);
      block.gap = this.#followsRendered ? "\n\n" : this.#gap + blanks(0, first);
      if (block.type !== "table") block.markdown = lines.slice(first, last + 1).join("\n");
      this.#gap = "\n";
      this.#followsRendered = false;
      yield block;
    }
    this.#gap += blanks(last + 1);
    this.#line += lines.length;
  }

  /** For blocks that know their lines and have no Markdown of their own. They stand for all the tokens. */
  *placeRendered(blocks: readonly ContentBlock[], tokens: readonly SourceToken[]): Iterable<ContentBlock> {
    for (const block of blocks) {
      if (block.type !== "table" || !block.continued) this.#anchor(block);
      yield block;
    }
    for (const { lines } of tokens) this.#line += lines.length;
    this.#followsRendered = true;
  }

  #anchor(block: ContentBlock): void {
    block.location = Object.assign(
      block.location ?? {},
      this.#anchors.next(block, block.location?.headingSlug),
    );
    if (block.type === "heading" && !this.cutsAtHeadings) block.cut = "auto";
  }
}
