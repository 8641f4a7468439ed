import { existsSync, statfsSync, statSync } from "node:fs";
import { join } from "node:path";
import { stampedChangeTime } from "./freshness.js";
import type { KnownSource } from "./known-sources.js";

/** The file system of the folder, under `""`, and of each subfolder that has another than its parent. */
export type Mounts = Record<string, string>;

/** A folder still is the one that was synced if it has at least this share of the stored paths. */
const PRESENT_SHARE = 0.5;

/** Whether a folder has enough of the stored paths to count as the one that they came from. */
export function holdsMost(folder: string, paths: readonly string[]): boolean {
  return paths.filter((path) => onDisk(folder, path)).length >= paths.length * PRESENT_SHARE;
}

/** Paths are stored composed, and the disk may have them decomposed. */
function onDisk(folder: string, path: string): string | undefined {
  return [path, path.normalize("NFD")].map((each) => join(folder, each)).find((each) => existsSync(each));
}

const parentOf = (path: string) => path.slice(0, Math.max(0, path.lastIndexOf("/")));

/**
 * One look at the file systems under a folder, which tells a share that is not mounted from files that were deleted.
 * A share is away if its file system has changed and most of its files are gone. Either alone is routine: device
 * numbers change with a reboot, and people empty folders.
 */
export class FileSystems {
  /** What to remember. For a share that is away, that is the file system it had. */
  readonly mounts: Mounts = Object.create(null);
  /** The folders that are away, each with the number of its stored files. */
  readonly away = new Map<string, number>();
  readonly #current = new Map<string, string | undefined>();
  readonly #types = new Map<number, number>();
  readonly #recorded: Mounts;
  /** Whether `mounts` is worth storing. It is not while a share is away whose file system was never recorded. */
  readonly isKnown: boolean;

  constructor(
    private readonly folder: string,
    recorded: Mounts | undefined,
    known: ReadonlyMap<string, KnownSource>,
  ) {
    this.#recorded = Object.assign(Object.create(null), recorded);
    if (!recorded) for (const [top, count] of this.#awayByAge(known)) this.away.set(top, count);
    this.isKnown = this.away.size === 0;

    for (const [top, before] of Object.entries(this.#recorded))
      if (before === this.#fileSystemAt(top)) this.mounts[top] = before;
    const groups = new Map<string, string[]>([["", []]]);
    for (const path of known.keys()) {
      const top = this.#topOf(path);
      if (!groups.get(top)?.push(path)) groups.set(top, [path]);
    }
    for (const [top, paths] of groups) {
      const [before, now] = [this.#recordedAt(top), this.#fileSystemAt(top)];
      if (before !== undefined && before !== now && !holdsMost(folder, paths))
        this.away.set(top, paths.length);
      const kept = this.away.has(top) ? before : now;
      if (kept !== undefined) this.mounts[top] = kept;
    }
  }

  /** Whether the path lies on a share that is away. What is found there now is not the share's. */
  isAway(path: string): boolean {
    return this.away.size > 0 && this.away.has(this.#topOf(path));
  }

  /** Notes the file system of a file that was found, and says whether `mounts` has grown. */
  note(path: string): boolean {
    const top = this.#topOf(path);
    const now = this.#fileSystemAt(top);
    if (top in this.mounts || now === undefined) return false;
    this.mounts[top] = now;
    return true;
  }

  /** The nearest folder above the path where a file system starts, or started. */
  #topOf(path: string): string {
    let top = parentOf(path);
    for (; top !== "" && !(top in this.#recorded) && !this.away.has(top); top = parentOf(top)) {
      const own = this.#fileSystemAt(top);
      if (own !== undefined && own !== this.#fileSystemAt(parentOf(top))) break;
    }
    return top;
  }

  #recordedAt(top: string): string | undefined {
    return this.#recorded[top] ?? (top === "" ? undefined : this.#recordedAt(parentOf(top)));
  }

  /** Nothing if the subfolder is gone. */
  #fileSystemAt(subfolder: string): string | undefined {
    if (!this.#current.has(subfolder)) {
      const path = onDisk(this.folder, subfolder);
      this.#current.set(subfolder, path && this.#fileSystemOf(path));
    }
    return this.#current.get(subfolder);
  }

  /** The type is part of it, since after a reboot another file system may have the device number that a share had. */
  #fileSystemOf(path: string): string | undefined {
    try {
      const { dev } = statSync(path);
      // Asked once for each device, since on a share it is a call to the server.
      if (!this.#types.has(dev)) this.#types.set(dev, statfsSync(path).type);
      return `${dev} ${this.#types.get(dev)}`;
    } catch {
      return undefined;
    }
  }

  /**
   * For a collection from before file systems were recorded. Deleting a file changes its folder, so a folder that has
   * lost all its files, and has not changed since one of them did, never held them: it is a bare mount point.
   */
  #awayByAge(known: ReadonlyMap<string, KnownSource>): [top: string, count: number][] {
    const lost = new Map<string, { count: number; newest: number }>();
    const inUse = new Set<string>();
    for (const [path, { seen }] of known) {
      let top = parentOf(path);
      if (onDisk(this.folder, path)) {
        for (; !inUse.has(top); top = parentOf(top)) inUse.add(top);
        continue;
      }
      while (top !== "" && this.#fileSystemAt(top) === undefined) top = parentOf(top);
      const { count = 0, newest = 0 } = lost.get(top) ?? {};
      lost.set(top, { count: count + 1, newest: Math.max(newest, stampedChangeTime(seen) ?? 0) });
    }
    const changedAt = (top: string) =>
      statSync(onDisk(this.folder, top) ?? this.folder, { throwIfNoEntry: false })?.ctimeMs ?? 0;
    return [...lost]
      .filter(([top, { newest }]) => !inUse.has(top) && changedAt(top) < newest)
      .map(([top, { count }]) => [top, count]);
  }
}
