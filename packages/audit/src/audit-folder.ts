import { stat } from "node:fs/promises";
import { basename, dirname } from "node:path";
import type { DocumentReader, FolderOptions } from "@citable/core";
import { Inventory } from "./coverage/inventory.js";
import { type Entry, entryOf } from "./input/entry.js";
import { sizeLimitsOf } from "./input/size-limits.js";
import { type AuditOptions, settingsOf } from "./options.js";
import type { AuditReport } from "./report.js";
import { runChecks } from "./run-checks.js";

/** Options for auditing documents. */
export interface FolderAuditOptions extends AuditOptions {
  /** How to read and cut them. `root` defaults to the folder. */
  read?: FolderOptions;
}

/** Reads a folder, or one document, and audits the chunks against the files and pages that the reader met. */
export async function auditFolder(
  reader: DocumentReader,
  path: string,
  { read = {}, ...options }: FolderAuditOptions = {},
): Promise<AuditReport> {
  const settings = settingsOf(options);
  const inventory = new Inventory(settings.manifest, true);
  const isDocument = (await stat(path).catch(() => undefined))?.isFile() ?? false;
  const folder = isDocument ? dirname(path) : path;
  const chunks = reader.readFolder(folder, {
    ...read,
    ...(isDocument && onlyFile(basename(path))),
    root: read.root ?? folder,
    onProgress(event) {
      if (event.result) inventory.addFile(event.result, read.pdfPages);
      read.onProgress?.(event);
    },
  });
  async function* entries(): AsyncIterable<Entry> {
    for await (const chunk of chunks) yield entryOf(chunk, undefined);
  }
  const limits = options.thresholds?.chunk_length?.max_chars === undefined ? sizeLimitsOf(read) : undefined;
  return runChecks(entries(), {
    type: isDocument ? "document" : "folder",
    name: path,
    settings,
    inventory,
    limits,
  });
}

/** Only a folder read tells a file's page count, and turns its failure into a result. */
function onlyFile(name: string): FolderOptions {
  return {
    recurse: false,
    skipHidden: false,
    gitignore: false,
    skipSymlinks: false,
    concurrency: 1,
    filter: ({ file }) => basename(file) === name,
  };
}
