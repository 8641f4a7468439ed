import { expect, it } from "vitest";
import { review } from "../../src/page/review.js";

const box = { x: 0, y: 0, width: 100, height: 20 };
const line = (text: string, confidence: number) => ({
  words: text.split(" ").map((word) => ({ text: word, confidence, box })),
});

it("leaves out and counts an unsure line, unless it is an address", () => {
  const kept = [
    line(
      "The boilers were serviced in the spring and their burners were tuned to use less gas at low load",
      0.95,
    ),
    line("https://example.com/a", 0.1),
  ];
  const result = review({ type: "words", lines: [...kept, line("aee Sil", 0.2)] }, 0.7);
  expect(result).toMatchObject({ kept: { lines: kept }, dropped: 6, isGood: true });
});
