import { fromRoman } from "./roman-numerals.js";

/**
 * What a label's word says of its place. An `attachment` follows the text, a `group` gathers units, and a `unit`
 * is what a reader cites. Any `other` word may number a series too, but has to show that it does.
 */
export type LabelKind = "attachment" | "group" | "unit" | "other";

/** The word and number that open a title, such as `Item 7A.`, `§ 12` or `第3章`. */
export interface Label {
  /** The word in lower case, and the form of the number: `Section 2.1` is no peer of `Section 2`, nor `Annex A` of `Annex 1`. */
  series: string;
  kind: LabelKind;
  /** `[2, 1]` for `2.1`, and for `2A`. */
  number: readonly number[];
  /** The last number of `Items 10 to 13`. */
  through: readonly number[];
  /** How many characters it takes, with the punctuation after it. */
  length: number;
}

/** The words that name the parts of documents, in lower case with spaces between them. */
export const DIVISION_WORDS: Record<Exclude<LabelKind, "other">, string> = {
  attachment:
    "appendix annex annexure schedule exhibit attachment addendum anlage anhang annexe anexo apéndice apêndice " +
    "allegato appendice bijlage bilaga bilag liite załącznik příloha приложение додаток",
  group:
    "part subpart book volume title subtitle chapter subchapter division unit teil buch titel untertitel kapitel " +
    "abschnitt unterabschnitt partie livre titre chapitre parte libro livro título capítulo titolo capitolo capo " +
    "deel hoofdstuk afdeling kapittel luku część dział rozdział část hlava часть раздел глава розділ bölüm " +
    "chương bab 編 编 部 篇 章 節 节 편 장 절",
  unit:
    "item article art section sec clause rule regulation note § artikel paragraph ziffer artículo artigo sección " +
    "seção secção cláusula nota articolo sezione artykuł článek статья стаття madde điều pasal 条 條 조",
};
const KINDS = new Map(
  Object.entries(DIVISION_WORDS).flatMap(([kind, words]) =>
    words.split(" ").map((word) => [word, kind as LabelKind]),
  ),
);
/** Words that a number follows for other reasons than to count sections. */
const NO_SERIES =
  /^(?:page|seite|fig|figure|table|form|version|rev|no|nr|the|an?|in|on|at|of|as|for|from|top|and|am|im|der|die|das|jan(?:uary?)?|feb(?:ruary?)?|march|april|may|june|july|august|september|october|november|december)$/;

const SPELT =
  "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen";
/** The English numbers that labels spell out, from one. */
export const CARDINALS = `${SPELT} seventeen eighteen nineteen twenty`.split(" ");
const ORDINALS = "erst zweit dritt viert fünft sechst siebt acht neunt zehnt elft zwölft".split(" ");
const HAN_DIGITS = "〇一二三四五六七八九";
const HAN_POWERS = new Map(Object.entries({ 十: 10, 百: 100, 千: 1000 }));

const FIGURES = String.raw`\d{1,4}(?:[.-]\d{1,3}){0,3}(?:[A-Za-z]|\.[A-Z](?=\.)| [A-D](?=\.)| ?\([a-zA-Z]\)(?=[.:]))?`;
/** French, Spanish and Portuguese laws count their first parts with ordinals: `1er`, `Ire`, `2.º`. */
const ORDINAL = String.raw`[1I](?:er|re)|premi(?:er|ère)|PREMI(?:ER|ÈRE)|\d\.?[º°]`;
const NUMERAL = String.raw`(?:${ORDINAL}|${FIGURES}|[IVXL]{1,7}(?:-?[A-D])?|[A-Z](?:[.-]?\d{1,2})?)(?![\p{L}\d])`;
const MORE = String.raw`(?:\.?(?:,? (?:and|AND|to|through|und|bis|et|y|&) |, ?| ?– ?)(${FIGURES})(?![\p{L}\d]))*`;
const STOP = "(?: ?[.:]? ?[–—|-]+ ?| ?[.:)] ?| |$)";
const WORD_FIRST = new RegExp(
  String.raw`^(§§?|\p{Lu}\p{L}{1,14})\.? ?(?<!\p{L})(${NUMERAL})${MORE}${STOP}`,
  "u",
);
const SPELT_OUT = new RegExp(String.raw`^(\p{L}{4,10}) (${CARDINALS.join("|")})\b${STOP}`, "iu");
const NUMBER_FIRST = new RegExp(
  String.raw`^(?:(\d{1,2}|[IVX]{1,5})\.|(${ORDINALS.join("|")})e[rs]) (teil|buch|titel|kapitel|(?:unter)?abschnitt)\b${STOP}`,
  "iu",
);
const EAST_ASIAN =
  /^[第제] ?([\d０-９]{1,4}|[〇零一二三四五六七八九十百千]{1,7}) ?([編编部篇章節节条條편장절조])分?(?:[の의](\d{1,2}|[一二三四五六七八九十]{1,3}))?[\s:：、.]*/;

/** Most lines fail this at their second word, and are spared the patterns above. */
const MAY_BE_LABEL =
  /^(?:[§第제]|[^a-z ][^ ]{0,14} (?:[^a-z]|one|t[whe]|f[oi]|s[ie]|e[il]|nin|premi)|[A-Z][a-z]{2}\.\d)/;

