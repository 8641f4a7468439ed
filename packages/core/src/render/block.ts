import type { ContentBlock, ListItemBlock, Note, TableBlock } from "../blocks.js";
import { destination, escapeInline, escapeLineStarts, fenceFor } from "./escape.js";
import { escapeLabel, inlineMarkdown, inlineText, noteLabel } from "./inline.js";

/** The two renderings of anything. */
export interface Rendering {
  markdown: string;
  text: string;
}

/** Any block but a table. */
export type FlowBlock = Exclude<ContentBlock, TableBlock>;

/** One block by itself. A list item has no indentation yet: that depends on the items before it. */
export function renderBlock(block: FlowBlock): Rendering {
  return { markdown: block.markdown ?? markdownOf(block), text: textOf(block) };
}

function markdownOf(block: FlowBlock): string {
  switch (block.type) {
    case "heading": {
      const title = inlineMarkdown(block.content, true)
        .replace(/\s*\n\s*/g, " ")
        .replace(/(^|\s)(#+)$/, "$1\\$2");
      return `${"#".repeat(Math.min(6, block.level))} ${title}`;
    }
    case "listItem": {
      const bullet = bulletOf(block);
      const number = block.marker && block.marker !== bullet ? `${escapeInline(block.marker, false)} ` : "";
      const body = escapeLineStarts(number + inlineMarkdown(block.content));
      return `${bullet} ${indentRest(body, bullet.length + 1)}`.trimEnd();
    }
    case "code": {
      const fence = fenceFor(block.content, 3);
      return `${fence}${block.language?.replace(/[`\s].*/, "") ?? ""}\n${block.content}\n${fence}`;
    }
    case "quote":
      return escapeLineStarts(inlineMarkdown(block.content)).replace(/^/gm, "> ");
    case "image":
      return block.alt && `![${escapeLabel(block.alt)}](${destination(block.src) ?? ""})`;
    case "note":
      return renderNote(block).markdown;
    default:
      return escapeLineStarts(inlineMarkdown(block.content));
  }
}

function textOf(block: FlowBlock): string {
  if (block.type === "image") return block.alt;
  if (block.type === "note") return renderNote(block).text;
  const text = inlineText(block.content);
  return block.type === "listItem" ? `${block.marker ?? "-"} ${text}`.trimEnd() : text;
}

/** What opens the item in Markdown. A number that Markdown has no list for, such as `(a)`, follows a dash. */
export function bulletOf(item: ListItemBlock): string {
  return item.marker && /^\d{1,9}[.)]$/.test(item.marker) ? item.marker : "-";
}

const NOTE_NAMES = { footnote: "", endnote: "", comment: "Comment", speaker: "Speaker notes" };

/** A footnote as GFM writes one, and other notes as a paragraph that says what it is. */
export function renderNote(note: Note): Rendering {
  const label = noteLabel(note);
  const markdown = inlineMarkdown(note.content);
  const text = inlineText(note.content);
  if (label)
    return {
      markdown: `[^${label}]: ${indentRest(escapeLineStarts(markdown), 4)}`,
      text: `[${label}] ${text}`,
    };
  const name = NOTE_NAMES[note.kind];
  const lead = name
    ? `${name}${note.label ? ` on ${note.label}` : ""}${note.author ? ` (${note.author})` : ""}: `
    : "";
  return { markdown: escapeLineStarts(escapeInline(lead, false) + markdown), text: lead + text };
}

export function indentRest(text: string, width: number): string {
  return text.replace(/\n(?!\n)/g, `\n${" ".repeat(width)}`);
}
