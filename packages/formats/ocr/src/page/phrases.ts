import { median } from "../median.js";
import type { OcrBox, OcrLine, OcrWord } from "../provider.js";
import { cropped, darkOnLight, type Grey, padded, shadesOf } from "../raster/grey.js";
import type { Turn } from "../raster/pose.js";
import { isSideways } from "./review.js";

/** Words of one line with no wide gap between them, in pixels. */
export interface Phrase {
  words: OcrWord[];
  turn: Turn;
  /** The em of its type. */
  size: number;
  baseline: number;
}

/** In ems, how far common faces reach: capitals and small letters above the baseline, and tails below. */
const [TALL, SMALL, TAIL] = [0.71, 0.49, 0.21];
const HAS_TALL = /[\p{Lu}\p{N}bdfhklß!?%&/()[\]]/u;
const HAS_TAIL = /[gjpqyQ()[\]]/;
/** Scripts with no capitals fill about this much of an em. */
const UNCASED = 0.92;
/** A gap of more ems than this may part cells or columns. */
const PHRASE_GAP = 0.95;
/** A bullet is about as wide as high, and inks this much of its box, which no letter does. */
const SOLID = 0.68;

/** Cuts a line at its wide gaps, and measures the type of each part. */
export function phrasesOf(line: OcrLine, image: Grey): Phrase[] {
  if (isSideways(line)) return [sidewaysPhrase(line)];
  const tight = line.words.map((word) => ({ ...word, box: tightened(word, image) }));
  const size = sizeOf(tight) ?? median(tight.map((word) => word.box.height)) / SMALL;
  const runs: OcrWord[][] = [];
  for (const word of mended(tight, image)) {
    const run = runs.at(-1);
    const before = run?.at(-1);
    if (run && before && gapOf(before.box, word.box) < PHRASE_GAP * size) run.push(word);
    else runs.push([word]);
  }
  return runs.map((words) => ({
    words,
    turn: 0,
    size: Math.max(1, sizeOf(words) ?? size),
    baseline: baselineOf(words, line, size),
  }));
}

/** The box cut to its inkiest band of rows. Recognisers' boxes often take in parts of the lines above and below. */
function tightened({ text, box }: OcrWord, image: Grey): OcrBox {
  const part = darkOnLight(cropped(image, padded(box, 2)));
  const { threshold } = shadesOf(part);
  // Letters of other scripts may be in parts, one above another.
  if (threshold === 0 || /\p{Lo}/u.test(text)) return box;
  let [start, ink, most, best] = [0, 0, 0, box];
  for (let y = 0; y < part.height; y++) {
    const row = part.pixels.subarray(y * part.width, (y + 1) * part.width);
    const own = row.reduce((count, shade) => count + Number(shade < threshold), 0);
    [start, ink] = own === 0 ? [y + 1, 0] : [start, ink + own];
    if (ink > most)
      [most, best] = [ink, { ...box, y: Math.max(0, box.y - 2) + start, height: y + 1 - start }];
  }
  return best;
}

const gapOf = (a: OcrBox, b: OcrBox) => Math.max(b.x - a.x - a.width, a.x - b.x - b.width);

function sidewaysPhrase({ words, baseline }: OcrLine): Phrase {
  const rise = words.length > 1 ? (words[0]?.box.y ?? 0) - (words.at(-1)?.box.y ?? 0) : 0;
  const runsUp = (rise || (baseline ? baseline.y0 - baseline.y1 : 0)) > 0;
  return {
    words,
    turn: runsUp ? 3 : 1,
    size: Math.max(1, median(words.map(({ box }) => box.width))),
    baseline: 0,
  };
}

/** The em that the words' heights imply, given which letters they hold. */
function sizeOf(words: readonly OcrWord[]): number | undefined {
  const lettered = words.filter(({ text }) => /[\p{L}\p{N}]/u.test(text));
  const plain = lettered.filter(({ text }) => HAS_TALL.test(text) && !/[,;]/.test(text));
  const sizes = (plain.length > 0 ? plain : lettered).map(({ text, box }) => {
    if (/\p{Lo}/u.test(text)) return box.height / UNCASED;
    const below = HAS_TAIL.test(text) ? TAIL : /[,;]/.test(text) ? TAIL / 2 : 0;
    return (
      box.height / ((HAS_TALL.test(text) ? TALL : text.includes("t") ? (TALL + SMALL) / 2 : SMALL) + below)
    );
  });
  if (sizes.length === 0) return undefined;
  // Boxes are whole pixels, so the mean of those near the middle is finer than the middle one.
  const middle = median(sizes);
  const near = sizes.filter((size) => Math.abs(size - middle) <= middle / 10);
  return near.reduce((sum, size) => sum + size, 0) / near.length;
}

function baselineOf(words: readonly OcrWord[], { baseline }: OcrLine, size: number): number {
  if (!baseline || baseline.x0 === baseline.x1)
    return median(words.map(({ text, box }) => box.y + box.height - (HAS_TAIL.test(text) ? TAIL * size : 0)));
  const x = median(words.map(({ box }) => box.x + box.width / 2));
  return baseline.y0 + ((baseline.y1 - baseline.y0) * (x - baseline.x0)) / (baseline.x1 - baseline.x0);
}

/** Mends two habits of recognisers: a bullet read as a letter or a sign, and a lone I read as a bar. */
function mended(words: readonly OcrWord[], image: Grey): OcrWord[] {
  return words.map((word, at) => {
    const next = words[at + 1];
    const isSign = /^[«»¢+]$/.test(word.text) && /^\p{Lu}\p{L}/u.test(next?.text ?? "");
    if (at === 0 && (isSign || (word.text.length <= 2 && isBullet(word.box, image))))
      return { ...word, text: "•" };
    const isPronoun =
      word.text === "|" &&
      next &&
      /^[a-z]+[,.]?$/.test(next.text) &&
      gapOf(word.box, next.box) < word.box.height;
    return isPronoun ? { ...word, text: "I" } : word;
  });
}

function isBullet(box: OcrBox, image: Grey): boolean {
  if (box.width < 5 || Math.abs(box.width - box.height) > box.height / 4) return false;
  const { pixels, width, height } = cropped(image, box);
  const threshold = shadesOf({ pixels, width, height }).threshold || 128;
  const isInk = (shade = 255) => shade < threshold;
  const core = cropped(
    { pixels, width, height },
    { x: width / 4, y: height / 4, width: width / 2, height: height / 2 },
  );
  return core.pixels.every(isInk) && pixels.filter(isInk).length >= pixels.length * SOLID;
}
