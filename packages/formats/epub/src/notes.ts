import {
  type ContentBlock,
  type NoteBlock,
  plainText,
  type RichText,
  type Span,
  type TableRow,
} from "@citable/core";
import { resolveHref } from "./container.js";

/** A link with a mark this short stands for its note. Longer text is part of the sentence. */
const NOTE_MARK = /^[[(]?([\p{L}\p{N}]{1,3}|\d{4}|[*†‡§]{1,3})[\])]?$/u;

/** Moves a chapter's notes to the text that refers to them, and drops links that lead only within the book. */
export function attachNotes(blocks: readonly ContentBlock[], path: string): ContentBlock[] {
  const notes = new Map<string | undefined, NoteBlock>();
  for (const block of blocks) if (block.type === "note") notes.set(block.location?.blockAnchor, block);
  const labels = new Set<string>();
  const attached = new Set<ContentBlock>();

  function withNote(span: Span): Span {
    if (!span.href || isExternal(span.href)) return span;
    const target = resolveHref(path, span.href);
    const note = target.path === path ? notes.get(target.fragment) : undefined;
    if (!note || attached.has(note)) return unlinked(span);
    attached.add(note);
    const mark = NOTE_MARK.exec(span.text)?.[1];
    const isMark = mark !== undefined && (span.script === "super" || !/^\p{L}{2,}$/u.test(mark));
    // Some books mark every note with the same asterisk.
    const label = isMark && !labels.has(mark) ? mark : `${isMark ? mark : "*"}${attached.size}`;
    labels.add(label);
    const content = withoutLabel(mapSpans(note.content, unlinked), mark ?? label);
    return { text: isMark ? "" : span.text, note: { kind: note.kind, label, content } };
  }

  return blocks
    .map((block) =>
      block.type === "note" ? block : mapBlock(block, block.documentOnly ? unlinked : withNote),
    )
    .filter((block) => !attached.has(block))
    .map((block) => (block.type === "note" ? mapBlock(block, unlinked) : block));
}

function isExternal(href: string): boolean {
  return /^([a-z][a-z\d+.-]*:|\/\/)/i.test(href);
}

function unlinked(span: Span): Span {
  return span.href && !isExternal(span.href) ? { ...span, href: undefined } : span;
}

/** Notes often open with their own mark, as a link back. */
function withoutLabel(content: RichText, label: string): RichText {
  if (typeof content === "string" || content.length < 2) return content;
  return plainText(content.slice(0, 1)).replace(/[[\]().\s]/g, "") === label ? content.slice(1) : content;
}

function mapSpans(content: RichText, change: (span: Span) => Span): RichText {
  return typeof content === "string" ? content : content.map(change);
}

function hasLink(content: RichText): boolean {
  return typeof content !== "string" && content.some((span) => span.href);
}

/** A block with its links changed. */
function mapBlock(block: ContentBlock, change: (span: Span) => Span): ContentBlock {
  if (block.type === "image" || block.type === "code") return block;
  if (block.type !== "table")
    return hasLink(block.content) ? { ...block, content: mapSpans(block.content, change) } : block;
  const mapRow = (row: TableRow): TableRow => ({
    ...row,
    cells: row.cells.map((cell) =>
      typeof cell === "string" ? cell : { ...cell, content: mapSpans(cell.content, change) },
    ),
  });
  return { ...block, header: block.header?.map(mapRow), rows: block.rows.map(mapRow) };
}
