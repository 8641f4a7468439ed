import type { OcrBox, OcrWord } from "../provider.js";
import { cropped, darkOnLight, type Grey, padded, shadesOf, within } from "../raster/grey.js";
import type { Turn } from "../raster/pose.js";
import { type Matrix, type Upright, upright } from "../raster/upright.js";

/** A part of a page, and the way its text is taken to run. */
export interface Part {
  box: OcrBox;
  turn: Turn;
}

/** Parts of a page, one under another at one height, black on white. */
export interface Column extends Grey {
  /** The words read from the column, for each part, with their boxes on the page. */
  sort(words: readonly OcrWord[]): OcrWord[][];
}

/** In pixels: the height at which a part is set, the height of its row, and the margin above and beside it. */
const [PART, ROW, MARGIN] = [44, 80, 18];
/** Each may be set twice, and Tesseract takes no picture with a side of 32,768 pixels. */
export const MOST_PARTS = 200;
const WIDEST = 6000;

/** Sets parts of a page as the lines of one column, in which Tesseract skips none of them. */
export function columnOf(image: Grey, parts: readonly Part[]): Column {
  const rows = parts.map((part) => rowOf(image, part));
  const width = Math.max(...rows.map((row) => row.width)) + 2 * MARGIN;
  const pixels = new Uint8Array(width * rows.length * ROW).fill(255);
  for (const [at, row] of rows.entries()) {
    for (let y = 0; y < row.height; y++) {
      const line = row.pixels.subarray(y * row.width, (y + 1) * row.width);
      pixels.set(line, (at * ROW + MARGIN + y) * width + MARGIN);
    }
  }
  function sort(words: readonly OcrWord[]): OcrWord[][] {
    const sorted = rows.map((): OcrWord[] => []);
    for (const { box, ...word } of words) {
      const at = Math.floor((box.y + box.height / 2) / ROW);
      const row = rows[at];
      const inRow = row && within(row, { ...box, x: box.x - MARGIN, y: box.y - at * ROW - MARGIN });
      if (row && inRow?.height)
        sorted[at]?.push({ ...word, box: within(image, mapped(row.toSource, inRow)) });
    }
    return sorted;
  }
  return { pixels, width, height: rows.length * ROW, sort };
}

/** A part turned level and scaled, with its shades stretched from black to white. */
function rowOf(image: Grey, { box, turn }: Part): Upright {
  const crop = within(image, padded(box, (turn === 0 ? box.height : box.width) / 6));
  const [length, height] = turn === 0 ? [crop.width, crop.height] : [crop.height, crop.width];
  const part = darkOnLight(cropped(image, crop));
  const { paper } = shadesOf(part);
  const row = upright(part, { turn, skew: 0 }, Math.min(PART / height, WIDEST / length), paper);
  const ink = part.pixels.reduce((darkest, shade) => Math.min(darkest, shade), paper - 1);
  const pixels = row.pixels.map((shade) => Math.min(255, ((shade - ink) * 255) / (paper - ink)));
  const [a, b, c, d, e, f] = row.toSource;
  return { ...row, pixels, toSource: [a, b, c, d, e + crop.x, f + crop.y] };
}

/** For a map that turns by whole quarters. */
function mapped([a, b, c, d, e, f]: Matrix, { x, y, width, height }: OcrBox): OcrBox {
  const [across, down] = [a * width + c * height, b * width + d * height];
  return {
    x: a * x + c * y + e + Math.min(0, across),
    y: b * x + d * y + f + Math.min(0, down),
    width: Math.abs(across),
    height: Math.abs(down),
  };
}
