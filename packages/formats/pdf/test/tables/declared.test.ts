import { expect, test } from "vitest";
import { bordersOf } from "../../src/tables/borders.js";
import { declaredTables } from "../../src/tables/declared.js";
import { uprightPage } from "../../src/text/upright.js";
import { glyphsAt } from "../fixtures/glyphs.js";

test("a drawn grid is read even where it lies inside a table of figures", () => {
  const rules = [
    ...[200, 220, 240].map((y) => ({ left: 50, right: 250, top: y, bottom: y })),
    ...[50, 150, 250].map((x) => ({ left: x, right: x, top: 200, bottom: 240 })),
  ];
  const glyphs = ["Site", "Gas", "Depot", "410"].flatMap((text, at) =>
    glyphsAt(text, 55 + (at % 2) * 100, at < 2 ? 214 : 234),
  );
  const page = uprightPage({ width: 600, height: 800, glyphs, rules, fills: [], shapes: [], pictures: [] });
  const { declared } = declaredTables(page, bordersOf(page, page.lines), [], () => true);
  expect(declared.map(({ by, table }) => [by, table.cells.length])).toEqual([["grid", 4]]);
});
