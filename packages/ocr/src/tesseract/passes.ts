import type { Page } from "tesseract.js";
import type { OcrImage, OcrLine, OcrWord } from "../provider.js";
import { type Grey, padded, shadesOf, without } from "../raster/grey.js";
import { marksOf } from "../raster/marks.js";
import { rulesOf } from "../raster/rules.js";
import type { Engine } from "./engine.js";

/** Tesseract's page segmentation modes. */
const [COLUMNS, SPARSE] = ["3", "11"];
/** A word this sure is not read again. */
const SURE = 0.6;
/** In inches, the heights of what may be a letter. */
const [SMALLEST_LETTER, LARGEST_LETTER] = [0.035, 0.6];

/**
 * Reads a page as columns of text, and then what is left as scattered words. The first pass is the more accurate,
 * but takes table cells, labels and page numbers for pictures.
 */
export async function readInPasses(engine: Engine, image: OcrImage): Promise<OcrLine[]> {
  const read = async (picture: Grey, mode: string) =>
    linesOf(
      await engine.recognize(picture, {
        tessedit_pageseg_mode: mode,
        user_defined_dpi: String(Math.round(image.dpi)),
      }),
    );
  // Tesseract reads rules as letters, and loses the words that touch them.
  const rules = rulesOf(image, image.dpi).map((rule) => padded(rule, 2));
  const unruled = without(image, rules);
  const first = await read(unruled, COLUMNS);
  const kept = first.filter((line) => meanConfidence(line.words) >= SURE);
  const doubted = first.filter((line) => meanConfidence(line.words) < SURE);
  // A page that is mostly misread is upside down, or in another script, and a second pass would only take as long.
  if (wordsOf(doubted).length > Math.max(20, wordsOf(kept).length)) return first;
  const rest = without(
    unruled,
    wordsOf(kept).map((word) => padded(word.box, image.dpi / 100)),
  );
  const isLetter = (height: number) =>
    height > SMALLEST_LETTER * image.dpi && height < LARGEST_LETTER * image.dpi;
  if (!marksOf(rest, shadesOf(image).threshold).some((mark) => isLetter(mark.height))) return first;
  const second = (await read(rest, SPARSE)).filter((line) => meanConfidence(line.words) >= SURE);
  const found = wordsOf(second);
  const isReread = (word: OcrWord) => found.some((other) => overlap(word, other));
  const unread = doubted.map((line) => ({ ...line, words: line.words.filter((word) => !isReread(word)) }));
  return [...kept, ...second, ...unread.filter((line) => line.words.length > 0)];
}

const wordsOf = (lines: readonly OcrLine[]) => lines.flatMap((line) => line.words);

function meanConfidence(words: readonly OcrWord[]): number {
  return words.reduce((sum, word) => sum + word.confidence, 0) / words.length;
}

function overlap({ box: a }: OcrWord, { box: b }: OcrWord): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

function linesOf({ blocks }: Page): OcrLine[] {
  const lines = (blocks ?? []).flatMap((block) => block.paragraphs).flatMap((paragraph) => paragraph.lines);
  return lines
    .map(({ words, baseline: { x0, y0, x1, y1 } }) => ({
      baseline: { x0, y0, x1, y1 },
      words: words
        .filter(({ text }) => text.trim())
        .map(({ text, confidence, bbox }) => ({
          text: text.trim(),
          confidence: confidence / 100,
          box: { x: bbox.x0, y: bbox.y0, width: bbox.x1 - bbox.x0, height: bbox.y1 - bbox.y0 },
        })),
    }))
    .filter((line) => line.words.length > 0);
}
