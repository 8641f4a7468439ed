import { median } from "../median.js";
import type { OcrBox } from "../provider.js";
import type { Grey } from "./grey.js";

/** In inches: a rule is longer than any stroke of body type, and thinner than a bar or a shaded cell. */
const [SHORTEST_LEVEL, SHORTEST_UPRIGHT, THICKEST] = [0.4, 0.3, 0.025];
/** A rule is this many shades darker than what lies on both sides of it. */
const CONTRAST = 28;

/** A rule is this many times as long as it is thick, which the strokes of large letters are not. */
const SLENDER = 28;

/** A line along its rows. */
interface Line extends OcrBox {
  thickness: number;
}

const isSlender = ({ width, thickness }: Line) => width >= thickness * SLENDER;

/** The level and upright lines of a straightened page. */
export function rulesOf(image: Grey, dpi: number): OcrBox[] {
  const { pixels, width, height } = image;
  const reach = Math.max(2, Math.round(THICKEST * dpi));
  const level = linesOf(
    pixels,
    { length: width, step: 1, count: height, stride: width },
    reach,
    SHORTEST_LEVEL * dpi,
  );
  const upright = linesOf(
    pixels,
    { length: height, step: width, count: width, stride: 1 },
    reach,
    SHORTEST_UPRIGHT * dpi,
  );
  const rules = level.filter(isSlender);
  const meetsRule = (x: number, y: number) =>
    rules.some(
      (rule) => Math.abs(rule.y - y) <= 2 * reach && x >= rule.x - reach && x <= rule.x + rule.width + reach,
    );
  const turned = upright
    .filter(
      (line) => isSlender(line) || (meetsRule(line.y, line.x) && meetsRule(line.y, line.x + line.width)),
    )
    .map(({ x, y, width, height }) => ({ x: y, y: x, width: height, height: width }));
  return [...rules, ...turned];
}

/** The picture as `count` rows, `stride` apart, of `length` pixels, `step` apart. */
interface Rows {
  length: number;
  step: number;
  count: number;
  stride: number;
}

function linesOf(pixels: Uint8Array, rows: Rows, reach: number, shortest: number): Line[] {
  const lines: OcrBox[] = [];
  let open: OcrBox[] = [];
  for (let y = reach; y < rows.count - reach; y++) {
    open = open.filter((line) => line.y + line.height >= y);
    for (const [start, end] of runsOf(pixels, rows, y, reach, shortest)) {
      const line = open.find(({ x, width }) => x < end && x + width > start);
      if (line) {
        const x = Math.min(line.x, start);
        Object.assign(line, { x, width: Math.max(line.x + line.width, end) - x, height: y + 1 - line.y });
      } else {
        const fresh = { x: start, y, width: end - start, height: 1 };
        open.push(fresh);
        lines.push(fresh);
      }
    }
  }
  return lines
    .filter((line) => line.height <= reach * 1.5)
    .map((line) => ({ ...line, thickness: thicknessOf(pixels, rows, line, reach) }));
}

/** The usual number of dark pixels across a line. Its box holds only the middle of a thick one. */
function thicknessOf(pixels: Uint8Array, { step, stride }: Rows, line: OcrBox, reach: number): number {
  const across = [0.1, 0.3, 0.5, 0.7, 0.9].map((part) => {
    const start = Math.floor(line.x + line.width * part) * step + (line.y - reach) * stride;
    const shades = Array.from(
      { length: line.height + 2 * reach },
      (_, at) => pixels[start + at * stride] ?? 255,
    );
    const middle = (Math.min(...shades) + Math.max(...shades)) / 2;
    return shades.filter((shade) => shade < middle).length;
  });
  return median(across);
}

/** The long dark stretches of a row that have light on both sides, but for where other lines cross them. */
function runsOf(
  pixels: Uint8Array,
  { length, step, stride }: Rows,
  y: number,
  reach: number,
  shortest: number,
) {
  const runs: [number, number][] = [];
  const [row, side] = [y * stride, reach * stride];
  const shade = (x: number) => pixels[row + x * step] as number;
  const beside = (x: number) =>
    Math.min(pixels[row + x * step - side] as number, pixels[row + x * step + side] as number);
  // Any run that is long enough holds several of these samples.
  for (let x = 0; x < length; x += Math.ceil(shortest / 4)) {
    const limit = beside(x) - CONTRAST;
    if (shade(x) > limit) continue;
    let [start, end, clear] = [x, x, 0];
    while (start > 0 && shade(start - 1) <= limit) start--;
    while (end < length && shade(end) <= limit) end++;
    for (let at = start; at < end; at++) if (beside(at) - shade(at) >= CONTRAST / 2) clear++;
    if (end - start >= shortest && clear > (end - start) * 0.8) runs.push([start, end]);
    x = end;
  }
  return runs;
}
