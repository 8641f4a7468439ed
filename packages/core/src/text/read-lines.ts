import type { ReadContext, Source } from "../handler.js";
import { readText } from "./read-text.js";

/** A source's lines without their endings, numbered from 1, decoded as `readText` decodes them. */
export async function* readLines(
  source: Source,
  context: ReadContext,
): AsyncIterable<{ text: string; line: number }> {
  let line = 0;
  let open = "";
  for await (const piece of readText(source, context)) {
    const texts = piece.split("\n");
    texts[0] = open + texts[0];
    open = texts.pop() ?? "";
    for (const text of texts) yield { text, line: ++line };
  }
  if (open !== "") yield { text: open, line: line + 1 };
}
