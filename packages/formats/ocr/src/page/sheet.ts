import { cropped, darkOnLight, type Grey, shadesOf } from "../raster/grey.js";
import { marksOf } from "../raster/marks.js";
import { letteringOf, type Turn } from "../raster/pose.js";
import { type Upright, upright } from "../raster/upright.js";

/** A page as it is displayed. */
export interface Picture extends Grey {
  /** As its file declares. */
  dpi: number | undefined;
}

/** A page turned one way, straightened and scaled for recognition. */
export interface View extends Upright {
  turn: Turn;
  dpi: number;
}

/** A page that has ink on it. */
export interface Sheet {
  /** The way its text most likely runs. */
  turn: Turn;
  view(turn: Turn): View;
  /** A small part with much text, on which a turn can be tried quickly. */
  sample(turn: Turn): View;
}

/** No page is recognised at more pixels than this: A3 at 300 dpi. */
export const MAX_PIXELS = 18_000_000;
/** Cameras and screens declare a resolution below this whatever they show. */
const LEAST_TRUE_DPI = 98;
/** The usual height of a letter of body text, in inches. */
const LETTER_HEIGHT = 0.075;
/** Letters this many times that height show a page that is declared too large, as when each pixel is a point. */
const LARGEST_BODY = 2.2;
/** Enlarging more than this adds nothing, and a change of less than `SAME_SCALE` only blurs. */
const [MOST_SCALE, SAME_SCALE] = [3, 1.15];

/** Studies a picture, to show it to providers at about `dpi`. Undefined when it is blank. */
export function sheetOf(picture: Picture, dpi: number): Sheet | undefined {
  const image = darkOnLight(picture);
  const { threshold, paper } = shadesOf(image);
  const marks = marksOf(image, threshold);
  if (marks.length === 0) return undefined;
  const { turn: likely, skew, letterHeight, busiest } = letteringOf(marks);
  const { own, isDeclared } = resolutionOf(picture.dpi, letterHeight, dpi);
  // An estimate from large letters must not shrink small ones out of reach.
  const scale = scaleOf(image, isDeclared ? dpi / own : Math.max(1, dpi / own));
  const viewOf = (source: Grey, turn: Turn): View => {
    const turned = upright(source, { turn, skew }, scale, paper);
    return { ...turned, turn, dpi: own * scale };
  };
  return {
    turn: likely,
    view: (turn) => viewOf(image, turn),
    sample: (turn) => viewOf(busiest ? cropped(image, busiest) : image, turn),
  };
}

/** The declared resolution where it is believable, and else the one at which the letters are body text. */
function resolutionOf(declared: number | undefined, letterHeight: number | undefined, fallback: number) {
  const implied = letterHeight && letterHeight / LETTER_HEIGHT;
  const isTrue =
    declared !== undefined && declared >= LEAST_TRUE_DPI && (implied ?? 0) < declared * LARGEST_BODY;
  return isTrue ? { own: declared, isDeclared: true } : { own: implied ?? fallback, isDeclared: false };
}

function scaleOf({ width, height }: Grey, wanted: number): number {
  const scale = Math.min(wanted, MOST_SCALE, Math.sqrt(MAX_PIXELS / (width * height)));
  return scale < SAME_SCALE && scale > 1 / SAME_SCALE ? 1 : scale;
}
