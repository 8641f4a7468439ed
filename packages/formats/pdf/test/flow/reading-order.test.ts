import { expect, test } from "vitest";
import { readingOrder } from "../../src/flow/reading-order.js";

const block = (name: string, left: number, right: number, top: number, bottom: number) => ({
  name,
  left,
  right,
  top,
  bottom,
});
const page = [
  block("right 2", 310, 550, 210, 300),
  block("figure", 50, 550, 310, 400),
  block("left 1", 50, 290, 100, 200),
  block("right 3", 310, 550, 410, 500),
  block("title", 50, 550, 50, 80),
  block("left 2", 50, 290, 210, 300),
  block("right 1", 310, 550, 100, 200),
  block("left 3", 50, 290, 410, 500),
];

test("columns are read one after another between full-width blocks, even where their gaps line up", () => {
  expect(
    readingOrder(page)
      .map(({ name }) => name)
      .join(),
  ).toBe("title,left 1,left 2,right 1,right 2,figure,left 3,right 3");
});

test("each side heading comes straight before its own text", () => {
  const sections = [100, 210].flatMap((top) => [
    block(`head ${top}`, 50, 140, top, top + 12),
    block(`text ${top}`, 170, 550, top, top + 100),
  ]);
  expect(readingOrder(sections)).toEqual(sections);
});

test("a right-to-left page starts with its right column", () => {
  expect(readingOrder(page, true)[1]?.name).toBe("right 1");
});

test("tags order blocks that overlap so that no cut parts them", () => {
  const [upper, lower] = [block("upper", 50, 300, 100, 200), block("lower", 200, 450, 150, 250)];
  const tagged = [
    { ...upper, tagOrder: 1 },
    { ...lower, tagOrder: 0 },
  ];
  expect(readingOrder(tagged).map(({ name }) => name)).toEqual(["lower", "upper"]);
  expect(readingOrder([lower, upper])).toEqual([upper, lower]);
});
