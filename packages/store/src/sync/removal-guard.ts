import type { Warning } from "@citable/core";
import { rule } from "@citable/core/internal";
import type { Database } from "../database/database.js";
import { FileSystems, type Mounts } from "./file-systems.js";
import type { KnownSource } from "./known-sources.js";

/** A number of files, or a share of the collection's, such as `"10%"`. */
export type RemovalCap = number | `${number}%`;

export const REMOVAL_CAP = rule('a whole number, or a share such as "10%"', (value) =>
  typeof value === "string"
    ? /^\d+(\.\d+)?%$/.test(value) && Number.parseFloat(value) <= 100
    : Number.isSafeInteger(value) && Number(value) >= 0,
);

/** Why files that seem to be gone were kept, and the folder concerned. */
export type Refusal = Warning & { path: string };

interface Guarded {
  collection: string;
  folder: string;
  mounts: Mounts | undefined;
  known: ReadonlyMap<string, KnownSource>;
}

const files = (count: number) => `${count} ${count === 1 ? "file" : "files"}`;

/** Holds back the removals that look like an accident: those of a share that is not mounted, and more than the cap. */
export class RemovalGuard {
  readonly #atStart: FileSystems;
  #stored: string | undefined;

  constructor(
    private readonly database: Database,
    private readonly guarded: Guarded,
    private readonly options: { allowRemovals?: boolean; maxRemovals?: RemovalCap; dryRun?: boolean },
  ) {
    const { folder, mounts, known } = guarded;
    this.#atStart = new FileSystems(folder, options.allowRemovals ? {} : mounts, known);
    this.#stored = JSON.stringify(mounts);
  }

  /** Whether the file systems are not those that the last sync recorded. */
  get hasMetChange(): boolean {
    const { mounts } = this.guarded;
    const { away, mounts: now } = this.#atStart;
    return away.size > 0 || (mounts !== undefined && JSON.stringify(mounts) !== JSON.stringify(now));
  }

  /** Whether the path lies where a share should be. A file that is found there is passed over. */
  isAway(path: string): boolean {
    return this.#atStart.isAway(path);
  }

  /** Stores the file systems: at the start, and for each file before its chunks, since a sync may be killed. */
  async remember(path?: string): Promise<void> {
    if (path !== undefined && !this.#atStart.note(path)) return;
    const mounts = JSON.stringify(this.#atStart.mounts);
    if (mounts === this.#stored || this.options.dryRun || !this.#atStart.isKnown) return;
    this.#stored = mounts;
    await this.database.write((session) =>
      session.query("UPDATE citable_collections SET file_systems = ? WHERE name = ?", [
        mounts,
        this.guarded.collection,
      ]),
    );
  }

  /** Which of the paths that the folder no longer accounts for may be removed, and why the others may not. */
  judge(gone: readonly string[]): { allowed: readonly string[]; refusals: Refusal[] } {
    const { folder, known } = this.guarded;
    const { allowRemovals, maxRemovals } = this.options;
    if (allowRemovals || gone.length + this.#atStart.away.size === 0) return { allowed: gone, refusals: [] };
    // A second look, since a share may have gone during the sync.
    const atEnd = new FileSystems(folder, this.#atStart.mounts, known);
    const refusals = [...new Map([...atEnd.away, ...this.#atStart.away])].map(([top, count]) => ({
      path: top || ".",
      code: "file_system_changed",
      message:
        `The folder is on another file system than before, and its files are gone, as when a share is not mounted. ` +
        `The collection keeps its ${files(count)}. Mount it and sync again, or remove them with the allowRemovals option.`,
    }));
    const allowed = gone.filter((path) => !this.isAway(path) && !atEnd.isAway(path));
    const most =
      typeof maxRemovals === "string" ? (Number.parseFloat(maxRemovals) * known.size) / 100 : maxRemovals;
    if (most === undefined || allowed.length <= most) return { allowed, refusals };
    const message =
      `${allowed.length} of ${files(known.size)} would be removed, such as ${allowed[0]}, which is more than ` +
      `maxRemovals (${maxRemovals}). None was. To remove them, use the allowRemovals option.`;
    return { allowed: [], refusals: [...refusals, { path: ".", code: "too_many_removals", message }] };
  }
}
