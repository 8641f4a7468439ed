import type { Note, RichText, Span } from "../blocks.js";
import { withScriptsApart } from "./scripts.js";

/** The text of some content, without its formatting or notes. */
export function plainText(content: RichText): string {
  if (typeof content === "string") return content;
  let text = "";
  for (const span of content) text += span.text;
  return text;
}

/** Content as spans. */
export function spansOf(content: RichText): readonly Span[] {
  return typeof content === "string" ? [{ text: content }] : content;
}

export const NO_NOTES: readonly Note[] = [];

/** The notes that some content refers to, and those that they refer to in turn. */
export function notesOf(content: RichText): readonly Note[] {
  if (typeof content === "string" || !content.some((span) => span.note)) return NO_NOTES;
  return content.flatMap(({ note }) => (note ? [note, ...notesOf(note.content)] : NO_NOTES));
}

/**
 * Like `plainText`, but keeps the formatting that changes meaning: struck-out words, which would read as being in
 * force, get `~~`, and raised or lowered figures stay apart from their neighbours.
 */
export function markedText(content: RichText, after: (span: Span) => string = () => ""): string {
  if (typeof content === "string") return content;
  let text = "";
  let struck = "";
  const close = () => {
    const words = struck.trim();
    text += words ? struck.replace(words, () => `~~${words}~~`) : struck;
    struck = "";
  };
  for (const span of withScriptsApart(content)) {
    if (span.strike) struck += span.text + after(span);
    else {
      if (struck) close();
      text += span.text + after(span);
    }
  }
  if (struck) close();
  return text;
}
