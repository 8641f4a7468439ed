import type { ContentBlock } from "@citable/core";
import { flatten } from "./content/flatten.js";
import type { Found } from "./content/flow.js";

/** Keeps boilerplate in the document and out of the chunks, unless the page turns out to have no other text. */
export class BoilerplateFilter {
  /** Everything so far, until some text is not boilerplate. */
  #held: Found[] | undefined;

  constructor(readsAlone: boolean) {
    this.#held = readsAlone ? [] : undefined;
  }

  *add(found: Found): Iterable<ContentBlock> {
    if (this.#held && (found.margin || found.block.type === "image")) return void this.#held.push(found);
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
