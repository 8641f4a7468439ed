import type { Item, Paragraph } from "../items.js";
import { bareLabelKind } from "../structure/stacked-titles.js";
import { isCapitals, isProse, readsAsTitle, shownText } from "../structure/title-lines.js";
import { markerOf } from "../structure/typed-numbers.js";
import { cellText, type WrittenCell, type WrittenRow } from "./written-rows.js";

/** More numbers in one cell than a page has lines are data. */
const MAX_STACKED_NUMBERS = 50;
const LONE_NUMBER =
  /^(?:[1-9]\d{0,2}(?:\.\d{1,2}){0,5}[.)]?|\(?(?:\p{L}|[ivx]{2,5}|[IVX]{2,5}|[1-9]\d?)\)|(?:\p{L}|[ivx]{2,5}|[IVX]{2,5})\.)$/u;
const LANGUAGE =
  /^(?:english|englisch|german|deutsch|french|français|spanish|español|italian|portugu|dutch|nederlands|polish|polsk|czech|česk|russian|русск|англ|ukrainian|україн|turkish|türkçe|chinese|中文|japanese|日本語|arabic|العربية|bahasa)/i;

/** What a row holds in one language: cells with a number or a heading, and then the cell with the text. */
export interface RowPart {
  cells: WrittenCell[];
  /** The first number in it. */
  number?: string;
  /** The paragraph that heads the clause. */
  title?: Paragraph;
  /** Its running text. */
  text: string;
}

/** A row, read as a clause. It has a second part if it gives the clause in two languages. */
export interface ClauseRow {
  source: WrittenRow;
  parts: RowPart[];
}

/** Whether a cell holds nothing but clause numbers, typed or automatic. */
export function isNumberCell({ items }: WrittenCell): boolean {
  if (items.length > MAX_STACKED_NUMBERS) return false;
  return items.every((item) => {
    if (item.kind !== "paragraph") return item.kind === "notice";
    if (item.position) return item.position.marker !== undefined && item.text === "";
    return LONE_NUMBER.test(item.text) || bareLabelKind(item.text) === "label";
  });
}

/** A row's cells in one part, or in two that divide at the grid line `secondStart`. */
export function clauseRow(source: WrittenRow, secondStart = Number.POSITIVE_INFINITY): ClauseRow {
  const filled = source.cells.filter((cell) => cell.items.length > 0);
  const sides = [
    filled.filter((cell) => cell.start < secondStart),
    filled.filter((cell) => cell.start >= secondStart),
  ];
  return { source, parts: sides.filter((cells) => cells.length > 0).map(partOf) };
}

/** The paragraphs that stand directly in a cell, and not in a table or a text box within it. */
export function ownParagraphs(items: readonly Item[]): Paragraph[] {
  return items.filter((item) => item.kind === "paragraph").filter((paragraph) => !paragraph.floating);
}

function partOf(cells: WrittenCell[]): RowPart {
  const numbered = cells.find(isNumberCell)?.paragraphs[0];
  const worded = cells.filter((cell) => !isNumberCell(cell));
  const paragraphs = worded.flatMap((cell) => ownParagraphs(cell.items));
  const [first, second] = paragraphs;
  const isInMargin = worded.length > 1 && worded[0]?.paragraphs.length === 1;
  const words = isInMargin || first?.bold ? first?.text.replace(/[.:]$/, "") : first?.text;
  const isMarked = first && (first.bold || first.outlineLevel !== undefined || isCapitals(first.text));
  const isTitle =
    words !== undefined &&
    readsAsTitle(words.replace(/^(.{1,12})\t/, "$1 ")) &&
    (isInMargin || isMarked || !second);
  const title = isTitle ? first : undefined;
  const inText = (first && markerOf(first, isTitle)) ?? (title && second && markerOf(second, false));
  const text = paragraphs
    .filter((each) => each !== title)
    .map((each) => each.text)
    .join(" ");
  return { cells, number: numbered ? shownText(numbered) : inText, title, text };
}

/** Whether a row only says which language each column is in. */
export function namesLanguages({ parts }: ClauseRow): boolean {
  return (
    parts.length === 2 && parts.every(({ title, text }) => text === "" && LANGUAGE.test(title?.text ?? ""))
  );
}

/** Whether a cell holds running text. */
export function holdsProse(cell: WrittenCell): boolean {
  return isProse(cellText(cell));
}

/** How many figures a number has: 2 for `3.1`, 1 for `Article IV`, and 0 for `(a)` or `(1)`. */
export function depthOf(number: string | undefined): number {
  if (number === undefined || number.endsWith(")") || /^(?:\p{Ll}|[ivx]+)\.$/u.test(number)) return 0;
  return number.replace(/\.0\.?$/, "").match(/\d+/g)?.length ?? 1;
}
