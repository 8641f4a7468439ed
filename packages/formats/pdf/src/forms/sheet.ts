import type { Field } from "../engine/engine.js";
import { centreY, grow, height, holds, isLevel, overlapX, type Rect } from "../geometry/rect.js";
import { indexRects } from "../geometry/rect-index.js";
import { least, share } from "../geometry/statistics.js";
import type { Line } from "../text/lines.js";
import { RIGHT_TO_LEFT } from "../text/scripts.js";

/** A line of a form. On a page that is read from the right, its box is mirrored. */
export interface Print extends Rect {
  line: Line;
}

/** A field of a form, mirrored likewise. */
export interface Slot extends Rect {
  field: Field;
}

/** Either. */
export type Item = Print | Slot;

/** A form's lines and fields, and what stands next to each. Rows run from `before` to `after`. */
export interface Sheet {
  slots: Slot[];
  /** The size of the page's text, in points. */
  em: number;
  before(item: Item): Item | undefined;
  after(item: Item): Item | undefined;
  above(item: Item): Item | undefined;
  below(item: Item): Item | undefined;
  /** The first line that is printed inside a field. */
  within(slot: Slot): Print | undefined;
}

/** Nothing further above or below than this many ems is a neighbour. */
const VERTICAL_REACH = 2.5;
/** Fields are drawn by hand, and may cover this many ems of the text beside them. */
const OVERLAP = 1;

/** Whether an item is a line. */
export const isPrint = (item: Item | undefined): item is Print => item !== undefined && "line" in item;
/** Whether an item is a field. */
export const isSlot = (item: Item | undefined): item is Slot => item !== undefined && "field" in item;

/** Indexes a form. */
export function sheetOf(lines: readonly Line[], fields: readonly Field[], em: number): Sheet {
  const isMirrored = share(lines, ({ text }) => RIGHT_TO_LEFT.test(text)) > 0.5;
  const boxOf = ({ left, top, right, bottom }: Rect): Rect =>
    isMirrored ? { left: -right, top, right: -left, bottom } : { left, top, right, bottom };
  const slots = fields.map((field) => ({ ...boxOf(field), field }));
  const near = indexRects<Item>([...lines.map((line) => ({ ...boxOf(line), line })), ...slots]);
  const beside = (item: Item, side: 1 | -1) => {
    const gapTo = (other: Item) => (side > 0 ? other.left - item.right : item.left - other.right);
    const isOnSide = (other: Item) => (side > 0 ? other.right > item.right : other.left < item.left);
    const row = near(grow(item, Infinity, 0)).filter(
      (other) => isLevel(item, other) && isOnSide(other) && gapTo(other) > -OVERLAP * em,
    );
    const nearest = least(row, gapTo);
    // A tall field has several lines beside it, of which the first is meant.
    return least(
      row.filter((other) => other === nearest || (nearest && overlapX(other, nearest) > 0)),
      (other) => other.top,
    );
  };
  const over = (item: Item, side: 1 | -1) => {
    const distance = (other: Item) =>
      side * (centreY(other) - centreY(item)) - (height(other) + height(item)) / 2;
    const column = near(grow(item, 0, VERTICAL_REACH * em)).filter(
      (other) => overlapX(item, other) > 0 && !isLevel(item, other) && side * (other.top - item.top) > 0,
    );
    const nearest = least(column, distance);
    return least(
      column.filter((other) => nearest && isLevel(other, nearest)),
      (other) => Math.abs(other.left - item.left),
    );
  };
  return {
    slots: slots.sort((a, b) => a.top - b.top || a.left - b.left),
    em,
    before: (item) => beside(item, -1),
    after: (item) => beside(item, 1),
    above: (item) => over(item, -1),
    below: (item) => over(item, 1),
    within: (slot) =>
      least(
        near(slot)
          .filter(isPrint)
          .filter((print) => holds(slot, print)),
        (print) => print.top,
      ),
  };
}
