import { chunkLength, type SizeLimit } from "./checks/chunk-length.js";
import { chunkOverlap } from "./checks/chunk-overlap.js";
import { documentCoverage } from "./checks/document-coverage.js";
import { duplicateChunks } from "./checks/duplicate-chunks.js";
import { encodingHealth } from "./checks/encoding-health.js";
import { inputSummary } from "./checks/input-summary.js";
import { metadataCompleteness } from "./checks/metadata-completeness.js";
import { ocrNoise } from "./checks/ocr-noise.js";
import { pageCoverage } from "./checks/page-coverage.js";
import { sourceDistribution } from "./checks/source-distribution.js";
import { splitQuality } from "./checks/split-quality.js";
import { Inventory } from "./coverage/inventory.js";
import type { Entry } from "./input/entry.js";
import type { Settings } from "./options.js";
import { type AuditCheck, type AuditReport, type AuditStatus, INTERPRETATION_NOTE } from "./report.js";
import { clipped } from "./text/excerpt.js";

interface Run {
  type: AuditReport["metadata"]["input_type"];
  name: string;
  settings: Settings;
  inventory?: Inventory;
  limits?: readonly SizeLimit[];
}

/** Shows the entries to every check, in one pass. */
export async function runChecks(entries: AsyncIterable<Entry>, run: Run): Promise<AuditReport> {
  const { settings, inventory = new Inventory(settings.manifest, false) } = run;
  const summary = inputSummary(settings);
  const metadata = metadataCompleteness(settings);
  const ofText = [
    chunkLength(settings, run.limits),
    ocrNoise(settings),
    duplicateChunks(settings),
    sourceDistribution(settings, () => inventory.listedCount === 1),
    chunkOverlap(settings),
    encodingHealth(settings),
    splitQuality(settings),
  ];
  let chunks = 0;
  for await (const entry of entries) {
    summary.add(entry);
    if (entry.type !== "bad") inventory.add(entry);
    if (entry.type !== "passage") continue;
    chunks++;
    metadata.add(entry);
    for (const check of ofText) check.add(entry);
  }
  const ofChunks = (check: AuditCheck): AuditCheck =>
    chunks > 0
      ? check
      : {
          ...check,
          evaluated: false,
          summary: "Not checked: there are no chunks.",
          recommendation: "See input_summary.",
        };
  return reportOf(run, chunks, [
    summary.finish(chunks),
    ofChunks(metadata.finish(chunks)),
    documentCoverage(settings, inventory),
    pageCoverage(settings, inventory),
    ...ofText.map((check) => ofChunks(check.finish(chunks))),
  ]);
}

function reportOf({ type, name, settings }: Run, chunks: number, checks: AuditCheck[]): AuditReport {
  const count = (status: AuditStatus) => checks.filter((check) => check.status === status).length;
  return {
    schema_version: "1.0",
    metadata: {
      tool: "@citable/audit",
      input: clipped(settings.name ?? name),
      input_type: type,
      manifest_documents: settings.manifest?.length ?? null,
      thresholds: settings.thresholds,
    },
    executive_summary: {
      overall_status: count("FAIL") > 0 ? "FAIL" : count("WARN") > 0 ? "WARN" : "PASS",
      chunk_count: chunks,
      check_counts: { PASS: count("PASS"), WARN: count("WARN"), FAIL: count("FAIL") },
      not_evaluated: checks.filter(({ evaluated }) => !evaluated).map(({ check }) => check),
    },
    checks,
    interpretation_note: INTERPRETATION_NOTE,
  };
}
