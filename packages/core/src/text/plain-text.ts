import manifest from "../../package.json" with { type: "json" };
import type { Block } from "../blocks.js";
import { textHash } from "../chunking/text-hash.js";
import type { Handler, ReadContext, Source } from "../handler.js";
import { readText } from "./read-text.js";

/** A run of lines with no blank one, such as a log, goes out in parts of at least this size, so that it streams. */
const PART_CHARS = 32 * 1024;
const LONGEST_PART_CHARS = 2 ** 20;
/** One line in this many may end a part. Content chooses it, so that an edit does not move later parts. */
const PART_END_ODDS = 512;

/** The handler for plain text, which every reader starts with. */
export function plainTextHandler(): Handler {
  return {
    id: "citable.text",
    kind: "text",
    displayName: "Plain text",
    description: "Plain text in any common encoding, cited by lines.",
    package: manifest.name,
    version: manifest.version,
    extensions: [".txt", ".text"],
    mediaTypes: ["text/plain"],
    locationFields: ["startLine", "endLine"],
    defaultMaxInputBytes: 4 * 2 ** 30,
    read: readParagraphs,
  };
}

async function* readParagraphs(source: Source, context: ReadContext): AsyncIterable<Block> {
  let lineNumber = 0;
  let held: string[] = [];
  let heldChars = 0;
  let gap = "";

  function take(endLine: number): Block {
    const location = { startLine: endLine - held.length + 1, endLine };
    const block: Block = { type: "paragraph", content: held.join("\n"), gap, location };
    [held, heldChars, gap] = [[], 0, "\n"];
    return block;
  }

  for await (const lines of batchesOfLines(readText(source, context))) {
    for (const line of lines) {
      lineNumber++;
      if (line.trim() === "") {
        if (held.length > 0) yield take(lineNumber - 1);
        gap += `${line}\n`;
        continue;
      }
      held.push(line);
      heldChars += line.length;
      if (heldChars < PART_CHARS) continue;
      if (heldChars > LONGEST_PART_CHARS || textHash(line) % PART_END_ODDS === 0) yield take(lineNumber);
    }
  }
  if (held.length > 0) yield take(lineNumber);
}

async function* batchesOfLines(pieces: AsyncIterable<string>): AsyncIterable<string[]> {
  let open = "";
  for await (const piece of pieces) {
    // Editors do not count these as line ends, so they must not become newlines later.
    const lines = piece.replace(/[\v\f\x85\u2028\u2029]/g, " ").split("\n");
    lines[0] = open + lines[0];
    open = lines.pop() ?? "";
    yield lines;
  }
  yield [open];
}
