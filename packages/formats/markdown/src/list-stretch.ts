import { matchAt } from "./rewriting.js";

/** marked copies an item for each of its lazy lines: those that go on with it, but are not indented under it. */
const MOST_LAZY_LINES = 500;

const MARKER = / {0,3}(?:([-+*])|\d{1,9}([.)]))(?: {1,4}(?! )|[ \t]|(?=\n))/y;
const ENDS_LIST = / {0,3}(?:#{1,6}\s|>|```|~~~|<(?:!--|\/?(?:div|p|table|details|h\d)\b)|(?:[-*_] *){3,}\n)/y;
const INDENT = /[ \t]*/y;

/**
 * The source that starts with a list, cut off where the list has had too many lazy lines: before the item that is then
 * open, or within it if it is the first. So long a run is text that follows a list with no blank line between.
 */
export function listStretch(source: string): string {
  const first = source.length > 2 * MOST_LAZY_LINES ? matchAt(MARKER, source, 0) : null;
  if (!first) return source;
  let [itemStart, contentColumn, lazyLines, followsBlank] = [0, first[0].length, 0, false];
  for (let at = source.indexOf("\n") + 1; at > 0; at = source.indexOf("\n", at) + 1) {
    const indent = matchAt(INDENT, source, at)?.[0] ?? "";
    const isBlank = source[at + indent.length] === "\n";
    if (!isBlank && indent.length < contentColumn && !indent.includes("\t")) {
      const marker = matchAt(MARKER, source, at);
      if (matchAt(ENDS_LIST, source, at)) break;
      if (marker ? marker[1] !== first[1] || marker[2] !== first[2] : followsBlank) break;
      if (marker) [itemStart, contentColumn] = [at, marker[0].length];
      else if (++lazyLines > MOST_LAZY_LINES) return source.slice(0, itemStart || at);
    }
    followsBlank = isBlank;
  }
  return source;
}
