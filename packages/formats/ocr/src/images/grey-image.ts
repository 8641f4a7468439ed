/** One page, upright, with square pixels. */
export interface GreyImage {
  /** A byte for each pixel, row by row from the top, where 0 is black. */
  pixels: Uint8Array;
  width: number;
  height: number;
  /** Pixels to the inch, where the file declares a figure that can be believed. */
  dpi: number | undefined;
}

type Raster = Omit<GreyImage, "dpi">;

/** Grey, RGB or RGBA samples as grey over white. Whole numbers keep the result the same on every processor. */
export function greyOf(samples: Uint8Array, channels: number): Uint8Array {
  if (channels === 1) return new Uint8Array(samples.buffer, samples.byteOffset, samples.length);
  const pixels = new Uint8Array(samples.length / channels);
  for (let to = 0, at = 0; to < pixels.length; to++, at += channels) {
    // ITU-R BT.601 weights, in 256ths.
    const luma =
      (77 * (samples[at] ?? 0) + 150 * (samples[at + 1] ?? 0) + 29 * (samples[at + 2] ?? 0) + 128) >> 8;
    pixels[to] = channels === 3 ? luma : 255 - Math.round(((255 - luma) * (samples[at + 3] ?? 0)) / 255);
  }
  return pixels;
}

/** The raster made wider or taller, by linear interpolation. */
export function stretched(from: Raster, width: number, height: number): Raster {
  if (width === from.width && height === from.height) return from;
  const pixels = new Uint8Array(width * height);
  const columns = stepsOf(from.width, width);
  let to = 0;
  for (const row of stepsOf(from.height, height)) {
    const [above, below] = [row.before * from.width, row.after * from.width];
    for (const { before, after, share } of columns) {
      const upper = mix(from.pixels[above + before], from.pixels[above + after], share);
      const lower = mix(from.pixels[below + before], from.pixels[below + after], share);
      pixels[to++] = Math.round(mix(upper, lower, row.share));
    }
  }
  return { pixels, width, height };
}

const mix = (first = 0, second = 0, share = 0) => first + (second - first) * share;

/** For each new pixel along one side, the two old ones between which its centre lies. */
function stepsOf(from: number, to: number) {
  return Array.from({ length: to }, (_, at) => {
    const place = Math.max(((at + 0.5) * from) / to - 0.5, 0);
    const before = Math.floor(place);
    return { before, after: Math.min(before + 1, from - 1), share: place - before };
  });
}
