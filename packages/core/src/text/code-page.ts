import chardet from "chardet";
import { canonicalEncoding, isKnownEncoding } from "./encodings.js";
import { iconvDecoder } from "./iconv.js";
import { EVERYDAY_LEADS, LANGUAGES } from "./languages.js";

/** Tried beside chardet's candidates, most widely used first: on a tie the earlier wins. */
const USUAL = [
  "windows-1252",
  "windows-1251",
  "windows-1250",
  "gb18030",
  "shift_jis",
  "euc-kr",
  "big5",
  "windows-1254",
  "windows-1253",
  "windows-1256",
  "windows-1255",
  "windows-1257",
  "macintosh",
  "cp850",
  "cp866",
];

/** chardet names the ISO page whenever it fits, though the Windows page with the same letters is far commoner. */
const SIBLINGS = [
  ["iso-8859-2", "windows-1250"],
  ["iso-8859-7", "windows-1253"],
  ["iso-8859-8", "windows-1255"],
] as const;

/** What text seldom holds, and a wrong code page often gives. */
const ODDITIES = new RegExp(
  [
    /[\ufffd\x80-\x9f\p{Co}]/u,
    /\p{Ll}(?![A-Z])\p{Lu}|(?![a-z])\p{Ll}\p{Lu}/u,
    /[A-Za-z][\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Arabic}\p{sc=Hebrew}]|[\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Arabic}\p{sc=Hebrew}][A-Za-z]/u,
    /[a-z][\p{sc=Han}\p{sc=Hangul}](?![\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}])/u,
    /(?<=[\xa1-\u024f]{2})[\xa1-\u024f]/u,
    /\p{L}(?![’‘´·–—…«»“”])[\xa1-\xbf\xd7\xf7\u02c6-\u02dd\u2018-\u2122]\p{L}/u,
    /(?<!\p{L})[Ðð]|(?<=\p{Ll})þ/u,
    /[¤¦¨¬¯¸ƒˆ˜†‡‰‹›\u2200-\u25ff\uff61-\uff9f]/u,
  ]
    .map((pattern) => pattern.source)
    .join("|"),
  "gu",
);

/** A rare character counts for this much of an oddity. */
const RARE_WEIGHT = 0.5;

function rareCharacters(sample: Buffer, encoding: string): number {
  const everyday = EVERYDAY_LEADS[encoding];
  const pairs = everyday ? (sample.toString("latin1").match(/[\x80-\xff]./gs) ?? []) : [];
  return pairs.filter((pair) => !everyday?.test(pair)).length;
}

/** The accented letters of languages in Latin script. The right code page keeps a text within one of them. */
const ALPHABETS = LANGUAGES.filter(({ script }) => script === "latin").map(
  ({ letters }) => new Set(letters + letters.toUpperCase()),
);

/** A letter from outside the best alphabet counts for this much of an oddity. */
const FOREIGN_WEIGHT = 0.2;

function foreignLetters(text: string): number {
  const letters = text.match(/[\xc0-\xd6\xd8-\xf6\xf8-\u017f]/g) ?? [];
  return Math.min(...ALPHABETS.map((alphabet) => letters.filter((letter) => !alphabet.has(letter)).length));
}

/** How far chardet's confidence, from 0 to 100, must lead for another Latin code page to displace Windows-1252. */
const WESTERN_LEAD = 10;

/**
 * The likeliest code page for bytes that are not UTF-8. chardet knows languages but misreads short samples,
 * so candidates are first judged by how much their reading looks like text at all.
 */
export function guessCodePage(sample: Buffer): string {
  const confidence = new Map<string, number>();
  for (const match of chardet.analyse(sample)) {
    const name = canonicalEncoding(match.name);
    if (!/^(utf|iso-2022)/.test(name) && isKnownEncoding(name) && !confidence.has(name)) {
      confidence.set(name, match.confidence);
    }
  }
  for (const [iso, windows] of SIBLINGS)
    if (!confidence.has(windows)) confidence.set(windows, confidence.get(iso) ?? 0);
  const highBytes = sample.reduce((count, byte) => count + (byte >> 7), 0);
  const score = (name: string) => {
    const text = iconvDecoder(name)?.write(sample);
    if (text === undefined) return -Infinity;
    const odd = text.match(ODDITIES)?.length ?? 0;
    const oddities = odd + RARE_WEIGHT * rareCharacters(sample, name) + FOREIGN_WEIGHT * foreignLetters(text);
    return (
      (confidence.get(name) ?? 0) + (name === USUAL[0] ? WESTERN_LEAD : 0) - (400 * oddities) / highBytes
    );
  };
  const ranked = [...new Set([...USUAL, ...confidence.keys()])].map((name) => ({ name, score: score(name) }));
  return ranked.reduce((best, next) => (next.score > best.score ? next : best)).name;
}
