import { expect, it } from "vitest";
import { notingFinder } from "../../src/recipe/lookups.js";
import { HandlerTable } from "../../src/registry.js";

it("notes the extensions of an archive's entries, and never their names", () => {
  const lookups = new Set<string>();
  const finder = notingFinder(new HandlerTable(), lookups);
  for (const path of ["a.zip", "a.zip::README", "a.zip::v1.2/LICENSE", "a.zip::b.zip::C.CSV"])
    finder.forPath(path);
  expect([...lookups]).toEqual([".zip", ".csv"]);
});
