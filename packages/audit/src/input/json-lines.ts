import { TextDecoder } from "node:util";
import { excerptOf } from "../text/excerpt.js";
import { type Entry, entryOf } from "./entry.js";

type Pieces = AsyncIterable<Uint8Array | string>;

/** Far over any chunk, and well under the longest string that Node can make. */
const LONGEST_LINE = 2 ** 26;

/** The entries of a JSON Lines stream. Blank lines are passed over, and keep their numbers. */
export async function* entriesOf(pieces: Pieces): AsyncIterable<Entry> {
  let line = 0;
  let open = "";
  for await (const piece of decoded(pieces)) {
    const texts = piece.split("\n");
    texts[0] = open.length > LONGEST_LINE ? open : open + texts[0];
    open = texts.pop() ?? "";
    for (const text of texts) {
      const entry = parsed(text, ++line);
      if (entry) yield entry;
    }
  }
  const last = parsed(open, line + 1);
  if (last) yield last;
}

function parsed(text: string, line: number): Entry | undefined {
  if (text.length > LONGEST_LINE)
    return { type: "bad", where: { line, detail: "It is too long to be a chunk." } };
  // This takes off a byte-order mark too, which files that were joined have on later lines.
  const json = text.trim();
  if (json === "") return undefined;
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch {
    // The parser's own message differs between Node versions.
    const detail =
      json === "[" ? "It opens an array. Write one object on each line." : "It is not valid JSON.";
    return { type: "bad", where: { line, detail, excerpt: excerptOf(json) } };
  }
  return entryOf(value, line);
}

/** UTF-8, or the UTF-16 with a byte-order mark that Windows PowerShell's `>` writes. */
async function* decoded(pieces: Pieces): AsyncIterable<string> {
  let decoder: TextDecoder | undefined;
  for await (const piece of pieces) {
    if (typeof piece === "string") yield piece;
    else if (piece.length > 0) {
      decoder ??= new TextDecoder(piece[0] === 0xff ? "utf-16le" : piece[0] === 0xfe ? "utf-16be" : "utf-8");
      yield decoder.decode(piece, { stream: true });
    }
  }
  if (decoder) yield decoder.decode();
}
