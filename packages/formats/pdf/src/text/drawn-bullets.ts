import { groupBy } from "../geometry/grouping.js";
import { centreY, height, type Rect, width } from "../geometry/rect.js";
import { indexRects } from "../geometry/rect-index.js";
import { type Line, lineOf } from "./lines.js";
import { BULLET } from "./markers.js";

/** A bullet is between these many ems across. A larger ring is a button to tick. */
const SMALLEST_DOT = 0.2;
const LARGEST_DOT = 0.5;
/** It stands within this many ems of its item. */
const DOT_REACH = 1.6;
/** Some item of a list has this many words. The keys of a chart have fewer. */
const ITEM_WORDS = 4;
/** An item that the end of a page parts from the rest of its list must show by its length that it is one. */
const LONE_ITEM_WORDS = 8;
/** More dots than this on a page are a plot or a texture. */
const MOST_DOTS = 200;

/** Browsers and design tools draw bullets as shapes. This gives a `•` to lines that have such dots, one under another. */
export function withDrawnBullets(lines: Line[], shapes: readonly Rect[]): Line[] {
  const dots = shapes.filter((shape) => Math.abs(width(shape) - height(shape)) < width(shape) / 5);
  if (dots.length === 0 || dots.length > MOST_DOTS) return lines;
  const near = indexRects(dots);
  const items = lines.flatMap((line) => {
    const { size } = line.style;
    const [dot, second] = near({ ...line, left: line.left - DOT_REACH * size, right: line.left });
    const isBullet =
      dot &&
      !second &&
      dot.right < line.left &&
      width(dot) >= SMALLEST_DOT * size &&
      width(dot) <= LARGEST_DOT * size &&
      Math.abs(centreY(dot) - centreY(line)) < size / 3 &&
      !BULLET.test(line.text.charAt(0));
    return isBullet ? [{ line, dot }] : [];
  });
  const lists = [...groupBy(items, ({ dot }) => Math.round(dot.left)).values()].filter((list) =>
    list.some(({ line }) => line.words.length >= (list.length > 1 ? ITEM_WORDS : LONE_ITEM_WORDS)),
  );
  const marked = new Map(lists.flat().map(({ line, dot }) => [line, withBullet(line, dot)]));
  return lines.map((line) => marked.get(line) ?? line);
}

function withBullet(line: Line, { left, right }: Rect): Line {
  const [first] = line.words;
  return first ? lineOf([{ ...first, text: "•", drawn: undefined, left, right }, ...line.words]) : line;
}
