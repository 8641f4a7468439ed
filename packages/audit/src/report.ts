import type { Thresholds } from "./thresholds.js";

/** The verdict of a check, or of the whole audit. */
export type AuditStatus = "PASS" | "WARN" | "FAIL";

/** One place that shows an issue. Fields that do not apply are absent. */
export interface AuditEvidence {
  /** The line of the JSON Lines input, from 1. */
  line?: number;
  chunk_id?: string;
  source?: string;
  /** The page, or the slide. */
  page?: number;
  /** What was found there. */
  detail?: string;
  excerpt?: string;
  /** The other chunk of a pair. */
  other?: AuditEvidence;
}

/** One kind of fault that a check found. */
export interface AuditIssue {
  code: string;
  /** `error` in a check that fails by it, `warning` in one that warns, and otherwise `info`. */
  severity: "error" | "warning" | "info";
  message: string;
  evidence: AuditEvidence[];
  /** How many more cases there are than `evidence` lists. */
  evidence_omitted: number;
}

/** A row of a metric that is a table. */
export type MetricRow = Record<string, number | string>;

/** The outcome of one check. */
export interface AuditCheck {
  check: keyof Thresholds | "input_summary" | "document_coverage" | "page_coverage";
  status: AuditStatus;
  /** False where the input gave the check nothing to go by. Its `PASS` then means nothing. */
  evaluated: boolean;
  summary: string;
  metrics: Record<string, number | boolean | string | MetricRow[]>;
  issues: AuditIssue[];
  recommendation: string;
}

/** The whole audit, as plain JSON. The same input gives the same report. */
export interface AuditReport {
  schema_version: "1.0";
  metadata: {
    tool: "@citable/audit";
    /** The input's name, as the caller gave it. */
    input: string;
    input_type: "chunks" | "jsonl" | "folder" | "document";
    /** How many documents the manifest lists, or null without one. */
    manifest_documents: number | null;
    thresholds: Thresholds;
  };
  executive_summary: {
    overall_status: AuditStatus;
    /** Chunks of content. Warning chunks and bad lines are counted by `input_summary`. */
    chunk_count: number;
    check_counts: Record<AuditStatus, number>;
    /** The checks that had nothing to go by. They count as `PASS`. */
    not_evaluated: string[];
  };
  checks: AuditCheck[];
  interpretation_note: string;
}

export const INTERPRETATION_NOTE =
  "These checks are ingestion signals: they describe the chunks, and prove nothing about retrieval or answers. " +
  "Measure retrieval quality and answer quality separately, with questions of your own.";
