import type { Block, ContentBlock, RichText, TableBlock, TableCell, TableRow } from "../blocks.js";
import { ReaderError } from "../errors.js";
import { cleanContent, cleanLine, cleanNote, cleanText } from "./clean-text.js";

/** A copy of the block with clean text, or undefined if nothing is left of it. */
export function cleanBlock(block: ContentBlock): ContentBlock | undefined {
  const clean = cleanByType(block);
  if (block.markdown !== undefined) clean.markdown = cleanText(block.markdown);
  if (block.gap !== undefined) clean.gap = cleanText(block.gap);
  return isEmpty(clean) ? undefined : clean;
}

function cleanByType(block: ContentBlock): ContentBlock {
  switch (block.type) {
    case "heading":
      return changed(block, {
        level: Math.max(1, Math.trunc(block.level) || 1),
        content: cleanContent(contentOf(block)),
      });
    case "listItem":
      return changed(block, {
        marker: cleanLine(block.marker ?? "").trim() || undefined,
        content: cleanContent(contentOf(block)),
      });
    case "paragraph":
    case "quote":
    case "pageHeader":
    case "pageFooter": {
      const content = contentOf(block);
      const keepsWhitespace = block.gap !== undefined && typeof content === "string";
      return changed(block, { content: keepsWhitespace ? cleanText(content) : cleanContent(content) });
    }
    case "code":
      return changed(block, {
        content: cleanText(block.content),
        language: block.language && cleanLine(block.language),
      });
    case "note":
      return cleanNote(changed(block, { content: contentOf(block) }));
    case "image":
      return changed(block, {
        alt: cleanLine(block.alt ?? "").trim(),
        src: block.src && cleanLine(block.src),
      });
    case "table":
      return cleanTable(block);
    default:
      throw notABlock(`the unknown type ${JSON.stringify((block as Block).type)}`);
  }
}

/** In Node 20, a spread that gains a property gets a shape of its own, which slows all code that later reads it. */
function changed<T extends object>(original: T, changes: Partial<T>): T {
  return Object.assign({}, original, changes);
}

function contentOf(block: Block & { content: RichText }): RichText {
  if (typeof block.content === "string" || Array.isArray(block.content)) return block.content;
  throw notABlock(`the type ${block.type} and no content`);
}

function cleanTable(table: TableBlock): TableBlock {
  if (!Array.isArray(table.rows)) throw notABlock("the type table and no rows");
  const clean = changed(table, { rows: table.rows.map(cleanRow) });
  if (table.header) clean.header = table.header.map(cleanRow);
  if (table.title) clean.title = cleanLine(table.title).trim();
  return clean;
}

function cleanRow(row: TableRow): TableRow {
  if (!Array.isArray(row.cells)) throw notABlock("a table row that has no cells");
  const { section } = row;
  if (row.markdown === undefined && row.cells.every(isCleanCell) && (section?.every(isPlainAscii) ?? true))
    return row;
  const clean = changed(row, { cells: row.cells.map(cleanCell) });
  if (row.markdown !== undefined) clean.markdown = cleanText(row.markdown);
  if (section) clean.section = section.map((label) => cleanLine(label).trim());
  return clean;
}

function isCleanCell(cell: string | TableCell): boolean {
  if (typeof cell === "string") return isPlainAscii(cell);
  const { content, raw } = cell;
  return (
    typeof content === "string" && isPlainAscii(content) && (typeof raw !== "string" || isPlainAscii(raw))
  );
}

/** Printable, with no space at either end. Cells are short, and a loop beats a regular expression on them. */
function isPlainAscii(text: string): boolean {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 33 ? code !== 32 || at === 0 || at === text.length - 1 : code > 126) return false;
  }
  return true;
}

function cleanCell(cell: string | TableCell): string | TableCell {
  if (typeof cell === "string") return cleanText(cell).trim();
  const clean = changed(cell, { content: cleanContent(cell.content) });
  if (typeof cell.raw === "string") clean.raw = cleanText(cell.raw);
  return clean;
}

function isEmpty(block: ContentBlock): boolean {
  if (block.markdown?.trim() || block.type === "image") return false;
  if (block.type === "table") return block.rows.length === 0 && !block.header?.length;
  if (block.type === "listItem" && block.marker) return false;
  return typeof block.content === "string" ? block.content.trim() === "" : block.content.length === 0;
}

export function notABlock(what: string): ReaderError {
  return new ReaderError("invalid_handler", `The handler yielded a block with ${what}.`);
}