/** The label that opens some text. Words that go on from it as a sentence does, as in `Item 7 of this report`, have none. */
export function labelOf(text: string): Label | undefined {
  if (!MAY_BE_LABEL.test(text)) return undefined;
  const label = westernLabel(text) ?? eastAsianLabel(text);
  if (!label) return undefined;
  const rest = text.slice(label.length);
  const isMention =
    /^(?:\p{Ll}(?!\p{Lu})|(?:Abs|Satz|Nr)\b|[,;)のにをはでが的规規]|\(\w{1,3}\)[,( ]\p{Ll}?)/u.test(rest);
  return isMention ? undefined : label;
}

function westernLabel(text: string): Label | undefined {
  const usual = WORD_FIRST.exec(text);
  if (usual) return labelWith(usual, usual[1], numberOf(usual[2] ?? ""), usual[2], usual[3]);
  const spelt = SPELT_OUT.exec(text);
  if (spelt) {
    const label = labelWith(spelt, spelt[1], [CARDINALS.indexOf(spelt[2]?.toLowerCase() ?? "") + 1]);
    return label?.kind === "other" || /^\p{Ll}/u.test(text) ? undefined : label;
  }
  const turned = NUMBER_FIRST.exec(text);
  if (!turned) return undefined;
  const [, figure, ordinal = "", word] = turned;
  return labelWith(turned, word, figure ? numberOf(figure) : [ORDINALS.indexOf(ordinal.toLowerCase()) + 1]);
}

function eastAsianLabel(text: string): Label | undefined {
  const match = EAST_ASIAN.exec(text);
  if (!match) return undefined;
  const parts = [match[1], match[3]].filter((part) => part !== undefined);
  return labelWith(match, match[2], parts.map(hanNumber));
}

/** A number from here on is a year, unless its word says that it counts sections. */
const FIRST_YEAR = 1000;

function labelWith(
  [whole]: RegExpExecArray,
  printed = "",
  number: number[],
  numeral = "",
  last?: string,
): Label | undefined {
  const lower = printed.toLowerCase();
  const singular = lower.replace(/[s§]$/, "");
  const word = !KINDS.has(lower) && KINDS.has(singular) ? singular : lower;
  const kind = KINDS.get(word) ?? "other";
  if (kind === "other" && (NO_SERIES.test(word) || (number[0] ?? 0) >= FIRST_YEAR || last)) return undefined;
  const through = last ? numberOf(last) : number;
  return { series: word + formOf(numeral, kind), kind, number, through, length: whole.length };
}

/** Attachments are numbered to any depth, and their letters run past `I`. */
function formOf(numeral: string, kind: LabelKind): string {
  if (kind === "attachment") return /^\d/.test(numeral) ? "" : " a";
  const dots = ".".repeat(numeral.match(/[.-]\d/g)?.length ?? 0);
  return kind !== "other" && /^[A-HJ-UWYZ]$/.test(numeral) ? " a" : dots;
}

/** The parts of a number, whether figures, Roman numerals or letters. */
export function numberOf(numeral: string): number[] {
  if (/^(?:[1I](?:er|re)|premi)/i.test(numeral)) return [1];
  return (numeral.match(/\d+|^(?:[IVXL]{2,}|[IVX])|[A-Za-z]/g) ?? []).map((part, at) => {
    if (/\d/.test(part)) return Number(part);
    const isRoman = at === 0 && (part.length > 1 || "IVX".includes(part));
    return isRoman ? fromRoman(part.toLowerCase()) : Number.parseInt(part, 36) - 9;
  });
}

/** The value of a number in Han numerals, or in figures of either width. */
export function hanNumber(numeral: string): number {
  if (/[\d０-９]/.test(numeral)) return Number(numeral.normalize("NFKC"));
  let [total, digit] = [0, 0];
  for (const sign of numeral) {
    const power = HAN_POWERS.get(sign);
    if (power) [total, digit] = [total + (digit || 1) * power, 0];
    else digit = digit * 10 + Math.max(0, HAN_DIGITS.indexOf(sign));
  }
  return total + digit;
}

/** Positive if `a` comes later in a series than `b`. */
export function compareNumbers(a: readonly number[], b: readonly number[]): number {
  for (let at = 0; at < Math.max(a.length, b.length); at++) {
    const step = (a[at] ?? 0) - (b[at] ?? 0);
    if (step !== 0) return step;
  }
  return 0;
}

/** A series steps on by at most this much, since a member may have been repealed or left out. */
const LONGEST_STEP = 2;

/** Whether `label` is the next of the series after `last`. */
export function follows(label: Label, last: Label): boolean {
  return (
    label.series === last.series &&
    compareNumbers(label.number, last.number) > 0 &&
    (label.number[0] ?? 0) - (last.through[0] ?? 0) <= LONGEST_STEP
  );
}

/** Whether two labels name one section. */
export function isSameLabel(a: Label, b: Label): boolean {
  return a.series === b.series && compareNumbers(a.number, b.number) === 0;
}

/** Whether a label may be the first of its series: `1`, `A`, or `3.1` in a third chapter. */
export function isFirstLabel({ number, series }: Label): boolean {
  return (number.at(-1) ?? 0) <= 1 && (number.length === 1 || series.endsWith("."));
}

/** The label that opens some text, if its word is one that names the parts of documents. */
export function divisionLabelOf(text: string): Label | undefined {
  const label = labelOf(text);
  return label?.kind === "other" ? undefined : label;
}

/** Whether some text is a division's label with no title, such as `Chapter 2`. */
export function isBareLabel(text: string): boolean {
  return divisionLabelOf(text)?.length === text.length;
}
