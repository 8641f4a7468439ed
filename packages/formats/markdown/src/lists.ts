import type { ContentBlock } from "@citable/core";
import type { Token, Tokens } from "marked";
import { markerOf, nestedSpans } from "./content.js";
import { newlinesIn } from "./rewriting.js";

/** A block that starts `line` lines into its token, and reaches to the start of the next. */
export interface Segment {
  line: number;
  block: ContentBlock;
}

const ITEM_START = /^\s*(?:[-+*]|\d{1,9}[.)])(?:\s|$)/;

/** A list's items at every depth. `lines` are the source lines of the outermost list. */
export function listSegments(list: Tokens.List, lines: readonly string[], start = 0, level = 0): Segment[] {
  let line = start;
  return list.items.flatMap((item) => {
    const first = line;
    line += newlinesIn(item.raw);
    return itemSegments(item, lines, first, level);
  });
}

/** An item's own text, then the lists inside it and what follows them; or the item whole if those have no lines of their own. */
function itemSegments(
  item: Tokens.ListItem,
  lines: readonly string[],
  start: number,
  level: number,
): Segment[] {
  const asItem = (tokens: readonly Token[]): Segment => ({
    line: start,
    block: { type: "listItem", level, marker: markerOf(item.raw), content: nestedSpans(tokens) },
  });
  const firstList = item.tokens.findIndex((token) => token.type === "list");
  if (firstList < 0) return [asItem(item.tokens)];

  const segments = [asItem(item.tokens.slice(0, firstList))];
  let line = start;
  for (const [at, token] of item.tokens.entries()) {
    if (token.type === "list") {
      if (!ITEM_START.test(lines[line] ?? "")) return [asItem(item.tokens)];
      for (const inner of listSegments(token as Tokens.List, lines, line, level + 1)) segments.push(inner);
    } else if (at > firstList && token.type !== "space") {
      segments.push({ line, block: { type: "paragraph", content: nestedSpans([token]) } });
    }
    line += newlinesIn(token.raw);
  }
  const end = start + newlinesIn(item.raw.trimEnd());
  const isSound = segments.every(
    ({ line }, at) => line <= end && line > (segments[at - 1]?.line ?? -1) && lines[line]?.trim(),
  );
  return isSound ? segments : [asItem(item.tokens)];
}
