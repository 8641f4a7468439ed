import { type Block, type ContentBlock, type ReadContext, readText, type Source } from "@citable/core";
import { Base64Filter } from "./base64.js";
import { type Dialect, surveyDialect } from "./dialect.js";
import { readFrontMatter } from "./front-matter.js";
import { type TableGroup, TableGroups } from "./html/table-groups.js";
import { Layout } from "./layout.js";
import { BlockPlacer } from "./placer.js";
import { rewritten, wholeLines } from "./rewriting.js";
import type { SourceToken } from "./source-token.js";
import { tokenBatches, WINDOW_CHARS } from "./windows.js";

/** Yields blocks whose `markdown` is their source lines, base64 data and HTML tables aside. */
export async function* readMarkdown(source: Source, context: ReadContext): AsyncIterable<Block> {
  const pieces = readText(source, context)[Symbol.asyncIterator]();
  const start = await firstWindow(pieces);
  const takesWindows = start.length >= WINDOW_CHARS;
  const whole = takesWindows
    ? rewritten(readText(source, { ...context, warn: () => {} }), new Base64Filter())
    : textFrom(start, pieces);
  const dialect = await surveyDialect(whole, source.path, takesWindows);
  const placer = new BlockPlacer(context.options.markdownChunkByHeadings, dialect.isMdx);

  const front = await readFrontMatter(start);
  if (front) {
    context.setMetadata(front.metadata);
    yield* placer.place(front.block, front.source.split("\n"));
    if (front.metadata.title) context.setPathTitle(front.metadata.title);
  }
  const base64 = new Base64Filter(placer.line);
  const body = rewritten(textFrom(front ? start.slice(front.source.length + 1) : start, pieces), base64);
  for await (const batch of partsOf(body, dialect, placer.line)) {
    for (const part of batch) {
      for (const block of "table" in part
        ? await tableBlocks(part, placer, context)
        : placer.blocksOf(part)) {
        base64.restore(block);
        yield block;
      }
    }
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

async function* textFrom(start: string, rest: AsyncIterator<string>): AsyncIterable<string> {
  yield withoutOddBreaks(start);
  for await (const piece of { [Symbol.asyncIterator]: () => rest }) yield withoutOddBreaks(piece);
}

/** Markdown does not end a line at these, so they must not become newlines later. */
function withoutOddBreaks(text: string): string {
  return text.replace(/[\v\f\x85\u2028\u2029]/g, " ");
}

/** The tokens of the body, with those of each HTML table as one part. */
async function* partsOf(
  body: AsyncIterable<string>,
  dialect: Dialect,
  firstLine: number,
): AsyncIterable<(SourceToken | TableGroup)[]> {
  const hasTables = ["table", "TABLE", "Table"].some((name) => dialect.closedElements.has(name));
  if (!hasTables && !dialect.hasJsx) return yield* tokenBatches(body, dialect);
  const layout = new Layout(dialect, firstLine);
  const tables = new TableGroups();
  for await (const batch of tokenBatches(rewritten(wholeLines(body), layout), dialect)) {
    for (const { lines } of batch) layout.restore(lines);
    yield hasTables ? batch.flatMap((token) => [...tables.add(token)]) : batch;
  }
  yield tables.end();
}

async function tableBlocks(
  { table }: TableGroup,
  placer: BlockPlacer,
  context: ReadContext,
): Promise<ContentBlock[]> {
  const { readHtmlTable } = await import("./html/tables.js");
  const blocks = await readHtmlTable(table, placer.line, context);
  return blocks
    ? [...placer.placeRendered(blocks, table)]
    : table.flatMap((token) => [...placer.blocksOf(token)]);
}
