import { type Chunk, type ContentBlock, plainText, type RichText } from "@citable/core";
import { SENTENCE_ENDS } from "@citable/core/internal";

/** Enough letters to tell one block's end from any other place. */
const TAIL_CHARS = 16;
const SENTENCE_END = new RegExp(SENTENCE_ENDS.comparedChunk);

/** The last letters and digits of the last line, so that marks that rendering adds do not count. */
function tailOf(text: string): string {
  const end = text.trimEnd().slice(-40 * TAIL_CHARS);
  return end
    .slice(end.lastIndexOf("\n") + 1)
    .replace(/[^\p{L}\p{N}]/gu, "")
    .slice(-TAIL_CHARS);
}

/** Makes a test for whether a chunk of these blocks ends where a sentence, a block or a table's row does. */
export function cleanEndTest(blocks: readonly ContentBlock[]): (chunk: Chunk) => boolean {
  const tails = new Set<string>();
  const add = (content: RichText) => {
    tails.add(tailOf(plainText(content)));
    if (typeof content !== "string") for (const { note } of content) if (note) add(note.content);
  };
  for (const block of blocks)
    if (block.type !== "table") add(block.type === "image" ? block.alt : block.content);

  return ({ text, markdown, tables }) => {
    if (SENTENCE_END.test(text.slice(-10)) || (tables.length > 0 && markdown.trimEnd().endsWith("|")))
      return true;
    const lastLine = text.slice(text.trimEnd().lastIndexOf("\n") + 1).trim();
    // A short block's line may start with its list marker or its note's label.
    return tails.has(tailOf(lastLine)) || tails.has(tailOf(lastLine.replace(/^\S+\s/, "")));
  };
}
