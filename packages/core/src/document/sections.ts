import type { ContentBlock } from "../blocks.js";
import { scopeOf } from "../prepare/outline.js";
import { markedText } from "../render/rich-text.js";
import type { Section } from "./document.js";

/** Nests blocks under their headings. Each slide and sheet starts again at the top, or under its file in an archive. */
export function sectionsOf(blocks: readonly ContentBlock[]): Section[] {
  const top: Section[] = [];
  let open: Section[] = [];
  let scope: string | undefined;
  const enter = (section: Section) => {
    (open.at(-1)?.sections ?? top).push(section);
    open.push(section);
  };
  for (const block of blocks) {
    if ((scopeOf(block) ?? scope) !== scope) {
      scope = scopeOf(block);
      open = open.filter((section) => section.heading?.location?.sourceBlockKind === "file");
    }
    if (block.type === "heading") {
      open = open.filter((section) => section.heading && section.level < block.level);
      enter({
        heading: block,
        title: markedText(block.content),
        level: block.level,
        blocks: [],
        sections: [],
      });
      continue;
    }
    if (open.length === 0) enter({ title: "", level: 0, blocks: [], sections: [] });
    open.at(-1)?.blocks.push(block);
  }
  return top;
}
