import type { Layout, Line } from "./layout.js";

const LONGEST_LINE = 200;
/** Four digits are more often a year. */
const BARE_NUMBER = /^\d{1,3}$/;
const PAGE_LABEL =
  /^(?:(?:page|p\.|seite|página|pagina|стр\.) ?\d{1,4}(?: ?(?:of|von|de|sur|di|из|\/) ?\d{1,4})?|[-–—] ?\d{1,4} ?[-–—]|第 ?\d{1,4} ?[页頁])$/i;
const CONTENTS_LINE = /(?:(?:\. ?){4}|(?:· ?){4}|…{2})\s{0,8}(?:\d{1,4}|[ivxlc]{1,6})$/;
const TABBED_ENTRY = /^(?:[\d.]+\t)?[^\t]*\p{L}[^\t]*\t\d{1,3}$/u;
const FEWEST_TABBED = 3;

const isShort = (line: Line) => line.kind !== "code" && line.text.length <= LONGEST_LINE;

/** A line that is only a page number. A plain number counts at the chunk's edge, unless it is one of a series. */
export function pageNumberLine({ lines, form }: Layout): string | undefined {
  if (form !== "prose") return undefined;
  const label = lines.find((line) => isShort(line) && PAGE_LABEL.test(line.text.trim()));
  if (label) return label.text;
  const numbers = lines.filter((line) => isShort(line) && /^[\d\s.,%-]+$/.test(line.text));
  const [only] = numbers;
  const isAtEdge = numbers.length === 1 && (only === lines[0] || only === lines.at(-1));
  return isAtEdge && only?.kind === "prose" && BARE_NUMBER.test(only.text.trim()) ? only.text : undefined;
}

/** The first line of a table of contents: a title, a row of dots or a tab, and a page number. */
export function contentsLine({ lines, form }: Layout): string | undefined {
  // Rows of a table have tabs too, and no blank lines between them.
  const tabbed = lines.filter((line) => line.opensBlock && isShort(line) && TABBED_ENTRY.test(line.text));
  if (tabbed.length >= FEWEST_TABBED && tabbed.length * 2 > lines.length) return tabbed[0]?.text;
  if (form === "data") return undefined;
  return lines.find((line) => line.kind !== "code" && CONTENTS_LINE.test(line.text.trimEnd().slice(-40)))
    ?.text;
}
