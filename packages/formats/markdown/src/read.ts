import { type Block, type ContentBlock, type ReadContext, readText, type Source } from "@citable/core";
import { Anchors } from "./anchors.js";
import { segmentsOf } from "./blocks.js";
import { readFrontMatter } from "./front-matter.js";
import { findLinks, type SourceToken, tokenBatches, WINDOW_CHARS } from "./windows.js";

/** Yields blocks whose `markdown` is exactly their source lines. */
export async function* readMarkdown(source: Source, context: ReadContext): AsyncIterable<Block> {
  const links =
    source.size > WINDOW_CHARS
      ? await findLinks(readText(source, { ...context, warn: () => {} }))
      : Object.create(null);
  const placer = new BlockPlacer(context.options.markdownChunkByHeadings);

  const pieces = readText(source, context)[Symbol.asyncIterator]();
  const start = await firstWindow(pieces);
  const front = await readFrontMatter(start);
  if (front) {
    context.setMetadata(front.metadata);
    const location = { sourceBlockKind: "frontMatter" };
    yield* placer.place(
      { type: "code", language: "yaml", content: front.yaml, documentOnly: true, location },
      front.source.split("\n"),
    );
    if (front.metadata.title) context.setPathTitle(front.metadata.title);
  }
  async function* body(): AsyncIterable<string> {
    yield withoutOddBreaks(front ? start.slice(front.source.length + 1) : start);
    for await (const piece of { [Symbol.asyncIterator]: () => pieces }) yield withoutOddBreaks(piece);
  }
  for await (const batch of tokenBatches(body(), links)) {
    for (const token of batch) for (const block of placer.blocksOf(token)) yield block;
  }
}

/** Enough of the text to hold its front matter, however small the pieces are. */
async function firstWindow(pieces: AsyncIterator<string>): Promise<string> {
  let text = "";
  while (text.length < WINDOW_CHARS) {
    const { done, value } = await pieces.next();
    if (done) break;
    text += value;
  }
  return text;
}

/** Markdown does not end a line at these, so they must not become newlines later. */
function withoutOddBreaks(text: string): string {
  return text.replace(/[\v\f\x85\u2028\u2029]/g, " ");
}

/** Follows the source line by line, and gives each block its lines, its anchor and the blank lines before it. */
class BlockPlacer {
  readonly #anchors = new Anchors();
  #line = 1;
  #gap = "";

  constructor(private readonly cutsAtHeadings: boolean) {}

  *blocksOf(token: SourceToken): Iterable<ContentBlock> {
    const segments = segmentsOf(token, this.#line);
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
      const anchor = this.#anchors.next(block, block.location?.headingSlug);
      block.location = Object.assign(
        { startLine: this.#line + first, endLine: this.#line + last },
        block.location,
        anchor,
      );
      block.gap = this.#gap + blanks(0, first);
      if (block.type !== "table") block.markdown = lines.slice(first, last + 1).join("\n");
      if (block.type === "heading" && !this.cutsAtHeadings) block.cut = "auto";
      this.#gap = "\n";
      yield block;
    }
    this.#gap += blanks(last + 1);
    this.#line += lines.length;
  }
}
