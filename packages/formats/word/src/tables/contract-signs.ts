import { clauseOrder } from "@citable/core/internal";
import { isProse, lettersIn } from "../structure/title-lines.js";
import {
  type ClauseRow,
  clauseRow,
  depthOf,
  holdsProse,
  isNumberCell,
  namesLanguages,
  type RowPart,
} from "./clause-rows.js";
import { cellText, type WrittenRow } from "./written-rows.js";

/** A number, a heading and the text, in each of two languages. */
const MAX_CELLS = 6;
/** Clauses are mostly longer than this, and the entries of agendas, price lists and check lists shorter. */
const MIN_MEAN_CHARS = 50;
/** Without numbers, only paragraphs of this length set margin headings apart from a list of names and values. */
const MIN_UNNUMBERED_MEAN_CHARS = 100;
const MIN_UNNUMBERED_ROWS = 3;
/** Two versions of one text share more of their words than this, and translations fewer. */
const MAX_SHARED_WORDS = 0.4;
/** What holds for every row of a contract must hold for this share, which allows for a title or a slip. */
const NEARLY_ALL = 0.8;
/** Enough of the rows are sentences, and of the numbers in turn, beside short items and lists that start again. */
const MOST = 0.6;
/** With their unnumbered paragraphs in rows of their own, clauses still leave this share of the rows numbered. */
const LEAST_NUMBERED = 0.4;
/** The share of rows that must bind. The less a table looks like a contract, the more its words have to show. */
const LEAST_BINDING = { headed: 0.2, numbered: 0.5, unnumbered: 0.7 };
/** A table in which this share of the rows define a term is a glossary. */
const GLOSSARY_SHARE = 0.3;

