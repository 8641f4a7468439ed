import { type Stats, statSync } from "node:fs";

/**
 * Tells SQLite's own files from others. A sync must not open them even to see what they are: closing any
 * descriptor of a file drops all of the process's POSIX locks on it, and SQLite relies on those.
 */
export function databaseFileTest(file: string | undefined): (stats: Stats) => boolean {
  const own = (file === undefined ? [] : ["", "-wal", "-shm"]).flatMap(
    (suffix) => statSync(file + suffix, { throwIfNoEntry: false }) ?? [],
  );
  return (stats) => own.some(({ dev, ino }) => ino !== 0 && ino === stats.ino && dev === stats.dev);
}
