import { createHash } from "node:crypto";
import { createReadStream, type Stats, statSync } from "node:fs";
import type { SourceResult } from "@citable/core";

/** What was known of a file when it was last read. A missing recipe means: read it again. */
export interface Seen {
  stamp: string | null;
  hash: string | null;
  recipe: string | null;
}

/** A write within one tick of the file system's clock leaves the times as they were. FAT's tick is 2 s. */
const TICK_MS = 2500;

/** Failures that the same bytes and options always give again. */
const LASTING = [
  "corrupt",
  "empty_file",
  "legacy_format",
  "limit_exceeded",
  "too_large",
  "unsupported_format",
];
/** Failures that another try may not give. */
const PASSING = ["embedding_failed", "handler_failed", "handler_missing", "timeout", "unreadable"];

/** Changes whenever the file does, even if its modification time is put back. */
const signatureOf = ({ size, mtimeMs, ctimeMs, ino }: Stats) => `${size} ${mtimeMs} ${ctimeMs} ${ino}`;

/** When the file had last changed, as its stamp says. */
export function stampedChangeTime({ stamp }: Seen): number | undefined {
  return stamp === null ? undefined : Number(stamp.split(" ")[2]);
}

/** A file as it was found. Its stamp is null if it was too fresh for its signature to be trusted. */
export interface Sighting {
  file: string;
  signature: string;
  stamp: string | null;
}

export function sightingOf(file: string, stats: Stats): Sighting {
  const isFresh = [stats.mtimeMs, stats.ctimeMs].some((time) => Math.abs(Date.now() - time) < TICK_MS);
  const signature = signatureOf(stats);
  return { file, signature, stamp: isFresh ? null : signature };
}

/** A file that was written to since it was found may have been read half old and half new. */
export function stoodStill({ file, signature }: Sighting): boolean {
  try {
    return signatureOf(statSync(file)) === signature;
  } catch {
    return false;
  }
}

/** Whether the file has the bytes that it had when it was read. It is hashed only if its stamp is new. */
export async function isUnchanged({ file, stamp }: Sighting, seen: Seen) {
  if (stamp !== null && stamp === seen.stamp) return true;
  return seen.hash !== null && seen.hash === (await hashOf(file).catch(() => undefined));
}

/** Whether a read's outcome stands until the file or the recipe changes. */
export function isFinal({ status, warnings }: Pick<SourceResult, "status" | "warnings">): boolean {
  if (status === "parsed") return !warnings.some(({ code }) => PASSING.includes(code));
  // A locked file is tried again only when there is a password to try.
  return [...LASTING, "encrypted"].includes(warnings.at(-1)?.code ?? "");
}

async function hashOf(file: string): Promise<string> {
  const hash = createHash("sha256");
  for await (const piece of createReadStream(file, { highWaterMark: 2 ** 20 })) hash.update(piece);
  return hash.digest("hex");
}
