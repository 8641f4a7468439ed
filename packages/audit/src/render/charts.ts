import type { MetricRow } from "../report.js";
import { html, type Markup } from "./markup.js";

/** Bars are SVG, whose sizes are attributes: the page's policy allows no inline style. */
const percent = (count: number, total: number) => `${Math.round((count / (total || 1)) * 1000) / 10}%`;

export function sizeHistogram(rows: MetricRow[]): Markup {
  const tallest = Math.max(...rows.map(({ chunks }) => Number(chunks)));
  const bars = rows.map(({ characters = "", chunks = 0 }) => {
    const height = Number(chunks) > 0 ? Math.max(Number(chunks), tallest / 100) : 0;
    return html`<li><b>${chunks}</b><svg aria-hidden="true"><rect y="${percent(tallest - height, tallest)}" width="100%" height="${percent(height, tallest)}"/></svg><span>${characters}</span></li>`;
  });
  return html`<figure class="histogram"><figcaption>Chunks by size, in characters</figcaption><ol>${bars}</ol></figure>`;
}

const PARTS = ["covered", "blank", "missing"] as const;

export function pageCoverageChart(rows: MetricRow[]): Markup {
  const lines = rows.map((row) => {
    const counts = PARTS.map((part) => Number(row[part]));
    const upTo = (end: number) => counts.slice(0, end).reduce((sum, count) => sum + count, 0);
    const bars = PARTS.map(
      (part, at) =>
        html`<rect class="${part}" x="${percent(upTo(at), upTo(3))}" width="${percent(counts[at] ?? 0, upTo(3))}" height="100%"/>`,
    );
    return html`<tr><td dir="auto">${row.source ?? ""}</td><td><svg aria-hidden="true">${bars}</svg></td>${counts.map((count) => html`<td>${count}</td>`)}<td>${row.missing_pages ?? ""}</td></tr>`;
  });
  const heads = PARTS.map((part) => html`<th><i class="${part}"></i>${part}</th>`);
  return html`<figure class="coverage"><figcaption>Pages by document</figcaption><div class="scroll"><table><thead><tr><th>source</th><th>pages</th>${heads}<th>missing pages</th></tr></thead><tbody>${lines}</tbody></table></div></figure>`;
}
