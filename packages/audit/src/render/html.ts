import { createHash } from "node:crypto";
import type { AuditCheck, AuditIssue, AuditReport, MetricRow } from "../report.js";
import { pageCoverageChart, sizeHistogram } from "./charts.js";
import { html, Markup } from "./markup.js";
import { STYLE } from "./style.js";
import {
  colophon,
  evidenceTable,
  figuresOf,
  omittedInWords,
  overview,
  seriesOf,
  seriesTable,
  statusInWords,
  TITLE,
  thresholdTable,
} from "./wording.js";

function table({ columns, rows }: { columns: string[]; rows: (string | Markup)[][] }): Markup {
  const body = rows.map((row) => html`<tr>${row.map((cell) => html`<td><bdi>${cell}</bdi></td>`)}</tr>\n`);
  return html`<div class="scroll"><table><thead><tr>${columns.map((name) => html`<th>${name}</th>`)}</tr></thead><tbody>${body}</tbody></table></div>`;
}

const badge = (check: AuditCheck) =>
  html`<span class="badge ${check.evaluated ? check.status : ""}">${statusInWords(check)}</span>`;

function series({ name, rows }: { name: string; rows: MetricRow[] }): Markup {
  if (name === "size_histogram") return sizeHistogram(rows);
  return name === "documents" ? pageCoverageChart(rows) : table(seriesTable(rows));
}

const issueDetails = (issue: AuditIssue) =>
  html`<details${issue.severity === "error" ? " open" : ""}><summary><span class="badge ${issue.severity}">${issue.severity}</span> <b>${issue.code}</b> ${issue.message}</summary>
${table(evidenceTable(issue))}<p class="more">${omittedInWords(issue)}</p></details>\n`;

const checkSection = (check: AuditCheck) =>
  html`<section id="${check.check}"><h2>${check.check} ${badge(check)}</h2>
<p>${check.summary}</p><p><b>Recommendation:</b> ${check.recommendation}</p>
<dl>${figuresOf(check).map(({ name, value }) => html`<div><dt>${name}</dt><dd>${value}</dd></div>`)}</dl>
${seriesOf(check).map(series)}${check.issues.map(issueDetails)}</section>\n`;

/** The report as one page, which has no script and loads nothing. */
export function renderAuditHtml(report: AuditReport): string {
  const status = report.executive_summary.overall_status;
  const styleHash = createHash("sha256").update(STYLE).digest("base64");
  const policy = `default-src 'none'; style-src 'sha256-${styleHash}'; base-uri 'none'; form-action 'none'`;
  const rows = report.checks.map((check) => [
    html`<a href="#${check.check}">${check.check}</a>`,
    badge(check),
    check.summary,
  ]);
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${new Markup(policy)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${TITLE}: ${status}</title><style>${new Markup(STYLE)}</style></head>
<body><main><h1>${TITLE} <span class="badge ${status}">${status}</span></h1>
<p>${overview(report)}</p><p class="note">${report.interpretation_note}</p>
${table({ columns: ["Check", "Status", "Summary"], rows })}
${report.checks.map(checkSection)}<section><h2>Thresholds</h2>${table(thresholdTable(report))}</section></main>
<footer>${colophon(report)}</footer></body></html>
`.source;
}