/** The words with which clauses bind. */
const BINDING =
  /(?<!\p{L})(?:shall|must|agrees?|undertakes?|hereby|is entitled|this (?:agreement|contract)|(?:either|neither|the) part(?:y|ies) (?:may|will)|verpflichte[nt]|berechtigt|s['’]engage|doit|deberá|obliga|deverá|verplicht|zobowiązuje|обязу\p{L}+|обязан\p{L}*|вправе)(?!\p{L})|应当|應當|甲方|乙方|ものとする/iu;
/** Instructions and descriptions have these too, so they count only beside headings. */
const CONTRACTUAL =
  /(?<!\p{L})(?:may|will|agreement|part(?:y|ies)|contra[ct]\p{L}*|vertrag\p{L}*|overeenkomst|umow\p{L}+|договор\p{L}*)(?!\p{L})|合同|契約/iu;

/** A table's rows as the clauses of a contract, or undefined if it is a table of data. */
export function contractRows(rows: readonly WrittenRow[]): ClauseRow[] | undefined {
  const filled = rows.map((row) => row.cells.filter((cell) => cell.items.length > 0));
  if (filled.some((cells) => cells.length > MAX_CELLS) || filled.every((cells) => cells.length < 2))
    return undefined;
  // A clause's text ends its row. In a table of data, a price, an owner or room for an answer follows it.
  const withProse = rows.filter((row) => row.cells.some(holdsProse));
  const endInProse = withProse.filter((row) => row.cells.slice(-1).some(holdsProse));
  if (!mostly(endInProse, withProse, NEARLY_ALL)) return undefined;

  const secondStart = translationStart(endInProse);
  const clauses = rows.map((row) => clauseRow(row, secondStart));
  if (
    clauses.some(({ parts }) =>
      parts.some(({ cells }) => cells.filter((cell) => !isNumberCell(cell)).length > 2),
    )
  )
    return undefined;
  const isBilingual = secondStart !== undefined;
  if (isBilingual ? !isTranslation(clauses) : namesColumns(clauses)) return undefined;
  return readAsClauses(clauses) ? clauses : undefined;
}

/** Where the second text starts, if most rows have two. */
function translationStart(rows: readonly WrittenRow[]): number | undefined {
  const paired = rows.map((row) => row.cells.filter(holdsProse)).filter((cells) => cells.length === 2);
  return mostly(paired, rows, 0.5) ? paired[0]?.[0]?.end : undefined;
}

/** Whether the two texts are one in two languages, and not a question and its answer or an old and a new wording. */
function isTranslation(rows: readonly ClauseRow[]): boolean {
  const pairs = rows.flatMap(({ parts: [left, right] }) => (left && right ? [{ left, right }] : []));
  const wordsOf = (side: "left" | "right") =>
    new Set(pairs.flatMap((pair) => pair[side].text.toLowerCase().match(/\p{L}{3,}/gu) ?? []));
  const [left, right] = [wordsOf("left"), wordsOf("right")];
  if ([...left].filter((word) => right.has(word)).length > Math.min(left.size, right.size) * MAX_SHARED_WORDS)
    return false;
  const numbered = pairs.filter((pair) => pair.left.number);
  const figures = (number = "") => number.replace(/^\D+(?=\d)/, "").replace(/\.$/, "");
  const areTwins = mostly(
    numbered.filter((pair) => figures(pair.left.number) === figures(pair.right.number)),
    numbered,
    NEARLY_ALL,
  );
  const hasTwinTitles = numbered.filter((pair) => pair.left.title && pair.right.title).length > 1;
  return (
    hasTwinTitles ||
    rows.some(namesLanguages) ||
    (areTwins && !(namesColumns(rows) && rows[0]?.source.repeats))
  );
}

/** Whether the first row of several cells is a header, such as `No. | Requirement`. */
function namesColumns(rows: readonly ClauseRow[]): boolean {
  const first = rows.find(({ source }) => source.cells.length > 1);
  if (!first || first.parts[0]?.number !== undefined) return false;
  const cells = first.parts.flatMap((part) => part.cells);
  return (
    first.source.repeats ||
    (cells.length > 1 && !cells.some((cell) => holdsProse(cell) || /[:：]$/.test(cellText(cell))))
  );
}

function readAsClauses(rows: readonly ClauseRow[]): boolean {
  const parts = rows.flatMap((row) => row.parts.slice(0, 1));
  const bodies = parts.filter((part) => part.text !== "");
  const sentences = bodies.filter(
    ({ text, number }) => isProse(text) || (number && /(?:[.;:,。；]|\band|\bor)$/.test(text)),
  );
  if (!mostly(sentences, bodies, MOST)) return false;
  const binding = rows.filter((row) =>
    row.parts.some(({ text, title }) => BINDING.test(text) || (title && CONTRACTUAL.test(text))),
  );
  const numbered = parts.filter((part) => part.number !== undefined);
  if (!mostly(numbered, parts, LEAST_NUMBERED))
    return mostly(binding, bodies, LEAST_BINDING.unnumbered) && hasMarginHeadings(bodies);

  const numbers = numbered.flatMap(({ number }) =>
    number && /[\dIVX一-十]/.test(number) && depthOf(number) > 0 ? number : [],
  );
  // A list of versions has a text for 1.0, where a contract has at most a heading.
  if (!comeInTurn(numbers) || bodies.some(({ number = "", title }) => !title && /\.0$/.test(number)))
    return false;
  if (parts.some((part, at) => headsRow(part, parts[at + 1]))) return true;
  if (meanLength(bodies) < MIN_MEAN_CHARS) return false;
  const isNamed =
    numbers.length > 1 && numbers.every((number) => /^(?:§|第|art|clause|section)/i.test(number));
  const isOutline =
    bodies.filter((part) => part.title && part.number && part.text.startsWith(part.number)).length > 1;
  // Where each row has a heading beside its number, less else is needed.
  const isHeaded =
    bodies.length > 1 &&
    mostly(
      bodies.filter((part) => part.title?.bold),
      bodies,
      NEARLY_ALL,
    );
  return (
    isNamed || isOutline || mostly(binding, bodies, isHeaded ? LEAST_BINDING.headed : LEAST_BINDING.numbered)
  );
}

/** A table that comments on a contract names only some of its clauses. */
function comeInTurn(numbers: readonly string[]): boolean {
  const later = numbers.slice(1);
  const inTurn = later.filter((number, at) =>
    ["next", "within"].includes(clauseOrder(numbers[at] ?? "", number)),
  );
  return later.length === 0 || mostly(inTurn, later, MOST);
}

/** `2. Payment` in a row of its own, over `2.1`, `(a)` or text with no number. */
function headsRow({ title, text, number }: RowPart, next: RowPart | undefined): boolean {
  return !!title && text === "" && depthOf(number) === 1 && !!next?.text && depthOf(next.number) !== 1;
}

function hasMarginHeadings(bodies: readonly RowPart[]): boolean {
  const headed = bodies.filter((part) => part.title && part.cells.length === 2 && isProse(part.text));
  const definitions = bodies.filter(({ text }) => /^\p{Ll}|^.{0,40}\bmeans?\b/u.test(text));
  return (
    headed.length >= MIN_UNNUMBERED_ROWS &&
    meanLength(bodies) >= MIN_UNNUMBERED_MEAN_CHARS &&
    mostly(headed, bodies, NEARLY_ALL) &&
    !mostly(definitions, bodies, GLOSSARY_SHARE)
  );
}

function meanLength(parts: readonly RowPart[]): number {
  return parts.reduce((sum, { text }) => sum + lettersIn(text), 0) / parts.length;
}

/** Whether there are some, and they are at least this share of all. */
function mostly(some: readonly unknown[], all: readonly unknown[], share: number): boolean {
  return some.length > 0 && some.length >= all.length * share;
}
