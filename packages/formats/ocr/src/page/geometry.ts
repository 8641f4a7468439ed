import { UNSPACED_SCRIPTS } from "@citable/core/internal";
import type { Layout, ScannedWords } from "../layout.js";
import type { OcrBox, OcrLine } from "../provider.js";
import { rulesOf } from "../raster/rules.js";
import type { Matrix } from "../raster/upright.js";
import { type Phrase, phrasesOf } from "./phrases.js";
import type { Picture, View } from "./sheet.js";
import { boldAmong, withSettledSizes } from "./type-styles.js";

type Word = ScannedWords["words"][number];

/** The spaces within a phrase are kept between these, in ems, so that layout reads each as one space. */
const [NARROWEST_SPACE, WIDEST_SPACE] = [0.15, 0.4];
const UNSPACED = new RegExp(`^[${UNSPACED_SCRIPTS.ocrWords}]+$`, "u");

/** Recognised lines as the geometry of a page, in points. */
export function geometryOf(
  lines: readonly OcrLine[],
  view: View,
  picture: Picture,
  layout: Layout,
): ScannedWords {
  const points = 72 / view.dpi;
  const phrases = withSettledSizes(lines.flatMap((line) => phrasesOf(line, view)));
  const bold = boldAmong(phrases, view);
  const shown = 72 / (picture.dpi ?? 72);
  const [a, b, c, d, e, f] = view.toSource;
  const scale = shown / points;
  const toDisplay: Matrix = [a * scale, b * scale, c * scale, d * scale, e * shown, f * shown];
  return {
    type: "words",
    width: view.width * points,
    height: view.height * points,
    words: phrases.flatMap((phrase) => wordsOf(phrase, bold.has(phrase), points, layout)),
    rules: rulesOf(view, view.dpi).map((rule) => ruleOf(rule, points)),
    turn: view.turn,
    toDisplay,
    shown: { left: 0, top: 0, right: picture.width * shown, bottom: picture.height * shown },
  };
}

function wordsOf(phrase: Phrase, bold: boolean, points: number, { ASCENT, DESCENT }: Layout): Word[] {
  const { words, turn, size, baseline } = phrase;
  const font = bold ? "recognised bold" : "recognised";
  const style = { font, size: size * points, bold, italic: false, monospace: false, turn };
  return words.map(({ text, box, confidence }, at) => {
    const [before, next] = [words[at - 1], words[at + 1]];
    const afterSpace = !(before && UNSPACED.test(before.text) && UNSPACED.test(text));
    let [top, right, bottom] = [box.y, box.x + box.width, box.y + box.height];
    if (turn === 0) [top, bottom] = [baseline - ASCENT * size, baseline + DESCENT * size];
    if (turn === 0 && next && next.box.x > box.x) {
      const space = Math.min(Math.max(next.box.x - right, NARROWEST_SPACE * size), WIDEST_SPACE * size);
      right = Math.max(box.x + 1, next.box.x - space);
    }
    const rect = { left: box.x * points, top: top * points, right: right * points, bottom: bottom * points };
    return { ...rect, text, style, afterSpace, unmapped: false, confidence };
  });
}

/** The layout takes a rule as its centre line. */
function ruleOf({ x, y, width, height }: OcrBox, points: number): ScannedWords["rules"][number] {
  const [middleX, middleY] = [(x + width / 2) * points, (y + height / 2) * points];
  return width > height
    ? { left: x * points, right: (x + width) * points, top: middleY, bottom: middleY }
    : { left: middleX, right: middleX, top: y * points, bottom: (y + height) * points };
}
