import type { AuditCheck, AuditIssue, AuditReport } from "../report.js";
import {
  colophon,
  evidenceTable,
  figuresOf,
  omittedInWords,
  overview,
  seriesOf,
  seriesTable,
  statusInWords,
  type Table,
  TITLE,
  thresholdTable,
} from "./wording.js";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

/** Text that stays text, inside a line. An underscore within a word means nothing, and is left. */
const escaped = (text: string) =>
  text
    .replace(/[\\`*[\]|~$]|(?<![a-z\d])_|_(?![a-z\d])/gi, "\\$&")
    .replace(/[&<>]/g, (sign) => ENTITIES[sign] ?? sign)
    .replace(/[\r\n]+/g, " ");

function table({ columns, rows }: Table): string {
  if (rows.length === 0) return "";
  const line = (cells: string[]) => `| ${cells.map(escaped).join(" | ")} |`;
  return [line(columns), `|${"---|".repeat(columns.length)}`, ...rows.map(line)].join("\n");
}

const issueBlocks = (issue: AuditIssue) => [
  `### ${issue.code} (${issue.severity})`,
  escaped(issue.message),
  table(evidenceTable(issue)),
  omittedInWords(issue),
];

const checkBlocks = (check: AuditCheck) => [
  `## ${check.check}: ${statusInWords(check)}`,
  escaped(check.summary),
  `**Recommendation:** ${escaped(check.recommendation)}`,
  table({ columns: ["Metric", "Value"], rows: figuresOf(check).map(({ name, value }) => [name, value]) }),
  ...seriesOf(check).flatMap(({ name, rows }) => [`### ${name}`, table(seriesTable(rows))]),
  ...check.issues.flatMap(issueBlocks),
];

/** The report as Markdown. Text from documents and their names is escaped. */
export function renderAuditMarkdown(report: AuditReport): string {
  const blocks = [
    `# ${TITLE}: ${report.executive_summary.overall_status}`,
    escaped(overview(report)),
    `> ${escaped(report.interpretation_note)}`,
    table({
      columns: ["Check", "Status", "Summary"],
      rows: report.checks.map((check) => [check.check, statusInWords(check), check.summary]),
    }),
    ...report.checks.flatMap(checkBlocks),
    "## Thresholds",
    table(thresholdTable(report)),
    colophon(report),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}
