import { stat } from "node:fs/promises";
import { type DocumentReader, type Input, ReaderError } from "@citable/core";
import { warningOf } from "@citable/core/internal";
import { UsageError } from "./exit.js";
import type { Options } from "./flags.js";
import { tuneEngine } from "./tune-engine.js";

/** A file this small is read before any tuning could pay for itself. */
const SMALL_FILE_BYTES = 32 * 1024;

/** One path of the command line, with the options to read it by. */
export type Target = { path: string; options: Options } & (
  | { type: "folder" }
  | { type: "file"; input: Input }
);

/** Sorts the paths into files and folders. Wrong options throw here, before anything is written. */
export async function targetsOf(
  reader: DocumentReader,
  paths: readonly string[],
  given: Options,
): Promise<Target[]> {
  reader.read(new Uint8Array(), given);
  const { name, ...options } = given;
  if (paths.filter((path) => path === "-").length > 1) throw new UsageError("stdin can be read only once.");
  if (name !== undefined && paths.length > 1 && !paths.includes("-")) {
    throw new UsageError("--name names stdin or a single file, and several paths were given.");
  }
  const stats = await Promise.all(
    paths.map((path) => (path === "-" ? undefined : stat(path).catch(() => undefined))),
  );
  const [first] = stats;
  if (paths.length > 1 || first?.isDirectory() || (first?.size ?? 0) > SMALL_FILE_BYTES) tuneEngine();

  return paths.map((path, at): Target => {
    if (stats[at]?.isDirectory()) return { type: "folder", path, options };
    if (path !== "-")
      return { type: "file", input: path, path, options: paths.length === 1 ? given : options };
    const named = name ?? "stdin";
    return { type: "file", input: process.stdin, path: named, options: { ...options, name: named } };
  });
}

/** A failure of one target, which the run survives. Anything else is thrown on. */
export function failureOf(error: unknown): { code: string; message: string } {
  if (!(error instanceof ReaderError)) throw error;
  return warningOf(error);
}
