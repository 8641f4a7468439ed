import type { FoundFile } from "@citable/core";
import type { Recipes } from "@citable/core/internal";
import type { Destination } from "./destination.js";
import { FolderListing } from "./folder-listing.js";
import { isFinal, isUnchanged, type Sighting, sightingOf, stoodStill } from "./freshness.js";
import type { KnownSource } from "./known-sources.js";
import type { SourceRead } from "./read-sources.js";
import type { RemovalGuard } from "./removal-guard.js";
import type { Tally } from "./tally.js";
import type { UnreadFile } from "./unread-files.js";

const TWIN = {
  code: "duplicate_path",
  message: "Another file has this path, once names are normalised. Rename one of them.",
};

/** Decides, for each file and each stored source, whether it is read, kept or removed. */
export class FolderSync {
  readonly #found = new Map<string, Sighting>();
  readonly #unread = new Map<string, UnreadFile>();
  readonly #listing: FolderListing;

  constructor(
    known: ReadonlyMap<string, KnownSource>,
    private readonly destination: Destination,
    private readonly tally: Tally,
    private readonly settings: { recipes: Recipes; hasPassword: boolean; force: boolean },
  ) {
    this.#listing = new FolderListing(known);
  }

  /** Whether a stored file must be read again even if its bytes are the same. */
  isOutdated({ isLocked, seen }: KnownSource): boolean {
    const { recipes, hasPassword, force } = this.settings;
    return force || (isLocked && hasPassword) || !recipes.isCurrent(seen.recipe);
  }

  async needsReading({ path, file, stats }: FoundFile): Promise<boolean> {
    if (this.#found.has(path)) {
      this.tally.source(path, "failed", [TWIN]);
      return false;
    }
    const sighting = sightingOf(file, stats);
    const { stamp } = sighting;
    this.#found.set(path, sighting);
    const known = this.#listing.unmet.get(path);
    if (!known || this.isOutdated(known) || !(await isUnchanged(sighting, known.seen))) return true;

    this.#listing.meet(path);
    if (stamp !== null && stamp !== known.seen.stamp) this.destination.restamp(known, stamp);
    const counts = { kept: known.chunkCount };
    if (known.error) this.tally.source(path, "failed", [known.error], counts);
    else this.tally.source(path, "unchanged", [], counts);
    return false;
  }

  async take(read: SourceRead): Promise<void> {
    const { path, status, warnings, sourceHash, sourceLengthBytes } = read.result;
    if (status === "unlisted") {
      this.#listing.isComplete = false;
      return this.tally.source(path, status, warnings);
    }
    const sighting = this.#found.get(path);
    const known = sighting ? this.#listing.meet(path) : this.#listing.meetUnexplored(path);
    if (status === "skipped") {
      const reason = warnings.at(-1);
      if (reason && !known) this.#unread.set(path, { size: sourceLengthBytes ?? null, reason });
      return this.tally.source(path, status, warnings, { kept: known?.chunkCount });
    }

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

  /** Removes the sources that are gone, as far as the guard allows, and lists the unread files. */
  async removeTheRest(guard: RemovalGuard, signal: AbortSignal | undefined): Promise<void> {
    const listing = this.#listing;
    const { allowed, refusals } = guard.judge(listing.gone());
    for (const { path, ...refusal } of refusals) this.tally.source(path, "unlisted", [refusal]);
    for (const path of allowed) {
      if (signal?.aborted) return;
      listing.meet(path);
      this.tally.source(path, "removed", [], { deleted: await this.destination.remove(path) });
    }
    for (const { chunkCount } of listing.unmet.values()) this.tally.chunks({ kept: chunkCount });
    const mayExist = (path: string) => !this.#found.has(path) && (!listing.isComplete || guard.isAway(path));
    await this.destination.listUnread(this.#unread, mayExist);
  }
}
