import { hash } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ocr } from "@citable/ocr";
import {
  csv,
  DocumentReader,
  epub,
  excel,
  type Handler,
  html,
  json,
  markdown,
  pdf,
  powerpoint,
  word,
  xml,
  zip,
} from "citable";
import core from "../../packages/core/package.json" with { type: "json" };
import { versionsOf } from "../../packages/core/src/package-versions.js";
import { CASES, type Case } from "./cases.js";
import { writeDocuments } from "./documents/index.js";
import { answering } from "./documents/scans.js";
import type { Pin, Pins } from "./pin-file.js";

const CORE_VERSIONS = { [core.name]: core.version, ...versionsOf(core).dependencies };

/** The handlers of `createReader`. They are listed here so that a read can be watched. */
export const everydayHandlers = (engine?: Case["engine"]): Handler[] => [
  ...[word, excel, powerpoint, markdown, html, epub, csv, json, xml, zip].map((make) => make()),
  pdf({ engine }),
];

/** Reads every case with the code as it stands. */
export async function measurePins(): Promise<Pins> {
  const folder = mkdtempSync(join(tmpdir(), "citable-pins-"));
  const pins: Pins = { versions: { [core.name]: CORE_VERSIONS }, readings: {} };
  try {
    await writeDocuments(folder);
    for (const name of Object.keys(CASES).sort()) {
      const { pin, used } = await measure(folder, CASES[name]);
      pins.readings[name] = pin;
      for (const { package: owner = "", version = "", dependencies } of used)
        pins.versions[owner] = { [owner]: version, ...dependencies };
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
  return pins;
}

async function measure(folder: string, subject: Case): Promise<{ pin: Pin; used: Set<Handler> }> {
  const { file, options, engine, recognised } = subject;
  const scanners = recognised ? ocr({ providers: [answering(recognised)], dpi: 100 }) : [];
  const used = new Set<Handler>();
  const reader = new DocumentReader();
  for (const handler of [...everydayHandlers(engine), ...scanners]) {
    const read: Handler["read"] = (...args) => {
      used.add(handler);
      return handler.read(...args);
    };
    reader.registerHandler({ ...handler, read }, { replaceExisting: true });
  }
  // A sync reads through the folder too, and stores the file's own status, warnings and page count.
  const { files, chunks = [] } = await reader.readFolderDetailed(folder, {
    ...options,
    root: folder,
    include: [file],
    includeChunks: true,
    concurrency: 1,
  });
  const [{ status, warnings, pageCount, failedPaths }] = files;
  const pin = {
    readBy: [core.name, ...new Set([...used].map((handler) => handler.package))].join(" "),
    input: digestOf([hash("sha256", readFileSync(join(folder, file))), subject]),
    outcome: `${status}, ${chunks.length} ${chunks.length === 1 ? "chunk" : "chunks"}`,
    hashes: digestOf(chunks.map(({ id, chunkHash, contentHash }) => [id, chunkHash, contentHash])),
    headings: digestOf(chunks.map(({ location }) => location.headingPath ?? [])),
    stored: digestOf([
      status,
      warnings,
      pageCount,
      failedPaths,
      chunks.map((chunk) => Object.entries(chunk).sort(byName)),
    ]),
  };
  return { pin, used };
}

const byName = ([a]: [string, unknown], [b]: [string, unknown]) => (a < b ? -1 : 1);

function digestOf(value: unknown): string {
  const text = JSON.stringify(value, (_, each) => (typeof each === "function" ? each.name : each));
  return hash("sha256", text).slice(0, 16);
}
