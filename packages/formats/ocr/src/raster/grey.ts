import type { OcrBox } from "../provider.js";

/** A picture with a byte for each pixel, row by row from the top, where 0 is black. */
export interface Grey {
  readonly pixels: Uint8Array;
  readonly width: number;
  readonly height: number;
}

/** Ink is at least this many shades darker than its paper. Less is the grain of a blank sheet. */
const LEAST_CONTRAST = 32;

/** The shade below which a pixel is ink, by Otsu's method, and the shade of the paper. It is 0 on a blank sheet. */
export function shadesOf({ pixels }: Grey): { threshold: number; paper: number } {
  const counts = new Float64Array(256);
  for (let at = 0; at < pixels.length; at++) (counts[pixels[at] as number] as number)++;
  const total = counts.reduce((sum, count, shade) => sum + count * shade, 0);
  let [below, belowTotal, best, threshold, paper] = [0, 0, 0, 0, 0];
  for (const [shade, count] of counts.entries()) {
    if (below < pixels.length / 2) paper = shade;
    below += count;
    belowTotal += count * shade;
    const above = pixels.length - below;
    const [dark, light] = [belowTotal / below, (total - belowTotal) / above];
    const spread = below * above * (light - dark) ** 2;
    if (spread > best && light - dark >= LEAST_CONTRAST) [best, threshold] = [spread, (dark + light) / 2];
  }
  return { threshold, paper };
}

/** The picture, or its negative if most of it is dark. */
export function darkOnLight(image: Grey): Grey {
  const { threshold, paper } = shadesOf(image);
  return paper >= threshold ? image : { ...image, pixels: image.pixels.map((shade) => 255 - shade) };
}

/** The whole pixels of a box that lie in the picture. */
export function within({ width, height }: Grey, box: OcrBox): OcrBox {
  const clamp = (value: number, most: number) => Math.min(most, Math.max(0, Math.round(value)));
  const [x, y] = [clamp(box.x, width), clamp(box.y, height)];
  return { x, y, width: clamp(box.x + box.width, width) - x, height: clamp(box.y + box.height, height) - y };
}

/** A copy of a part of the picture. */
export function cropped(image: Grey, box: OcrBox): Grey {
  const { x, y, width, height } = within(image, box);
  const pixels = new Uint8Array(width * height);
  for (let row = 0; row < height; row++) {
    const start = (y + row) * image.width + x;
    pixels.set(image.pixels.subarray(start, start + width), row * width);
  }
  return { pixels, width, height };
}

/** A copy with these boxes painted over, each in the lightest shade at its corners. */
export function without(image: Grey, boxes: readonly OcrBox[]): Grey {
  const pixels = new Uint8Array(image.pixels);
  for (const box of boxes) {
    const { x, y, width, height } = within(image, box);
    const [top, bottom] = [y * image.width + x, (y + height - 1) * image.width + x];
    const corners = [top, top + width - 1, bottom, bottom + width - 1];
    const paper = Math.max(...corners.map((at) => pixels[at] ?? 0));
    for (let start = top; start <= bottom; start += image.width) pixels.fill(paper, start, start + width);
  }
  return { pixels, width: image.width, height: image.height };
}

/** The box with a margin on each side. */
export function padded({ x, y, width, height }: OcrBox, margin: number): OcrBox {
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}
