import fc from "fast-check";
import { expect, test } from "vitest";
import { touches } from "../../src/geometry/rect.js";
import { indexRects } from "../../src/geometry/rect-index.js";

const [start, extent] = [fc.integer({ min: -40, max: 80 }), fc.nat(40)];
const rect = fc
  .tuple(start, start, extent, extent)
  .map(([left, top, width, height]) => ({ left, top, right: left + width, bottom: top + height }));

test("a search gives each rectangle that touches it, once", () => {
  fc.assert(
    fc.property(fc.array(rect), rect, (rects, query) => {
      const found = indexRects(rects)(query).map((one) => rects.indexOf(one));
      expect(found.sort((a, b) => a - b)).toEqual(
        rects.flatMap((one, at) => (touches(one, query) ? at : [])),
      );
    }),
    { seed: 1 },
  );
});
