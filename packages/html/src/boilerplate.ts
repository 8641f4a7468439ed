import type { ContentBlock } from "@citable/core";
import { flatten } from "./content/flatten.js";
import type { Found } from "./content/flow.js";

/** Keeps boilerplate in the document and out of the chunks, unless the page turns out to have only headings besides. */
export class BoilerplateFilter {
  /** Everything so far, until some text is neither boilerplate nor a heading. */
  #held: Found[] | undefined = [];

  *add(found: Found): Iterable<ContentBlock> {
    const { type } = found.block;
    if (this.#held && (found.margin || type === "image" || type === "heading"))
      return void this.#held.push(found);
    if (this.#held) for (const held of this.#held) yield setAside(held);
    this.#held = undefined;
    yield setAside(found);
  }

  end(): ContentBlock[] {
    return this.#held?.map(({ block }) => block) ?? [];
  }
}

function setAside(found: Found): ContentBlock {
  const { block, margin } = found;
  if (!margin) return block;
  const { startLine, endLine } = block.location ?? {};
  return { type: margin, content: flatten([found]), location: { startLine, endLine }, documentOnly: true };
}
