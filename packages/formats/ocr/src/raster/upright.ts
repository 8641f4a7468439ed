import type { Grey } from "./grey.js";
import type { Pose } from "./pose.js";

/** An affine map: x' = ax + cy + e, y' = bx + dy + f. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

/** A picture made from another, and the map from its pixels back to that one's. */
export interface Upright extends Grey {
  toSource: Matrix;
}

/** The picture turned so that text in this pose is level, and enlarged by `scale`. Nothing is cut off. */
export function upright(image: Grey, { turn, skew }: Pose, scale: number, paper: number): Upright {
  if (turn === 0 && skew === 0 && scale === 1) return { ...image, toSource: [1, 0, 0, 1, 0, 0] };
  // A square root is exact on every machine, which sines are not.
  const length = Math.sqrt(1 + skew * skew);
  let [cos, sin] = [1 / length, skew / length];
  for (let quarter = 0; quarter < turn; quarter++) [cos, sin] = [-sin, cos];
  const side = (along: number, across: number) =>
    Math.max(1, Math.round((along * Math.abs(cos) + across * Math.abs(sin)) * scale));
  const [width, height] = [side(image.width, image.height), side(image.height, image.width)];
  const [a, b, c, d] = [cos / scale, sin / scale, -sin / scale, cos / scale];
  const e = (image.width - a * width - c * height) / 2;
  const f = (image.height - b * width - d * height) / 2;
  const toSource: Matrix = [a, b, c, d, e, f];
  return { pixels: resampled(image, toSource, width, height, paper), width, height, toSource };
}

/** Each pixel is a blend of the four nearest in the source. */
function resampled(source: Grey, [a, b, c, d, e, f]: Matrix, width: number, height: number, paper: number) {
  const { pixels: from, width: stride } = source;
  const [lastX, lastY] = [source.width - 1, source.height - 1];
  const pixels = new Uint8Array(width * height).fill(paper);
  for (let row = 0; row < height; row++) {
    const [startX, startY] = [a / 2 + c * (row + 0.5) + e - 0.5, b / 2 + d * (row + 0.5) + f - 0.5];
    for (let column = 0; column < width; column++) {
      const x = startX + a * column;
      const y = startY + b * column;
      if (x < 0 || y < 0 || x > lastX || y > lastY) continue;
      const left = x | 0;
      const top = y | 0;
      const at = top * stride + left;
      const right = left < lastX ? 1 : 0;
      const under = top < lastY ? at + stride : at;
      const upper = (from[at] as number) * (1 - x + left) + (from[at + right] as number) * (x - left);
      const lower = (from[under] as number) * (1 - x + left) + (from[under + right] as number) * (x - left);
      pixels[row * width + column] = upper + (lower - upper) * (y - top) + 0.5;
    }
  }
  return pixels;
}
