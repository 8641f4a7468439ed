import type { RichText } from "../blocks.js";

/** The text of some content, without its formatting or notes. */
export function plainText(content: RichText): string {
  if (typeof content === "string") return content;
  let text = "";
  for (const span of content) text += span.text;
  return text;
}
