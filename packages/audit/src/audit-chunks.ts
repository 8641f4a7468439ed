import { createReadStream } from "node:fs";
import { type Chunk, ReaderError } from "@citable/core";
import { type Entry, entryOf, type ForeignChunk } from "./input/entry.js";
import { entriesOf } from "./input/json-lines.js";
import { type AuditOptions, settingsOf } from "./options.js";
import type { AuditReport } from "./report.js";
import { runChecks } from "./run-checks.js";

/** Audits chunks, Citable's or any tool's. Evidence gives a chunk's position, from 1, as its `line`. */
export async function auditChunks(
  chunks: Iterable<Chunk | ForeignChunk> | AsyncIterable<Chunk | ForeignChunk>,
  options: AuditOptions = {},
): Promise<AuditReport> {
  async function* entries(): AsyncIterable<Entry> {
    let position = 0;
    for await (const chunk of chunks) yield entryOf(chunk, ++position);
  }
  return runChecks(entries(), { type: "chunks", name: "chunks", settings: settingsOf(options) });
}

/** Audits a JSON Lines file or stream. A bad line is reported by number, and the rest is audited. */
export async function auditJsonLines(
  input: string | AsyncIterable<Uint8Array | string>,
  options: AuditOptions = {},
): Promise<AuditReport> {
  const [name, pieces] = typeof input === "string" ? [input, bytesOf(input)] : ["stream", input];
  return runChecks(entriesOf(pieces), { type: "jsonl", name, settings: settingsOf(options) });
}

async function* bytesOf(path: string): AsyncIterable<Uint8Array> {
  try {
    yield* createReadStream(path);
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    if (code === "ENOENT") throw new ReaderError("not_found", "No such file or folder.", { path, cause });
    throw new ReaderError("unreadable", `The system could not read it (${code}).`, { path, cause });
  }
}
