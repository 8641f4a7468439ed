import { readFile } from "node:fs/promises";
import { basename } from "node:path";
import { errorAt, fileSystemError, ReaderError } from "../errors.js";
import type { Handler } from "../handler.js";
import { filePath } from "../input/input.js";
import type { ReadOptions } from "../options/options.js";
import { resolveOptions } from "../options/resolve.js";
import { checkHandler, HandlerTable } from "../registry.js";

/** Ample for a small sample and a parser's first load, on a busy machine. */
const TIMEOUT_MS = 10_000;

/** What a handler is checked with. */
export interface ConformanceSetup {
  /** Small, sound files that hold text: paths, file URLs or named bytes. */
  samples: readonly (string | URL | { name: string; bytes: Uint8Array })[];
  /** For every read. `timeoutMs` is how long one read may take before it counts as hung: by default 10 seconds. */
  options?: Omit<ReadOptions, "name" | "signal">;
  /** Handlers for the files inside the samples. */
  handlers?: readonly Handler[];
}

/** A file to read. */
export interface Sample {
  name: string;
  bytes: Uint8Array;
}

/** The handler under test, with its samples in memory. */
export interface Subject {
  handler: Handler;
  others: readonly Handler[];
  samples: readonly Sample[];
  options: ReadOptions & { timeoutMs: number };
}

/** Checks by name. One that fails throws. */
export type Checks = Record<string, (subject: Subject) => Promise<void>>;

/** Throws for a setup with which checks would mean nothing. */
export function checkSetup(handler: Handler, setup: ConformanceSetup): void {
  for (const given of [handler, ...(setup?.handlers ?? [])]) checkHandler(given);
  if (!Array.isArray(setup?.samples) || setup.samples.length === 0 || !setup.samples.every(isSample)) {
    throw new ReaderError(
      "invalid_option",
      "samples must list at least one file, each as a path, a file URL or { name, bytes }.",
    );
  }
  const handlers = [...(setup.handlers ?? []), handler];
  const table = handlers.reduce((held, each) => held.with(each, true), new HandlerTable());
  resolveOptions(setup.options, table.readOptions);
}

/** Loads the samples. */
export async function subjectOf(handler: Handler, setup: ConformanceSetup): Promise<Subject> {
  return {
    handler,
    others: setup.handlers ?? [],
    samples: await Promise.all(setup.samples.map(load)),
    options: { ...setup.options, timeoutMs: setup.options?.timeoutMs ?? TIMEOUT_MS },
  };
}

function isSample(given: ConformanceSetup["samples"][number]): boolean {
  if (typeof given === "string" || given instanceof URL) return true;
  return typeof given?.name === "string" && ArrayBuffer.isView(given.bytes);
}

async function load(given: ConformanceSetup["samples"][number]): Promise<Sample> {
  if (typeof given !== "string" && !(given instanceof URL)) return { ...given, name: basename(given.name) };
  const path = filePath(given);
  try {
    return { name: basename(path), bytes: await readFile(path) };
  } catch (error) {
    throw errorAt(path, fileSystemError(error));
  }
}
