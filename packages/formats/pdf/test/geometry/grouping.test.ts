import fc from "fast-check";
import { expect, test } from "vitest";
import { sortedBy } from "../../src/geometry/grouping.js";

test("sorting gives a copy in which equals keep their order, whether or not the list was sorted", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(3), { maxLength: 5 }), (values) => {
      const items = values.map((value, at) => ({ value, at }));
      const sorted = sortedBy(items, ({ value }) => value);
      expect(sorted).toEqual(items.toSorted((a, b) => a.value - b.value));
      expect(sorted).not.toBe(items);
    }),
    { seed: 1 },
  );
});
