import { expect, it } from "vitest";
import { withoutReasoning } from "../src/reasoning.js";

it.each([
  ["<think>Perhaps.</think>\nMonthly.", "Monthly."],
  ["Okay, the user asks.\nLet me see.\n</think>\n\nMonthly.", "Monthly."],
  ["It must be `monthly`</think>monthly", "monthly"],
  ["So it is monthly. </think> Monthly.", "Monthly."],
  ["</think>\nMonthly.", "Monthly."],
  ["Hmm.\n</think>\nEnd it with </think>.", "End it with </think>."],
  ["Nothing follows.\n</think>", ""],
  ["<think>It never ends", undefined],
])("leaves out the reasoning of %j", (reply, said) => {
  expect(withoutReasoning(reply)).toBe(said);
});

it.each([
  "Monthly.",
  "Reasoning ends at `</think>` [1].",
  'Split it at "</think>" first.',
  "The </think> tag ends it.",
  "It writes <think>Hmm</think> before each answer.",
  "# Output\n\n```\nHmm.\n</think>\nYes.\n```",
])("keeps all of %j", (reply) => {
  expect(withoutReasoning(reply)).toBe(reply);
});
