import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import {
  type AuditOptions,
  type AuditReport,
  auditFolder,
  auditJsonLines,
  renderAuditHtml,
  renderAuditMarkdown,
} from "@citable/audit";
import type { FolderOptions } from "@citable/core";
import type { Command } from "commander";
import { type ChunkingFlags, chunkingFrom } from "../chunking-flags.js";
import { configuredReader, type HandlerFlags } from "../configured-reader.js";
import { EXIT, UsageError } from "../exit.js";
import { optionsFrom } from "../flags.js";
import { ClosedPipe, write } from "../output.js";
import { ProgressBar } from "../progress-bar.js";
import { counted } from "../report.js";
import { tuneEngine } from "../tune-engine.js";
import { inputKind } from "./input-kind.js";
import { auditOptionsFrom, type SettingFlags } from "./settings.js";

interface Flags extends SettingFlags, ChunkingFlags, HandlerFlags {
  out: string;
  as?: "chunks" | "document";
  name?: string;
  json?: boolean;
  quiet?: boolean;
}

const FLAGS_FOR_CHUNKS = [
  "out",
  "manifest",
  "thresholds",
  "threshold",
  "maxEvidence",
  "as",
  "name",
  "json",
  "quiet",
];

const FORMATS = {
  json: (report: AuditReport) => `${JSON.stringify(report, undefined, 2)}\n`,
  md: renderAuditMarkdown,
  html: renderAuditHtml,
};

const reportFile = (out: string, extension: string) => join(out, `ingestion_audit.${extension}`);

/** `citable audit`. */
export async function audit(path: string, command: Command): Promise<number> {
  const flags = command.opts<Flags>();
  const options = { ...(await auditOptionsFrom(flags)), name: flags.name ?? (path === "-" ? "stdin" : path) };
  const kind = await inputKind(path, flags);
  if (kind === "chunks") refuseReadingFlags(command);
  const report =
    kind === "chunks"
      ? await auditJsonLines(path === "-" ? process.stdin : path, options)
      : await auditDocuments(path, command, options);

  await mkdir(flags.out, { recursive: true }).catch(({ code }: NodeJS.ErrnoException) => {
    throw new UsageError(`--out ${flags.out} cannot be made a folder (${code}).`);
  });
  for (const [extension, render] of Object.entries(FORMATS))
    await writeFile(reportFile(flags.out, extension), render(report));
  // A closed pipe must not turn a FAIL into a success.
  await write(flags.json ? FORMATS.json(report) : flags.quiet ? "" : summaryOf(report, flags.out)).catch(
    (error) => {
      if (!(error instanceof ClosedPipe)) throw error;
    },
  );
  return report.executive_summary.overall_status === "FAIL" ? EXIT.failed : EXIT.done;
}

function refuseReadingFlags(command: Command): void {
  const idle = command.options.find((option) => {
    const name = option.attributeName();
    return !FLAGS_FOR_CHUNKS.includes(name) && command.getOptionValueSource(name) === "cli";
  });
  if (!idle) return;
  const hint = idle.attributeName() === "maxChars" ? " Use --threshold chunk_length.max_chars=N." : "";
  throw new UsageError(`${idle.long} is for reading documents, and the input is chunks already.${hint}`);
}

async function auditDocuments(path: string, command: Command, options: AuditOptions): Promise<AuditReport> {
  const flags = command.opts<Flags>();
  const reader = await configuredReader(flags);
  const bar = new ProgressBar(flags.quiet ?? false);
  const ownFiles = Object.keys(FORMATS).map((extension) => resolve(reportFile(flags.out, extension)));
  for (const file of [flags.manifest, flags.thresholds]) if (file) ownFiles.push(resolve(file));
  const { name = "stdin", ...given } = optionsFrom(command);
  const read: FolderOptions = {
    ...given,
    chunking: await chunkingFrom(flags),
    filter: ({ file }) => !ownFiles.includes(resolve(file)),
    countFiles: bar.isShown,
    onProgress(event) {
      if (event.kind === "fileStarted") bar.draw(event.filesScanned - 1, event.filesTotal ?? 0, event.path);
    },
  };
  tuneEngine();
  // The reader tells the page count of a file only, so a document on stdin is put in one.
  const spool = path === "-" ? await mkdtemp(join(tmpdir(), "citable-audit-")) : undefined;
  try {
    if (!spool) return await auditFolder(reader, path, { ...options, read });
    const file = join(spool, basename(name));
    await writeFile(file, process.stdin);
    return await auditFolder(reader, file, { ...options, read: { ...read, root: spool } });
  } finally {
    bar.clear();
    if (spool) await rm(spool, { recursive: true, force: true });
  }
}

function summaryOf({ checks, executive_summary, interpretation_note }: AuditReport, out: string): string {
  const { overall_status, chunk_count, check_counts, not_evaluated } = executive_summary;
  const unchecked = not_evaluated.length > 0 ? ` (${not_evaluated.length} of them not checked)` : "";
  const badLines =
    checks.flatMap(({ issues }) => issues).find(({ code }) => code === "bad_line")?.evidence ?? [];
  return [
    ...checks.map(
      ({ check, status, evaluated, summary }) =>
        `${evaluated ? status : "  - "}  ${check.padEnd(21)}  ${summary}`,
    ),
    ...badLines.slice(0, 5).map(({ line, detail }) => `Bad line ${line}: ${detail}`),
    "",
    `${overall_status}: ${counted(chunk_count, "chunk")}; ${check_counts.FAIL} FAIL, ${check_counts.WARN} WARN, ${check_counts.PASS} PASS${unchecked}.`,
    interpretation_note,
    `Wrote ${reportFile(out, "json")}, .md and .html.\n`,
  ].join("\n");
}
