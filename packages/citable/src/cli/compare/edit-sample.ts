import type { ReadOptions } from "@citable/core";
import { type Excerpt, edited, hashesOf, lot } from "./edits.js";

/** Chooses a document for each edit, by size, as documents go by. It holds no more of them than there are edits. */
export class EditSample {
  readonly #chosen: (Excerpt | undefined)[];
  #chars = 0;

  constructor(edits: number) {
    this.#chosen = Array.from({ length: edits }, () => undefined);
  }

  offer(excerpt: Excerpt): void {
    this.#chars += excerpt.chars;
    for (const count of this.#chosen.keys())
      if (lot("document", count, this.#chars) < excerpt.chars / this.#chars) this.#chosen[count] = excerpt;
  }

  /** For each edit, how many chunks it gives that the document did not have before. */
  async newHashes(options: ReadOptions): Promise<number[]> {
    const originals = new Map<Excerpt, Set<string>>();
    const counts: number[] = [];
    for (const [count, excerpt] of this.#chosen.entries()) {
      if (!excerpt) continue;
      const before = originals.get(excerpt) ?? (await hashesOf(excerpt.blocks, options));
      originals.set(excerpt, before);
      const after = await hashesOf(edited(excerpt, count), options);
      counts.push([...after].filter((id) => !before.has(id)).length);
    }
    return counts;
  }
}
