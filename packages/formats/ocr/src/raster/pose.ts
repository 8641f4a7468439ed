import { median } from "../median.js";
import type { OcrBox } from "../provider.js";
import type { Mark } from "./marks.js";

/** Quarter turns clockwise. */
export type Turn = 0 | 1 | 2 | 3;

/** How text lies in a picture. */
export interface Pose {
  /** The way it runs: 0 to the right, 1 down. */
  turn: Turn;
  /** How much further it is turned clockwise, as a slope. */
  skew: number;
}

/** What the shapes of a page's marks say, before any is recognised. */
export interface Lettering extends Pose {
  /** The usual height of a letter in pixels; undefined when there are too few. */
  letterHeight: number | undefined;
  /** Where letters lie thickest. */
  busiest: OcrBox | undefined;
}

/** Fewer neighbouring letters than this show nothing. */
const FEWEST_PAIRS = 12;
/** A cell of the search grid with more marks is a halftone, and would make the search quadratic. */
const CROWDED = 40;
/** Slopes are tried in these steps, up to about 8 degrees. */
const [SKEW_STEP, SKEW_STEPS] = [0.001, 140];
/** A slope under this moves the end of a line by less than a third of a letter. */
const LEVEL = 0.0025;
/** Text is taken to be upside down only when this many times more letters say so than not. */
const INVERTED = 1.3;
/** The side of the busiest square, in letters. */
const SAMPLE_SIDE = 30;

/**
 * Guesses how text lies. Letters stand closer along a line than across it, and more of them share its baseline
 * than its top.
 */
export function letteringOf(marks: readonly Mark[]): Lettering {
  const size = median(marks.map(longSide));
  const pairs = neighbours(
    marks.filter((mark) => longSide(mark) > size / 2 && longSide(mark) < size * 4),
    size * 3,
  );
  if (pairs.length < FEWEST_PAIRS) return { turn: 0, skew: 0, letterHeight: undefined, busiest: undefined };
  const isAcross = ([a, b]: [Mark, Mark]) => gapX(a, b) > gapY(a, b);
  const across = pairs.filter(isAcross);
  const isSideways = across.length < pairs.length / 2;
  const level = isSideways
    ? pairs.filter((pair) => !isAcross(pair)).map(([a, b]): [Mark, Mark] => [turnedBack(a), turnedBack(b)])
    : across;
  const letters = level.map(([letter]) => letter);
  const letterHeight = median(letters.map((letter) => letter.height));
  const skew = skewOf(letters, letterHeight);
  const isInverted = hangs(level, skew, isSideways ? 1 : INVERTED);
  return {
    turn: (Number(isSideways) + 2 * Number(isInverted)) as Turn,
    skew: Math.abs(skew) < LEVEL ? 0 : skew,
    letterHeight,
    busiest: busiestOf(pairs, size * SAMPLE_SIDE),
  };
}

const longSide = (mark: Mark) => Math.max(mark.width, mark.height);
const gapX = (a: Mark, b: Mark) => Math.max(a.x - b.x - b.width, b.x - a.x - a.width);
const gapY = (a: Mark, b: Mark) => Math.max(a.y - b.y - b.height, b.y - a.y - a.height);
const turnedBack = ({ x, y, width, height, ink }: Mark): Mark => ({
  x: y,
  y: -x - width,
  width: height,
  height: width,
  ink,
});

const cellOf = (x: number, y: number, side: number) => Math.floor(y / side) * 2 ** 20 + Math.floor(x / side);

function gridOf(marks: readonly Mark[], side: number): Map<number, Mark[]> {
  const grid = new Map<number, Mark[]>();
  for (const mark of marks) {
    const key = cellOf(mark.x, mark.y, side);
    if (!grid.get(key)?.push(mark)) grid.set(key, [mark]);
  }
  return grid;
}

/** Each mark with the nearest one beside, above or below it, if that is as near as letters are. */
function neighbours(marks: readonly Mark[], reach: number): [Mark, Mark][] {
  const grid = gridOf(marks, reach);
  const steps = [-reach, 0, reach];
  return marks.flatMap((mark): [Mark, Mark][] => {
    let [nearest, least] = [mark, longSide(mark) / 2];
    for (const key of steps.flatMap((dy) => steps.map((dx) => cellOf(mark.x + dx, mark.y + dy, reach)))) {
      for (const other of grid.get(key)?.slice(0, CROWDED) ?? []) {
        const [x, y] = [gapX(mark, other), gapY(mark, other)];
        const gap = Math.max(x, y);
        if (other !== mark && Math.min(x, y) < -2 && gap < least) [nearest, least] = [other, gap];
      }
    }
    return nearest === mark ? [] : [[mark, nearest]];
  });
}

/** The slope at which the tops and the bottoms of letters gather most sharply into rows. */
function skewOf(letters: readonly Mark[], letterHeight: number): number {
  const band = Math.max(1, letterHeight / 8);
  const extent = letters.reduce((most, { x, y }) => Math.max(most, Math.abs(x) + Math.abs(y)), 0);
  const offset = extent + 8 * letterHeight;
  const rows = new Float64Array(Math.ceil((2 * offset) / band) + 2);
  const sharpness = (slope: number) => {
    rows.fill(0);
    for (const { x, y, height } of letters) {
      const top = y - slope * x + offset;
      (rows[Math.round(top / band)] as number)++;
      (rows[Math.round((top + height) / band)] as number)++;
    }
    let total = 0;
    for (let at = 1; at < rows.length; at++) total += ((rows[at] as number) + (rows[at - 1] as number)) ** 2;
    return total;
  };
  // A slope must be clearly better than none: on a page of few words, chance favours some.
  let [best, sharpest] = [0, sharpness(0) * 1.05];
  for (let step = -SKEW_STEPS; step <= SKEW_STEPS; step++) {
    const value = sharpness(step * SKEW_STEP);
    if (value > sharpest) [best, sharpest] = [step * SKEW_STEP, value];
  }
  return best;
}

/** Whether neighbours of unlike heights are level at the top more often than at the bottom. */
function hangs(pairs: readonly [Mark, Mark][], skew: number, margin: number): boolean {
  let [standing, hanging] = [0, 0];
  for (const [a, b] of pairs) {
    const [short, tall] = [Math.min(a.height, b.height), Math.max(a.height, b.height)];
    if (short < tall / 2) continue;
    const shift = a.y - b.y - skew * (a.x - b.x);
    const [top, bottom] = [Math.abs(shift), Math.abs(shift + a.height - b.height)];
    if (top - bottom > tall / 7) standing++;
    if (bottom - top > tall / 7) hanging++;
  }
  return hanging > standing * margin && hanging >= FEWEST_PAIRS / 2;
}

function busiestOf(pairs: readonly [Mark, Mark][], side: number): OcrBox | undefined {
  const letters = pairs.map(([letter]) => letter);
  const [letter] = [...gridOf(letters, side).values()].reduce((a, b) => (b.length > a.length ? b : a));
  if (!letter) return undefined;
  return { x: letter.x - (letter.x % side), y: letter.y - (letter.y % side), width: side, height: side };
}
