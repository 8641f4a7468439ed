const OPENING = "<think>";
const CLOSING = "</think>";

/** A text that speaks of the tag has it in a listing, in code, in quotation marks or between two words of a sentence. */
const MENTION_OR_TAG =
  /^```[\s\S]*?^```|`[^`\n]*`|["'“‘]<\/think>["'”’]|(?<=\p{L} )<\/think>(?= \p{Ll}|[.,;])|(<\/?think>)/gmu;

/**
 * A reply without the reasoning that local servers leave before it, or undefined if the reasoning never ends.
 * Where the chat template writes the opening tag, the reply has only the closing one.
 */
export function withoutReasoning(reply: string): string | undefined {
  const text = reply.trim();
  if (text.startsWith(OPENING)) {
    const end = text.indexOf(CLOSING);
    return end < 0 ? undefined : text.slice(end + CLOSING.length).trim();
  }
  if (!text.includes(CLOSING)) return text;
  const first = [...text.matchAll(MENTION_OR_TAG)].find(([, tag]) => tag);
  return first?.[1] === CLOSING ? text.slice(first.index + CLOSING.length).trim() : text;
}
