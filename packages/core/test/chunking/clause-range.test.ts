import { expect, test } from "vitest";
import { mergePlaces } from "../../src/chunking/merge-places.js";

/** The range of some clauses, of which those after `#` are headings. */
function range(clauses: string): string {
  const { clause, endClause } = mergePlaces(
    clauses.split(" | ").map((each) => ({
      clause: each.replace("#", ""),
      sourceBlockKind: each.startsWith("#") ? "heading" : "paragraph",
    })),
  );
  return [clause, endClause].filter(Boolean).join(" to ");
}

test.each([
  ["#3 | 3.1 | 3.9 | 3.10", "3 to 3.10"],
  ["1(h) | 1(i) | 1(j)", "1(h) to 1(j)"],
  ["(iv) | (v) | (ix) | (x)", "(iv) to (x)"],
  ["(z) | (aa) | (bb)", "(z) to (bb)"],
  ["٩ | ١٠", "٩ to ١٠"],
  ["९ | १०", "९ to १०"],
  ["第九条 | 第十条 | 第十条(２)", "第九条 to 第十条(２)"],
  ["Article IX | Article X, Section 1", "Article IX to Article X, Section 1"],
  ["First | Second", "First to Second"],
  ["3(1) | 3(2) | 3.1", "3(1) to 3.1"],
  ["#5.1 | 5.2", "5.1 to 5.2"],
])("%s goes forwards, from the first to the last", (clauses, expected) => {
  expect(range(clauses)).toBe(expected);
});

test.each([
  ["text that returns to the outer clause", "2(2) | 2(3) | 2", "2(2) to 2(3)"],
  ["a list that starts again", "3 | 4 | 1 | 1.2", "3 to 4"],
  ["a list between two clauses", "5 | 1 | 2 | 6", "5 to 6"],
  ["a list that counts in another way", "1 | 2 | a | f", "1 to 2"],
  ["a lone clause before a new list", "(c) | (a) | (b)", "(c)"],
  ["paragraphs that are numbered through the headings", "#8 | 3 | 4", "3 to 4"],
  ["sections under an article", "#ARTICLE II | 2.01 | 2.02(b)", "2.01 to 2.02(b)"],
  ["paragraphs under a schedule", "#Schedule 3 | 1.1 | 1.2", "1.1 to 1.2"],
])("a range is not bent by %s", (_, clauses, expected) => {
  expect(range(clauses)).toBe(expected);
});
