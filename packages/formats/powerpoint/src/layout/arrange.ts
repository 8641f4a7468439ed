import { plainText } from "@citable/core";
import { type Group, hasWords, type Shape, shapesOf } from "../shapes/shape.js";
import { type Box, centreOf, overlaps, union } from "./box.js";
import { readingOrder } from "./reading-order.js";
import type { Boxed } from "./strips.js";

/** A shape, or a group with its members already in order. */
interface Unit extends Boxed {
  members?: Unit[];
  shapes: Shape[];
}

/** Checking groups against their neighbours is quadratic. Past this many, it is a drawing, and groups stay whole. */
const MOST_NEIGHBOURS = 200;
/** A number, with at most a short unit or label: `$1.2m`, `12 May`, `Q3 2025`. */
const FIGURE = /^(?=.{1,20}$)(?!.*\p{L}{4}).*\d/u;
const RIGHT_TO_LEFT = /[\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Syriac}\p{sc=Thaana}]/gu;

/** The shapes that `isContent` accepts, in reading order. Those without words or a place on the slide come last. */
export function arrange(
  members: readonly (Shape | Group)[],
  bounds: Box,
  isContent: (shape: Shape) => boolean,
): Shape[] {
  const content = shapesOf(members).filter(isContent);
  const mirrored = readsRightToLeft(content);
  const boxes = new Map<Shape, Box>();
  for (const shape of content) {
    const { box, blocks } = shape;
    if (!box || !overlaps(box, bounds) || !blocks.some(hasWords)) continue;
    boxes.set(shape, mirrored ? { ...box, left: -box.right, right: -box.left } : box);
  }
  const ordered = unitsOf(members, boxes).flatMap(({ shapes }) => shapes);
  return [...ordered, ...content.filter((shape) => !boxes.has(shape))];
}

/** A group is read as one, unless something else lies in its midst. */
function unitsOf(members: readonly (Shape | Group)[], boxes: ReadonlyMap<Shape, Box>): Unit[] {
  const units = members.flatMap((member): Unit[] => {
    if (!("members" in member)) {
      const box = boxes.get(member);
      return box ? [{ box, shapes: [member], look: lookOf(member) }] : [];
    }
    const inner = unitsOf(member.members, boxes);
    if (inner.length < 2) return inner;
    return [
      {
        box: inner.map(({ box }) => box).reduce(union),
        members: inner,
        shapes: inner.flatMap(({ shapes }) => shapes),
      },
    ];
  });
  const surrounds = (group: Unit) =>
    units.length <= MOST_NEIGHBOURS &&
    units.some((other) => other !== group && overlaps(centreOf(other.box), group.box));
  const opened = units.flatMap((unit) => (unit.members && surrounds(unit) ? unit.members : unit));
  return readingOrder(opened.map((unit, order) => Object.assign(unit, { order })));
}

function lookOf(shape: Shape): Boxed["look"] {
  return shape.type && { ...shape.type, isFigure: FIGURE.test(wordsOf(shape)) };
}

function wordsOf({ blocks }: Shape): string {
  return blocks.map((block) => ("content" in block ? plainText(block.content) : "")).join("");
}

function readsRightToLeft(shapes: readonly Shape[]): boolean {
  const text = shapes.map(wordsOf).join("");
  const count = text.match(RIGHT_TO_LEFT)?.length ?? 0;
  return count > 0 && count * 2 > (text.match(/\p{L}/gu)?.length ?? 0);
}
