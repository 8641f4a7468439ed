import { CONTENTS } from "@citable/core/internal";

/** Titles that the readers do not need to know. */
const MORE_TITLES =
  /^(?:toc|on this page|in this (?:article|page|section|guide|document)|list of (?:figures|tables)|inhaltsübersicht|(?:tabla de )?contenidos?|índice (?:general|de contenidos?)|indice|sommario|sumário|inhoud(?:sopgave)?|innehåll(?:sförteckning)?|indhold(?:sfortegnelse)?|innhold(?:sfortegnelse)?|sisällys(?:luettelo)?|tartalom(?:jegyzék)?|cuprins|spis treści|obsah|[İi]çindekiler|daftar isi|содержание|оглавление|зміст|περιεχόμενα|(?:جدول |فهرس )?المحتويات|الفهرس|目錄)$/i;

/** A title may be long, and a longer line is a paragraph. */
const LONGEST_ENTRY = 200;
/** Under a title, two entries are a list. Without one it takes more to rule out chance. */
const LEAST_TITLED = 2;
const LEAST_UNTITLED = 3;
/** So many figures after dots hardly rise by chance, so they may fall as they do under a title. */
const MANY_LEADERS = 10;

/** Dots that lead to a page. The PDF reader leaves three of them. */
const LEADER =
  /(?:\. ?\. ?\. ?\.|……|····|____)\s{0,2}(\d{1,4}|[ivx]{1,5})(?!\S)|[^,\d]\s\.\.\.\s(\d{1,4}|[ivx]{1,5})$/g;
/** The space after a page, where the lines of a list have run together into a paragraph. */
const AFTER_PAGE =
  /(?<=[\p{L})?] \d{1,4})(?<!(?:Chapter|Section|Part|Item|Article) \d+) (?=[\p{Lu}\p{Lo}\d])/u;
const PAGE = /[\s.…](\d{1,4}|[ivx]{1,5})$/;
const MARKER = /^\s*(?:[-*+•]|\d+[.)])\s+/;
const SECTION_NUMBER = /^\s*(?:\d+\.\d|(?:chapter|section|part|item|article|appendix) [\dA-Z])/i;
/** A line of Markdown that is one link within the document or its site, apart from a number before or after it. */
const LINK_LINE = /^[\s\d.)*+|\\-]*\[((?:\\.|[^\]\\])+)\]\((?![a-z]+:)([^)]*)\)[\s\d.*|]*$/i;

interface Line {
  text: string;
  /** The page that it ends with. Front matter is page 0. */
  page: number | undefined;
}

/** A chunk's text without its contents lists, and those lists. Their entries name a subject and say nothing of it. */
export function partedAtContents(
  text: string,
  markdown: string,
  heading = "",
): { body: string; contents: string } {
  const all = text.split("\n");
  const lines = all.filter((line) => line.trim() !== "").map((line) => ({ text: line, page: pageOf(line) }));
  const entries = new Set([
    ...linked(lines, markdown),
    ...dotted(lines, heading),
    ...listed(lines, heading, markdown),
  ]);
  if (entries.size === 0) return { body: text, contents: "" };
  const textOf = (isEntry: boolean) =>
    lines.flatMap((line) => (entries.has(line) === isEntry ? line.text : [])).join("\n");
  return { body: textOf(false), contents: textOf(true) };
}

function isTitle(text: string): boolean {
  const title = text.trim().replace(/:$/, "");
  return CONTENTS.test(title) || MORE_TITLES.test(title);
}

function pageOf(line: string): number | undefined {
  const page = line.length > LONGEST_ENTRY ? undefined : PAGE.exec(line.trimEnd())?.[1];
  return page === undefined ? undefined : Number(page) || 0;
}

/** The lines that are links to sections. */
function linked(lines: readonly Line[], markdown: string): Line[] {
  if (!markdown.includes("](")) return [];
  const links = markdown.split("\n").flatMap((line) => {
    const [, label, target] = (line.length <= 2 * LONGEST_ENTRY && LINK_LINE.exec(line)) || [];
    return label ? [{ label: lettersOf(label), isInner: target?.startsWith("#") }] : [];
  });
  if (links.length < (links.every(({ isInner }) => isInner) ? LEAST_TITLED : LEAST_UNTITLED)) return [];
  // Each link stands for one line, since the heading that it leads to may follow in the same chunk.
  const left = new Map<string, number>();
  for (const { label } of links) left.set(label, (left.get(label) ?? 0) + 1);
  return lines.filter(({ text }) => {
    const label = lettersOf(text);
    const count = left.get(label) ?? 0;
    left.set(label, count - 1);
    return count > 0;
  });
}

