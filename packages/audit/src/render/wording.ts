import { counted } from "../figures.js";
import type { AuditCheck, AuditEvidence, AuditIssue, AuditReport, MetricRow } from "../report.js";

/** A table of plain text, which each format escapes in its own way. */
export interface Table {
  columns: string[];
  rows: string[][];
}

export const TITLE = "Ingestion audit";

export const statusInWords = ({ status, evaluated }: AuditCheck) =>
  evaluated ? status : `${status} (not checked)`;

export function overview({ executive_summary, metadata }: AuditReport): string {
  const { chunk_count, check_counts, not_evaluated } = executive_summary;
  const { input, input_type, manifest_documents } = metadata;
  const manifest =
    manifest_documents === null ? "no manifest" : `a manifest of ${counted(manifest_documents, "document")}`;
  const unchecked =
    not_evaluated.length > 0 ? ` Counted as PASS and not checked: ${not_evaluated.join(", ")}.` : "";
  return (
    `${counted(chunk_count, "chunk")} in ${input} (${input_type}), with ${manifest}. ` +
    `${check_counts.PASS} PASS, ${check_counts.WARN} WARN, ${check_counts.FAIL} FAIL.${unchecked}`
  );
}

function placeInWords({ source, page, line, chunk_id }: AuditEvidence): string {
  const parts = [
    source,
    page !== undefined && `p. ${page}`,
    line && `input line ${line}`,
    chunk_id && `id ${chunk_id}`,
  ];
  return parts.filter(Boolean).join(", ");
}

/** Without the columns that no case fills. */
export function evidenceTable({ evidence }: AuditIssue): Table {
  const rows = evidence.map((each) => [
    placeInWords(each),
    each.other ? placeInWords(each.other) : "",
    each.detail ?? "",
    each.excerpt ?? "",
  ]);
  const isFilled = (_: string, column: number) => rows.some((row) => row[column]);
  return {
    columns: ["Where", "Compared with", "Detail", "Text"].filter(isFilled),
    rows: rows.map((row) => row.filter(isFilled)),
  };
}

export const omittedInWords = ({ evidence_omitted }: AuditIssue) =>
  evidence_omitted > 0 ? `${evidence_omitted} more not listed.` : "";

/** The metrics that are single values. */
export const figuresOf = ({ metrics }: AuditCheck) =>
  Object.entries(metrics).flatMap(([name, value]) =>
    Array.isArray(value) ? [] : [{ name, value: String(value) }],
  );

/** The metrics that are tables, and have rows. */
export const seriesOf = ({ metrics }: AuditCheck) =>
  Object.entries(metrics).flatMap(([name, rows]) =>
    Array.isArray(rows) && rows.length > 0 ? [{ name, rows }] : [],
  );

export const seriesTable = (rows: MetricRow[]): Table => ({
  columns: Object.keys(rows[0] ?? {}),
  rows: rows.map((row) => Object.values(row).map(String)),
});

export const thresholdTable = ({ metadata }: AuditReport): Table => ({
  columns: ["Check", "Thresholds"],
  rows: Object.entries(metadata.thresholds).map(([check, values]) => [
    check,
    Object.entries(values)
      .map(([name, value]) => `${name} ${value}`)
      .join(", "),
  ]),
});

export const colophon = ({ metadata, schema_version }: AuditReport) =>
  `Written by ${metadata.tool}, schema version ${schema_version}.`;
