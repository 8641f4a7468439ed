import { type ContentBlock, plainText } from "@citable/core";
import { flatten } from "./content/flatten.js";
import type { Found } from "./content/flow.js";

/** Keeps boilerplate in the document and out of the chunks, unless the page turns out to have only headings besides. */
export class BoilerplateFilter {
  /** Everything so far, until some text is neither boilerplate nor a heading. */
  #held: Found[] | undefined = [];

  /** Adds the blocks that are settled to `settled`. */
  add(given: Found, settled: ContentBlock[]): void {
    const found: Found = this.#held && isSkipLink(given.block) ? { ...given, margin: "pageHeader" } : given;
    const { type } = found.block;
    if (this.#held && (found.margin || type === "image" || type === "heading"))
      return void this.#held.push(found);
    if (this.#held) for (const held of this.#held) settled.push(setAside(held));
    this.#held = undefined;
    settled.push(setAside(found));
  }

  end(): ContentBlock[] {
    return this.#held?.map(({ block }) => block) ?? [];
  }
}

/** Whether a block is only links within the page, which offer to skip to a part of it. */
function isSkipLink(block: ContentBlock): boolean {
  if ((block.type !== "paragraph" && block.type !== "listItem") || typeof block.content === "string")
    return false;
  return (
    /^(?:skip|jump) (?:to|nav)/i.test(plainText(block.content)) &&
    block.content.every(({ href, text }) => href?.startsWith("#") || !text.trim())
  );
}

function setAside(found: Found): ContentBlock {
  const { block, margin } = found;
  if (!margin) return block;
  const { startLine, endLine } = block.location ?? {};
  return { type: margin, content: flatten([found]), location: { startLine, endLine }, documentOnly: true };
}
