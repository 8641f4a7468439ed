import { stat } from "node:fs/promises";
import { type DocumentReader, type Input, ReaderError } from "@citable/core";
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
  return Promise.all(
    paths.map(async (path): Promise<Target> => {
      if (path === "-")
        return {
          type: "file",
          input: process.stdin,
          path: name ?? "stdin",
          options: { ...options, name: name ?? "stdin" },
        };
      const stats = await stat(path).catch(() => undefined);
      if (paths.length > 1 || stats?.isDirectory() || (stats?.size ?? 0) > SMALL_FILE_BYTES) tuneEngine();
      if (stats?.isDirectory()) return { type: "folder", path, options };
      return { type: "file", input: path, path, options: paths.length === 1 ? given : options };
    }),
  );
}

/** A failure of one target, which the run survives. Anything else is thrown on. */
export function failureOf(error: unknown): { code: string; message: string } {
  if (!(error instanceof ReaderError)) throw error;
  return {
    code: error.code,
    message: error.message.slice(error.path === undefined ? 0 : error.path.length + 2),
  };
}
