import { createHash } from "node:crypto";
import type { Reading } from "./gather.js";
import { SCRIPT } from "./script.js";
import type { Limit, ShownPage } from "./shown.js";
import { STYLE } from "./style.js";

/** More notices than this would push the chunks out of sight. */
const NOTICES_LISTED = 5;
/** Chunks or pages in one write. */
const BATCH = 50;
/** PDFium's stand-ins for fonts that a file does not embed are Latin. */
const NO_STAND_IN_FONT = /[^\P{Letter}\p{Script=Latin}\p{Script=Common}]{4}/u;

/** All that a page shows. */
export interface Contents {
  name: string;
  reading: Reading;
  limit: Limit | undefined;
  pages: readonly ShownPage[];
  omissions: readonly string[];
  reword(message: string): string;
}

/** The page, in pieces. The document's text is held as JSON, which the script sets as text and never as HTML. */
export function* htmlOf(contents: Contents): Generator<string> {
  const { name, reading, limit, pages } = contents;
  yield `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src ${hashOf(STYLE)}; script-src ${hashOf(SCRIPT)}; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(name)} · Citable</title>
<style>${STYLE}</style>
</head>
<body>
<header>
<div class="about"><h1 dir="auto">${escaped(name)}</h1> ${sourceHashOf(reading)}<p id="summary">${summaryOf(contents)}</p></div>
<div class="controls">
<span id="matches" role="status"></span>
<input id="filter" type="search" dir="auto" placeholder="Filter chunks" aria-label="Filter chunks">
<label><input id="warned" type="checkbox"> With warnings</label>
<label><input id="raw" type="checkbox"> Raw Markdown</label>
</div>
</header>
${noticesOf(contents)}
<noscript><p class="notice">This page needs JavaScript to show the chunks.</p></noscript>
<main>
${pages.length > 0 ? `<section id="pages" aria-label="Pages">${fontNoteOf(reading)}</section>` : ""}
<section id="chunks" aria-label="Chunks"></section>
</main>
<script id="shown" type="application/json">{"limit":${jsonOf(limit ?? null)},"chunks":[`;
  yield* listOf(reading.chunks);
  yield '],"pages":[';
  yield* listOf(pages);
  yield `]}</script>\n<script>${SCRIPT}</script>\n</body>\n</html>\n`;
}

function fontNoteOf({ chunks }: Reading): string {
  if (!chunks.some(({ markdown }) => NO_STAND_IN_FONT.test(markdown))) return "";
  return '<p class="aside">Letters in a font that the PDF does not embed may be missing from these pictures.</p>';
}

function sourceHashOf({ sourceHash }: Reading): string {
  return sourceHash ? `<code title="sourceHash ${sourceHash}">${sourceHash.slice(0, 12)}</code>` : "";
}

function summaryOf({ reading, limit, pages }: Contents): string {
  const passages = reading.chunks.filter((chunk) => !chunk.isWarning);
  const sizes = passages.map((chunk) => chunk.markdown.length).sort((a, b) => a - b);
  const tokens = passages.reduce((sum, chunk) => sum + chunk.tokens, 0);
  const [median = 0, longest = 0] = [sizes[sizes.length >> 1], sizes.at(-1)];
  const warnings = counted(reading.warnings.size, "warning");
  const facts = [
    counted(reading.chunks.length, "chunk"),
    pages.length > 0 && counted(pages.length, "page"),
    sizes.length > 0 && `~${counted(tokens, "token")}`,
    sizes.length > 0 && `median ${counted(median, "character")}, longest ${grouped(longest)}`,
    limit && `limit ${grouped(limit.size)} ${limit.unit}`,
    reading.warnings.size > 0 ? `<strong>${warnings}</strong>` : warnings,
  ];
  return facts
    .filter(Boolean)
    .map((fact) => `<span>${fact}</span>`)
    .join(" · ");
}

function noticesOf({ reading: { failure, count }, omissions, reword }: Contents): string {
  const listed = omissions.length <= NOTICES_LISTED ? omissions : [omissions.join(" ")];
  const notices = listed.map((text) => `<p class="notice">${escaped(reword(text))}</p>`);
  if (!failure) return notices.join("\n");
  const lead =
    count > 0 ? `Reading stopped after ${counted(count, "chunk")}.` : "The file could not be read.";
  const cause = escaped(`${reword(failure.message)} [${failure.code}]`);
  return [`<p class="notice failure" role="alert"><strong>${lead}</strong> ${cause}</p>`, ...notices].join(
    "\n",
  );
}

function* listOf(items: readonly object[]): Generator<string> {
  for (let at = 0; at < items.length; at += BATCH)
    yield `${at > 0 ? "," : ""}\n${items
      .slice(at, at + BATCH)
      .map(jsonOf)
      .join(",\n")}`;
}

/** Without `<`, nothing can end the element that holds it. */
const jsonOf = (value: unknown) => JSON.stringify(value).replaceAll("<", "\\u003c");
const escaped = (text: string) => text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
const hashOf = (text: string) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
const grouped = (count: number) => String(count).replace(/\B(?=(\d{3})+$)/g, ",");
const counted = (count: number, noun: string) => `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
