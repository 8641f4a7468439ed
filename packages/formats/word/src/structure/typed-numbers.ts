import { divisionLabelOf, hasTitleCapitals } from "@citable/core/internal";
import type { Paragraph } from "../items.js";

/** A number that the author typed at the start of a paragraph, instead of using Word's numbering. */
export interface TypedNumber {
  /** What it is cited by. In running text that is `2.02` for `Section 2.02.`, but `§ 3` for `§ 3`. */
  marker: string;
  /** How many characters it takes. */
  length: number;
}

/** Digits want a tab or a capital after them, which sets `2.5 Fees` apart from `2.5 million`. */
const TYPED_NUMBERS = [
  /^([1-9]\d?(?:\.\d{1,2}){1,5}\.?)(?:[ \u00A0]*\t\s*[\p{L}"“«([]|\s+["“«]?\p{Lu})/u,
  /^([1-9]\d{0,2}(?:\.\d{1,2}){0,5}\.)(?:[ \u00A0]*\t|\s*["“«]?\p{Lu})/u,
  /^(\p{Nd}{1,3} ?-)\t/u,
  /^(\(?(?:\p{Ll}|[ivx]{2,5}|[1-9]\d?)\))\s/u,
  /^((?:[a-z]|[ivx]{2,5})\.)(?:\t|\s+\p{Lu}(?:\P{P}|['’]))/u,
  /^([０-９]{1,2}[．.]|（(?:[\p{Nd}一二三四五六七八九十]{1,3}|\p{sc=Katakana})）|[一二三四五六七八九十]{1,3}、)(?!\p{Nd})/u,
  /^(第[\p{Nd}一二三四五六七八九十百]{1,5}[条條])[\s（]/u,
];

/** A heading may also be numbered `3`, `IV.`, `B.` or `Schedule 7`. */
const TYPED_HEADING_NUMBERS = [
  ...TYPED_NUMBERS,
  /^([1-9]\d?)[ \u00A0]*\t/,
  /^((?:[IVX]{1,6}|[A-Z])\.)\s/,
  /^((?:article|section|clause|schedule|§)\s(?:\d{1,3}(?:\.\d{1,2})*|[IVXL]{1,7}))(?:[.:]?\s|\.?$)/i,
];

/** A word, a whole number, and the punctuation after them. */
const NAMED_NUMBER =
  /^(§|\p{Lu}\p{L}{2,9}\.?)\s{0,2}(?<!\p{L})(\d{1,3}(?:\.\d{1,3}){0,4}(?:[a-z]|\.?[º°]|er)?|[IVXL]{1,7})(?![\p{L}\d(]|[.,-]\d)(\s*[.:]?(?:\s*[–—-])?\s*)/u;
/** These number remarks, agendas and samples more often than clauses. */
const NO_CLAUSE = /^(?:not[ae]|item|paragraph)/;
/** The longest title that may follow a number on its line, or run into the text. */
const MAX_RUN_IN_CHARS = 100;

/** The number that opens some text, if it is a clause's. */
export function typedNumber(text: string, isHeading: boolean): TypedNumber | undefined {
  const named = namedNumber(text, isHeading);
  if (named) return named;
  for (const pattern of isHeading ? TYPED_HEADING_NUMBERS : TYPED_NUMBERS) {
    const marker = pattern.exec(text)?.[1];
    if (marker) return { marker, length: marker.length };
  }
  return undefined;
}

/** A paragraph's number, whether Word counts it or the author typed it. */
export function markerOf({ position, text }: Paragraph, isHeading: boolean): string | undefined {
  return position ? position.marker : typedNumber(text, isHeading)?.marker;
}

/** Whether a line ends in a page number after a tab or leader dots, as in a typed table of contents. */
export function endsInPageNumber(text: string): boolean {
  return /(?:\t|[.…_]{2}|…)\s?(?:[A-Z]-)?(?:\d{1,4}|[ivx]{1,5})$/.test(text.slice(-12));
}

/** `Section 2.02`, `Article IV` or `§ 3`, unless a sentence only refers to it: `Section 2.02 shall survive`. */
function namedNumber(text: string, isHeading: boolean): TypedNumber | undefined {
  const [whole, word = "", numeral = "", stop = ""] = NAMED_NUMBER.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const label = divisionLabelOf(`${word} ${numeral}`);
  if (label?.kind !== "unit" || NO_CLAUSE.test(label.series)) return undefined;
  const isCompound = /\.\d/.test(numeral);
  const rest = text.slice(whole.length);
  if (!isHeading && (endsInPageNumber(text) || !opensClause(rest, stop !== " " || isCompound)))
    return undefined;
  const length = whole.length - stop.length;
  return { marker: isCompound && !isHeading ? numeral : text.slice(0, length), length };
}

/** Without punctuation after it, a plain number needs a title: `Article 5 GDPR applies` has none. */
function opensClause(rest: string, isSetOff: boolean): boolean {
  if (rest === "" || /^\((?:\d{1,2}|[a-z])\)\s+\p{Lu}/u.test(rest)) return true;
  // `Clause 4.1 (Fees) applies` goes on in lower case.
  if (/^[([]/.test(rest)) return /^[([]\p{Lu}[^)\]]{1,100}[)\]](?:\.|$|\s+\p{Lu})/u.test(rest);
  if (!/^["“«„]?[\p{Lu}\p{Lo}]/u.test(rest) || /^(?:Abs|Satz|Nr)\b/.test(rest)) return false;
  if (isSetOff) return true;
  const [title = ""] = rest.slice(0, MAX_RUN_IN_CHARS + 1).split(/[.:\n]/);
  if (title.length > MAX_RUN_IN_CHARS || /^\p{Lu}\p{L}{0,3}\p{Lu}(?:$| \p{Ll})/u.test(title)) return false;
  return title === rest || hasTitleCapitals(title);
}
