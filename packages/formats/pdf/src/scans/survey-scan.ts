import type { Block } from "@citable/core";
import { flagDoubts } from "../document/losses.js";
import { type Locate, locator } from "../document/places.js";
import { type Survey, surveyPage } from "../document/survey.js";
import { changedGlyph, type Glyph } from "../engine/engine.js";
import { compose, inverse, mapRect, type Turn, turning } from "../geometry/matrix.js";
import { holds } from "../geometry/rect.js";
import { indexRects } from "../geometry/rect-index.js";
import { sum } from "../geometry/statistics.js";
import type { Scan, ScannedWords } from "./scan.js";

/** The text that a scanned page has of its own, such as a stamp, and its survey. */
export interface OwnText {
  survey: Survey;
  glyphs: readonly Glyph[];
}

/** The survey of a recognised page. */
export function surveyScan(number: number, scan: Scan, own?: OwnText): Survey {
  const label = own?.survey.label;
  if (scan.type === "words") return surveyWords(number, label, scan, own?.glyphs ?? []);
  const survey = own?.survey ?? surveyPage(number, label, undefined);
  if (scan.type === "nothing") {
    const isBlankUnderText = scan.problem.code === "empty_page" && (own?.glyphs.length ?? 0) > 0;
    return { ...survey, problem: isBlankUnderText ? undefined : scan.problem };
  }
  const { confidence } = scan;
  const location = {
    ...locator(number, label, 0, survey.sheet)([]),
    ...(confidence !== undefined && { confidence }),
  };
  const appended = scan.blocks.map((block): Block => ({ ...block, location }));
  flagDoubts(scan.doubts, appended);
  const kept = own?.glyphs.length ? survey : surveyPage(number, label, undefined);
  return { ...kept, problem: undefined, undecodable: [], appended };
}

function surveyWords(
  number: number,
  label: string | undefined,
  scan: ScannedWords,
  own: readonly Glyph[],
): Survey {
  const { width, height, rules, doubts } = scan;
  const glyphs = [...scan.words.map((word) => changedGlyph(word, word.text)), ...ontoScan(own, scan)];
  const geometry = { width, height, glyphs, rules, fills: [], shapes: [], pictures: [] };
  const survey = surveyPage(number, label, geometry);
  return { ...survey, doubts, locator: (printed) => scanLocator(number, printed, survey.turn, scan) };
}

function ontoScan(glyphs: readonly Glyph[], scan: ScannedWords): Glyph[] {
  const matrix = inverse(scan.toDisplay);
  return glyphs.map((glyph) => {
    const style = { ...glyph.style, turn: ((glyph.style.turn - scan.turn) & 3) as Turn };
    return Object.assign(changedGlyph(glyph, glyph.text), mapRect(matrix, glyph), { style });
  });
}

/** Gives boxes on the displayed page, and the mean confidence of the characters in them. */
function scanLocator(page: number, label: string | undefined, turn: Turn, scan: ScannedWords): Locate {
  const locate = locator(page, label, 0, scan.shown);
  const toScan = turning(turn);
  const toDisplay = compose(toScan, scan.toDisplay);
  const near = indexRects(scan.words);
  return (rects) => {
    const place = locate(rects.map((rect) => mapRect(toDisplay, rect)));
    const words = rects
      .map((rect) => mapRect(toScan, rect))
      .flatMap((rect) => near(rect).filter((word) => holds(rect, word)));
    if (words.length === 0) return place;
    const mean =
      sum(words, (word) => word.confidence * word.text.length) / sum(words, (word) => word.text.length);
    return { ...place, confidence: Math.round(mean * 100) / 100 };
  };
}
