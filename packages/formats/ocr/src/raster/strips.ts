import { median } from "../median.js";
import type { OcrBox } from "../provider.js";
import { cropped, darkOnLight, type Grey, shadesOf } from "./grey.js";
import { type Mark, marksOf } from "./marks.js";

/** Marks side by side that may be a word or a line of text. */
export interface Strip extends OcrBox {
  marks: Mark[];
  /** It runs up or down the page. */
  isSideways?: boolean;
}

/** In inches, the heights of what may be a letter, and the least size of a panel that may hold some. */
const [SMALLEST_LETTER, LARGEST_LETTER, PANEL_WIDTH, PANEL_HEIGHT] = [0.03, 0.6, 0.2, 0.12];
/** Grey type is at least this many shades darker than the paper. */
const FAINT = 70;
/** Letters that run together make a mark of at most this many times its height. */
const LONGEST_WORD = 14;
/** A space is at most this many times the height of the letters. */
const SPACE = 1.1;

/** Finds what looks like lettering on a level page, also where it is light on a dark panel. */
export function stripsOf(image: Grey, dpi: number): Strip[] {
  const { threshold, paper } = shadesOf(image);
  const isPanel = ({ width, height, ink }: Mark) =>
    width > PANEL_WIDTH * dpi && height > PANEL_HEIGHT * dpi && ink > width * height * 0.6;
  const isLetter = ({ width, height }: Mark) =>
    height > SMALLEST_LETTER * dpi && height < LARGEST_LETTER * dpi && width < height * LONGEST_WORD;
  const marks = marksOf(image, Math.max(threshold, paper - FAINT)).flatMap((mark) =>
    isPanel(mark) ? marksOn(image, mark) : mark,
  );
  const band = SMALLEST_LETTER * dpi;
  const level = joined(marks.filter(isLetter), band);
  const inWords = new Set(level.flatMap((strip) => (strip.marks.length > 2 ? strip.marks : [])));
  const loose = marks.filter((mark) => !inWords.has(mark)).map(transposed);
  const sideways = joined(loose.filter(isLetter), band)
    .filter(isCloseSet)
    .map((strip) => ({ ...transposed(strip), marks: strip.marks.map(transposed), isSideways: true }));
  const isApart = (a: OcrBox, b: OcrBox) =>
    a.x >= b.x + b.width || b.x >= a.x + a.width || a.y >= b.y + b.height || b.y >= a.y + a.height;
  const isOwn = (strip: Strip) => strip.marks.length > 2 || sideways.every((other) => isApart(strip, other));
  return [...level.filter(isOwn), ...sideways];
}

function transposed<Box extends OcrBox>(box: Box): Box {
  return { ...box, x: box.y, y: box.x, width: box.height, height: box.width };
}

/** Whether several marks stand as close as the letters of a word, which a table's column of digits does not. */
function isCloseSet({ marks, height }: Strip): boolean {
  const gaps = marks.slice(1).map((mark, at) => mark.x - (marks[at]?.x ?? 0) - (marks[at]?.width ?? 0));
  return gaps.length >= 3 && median(gaps) < height / 4;
}

function marksOn(image: Grey, panel: Mark): Mark[] {
  return marksOf(darkOnLight(cropped(image, panel)))
    .filter(
      ({ x, y, width, height }) => x > 0 && y > 0 && x + width < panel.width && y + height < panel.height,
    )
    .map((mark) => ({ ...mark, x: mark.x + panel.x, y: mark.y + panel.y }));
}

/** Sweeps from the left, remembering the last strip that reached each band of rows. */
function joined(letters: Mark[], band: number): Strip[] {
  const strips: Strip[] = [];
  const latest: (Strip | undefined)[] = [];
  for (const mark of letters.sort((a, b) => a.x - b.x)) {
    const [from, to] = [Math.floor(mark.y / band), Math.floor((mark.y + mark.height) / band) + 1];
    let strip = latest.slice(from, to).find((each) => each && goesOn(each, mark));
    if (strip) {
      const [y, bottom] = [Math.min(strip.y, mark.y), Math.max(strip.y + strip.height, mark.y + mark.height)];
      Object.assign(strip, {
        y,
        height: bottom - y,
        width: Math.max(strip.width, mark.x + mark.width - strip.x),
      });
      strip.marks.push(mark);
    } else {
      strip = { x: mark.x, y: mark.y, width: mark.width, height: mark.height, marks: [mark] };
      strips.push(strip);
    }
    for (let at = from; at < to; at++) latest[at] = strip;
  }
  return strips;
}

function goesOn(strip: Strip, mark: Mark): boolean {
  const [low, high] = [Math.min(strip.height, mark.height), Math.max(strip.height, mark.height)];
  const shared = Math.min(strip.y + strip.height, mark.y + mark.height) - Math.max(strip.y, mark.y);
  return shared > low * 0.6 && high < low * 3 && mark.x - strip.x - strip.width < high * SPACE;
}
