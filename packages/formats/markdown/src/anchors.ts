import { type ContentBlock, type Place, plainText } from "@citable/core";
import Slugger from "github-slugger";

/** Names blocks: a heading by its slug, as GitHub makes it, and the rest as `install--code-2`. */
export class Anchors {
  readonly #slugger = new Slugger();
  readonly #counts = new Map<string, number>();
  #slug = "";

  /** `id` is what a heading sets for itself with `{#id}`. */
  next(block: ContentBlock, id: string | undefined): Place {
    if (block.type === "heading") {
      const title = plainText(block.content).trim().normalize("NFC");
      this.#slug =
        id === undefined
          ? this.#slugger.slug(/[\p{L}\p{N}]/u.test(title) ? title : "section")
          : this.#own(id);
      this.#counts.clear();
      return { headingSlug: this.#slug, blockAnchor: this.#slug };
    }
    const kind = (block.location?.sourceBlockKind ?? block.type).replace(/[A-Z]/g, "-$&").toLowerCase();
    const count = (this.#counts.get(kind) ?? 0) + 1;
    this.#counts.set(kind, count);
    return { blockAnchor: `${this.#slug}--${kind}-${count}`.replace(/^--/, "_") };
  }

  /** An id stays as written, with its dots and colons, unless it is taken. */
  #own(id: string): string {
    const { occurrences } = this.#slugger;
    let slug = id;
    while (slug in occurrences) {
      occurrences[id] = (occurrences[id] ?? 0) + 1;
      slug = `${id}-${occurrences[id]}`;
    }
    occurrences[slug] = 0;
    return slug;
  }
}
