import { type Block, type ReadContext, readText, type Source } from "@citable/core";
import { HEAD_LENGTH, isJsonLines } from "./json-lines.js";
import { Layout } from "./layout.js";
import { Parser } from "./parser.js";
import { Tokenizer } from "./tokenizer.js";

/** The blocks of a JSON document, of several in a row, or of JSON Lines. */
export async function* readJson(source: Source, context: ReadContext): AsyncIterable<Block> {
  const layout = new Layout();
  let parser: Parser | undefined;
  let tokenizer: Tokenizer | undefined;
  for await (const piece of withLongHead(readText(source, context))) {
    if (!tokenizer) {
      const byLine = isJsonLines(piece, source.path);
      parser = new Parser(layout, byLine);
      tokenizer = new Tokenizer(parser.add.bind(parser), byLine);
    }
    tokenizer.write(piece);
    yield* drain(layout, context);
    if (parser?.stopped) return;
  }
  tokenizer?.end();
  parser?.end();
  yield* drain(layout, context);
}

/** The same text, with a first piece long enough to judge the file by. */
async function* withLongHead(pieces: AsyncIterable<string>): AsyncIterable<string> {
  let head: string | undefined = "";
  for await (const piece of pieces) {
    if (head === undefined) yield piece;
    else if (head.length + piece.length < HEAD_LENGTH) head += piece;
    else {
      yield head + piece;
      head = undefined;
    }
  }
  if (head) yield head;
}

function* drain(layout: Layout, context: ReadContext): Iterable<Block> {
  for (const item of layout.out.splice(0)) {
    if ("type" in item) yield item;
    else context.warn(item.code, item.message);
  }
}
