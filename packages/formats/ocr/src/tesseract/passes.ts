import type { Page } from "tesseract.js";
import type { OcrBox, OcrImage, OcrLine, OcrWord } from "../provider.js";
import { type Grey, padded, without } from "../raster/grey.js";
import type { Turn } from "../raster/pose.js";
import { rulesOf } from "../raster/rules.js";
import { type Strip, stripsOf } from "../raster/strips.js";
import { columnOf, MOST_PARTS } from "./column.js";
import type { Engine } from "./engine.js";

/** Tesseract's page segmentation modes. */
const [ANY_LAYOUT, ONE_COLUMN] = ["3", "6"];
/** The ways in which a strip may run. */
const [LEVEL, SIDEWAYS] = [[0], [1, 3]] as const;
/** A word this sure is not read again, and a second reading must be this sure to count. */
const SURE = 0.6;
/** No letter is wider than this many times its word's height. A wider word hides letters that were skipped. */
const WIDEST_LETTER = 1.3;
/** A word this many times as long as a strip is more than the strip. */
const OVERHANG = 1.2;

/**
 * Reads a page as Tesseract lays it out, and then the lettering that this missed or doubted, since it takes table
 * cells, labels, page numbers and words whose letters run together for pictures.
 */
export async function readInPasses(engine: Engine, image: OcrImage): Promise<OcrLine[]> {
  const read = async (picture: Grey, mode: string, dpi: number) =>
    linesOf(await engine.recognize(picture, { tessedit_pageseg_mode: mode, user_defined_dpi: String(dpi) }));
  // Tesseract reads rules as letters, and loses the words that touch them.
  const rules = rulesOf(image, image.dpi).map((rule) => padded(rule, 2));
  const unruled = without(image, rules);
  const lines = await read(unruled, ANY_LAYOUT, image.dpi);
  const words = lines.flatMap((line) => line.words);
  const sure = words.filter(isSure);
  // A page that is mostly misread is upside down, or in another script, and a second pass would only take as long.
  if (words.length - sure.length > Math.max(20, sure.length)) return lines;
  const strips = stripsOf(unruled, image.dpi)
    .sort((a, b) => b.marks.length - a.marks.length)
    .filter((strip) => isUnread(strip, sure))
    .slice(0, MOST_PARTS);
  if (strips.length === 0) return lines;
  const parts = strips.flatMap((box) => (box.isSideways ? SIDEWAYS : LEVEL).map((turn) => ({ box, turn })));
  const column = columnOf(unruled, parts);
  const second = column.sort((await read(column, ONE_COLUMN, 300)).flatMap((line) => line.words));
  for (const [at, { box, turn }] of parts.entries()) replace(lines, box, turn, second[at] ?? []);
  return lines.filter((line) => line.words.length > 0);
}

const isSure = ({ text, box, confidence }: OcrWord) =>
  confidence >= SURE && box.width < text.length * box.height * WIDEST_LETTER;

function holds(outer: OcrBox, { x, y, width, height }: OcrBox): boolean {
  const [across, down] = [x + width / 2 - outer.x, y + height / 2 - outer.y];
  return across >= 0 && across <= outer.width && down >= 0 && down <= outer.height;
}

function isUnread(strip: Strip, sure: readonly OcrWord[]): boolean {
  // Tesseract reads all sideways text upwards, and is often sure of the nonsense that results.
  if (strip.isSideways) return true;
  const level = sure.filter(({ box }) => box.y < strip.y + strip.height && strip.y < box.y + box.height);
  return strip.marks.some((mark) => !level.some(({ box }) => holds(box, mark)));
}

/** About how many characters are right. */
const scoreOf = (words: readonly OcrWord[]) =>
  words.reduce((sum, word) => sum + word.confidence * word.text.length, 0);

/** Puts a strip's second reading in the place of its first, if it is better. */
function replace(lines: OcrLine[], strip: Strip, turn: Turn, words: OcrWord[]): void {
  const reach = padded(strip, Math.min(strip.width, strip.height) / 6);
  const isOld = ({ box }: OcrWord) => holds(reach, box) || words.some((word) => holds(box, word.box));
  const touched = lines.filter((line) => line.words.some(isOld));
  const old = touched.flatMap((line) => line.words.filter(isOld));
  const length = words.reduce((sum, word) => sum + word.text.length, 0);
  if (scoreOf(words) <= scoreOf(old) || scoreOf(words) < length * SURE) return;
  // A raised figure or an accent may make a strip of its own, which must not take its word's place.
  const reachesOut = ({ box }: OcrWord) =>
    turn === 0
      ? box.width > reach.width * OVERHANG
      : box.height > reach.height * OVERHANG || box.width > reach.width * 2;
  if (old.some(reachesOut)) return;
  for (const line of touched) line.words = line.words.filter((word) => !isOld(word));
  if (turn !== 0) {
    const [top, bottom] = [strip.y, strip.y + strip.height];
    const [y0, y1] = turn === 1 ? [top, bottom] : [bottom, top];
    lines.push({ words, baseline: { x0: strip.x, y0, x1: strip.x, y1 } });
    return;
  }
  const isBeside = ({ box }: OcrWord) => holds({ ...reach, x: box.x, width: box.width }, box);
  const home = touched.find((line) => line.words.length > 0 && line.words.every(isBeside));
  if (home) home.words = [...home.words, ...words].sort((a, b) => a.box.x - b.box.x);
  else lines.push({ words });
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
