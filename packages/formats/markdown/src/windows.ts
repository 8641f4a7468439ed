import type { Dialect } from "./dialect.js";
import { lexBlocks } from "./lexer.js";
import type { SourceToken } from "./source-token.js";

/** Text is parsed this much at a time, so that memory does not grow with the file. */
export const WINDOW_CHARS = 64 * 1024;

/** The tokens of streamed Markdown. The last few of each window may be cut short, so they are parsed again. */
export async function* tokenBatches(
  pieces: AsyncIterable<string>,
  dialect: Dialect,
): AsyncIterable<SourceToken[]> {
  let held = "";
  let wanted = WINDOW_CHARS;
  for await (const piece of pieces) {
    held += piece;
    if (held.length < wanted) continue;
    const tokens = lexLines(held.slice(0, held.lastIndexOf("\n") + 1), dialect);
    const settled = tokens.slice(0, -3);
    held = held.slice(tokens[settled.length]?.start ?? 0);
    // A block longer than the window is tried again at twice the length, which keeps the total work linear.
    wanted = Math.max(WINDOW_CHARS, held.length * 2);
    yield settled;
  }
  yield lexLines(held, dialect);
}

function lexLines(source: string, dialect: Dialect): (SourceToken & { start: number })[] {
  const placed = lexBlocks(source, dialect).map(({ token, start, inline }) => ({
    token,
    inline,
    start: lineStart(source, start),
  }));
  return placed.flatMap(({ token, start, inline }, at) => {
    const text = source.slice(at === 0 ? 0 : start, placed[at + 1]?.start);
    return text === "" ? [] : [{ token, start, inline, lines: text.replace(/\n$/, "").split("\n") }];
  });
}

/** A run of blank lines begins with the end of the line before it, which belongs to that line's token. */
function lineStart(source: string, offset: number): number {
  if (offset === 0 || source[offset - 1] === "\n") return offset;
  const end = source.indexOf("\n", offset);
  return end < 0 ? source.length : end + 1;
}
