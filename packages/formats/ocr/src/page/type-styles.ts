import { median } from "../median.js";
import type { OcrBox } from "../provider.js";
import { cropped, type Grey, padded } from "../raster/grey.js";
import type { Phrase } from "./phrases.js";

/** Measured sizes within this part of each other are one size. A few letters are measured less well. */
const [SAME_SIZE, SAME_SIZE_IF_SHORT] = [0.1, 0.18];
const SHORT = 12;
/** Bold strokes are this many times as thick as the page's usual ones, for their size. */
const BOLD = 1.2;

const lengthOf = ({ words }: Phrase) => words.reduce((sum, word) => sum + word.text.length, 0);

/** The phrases, each at one of the few sizes that the page is set in. Layout compares sizes exactly. */
export function withSettledSizes(phrases: readonly Phrase[]): Phrase[] {
  const settled = new Map<Phrase, number>();
  let open = [...phrases];
  while (open.length > 0) {
    const size = commonestSize(open);
    for (const phrase of open) {
      const tolerance = lengthOf(phrase) < SHORT ? SAME_SIZE_IF_SHORT : SAME_SIZE;
      if (Math.abs(phrase.size - size) <= size * tolerance) settled.set(phrase, size);
    }
    open = open.filter((phrase) => !settled.has(phrase));
  }
  return phrases.map((phrase) => ({ ...phrase, size: settled.get(phrase) ?? phrase.size }));
}

/** The size of one of the phrases, near which most characters lie. */
function commonestSize(phrases: readonly Phrase[]): number {
  const sizes = phrases.flatMap((phrase) => new Array<number>(lengthOf(phrase) || 1).fill(phrase.size));
  sizes.sort((a, b) => a - b);
  let [from, best, most] = [0, 0, 0];
  for (const [to, size] of sizes.entries()) {
    while ((sizes[from] ?? size) < size * (1 - SAME_SIZE)) from++;
    if (to - from >= most) [best, most] = [(from + to) >> 1, to - from];
  }
  return sizes[best] ?? 0;
}

/** The phrases whose strokes are thicker than the page's usual ones, nearly throughout. */
export function boldAmong(phrases: readonly Phrase[], image: Grey): Set<Phrase> {
  const strokes = phrases.map(({ words }) =>
    words.filter(({ text }) => /[\p{L}\p{N}]{2}/u.test(text)).map(({ box }) => strokeOf(image, box)),
  );
  const usual = median(strokes.flat());
  const usualSize = median(phrases.flatMap(({ words, size }) => words.map(() => size)));
  return new Set(
    phrases.filter(({ size }, at) => {
      const own = strokes[at] ?? [];
      // Blur thickens thin strokes, so small type is held to the body's measure.
      const limit = usual * BOLD * Math.max(1, size / usualSize);
      return own.length > 0 && own.filter((stroke) => stroke > limit).length >= own.length * 0.75;
    }),
  );
}

/** The mean width of the strokes in a box: twice their area over their outline. */
function strokeOf(image: Grey, box: OcrBox): number {
  const { pixels, width } = cropped(image, padded(box, 2));
  const paper = Math.max(pixels[0] ?? 0, pixels.at(-1) ?? 0, pixels[width - 1] ?? 0);
  let [ink, outline] = [0, 0];
  for (let at = width + 1; at < pixels.length; at++) {
    const shade = pixels[at] as number;
    const across = shade - (pixels[at - 1] as number);
    const down = shade - (pixels[at - width] as number);
    ink += Math.abs(paper - shade);
    outline += Math.sqrt(across * across + down * down);
  }
  return outline && (2 * ink) / outline;
}
