import { estimateTokens } from "@citable/core";

/** The text in two, cut at a line's end or a space near the middle if there is one. */
export function halvesOf(text: string): [string, string] {
  const middle = text.length >> 1;
  const gaps = ["\n", " "].map((gap) => text.lastIndexOf(gap, middle) + 1);
  const isInsidePair = /[\udc00-\udfff]/.test(text.charAt(middle));
  const cut = gaps.find((at) => at > middle / 2) ?? middle + Number(isInsidePair);
  return [text.slice(0, cut), text.slice(cut)];
}

/** Shorter than this, a text is not what makes a request too long. */
export const SHORTEST_TO_CUT = 32;

/** The whole text, in parts of at most so many estimated tokens. */
export function partsOf(text: string, maxTokens: number): string[] {
  if (text.length < SHORTEST_TO_CUT || estimateTokens(text) <= maxTokens) return [text];
  return halvesOf(text).flatMap((half) => partsOf(half, maxTokens));
}
