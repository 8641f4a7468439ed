import { plainText } from "@citable/core";
import { joinLines } from "@citable/ooxml";
import type { Shape } from "../shapes/shape.js";
import type { Box } from "./box.js";

/** A title runs to two lines or so. */
const LONGEST_TITLE = 160;
const MOST_PARAGRAPHS = 2;
/** A title starts within this share of the slide's height from the top. */
const TITLE_ZONE = 0.2;
/** A box under other text that is narrower than this share of the slide is a remark, however large its type. */
const ASIDE_WIDTH = 0.25;
/** In type of this many points it may stand lower, as on a cover, down to `COVER_ZONE`. */
const COVER_SIZE = 32;
const COVER_ZONE = 0.6;
/** Smaller type that is not bold is a caption or a label, even with no other text to compare. */
const SMALLEST_SIZE = 20;
/** A number with at most a short unit: `42%`, `$3m`, `10x`. */
const AMOUNT = /^[^\p{L}\d]*\d\P{L}*\p{L}{0,2}$/u;

/** The title placeholder or, as many decks are built from plain text boxes, the box that looks like a title. */
export function findTitle(shapes: readonly Shape[], bounds: Box): Shape | undefined {
  const declared = shapes.find(({ role }) => role === "title");
  if (declared) return declared;
  // One amount among others in the same type is a key figure. Alone it may be a title, such as `5G`.
  const amounts = shapes.filter((shape) => shape.type && AMOUNT.test(textOf(shape)));
  const topAmount = mostProminent(amounts);
  const keyFigures = new Set(amounts.filter((shape) => shape !== topAmount));
  const texts = shapes.filter(
    (shape) => shape.type && /\p{L}/u.test(textOf(shape)) && !keyFigures.has(shape),
  );
  const startsAbove = ({ box }: Shape, zone: number) =>
    box && box.bottom > 0 && box.top < bounds.bottom * zone;
  const highest = texts.reduce((top, { box }) => Math.min(top, box?.top ?? top), Infinity);
  const isAside = ({ box }: Shape) =>
    box && box.top > highest && box.right - box.left < bounds.right * ASIDE_WIDTH;
  const atTop = mostProminent(texts.filter((shape) => startsAbove(shape, TITLE_ZONE) && !isAside(shape)));
  const overall = mostProminent(texts);
  if (atTop && isTitleLike(atTop) && outweighsBody(atTop, texts)) return atTop;
  const isCover = overall && (overall.type?.size ?? 0) >= COVER_SIZE && startsAbove(overall, COVER_ZONE);
  return isCover && isTitleLike(overall) ? overall : undefined;
}

/** Undefined on a tie: equals are the headings of columns or the labels of a diagram. */
function mostProminent(shapes: readonly Shape[]): Shape | undefined {
  const [first, second] = shapes.toSorted((a, b) => prominence(b) - prominence(a));
  return first && second && prominence(first) === prominence(second) ? undefined : first;
}

function isTitleLike(shape: Shape): boolean {
  const { blocks, type } = shape;
  return (
    blocks.length <= MOST_PARAGRAPHS &&
    blocks.every((block) => block.type === "paragraph" && !block.location?.hidden) &&
    textOf(shape).length <= LONGEST_TITLE &&
    type !== undefined &&
    (type.bold || type.size >= SMALLEST_SIZE)
  );
}

/** Whether most of the other text is set less prominently. A large figure or two may well outdo a title. */
function outweighsBody(title: Shape, texts: readonly Shape[]): boolean {
  let balance = 0;
  for (const shape of texts) {
    if (shape !== title) balance += textOf(shape).length * (prominence(shape) < prominence(title) ? 1 : -1);
  }
  return balance >= 0;
}

/** Size decides, then weight. */
function prominence({ type }: Shape): number {
  return (type?.size ?? 0) + (type?.bold ? 0.25 : 0);
}

function textOf({ blocks }: Shape): string {
  return plainText(joinLines(blocks));
}
