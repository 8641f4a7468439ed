import type { OcrLine, OcrResult, OcrWord } from "../provider.js";

/** A result with its noise taken out, and how far it can be trusted. */
export interface Review {
  /** Undefined when nothing in it is worth keeping. */
  kept: OcrResult | undefined;
  /** The mean for each character, of noise too; undefined when the provider gives none. */
  confidence: number | undefined;
  isGood: boolean;
  /** The letters and digits left out as noise. */
  dropped: number;
  /** About how many characters were read rightly, to choose between results. */
  score: number;
}

/** A line less sure than this is the grain of a picture, or a signature. */
const NOISE_LINE = 0.4;
/** A line with no real word or figure in it must be this sure. */
const SURE = 0.75;
/** On a page less sure than this, most of what was read is wrong, and only sure lines of several words are kept. */
const GARBAGE = 0.55;
/** With more of its characters in tokens that are no words or numbers, a result is poor however sure. */
const MOST_NOISE = 0.4;

const ALPHANUMERIC = /[\p{L}\p{N}\p{M}]/gu;
const WORD = /[\p{L}\p{N}\p{M}]{3}|\p{N}[.,]?\p{N}|\p{Lo}/u;
/** Recognisers are unsure of web and mail addresses, which are in no dictionary, even when they read them rightly. */
const ADDRESS = /https?:\/|www\.|\w@\w+\.\w/;
/** What a stroke of a drawing is read as. */
const STRAY = /^[|\\/()[\]{}_~'"‘’“”`.,:;]+$/;
/** Rows of dots and the like, which Tesseract reads as long unsure words. */
const LEADER = /^[^\p{N}/@]*([.ceos_-])\1{3}[^/@]*$/u;

const lengthOf = (words: readonly OcrWord[]) => words.reduce((sum, word) => sum + word.text.length, 0);
const lettersIn = (words: readonly OcrWord[]) =>
  words.flatMap((word) => word.text.match(ALPHANUMERIC) ?? []).length;
const wordsOf = (lines: readonly OcrLine[]) => lines.flatMap((line) => line.words);

function confidenceOf(words: readonly OcrWord[]): number {
  return words.reduce((sum, word) => sum + word.confidence * word.text.length, 0) / (lengthOf(words) || 1);
}

/** Whether a line runs up or down the picture. */
export function isSideways({ words, baseline }: OcrLine): boolean {
  if (baseline) return Math.abs(baseline.y1 - baseline.y0) > Math.abs(baseline.x1 - baseline.x0);
  const long = words.filter((word) => word.text.length > 3);
  return long.length > 0 && long.every(({ box }) => box.height > box.width * 1.5);
}

/** Judges a result by its confidence and its noise. */
export function review(result: OcrResult, minConfidence: number): Review {
  return result.type === "words"
    ? reviewLines(result.lines, minConfidence)
    : reviewText(result, minConfidence);
}

function reviewLines(read: readonly OcrLine[], minConfidence: number): Review {
  const lines = read.map((line) => ({
    ...line,
    words: line.words.filter(
      ({ text, confidence }) => text.trim() && !(confidence < NOISE_LINE && LEADER.test(text)),
    ),
  }));
  const all = wordsOf(lines);
  const confidence = confidenceOf(all);
  const kept = lines.filter(({ words }) => {
    const real = words.filter((word) => WORD.test(word.text)).length;
    if (confidence < Math.min(GARBAGE, minConfidence)) return real >= 3 && confidenceOf(words) >= SURE;
    if (words.every((word) => STRAY.test(word.text))) return false;
    if (words.some((word) => ADDRESS.test(word.text))) return true;
    const isText = real > 0 || words.some((word) => /^\p{N}[.%]?$/u.test(word.text));
    return confidenceOf(words) >= Math.min(isText ? NOISE_LINE : SURE, minConfidence);
  });
  const hasText = wordsOf(kept).some((word) => WORD.test(word.text));
  // Tesseract reads some sideways text well and skips the rest, so only level lines speak for a result.
  const level = wordsOf(kept.filter((line) => !isSideways(line)));
  const isClean = noiseOf(all.map((word) => word.text)) <= MOST_NOISE;
  return {
    kept: hasText ? { type: "words", lines: kept } : undefined,
    confidence,
    isGood:
      hasText && isClean && confidence >= minConfidence && lengthOf(level) * 2 > lengthOf(wordsOf(kept)),
    dropped: lettersIn(all) - lettersIn(wordsOf(kept)),
    score: lengthOf(level.filter((word) => word.confidence >= SURE && WORD.test(word.text))),
  };
}

function reviewText(result: OcrResult & { type: "text" }, minConfidence: number): Review {
  const { text, confidence } = result;
  // The rules of Markdown's tables are not noise.
  const noise = noiseOf(text.split(/[\s|#*:_.-]+/));
  const characters = text.match(ALPHANUMERIC)?.length ?? 0;
  return {
    kept: characters > 0 ? result : undefined,
    confidence,
    isGood: characters > 0 && noise <= MOST_NOISE && (confidence ?? 1) >= minConfidence,
    dropped: 0,
    score: characters * (1 - noise) * (confidence ?? 1),
  };
}

/** The part of the characters that lie in tokens which are mostly signs. */
function noiseOf(tokens: readonly string[]): number {
  let [noise, total] = [0, 0];
  for (const token of tokens) {
    total += token.length;
    if ((token.match(ALPHANUMERIC)?.length ?? 0) * 2 < token.length && !/^[-–—.]+$/.test(token))
      noise += token.length;
  }
  return total && noise / total;
}
