import { CARDINALS, DIVISION_WORDS, hanNumber } from "./division-labels.js";
import { fromRoman } from "./roman-numerals.js";

/** One level of a clause's number, with its value in each way of counting that it may belong to: `i` is 1 or 9. */
interface Count {
  written: string;
  /** The word before it, such as `article`. */
  word: string;
  isBracketed: boolean;
  values: ReadonlyMap<string, number>;
}

/** Where one clause lies from another. `next` is the very next at some level: `3.2` or `4` from `3.1(a)`. */
export type ClauseOrder = "earlier" | "same" | "within" | "next" | "later" | "unrelated";

const ATTACHMENT_WORDS = DIVISION_WORDS.attachment.split(" ");
const FIGURES = /^\d+(?:\.\d+)*$/;
const TOKEN = /\p{Nd}+|[〇零一二三四五六七八九十百千]+|\p{sc=Han}|[^\P{L}\p{sc=Han}]+|§/gu;
const ROMAN = /^(?=.)(?:xc|xl|l?x{0,3})(?:ix|iv|v?i{0,3})$/;
/** Alphabets whose letters count in the order of their code points. */
const ALPHABET = /^[a-zа-яα-ωא-ת]$/;

/**
 * Where the clause `to` lies from the clause `from`, by their numbers. A clause that holds `from` is `earlier`, since
 * it starts before. Numbers of different series, such as `3` and `(f)`, are `unrelated`.
 */
export function clauseOrder(from: string, to: string): ClauseOrder {
  if (FIGURES.test(from) && FIGURES.test(to)) return orderOfFigures(from.split("."), to.split("."));
  const [first, second] = [countsOf(from), countsOf(to)];
  const mixes = sharesTop(first, second) || sharesTop(second, first);
  for (const [at, own] of first.entries()) {
    const other = second[at];
    if (!other) return "earlier";
    const isMixed = at === 0 && mixes;
    if (own.word !== other.word && !isMixed) return "unrelated";
    // The items that a clause introduces come before its subclauses: `3(a)`, `3(b)`, `3.1`.
    if (at > 0 && own.isBracketed !== other.isBracketed) return own.isBracketed ? "next" : "earlier";
    if (own.written === other.written) continue;
    const step = stepBetween(own, other, isMixed);
    if (step === undefined) return "unrelated";
    if (step !== 0) return orderOfStep(step);
  }
  return second.length > first.length ? "within" : "same";
}

/** Most numbers are like `3.1`, and need none of the rules for words and letters. */
function orderOfFigures(from: readonly string[], to: readonly string[]): ClauseOrder {
  for (const [at, own] of from.entries()) {
    const step = Number(to[at] ?? -1) - Number(own);
    if (step !== 0) return orderOfStep(step);
  }
  return to.length > from.length ? "within" : "same";
}

function orderOfStep(step: number): ClauseOrder {
  return step < 0 ? "earlier" : step === 1 ? "next" : "later";
}

/** `2.01` lies in `Article II`, but `2` does not, and a schedule counts its paragraphs afresh. */
function sharesTop([worded]: readonly Count[], plain: readonly Count[]): boolean {
  if (!worded?.word || plain[0]?.word || plain.length < 2) return false;
  return !ATTACHMENT_WORDS.includes(worded.word);
}

function stepBetween(from: Count, to: Count, isMixed: boolean): number | undefined {
  const ofCount = ({ values }: Count) => values.values().next().value ?? 0;
  if (isMixed) return ofCount(to) - ofCount(from);
  for (const [system, value] of from.values) {
    const other = to.values.get(system);
    if (other !== undefined) return other - value;
  }
  // Counts whose order is not known here, such as `First` and `Second`, are taken to come in turn.
  return from.values.size + to.values.size === 0 ? 1 : undefined;
}

function countsOf(clause: string): Count[] {
  const counts: Count[] = [];
  const text = clause.normalize("NFKC");
  const tokens = [...text.matchAll(TOKEN)];
  let word = "";
  for (const [at, { 0: written, index }] of tokens.entries()) {
    const values = valuesOf(written);
    // The unit of `第3条` follows its number.
    if (values.size === 0 && /[条條章節节項项号]/.test(written)) continue;
    if (values.size === 0 && word === "" && at < tokens.length - 1 && /^[§第]|../.test(written))
      word = written.toLowerCase();
    else {
      counts.push({ written, word, isBracketed: text[index - 1] === "(", values });
      word = "";
    }
  }
  return counts;
}

/** The likelier way of counting comes first. */
function valuesOf(written: string): Map<string, number> {
  const values = new Map<string, number>();
  if (/^\p{Nd}/u.test(written))
    return values.set(
      "1",
      [...written].reduce((sum, digit) => sum * 10 + digitValue(digit), 0),
    );
  if (/^[〇零一二三四五六七八九十百千]/.test(written)) return values.set("一", hanNumber(written));
  const lower = written.toLowerCase();
  const inCase = (system: string) => (written === lower ? system : system.toUpperCase());
  const code = lower.charCodeAt(0);
  if (CARDINALS.includes(lower)) values.set("one", CARDINALS.indexOf(lower) + 1);
  if (ROMAN.test(lower)) values.set(inCase("i"), fromRoman(lower));
  if (ALPHABET.test(lower)) values.set(inCase("a"), code - 96);
  // After `z`, Word goes on with `aa` and `bb`.
  if (/^([a-z])\1+$/.test(lower)) {
    const value = code - 96 + 26 * (lower.length - 1);
    values.set(inCase("aa"), value);
    if (!ROMAN.test(lower)) values.set(inCase("a"), value);
  }
  return values;
}

/** Every script's digits are a run of ten that starts at a code point ending in 0 or 6. */
function digitValue(digit: string): number {
  const code = digit.codePointAt(0) ?? 0;
  const startsAtSix = !/\p{Nd}/u.test(String.fromCodePoint(code & ~15));
  return (code & 15) - (startsAtSix ? 6 : 0);
}