const lettersOf = (text: string) => text.replace(/\P{L}+/gu, "");

/** The lines in which dots lead to pages. In a menu or a balance sheet they lead to figures in no order. */
function dotted(lines: readonly Line[], heading: string): Line[] {
  const leaders = lines.flatMap((line) =>
    Array.from(line.text.matchAll(LEADER), ([, long, short]) => ({ line, page: Number(long ?? short) || 0 })),
  );
  const mayFall = leaders.length >= MANY_LEADERS || isTitle(heading);
  return isInOrder(leaders, mayFall) ? leaders.map(({ line }) => line) : [];
}

/** The lines that end in pages, and those of a list under a title. */
function listed(lines: readonly Line[], heading: string, markdown: string): Line[] {
  const found: Line[] = [];
  const isInTable = /^\|/m.test(markdown);
  let run: Line[] = [];
  let isTitled = isTitle(heading);
  const close = () => {
    for (const line of entriesOf(run, isTitled, isInTable)) found.push(line);
    run = [];
  };
  for (const line of lines) {
    if (isRunTogether(line, isTitled)) {
      found.push(line);
      continue;
    }
    const startsList = line.text.length <= LONGEST_ENTRY && isTitle(line.text);
    if (!startsList && mayBeEntry(line)) run.push(line);
    else {
      close();
      isTitled = startsList;
    }
  }
  close();
  return found;
}

function isRunTogether({ text }: Line, isTitled: boolean): boolean {
  if (!/\d$/.test(text) || text.includes("\t")) return false;
  const parts = text.split(AFTER_PAGE).map((part) => ({ text: part, page: pageOf(part) }));
  const names = new Set(parts.map((part) => lettersOf(part.text)));
  return (
    names.size > (isTitled ? LEAST_TITLED : LEAST_UNTITLED) &&
    parts.every(({ page }) => page !== undefined) &&
    isInOrder(parts, isTitled)
  );
}

/** Whether pages rise. Under a title they may fall now and then, since a list of figures starts again at the front. */
function isInOrder(paged: readonly Pick<Line, "page">[], mayFall: boolean): boolean {
  const falls = paged.filter(({ page = 0 }, at) => page < (paged[at - 1]?.page ?? 0)).length;
  return falls <= (mayFall ? paged.length / 4 : 0) && paged[0]?.page !== paged.at(-1)?.page;
}

/** A sentence is no entry, nor is a row with figures between its first cell and its last. */
function mayBeEntry({ text, page }: Line): boolean {
  if (text.length > LONGEST_ENTRY || !/\p{L}/u.test(text)) return false;
  if (page === undefined && /[.;。]$/.test(text) && !SECTION_NUMBER.test(text)) return false;
  const cells = text.split("\t").filter((cell) => cell.trim() !== "");
  return cells.length <= 3 && cells.slice(1, -1).every((cell) => /\p{L}/u.test(cell));
}

/** The part of a run of short lines that is a contents list. */
function entriesOf(run: readonly Line[], isTitled: boolean, isInTable: boolean): Line[] {
  // Without a title, only a tab tells a page from a number that ends a name.
  const paged = run.filter(({ text, page }) => page !== undefined && (isTitled || /\t\w+$/.test(text)));
  const [first, last] = [paged[0], paged.at(-1)];
  if (!first || !last || paged.length < (isTitled ? LEAST_TITLED : LEAST_UNTITLED))
    return isTitled ? run.filter(({ text }) => MARKER.test(text) || SECTION_NUMBER.test(text)) : [];
  // A table of prices may rise too.
  const isOfSections = isTitled || !isInTable || paged.some(({ text }) => SECTION_NUMBER.test(text));
  return isInOrder(paged, isTitled) && isOfSections
    ? run.slice(run.indexOf(first), run.indexOf(last) + 1)
    : [];
}
