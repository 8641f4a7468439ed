import { enclosing, type Tag } from "../engine/tags.js";
import type { Line } from "../text/lines.js";

/** Text in these elements is no heading, however it is set. */
const NEVER_HEADING = ["TOC", "TOCI", "Caption", "Figure", "Formula", "Code", "Note", "FENote"];

/** The heading level that a line's tag declares: 0 for a title, and `unknown` for a bare `H`. */
export function taggedLevel({ tag }: Line): number | "unknown" | undefined {
  const role = enclosing(tag, "Title", "H", "H1", "H2", "H3", "H4", "H5", "H6")?.role;
  if (role === undefined) return undefined;
  return role === "H" ? "unknown" : role === "Title" ? 0 : Number(role.slice(1));
}

/** Whether a line's tag rules out a heading. */
export function isTaggedAside({ tag }: Line): boolean {
  return enclosing(tag, ...NEVER_HEADING) !== undefined;
}

/** Whether a line is tagged as part of a footnote. */
export function isTaggedNote({ tag }: Line): boolean {
  return enclosing(tag, "Note", "FENote") !== undefined;
}

/** The element that makes a paragraph of a line. A list item's number and its first paragraph are one. */
export function paragraphTag({ tag }: Line): Tag | undefined {
  if (!tag || tag.role === "Artifact" || tag.role === "Figure") return undefined;
  return enclosing(tag, "LI") ?? tag;
}

/** The list item that holds a line, and its depth from 0. */
export function taggedItem({ tag }: Line): { item: Tag; level: number } | undefined {
  const item = enclosing(tag, "LI");
  let lists = 0;
  for (let outer = item; outer; outer = outer.parent) if (outer.role === "L") lists++;
  return item && { item, level: Math.max(0, lists - 1) };
}
