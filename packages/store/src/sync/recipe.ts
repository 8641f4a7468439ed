import { hash } from "node:crypto";
import type { DocumentReader, FolderOptions } from "@citable/core";

/** Options that choose files or pace the work. A password changes no chunk of a file that it opened. */
const WITHOUT_EFFECT: ReadonlySet<string> = new Set<keyof FolderOptions>([
  "concurrency",
  "countFiles",
  "deterministicOrder",
  "exclude",
  "extensions",
  "filter",
  "include",
  "maxFiles",
  "maxTotalBytes",
  "onPage",
  "password",
  "recurse",
  "signal",
  "skipHidden",
  "skipSymlinks",
  "timeoutMs",
]);

/**
 * A hash of all but the bytes that decides a file's chunks. It covers every handler, since content may choose
 * another one than the extension does, and one file may hold others.
 */
export function recipeOf(reader: DocumentReader, options: FolderOptions): string {
  const handlers = reader
    .getCapabilities()
    .map(({ id, version, extensions, options }) => ({ id, version, extensions, options }));
  const settings = Object.fromEntries(Object.entries(options).filter(([name]) => !WITHOUT_EFFECT.has(name)));
  return hash("sha256", JSON.stringify({ handlers, settings }, canonical));
}

function canonical(name: string, value: unknown): unknown {
  if (typeof value === "function" || value === Infinity) return String(value);
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  if (name === "embedder" && "model" in value) return value.model;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}
