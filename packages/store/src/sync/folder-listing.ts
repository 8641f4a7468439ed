import type { KnownSource } from "./known-sources.js";

/** Which of the stored sources a walk of the folder has accounted for. */
export class FolderListing {
  /** Starts as all that is stored. */
  readonly unmet: Map<string, KnownSource>;
  /** False once a subfolder could not be listed, or a limit was reached. */
  isComplete = true;
  /** Links and faults that may stand for folders. */
  readonly #unexplored = new Set<string>();

  constructor(known: ReadonlyMap<string, KnownSource>) {
    this.unmet = new Map(known);
  }

  /** Notes that the folder has this path, and gives what was stored for it. */
  meet(path: string): KnownSource | undefined {
    const known = this.unmet.get(path);
    this.unmet.delete(path);
    return known;
  }

  /** The same, for a link or a fault behind which files may lie. */
  meetUnexplored(path: string): KnownSource | undefined {
    this.#unexplored.add(path);
    return this.meet(path);
  }

  /** A source is gone only if the whole folder was listed, and it cannot lie behind a link or a fault. */
  gone(): string[] {
    const isHidden = (path: string) =>
      [...path.matchAll(/\//g)].some(({ index }) => this.#unexplored.has(path.slice(0, index)));
    return this.isComplete ? [...this.unmet.keys()].filter((path) => !isHidden(path)) : [];
  }
}
