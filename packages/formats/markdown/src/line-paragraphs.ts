import { SENTENCE_ENDS } from "@citable/core/internal";
import { inlineSpans } from "./content.js";
import type { Segment } from "./lists.js";
import type { SourceToken } from "./source-token.js";

/** No paragraph is this long. Text that has one on each line, with no blank lines between, makes such a token. */
const LONGEST_PARAGRAPH = 8000;
/** A longer line was not wrapped by hand, and one that ends a sentence is a fair place to part in any case. */
const LONGEST_WRAPPED_LINE = 120;
const ENDS_SENTENCE = new RegExp(SENTENCE_ENDS.markdownLine);

/** A paragraph token as the paragraphs that its lines are, or nothing if it is short enough to be a real one. */
export function lineParagraphs({ token, lines, inline }: SourceToken): Segment[] | undefined {
  if (token.raw.length <= LONGEST_PARAGRAPH) return undefined;
  const starts = [...lines.keys()].filter((at) => {
    const before = lines[at - 1];
    return before === undefined || before.length > LONGEST_WRAPPED_LINE || ENDS_SENTENCE.test(before);
  });
  if (!starts.some((at) => at > 0 && lines[at]?.trim())) return undefined;
  return starts.map((line, at) => {
    const source = lines.slice(line, starts[at + 1]).join("\n");
    return { line, block: { type: "paragraph", content: inlineSpans(inline(source.trim())) } };
  });
}
