import type { OcrBox } from "../provider.js";
import { type Grey, shadesOf } from "./grey.js";

/** A patch of touching ink, such as a letter. */
export interface Mark extends OcrBox {
  /** Its pixels. */
  ink: number;
}

interface Patch {
  left: number;
  top: number;
  right: number;
  bottom: number;
  ink: number;
  joined?: Patch;
}

interface Run {
  start: number;
  end: number;
  patch: Patch;
}

/** A patch that is no longer than this many pixels either way is dust or a dot. */
const SPECK = 4;

/** The picture's patches of ink, less the specks. */
export function marksOf(image: Grey, threshold = shadesOf(image).threshold): Mark[] {
  const { pixels, width, height } = image;
  const marks: Mark[] = [];
  let above: Run[] = [];
  for (let y = 0; y <= height; y++) {
    const runs: Run[] = [];
    let first = 0;
    for (let x = 0; y < height && x < width; x++) {
      if ((pixels[y * width + x] as number) >= threshold) continue;
      const start = x;
      while (x < width && (pixels[y * width + x] as number) < threshold) x++;
      let patch: Patch = { left: start, top: y, right: x, bottom: y + 1, ink: x - start, joined: undefined };
      while (first < above.length && (above[first] as Run).end < start) first++;
      for (let at = first; at < above.length && (above[at] as Run).start <= x; at++)
        patch = join(rootOf((above[at] as Run).patch), patch);
      runs.push({ start, end: x, patch });
    }
    for (const run of runs) run.patch = rootOf(run.patch);
    for (const { left, top, right, bottom, ink } of new Set(above.map((run) => rootOf(run.patch)))) {
      if (bottom <= y && Math.max(right - left, bottom - top) > SPECK)
        marks.push({ x: left, y: top, width: right - left, height: bottom - top, ink });
    }
    above = runs;
  }
  return marks;
}

function rootOf(patch: Patch): Patch {
  let root = patch;
  while (root.joined) root = root.joined;
  if (root !== patch) patch.joined = root;
  return root;
}

function join(kept: Patch, other: Patch): Patch {
  if (kept === other) return kept;
  kept.left = Math.min(kept.left, other.left);
  kept.top = Math.min(kept.top, other.top);
  kept.right = Math.max(kept.right, other.right);
  kept.bottom = Math.max(kept.bottom, other.bottom);
  kept.ink += other.ink;
  other.joined = kept;
  return kept;
}
