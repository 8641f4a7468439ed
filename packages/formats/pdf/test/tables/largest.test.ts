import { expect, test } from "vitest";
import { largest } from "../../src/tables/largest.js";

test("of a crowded drawing, only a bounded number of the largest marks are compared", () => {
  const specks = Array.from({ length: 50_000 }, (_, at) => ({ left: at, right: at + 2, top: 0, bottom: 2 }));
  const cell = { left: 0, right: 100, top: 0, bottom: 20 };
  const kept = largest([...specks, cell]);
  expect(kept.length).toBeLessThan(5000);
  expect(kept).toContain(cell);
});
