import { toRoman } from "@citable/core/internal";
import type { XmlElement } from "../../xml/element.js";

/** The largest `startAt` that the schema allows. Letters and Roman numerals grow in length with it. */
const MAX_START = 32_767;
const LATIN = "abcdefghijklmnopqrstuvwxyz";

/** Numerals by the start of a scheme's name (ECMA-376 part 1, 20.1.10.61). The rest use decimal digits. */
const NUMERALS: readonly (readonly [RegExp, (count: number) => string])[] = [
  [/^alphaLc/, (count) => letters(LATIN, count)],
  [/^alphaUc/, (count) => letters(LATIN, count).toUpperCase()],
  [/^romanLc/, toRoman],
  [/^romanUc/, (count) => toRoman(count).toUpperCase()],
  [/^circleNumWdBlack/, (count) => (count <= 10 ? String.fromCodePoint(0x2775 + count) : `${count}`)],
  [/^circleNum/, (count) => (count <= 20 ? String.fromCodePoint(0x245f + count) : `${count}`)],
  [/^arabicDb/, (count) => digits("０１２３４５６７８９", count)],
  [/^ea1Ch/, chinese],
  [/^ea1Jpn/, (count) => digits("〇一二三四五六七八九", count)],
  [/^thaiNum/, (count) => digits("๐๑๒๓๔๕๖๗๘๙", count)],
  [/^thaiAlpha/, (count) => letters("กขคงจฉชซฌญฎฏฐฑฒณดตถทธนบปผฝพฟภมยรลวศษสหฬอฮ", count)],
  [/^hindiNum/, (count) => digits("०१२३४५६७८९", count)],
  [/^hindiAlpha1/, (count) => letters("कखगघङचछजझञटठडढणतथदधनपफबभमयरलवशषसह", count)],
  [/^hindiAlpha/, (count) => letters("अआइईउऊऋऌऍऎएऐऑऒओऔ", count)],
  [/^hebrew2/, (count) => letters("אבגדהוזחטיכלמנסעפצקרשת", count)],
  [/^arabic1/, (count) => letters("أبتثجحخدذرزسشصضطظعغفقكلمنهوي", count)],
  [/^arabic2/, (count) => letters("أبجدهوزحطيكلمنسعفصقرشتثخذضظغ", count)],
];

/** Numbers the paragraphs of one text body. */
export class AutoNumbers {
  readonly #levels: ({ scheme: string; start: number; shown: number } | undefined)[] = [];

  /** The number of the next paragraph. A shallower paragraph, or another kind of bullet, restarts a level. */
  next(level: number, bullet: XmlElement | undefined, isEmpty: boolean): string | undefined {
    if (bullet?.name !== "a:buAutoNum") {
      this.#levels.length = level;
      return undefined;
    }
    if (isEmpty) return undefined;
    const scheme = bullet.attributes.type ?? "arabicPeriod";
    const start = Math.min(MAX_START, Math.max(1, Math.trunc(Number(bullet.attributes.startAt)) || 1));
    const last = this.#levels[level];
    const shown = last?.scheme === scheme && last.start === start ? last.shown + 1 : start;
    this.#levels.length = level;
    this.#levels[level] = { scheme, start, shown };
    return marker(scheme, shown);
  }
}

function marker(scheme: string, count: number): string {
  const numeral = NUMERALS.find(([pattern]) => pattern.test(scheme))?.[1](count) ?? `${count}`;
  if (scheme.endsWith("ParenBoth")) return `(${numeral})`;
  if (scheme.endsWith("ParenR")) return `${numeral})`;
  if (scheme.endsWith("Minus")) return `${numeral}-`;
  if (scheme.endsWith("DbPeriod")) return `${numeral}．`;
  return scheme.endsWith("Plain") ? numeral : `${numeral}.`;
}

/** After `z` come `aa` and `bb`. */
function letters(alphabet: string, count: number): string {
  return alphabet.charAt((count - 1) % alphabet.length).repeat(Math.ceil(count / alphabet.length));
}

function digits(set: string, count: number): string {
  return `${count}`.replace(/\d/g, (digit) => set.charAt(Number(digit)));
}

function chinese(count: number): string {
  const written = digits("〇一二三四五六七八九", count);
  if (written.length !== 2) return written;
  return `${written.charAt(0).replace("一", "")}十${written.charAt(1).replace("〇", "")}`;
}
