/** Rewrites streamed text, and comes to the same result however the stream was split. */
export interface Rewriter {
  /** How far past `limit` a step may look. */
  readonly lookahead: number;
  /** Rewrites what starts before `limit`, and says how much of the text that used. */
  step(text: string, limit: number): { output: string; used: number };
}

/** The text as the rewriter changes it. */
export async function* rewritten(pieces: AsyncIterable<string>, rewriter: Rewriter): AsyncIterable<string> {
  let held = "";
  for await (const piece of pieces) {
    held += piece;
    if (held.length < 2 * rewriter.lookahead) continue;
    const { output, used } = rewriter.step(held, held.length - rewriter.lookahead);
    held = held.slice(used);
    yield output;
  }
  yield rewriter.step(held, held.length).output;
}

/** The text in pieces that end where a line does. */
export async function* wholeLines(pieces: AsyncIterable<string>): AsyncIterable<string> {
  let open = "";
  for await (const piece of pieces) {
    const end = piece.lastIndexOf("\n") + 1;
    if (end > 0) yield open + piece.slice(0, end);
    open = end > 0 ? piece.slice(end) : open + piece;
  }
  yield open;
}

/** How many line breaks the text holds. */
export function newlinesIn(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** The match of a sticky pattern that starts at `at`. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}
