import { expect, it } from "vitest";
import { renumbered } from "../../src/answers/marks.js";

const PASSAGES = [
  "The method follows earlier work [3]. Read fields[2] first.\n\n[7] Annual report, 2024",
  "Notice is 90 days. [2]",
  "Fees are due monthly.",
];
const marked = (said) => renumbered(said, PASSAGES, "What is argv[1]?");

it.each([
  ["A [3]. B [1]. C [3].", "A [1]. B [2]. C [1].", [3, 1]],
  ["It is due monthly[3].", "It is due monthly[1].", [3]],
  ["A [2, 3]. B [1-2].", "A [1][2]. B [3][1].", [2, 3, 1]],
  ["A [Passage 2] and B [^3].", "A [1] and B [2].", [2, 3]],
  ["每月支付【3】。", "每月支付[1]。", [3]],
  ["A [9]. B [3][3][44]. C [0].", "A. B [1]. C.", [3]],
  ["Notice is 90 days. [2]", "Notice is 90 days. [1]", [2]],
])("numbers marks by first use and removes invented ones: %s", (said, text, cited) => {
  expect(marked(said)).toMatchObject({ text, cited });
});

it.each([
  'It "follows earlier work [3]"',
  'It lists "[7] Annual report"',
  "Read fields[2] first",
  "It is argv[1]",
  "Use a[0], b[3], items[0] or rows[3].name",
  "Use `list [3]`",
  "```\nx = [1, 3]\n```\nRun it",
  "The case of [2024]",
])("leaves brackets that are no marks: %s", (text) => {
  expect(marked(`${text} [2].`)).toMatchObject({ text: `${text} [1].`, cited: [2] });
});

it("tells a mark from the quoted one before it", () => {
  expect(marked("It follows earlier work [3][1].")).toMatchObject({
    text: "It follows earlier work [3] [1].",
    cited: [1],
  });
});
