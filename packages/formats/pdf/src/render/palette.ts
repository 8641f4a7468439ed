import type { PageBitmap } from "../engine/engine.js";

/** Each channel keeps 16 levels, 17 apart: enough for smooth type, and black and white stay exact. */
const STEP = 17;
const LEVELS = Uint8Array.from({ length: 256 }, (_, value) => Math.round(value / STEP));
const SHADES = 16 ** 3;
const MOST_COLORS = 256;

/** A picture as positions in a short list of colours. */
export interface IndexedPixels {
  /** Red, green and blue of each colour. */
  palette: Uint8Array;
  indexes: Uint8Array;
}

/** Keeps a bitmap's commonest colours, and gives every other pixel the nearest of them. */
export function withPalette(bitmap: PageBitmap): IndexedPixels {
  const shades = shadesOf(bitmap);
  const counts = new Uint32Array(SHADES);
  for (let at = 0; at < shades.length; at++) {
    const shade = shades[at] ?? 0;
    counts[shade] = (counts[shade] ?? 0) + 1;
  }
  const used = [...counts.keys()].filter((shade) => counts[shade]);
  const kept = used.toSorted((a, b) => (counts[b] ?? 0) - (counts[a] ?? 0)).slice(0, MOST_COLORS);
  const indexOf = new Uint8Array(SHADES);
  for (const shade of used) indexOf[shade] = nearest(shade, kept);
  const indexes = new Uint8Array(shades.length);
  for (let at = 0; at < shades.length; at++) indexes[at] = indexOf[shades[at] ?? 0] ?? 0;
  const levels = kept.flatMap((shade) => [shade >> 8, (shade >> 4) & 15, shade & 15]);
  return { palette: Uint8Array.from(levels, (level) => level * STEP), indexes };
}

/** Each pixel as 0xRGB. */
function shadesOf({ pixels, channels }: PageBitmap): Uint16Array {
  const shades = new Uint16Array(pixels.length / channels);
  const next = channels === 1 ? 0 : 1;
  for (let from = 0, to = 0; to < shades.length; from += channels) {
    shades[to++] =
      ((LEVELS[pixels[from] ?? 0] ?? 0) << 8) |
      ((LEVELS[pixels[from + next] ?? 0] ?? 0) << 4) |
      (LEVELS[pixels[from + 2 * next] ?? 0] ?? 0);
  }
  return shades;
}

function nearest(shade: number, kept: readonly number[]): number {
  const apart = (other: number, shift: number) => (((shade >> shift) & 15) - ((other >> shift) & 15)) ** 2;
  const distances = kept.map((other) => apart(other, 8) + apart(other, 4) + apart(other, 0));
  return distances.indexOf(Math.min(...distances));
}
