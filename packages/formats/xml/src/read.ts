import { type Block, type ReadContext, readText, type Source } from "@citable/core";
import { hidingBareAmpersands } from "./ampersands.js";
import { Parser } from "./parser.js";
import { Writer } from "./writer.js";

const DECLARATION_BYTES = 1024;

/** The blocks of an XML document. */
export async function* readXml(source: Source, context: ReadContext): AsyncIterable<Block> {
  const head = Buffer.from(await source.read(0, DECLARATION_BYTES)).toString("latin1");
  const declaredEncoding = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)/.exec(head)?.[1];
  const writer = new Writer();
  const parser = new Parser(writer);
  for await (const piece of hidingBareAmpersands(readText(source, context, { declaredEncoding }))) {
    parser.write(piece);
    yield* drain(writer, context);
    if (parser.stopped) break;
  }
  if (!parser.stopped) parser.end();
  writer.release(Number.POSITIVE_INFINITY);
  yield* drain(writer, context);
}

function* drain(writer: Writer, context: ReadContext): Iterable<Block> {
  for (const item of writer.out.splice(0)) {
    if ("type" in item) yield item;
    else context.warn(item.code, item.message);
  }
}
