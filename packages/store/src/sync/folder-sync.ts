import type { FoundFile } from "@citable/core";
import type { Recipes } from "@citable/core/internal";
import type { Destination } from "./destination.js";
import { isFinal, isUnchanged, type Sighting, sightingOf, stoodStill } from "./freshness.js";
import type { KnownSource } from "./known-sources.js";
import type { SourceRead } from "./read-sources.js";
import type { Tally } from "./tally.js";

const TWIN = {
  code: "duplicate_path",
  message: "Another file has this path, once names are normalised. Rename one of them.",
};

/** Decides, for each file and each stored source, whether it is read, kept or removed. */
export class FolderSync {
  readonly #found = new Map<string, Sighting>();
  /** Links and faults that may stand for folders. */
  readonly #unexplored = new Set<string>();

  /** `unmet` starts as all that is stored, and loses each source that the folder accounts for. */
  constructor(
    private readonly unmet: Map<string, KnownSource>,
    private readonly destination: Destination,
    private readonly tally: Tally,
    private readonly settings: { recipes: Recipes; hasPassword: boolean; force: boolean },
  ) {}

  async needsReading({ path, file, stats }: FoundFile): Promise<boolean> {
    if (this.#found.has(path)) {
      this.tally.source(path, "failed", [TWIN]);
      return false;
    }
    const sighting = sightingOf(file, stats);
    const { stamp } = sighting;
    this.#found.set(path, sighting);
    const known = this.unmet.get(path);
    const { recipes, hasPassword, force } = this.settings;
    if (!known || force || (known.isLocked && hasPassword)) return true;
    if (!recipes.isCurrent(known.seen.recipe) || !(await isUnchanged(sighting, known.seen))) return true;

    this.unmet.delete(path);
    if (stamp !== null && stamp !== known.seen.stamp) this.destination.restamp(known, stamp);
    const counts = { kept: known.chunkCount };
    if (known.error) this.tally.source(path, "failed", [known.error], counts);
    else this.tally.source(path, "unchanged", [], counts);
    return false;
  }

  async take(read: SourceRead): Promise<void> {
    const { path, status, warnings, sourceHash } = read.result;
    if (status === "unlisted") return this.tally.source(path, status, warnings);
    const known = this.unmet.get(path);
    this.unmet.delete(path);
    const sighting = this.#found.get(path);
    if (!sighting) this.#unexplored.add(path);
    if (status === "skipped") return this.tally.source(path, status, warnings, { kept: known?.chunkCount });

    const seen = {
      stamp: sighting?.stamp ?? null,
      hash: sourceHash ?? null,
      recipe:
        sighting && stoodStill(sighting) && isFinal(read.result)
          ? this.settings.recipes.of(read.result)
          : null,
    };
    const counts = await this.destination.store(read, seen, known);
    const outcome = known?.wasRead ? "changed" : "added";
    this.tally.source(path, status === "failed" ? status : outcome, warnings, counts);
  }

  /** A source is gone only if the whole folder was listed, and it cannot lie behind a link or a fault. */
  async removeTheRest(signal: AbortSignal | undefined): Promise<void> {
    for (const [path, { chunkCount }] of this.unmet) {
      const mayExist =
        signal?.aborted ||
        !this.tally.result.complete ||
        [...path.matchAll(/\//g)].some(({ index }) => this.#unexplored.has(path.slice(0, index)));
      if (mayExist) this.tally.chunks({ kept: chunkCount });
      else this.tally.source(path, "removed", [], { deleted: await this.destination.remove(path) });
    }
  }
}
