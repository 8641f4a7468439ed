import type { Links } from "marked";
import { lexBlocks, type PlacedToken } from "./lexer.js";

/** Text is parsed this much at a time, so that memory does not grow with the file. */
export const WINDOW_CHARS = 64 * 1024;

/** A top-level token with its whole source lines, blank ones after it included. */
export interface SourceToken extends Omit<PlacedToken, "start"> {
  lines: string[];
}

/** The tokens of streamed Markdown. The last few of each window may be cut short, so they are parsed again. */
export async function* tokenBatches(
  pieces: AsyncIterable<string>,
  links: Links,
): AsyncIterable<SourceToken[]> {
  let held = "";
  let wanted = WINDOW_CHARS;
  for await (const piece of pieces) {
    held += piece;
    if (held.length < wanted) continue;
    const tokens = lexLines(held.slice(0, held.lastIndexOf("\n") + 1), links);
    const settled = tokens.slice(0, -3);
    held = held.slice(tokens[settled.length]?.start ?? 0);
    // A block longer than the window is tried again at twice the length, which keeps the total work linear.
    wanted = Math.max(WINDOW_CHARS, held.length * 2);
    yield settled;
  }
  yield lexLines(held, links);
}

function lexLines(source: string, links: Links): (SourceToken & { start: number })[] {
  const placed = lexBlocks(source, links).map(({ token, start, inline }) => ({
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

/** The link definitions of a file that takes several windows, since a link may come before its definition. */
export async function findLinks(pieces: AsyncIterable<string>): Promise<Links> {
  const links: Links = Object.create(null);
  let open = "";
  const scan = (text: string) => {
    for (const [, label = "", href = ""] of text.matchAll(
      /^ {0,3}\[([^\]^\n][^\]\n]{0,998})]:[ \t]*<?([^\s>]+)/gm,
    )) {
      links[label.toLowerCase().replace(/\s+/g, " ")] ??= { href };
    }
  };
  for await (const piece of pieces) {
    const end = piece.lastIndexOf("\n") + 1;
    if (end > 0) scan(open + piece.slice(0, end));
    open = end > 0 ? piece.slice(end) : open + piece;
  }
  scan(open);
  return links;
}
