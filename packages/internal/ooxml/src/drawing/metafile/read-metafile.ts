import { type Block, ReaderError } from "@citable/core";
import { findTableTop, gridOf, TableBody, TOP_ROWS } from "@citable/core/internal";
import type { OfficePackage } from "../../package/office-package.js";
import type { Relationship } from "../../package/relationships.js";
import { tableOf } from "./drawn-table.js";
import { type DrawnText, linesOf, phrasesOf } from "./drawn-text.js";
import { emfText, isEmf } from "./emf.js";
import { isWmf, wmfText } from "./wmf.js";

/** A drawing is held whole. One that is larger than this is a wrapped bitmap or a map. */
const MOST_BYTES = 64 * 1024 * 1024;

/** A logo or an icon may be shown hundreds of times, and is read once. */
const KNOWN = new WeakMap<OfficePackage, Map<string, Block[]>>();

/**
 * The text of a picture that is an EMF or WMF drawing, and nothing for other pictures.
 * Pasted tables and diagrams, and the previews of embedded objects, are stored this way.
 */
export async function readMetafileText(
  file: OfficePackage,
  link: Relationship | undefined,
): Promise<Block[]> {
  if (!link || link.external || !/\.[ew]mf$/i.test(link.target)) return [];
  const known = KNOWN.get(file) ?? new Map<string, Block[]>();
  KNOWN.set(file, known);
  const blocks =
    known.get(link.target) ??
    (await file.orWarn("the text of a drawing", () => read(file, link.target))) ??
    [];
  known.set(link.target, blocks);
  return [...blocks];
}

/** The text of the drawing that stands for an embedded object. An equation draws its symbols in no useful order. */
export async function readPreviewText(
  file: OfficePackage,
  link: Relationship | undefined,
  program: string | undefined,
): Promise<Block[]> {
  return program?.startsWith("Equation") ? [] : readMetafileText(file, link);
}

async function read(file: OfficePackage, part: string): Promise<Block[]> {
  const bytes = await file.bytesUpTo(part, MOST_BYTES);
  if (!bytes) {
    file.context.warn(
      "unsupported_content",
      `The drawing ${part} is over 64 MB. Any text in it was not read.`,
    );
    return [];
  }
  const pieces = piecesOf(bytes, part);
  if (pieces.some(({ text }) => text === undefined)) {
    file.context.warn(
      "unsupported_content",
      `The drawing ${part} stores text as glyph numbers, as EMF+ or in a non-Western code page. That text was not read.`,
    );
  }
  const phrases = phrasesOf(pieces);
  const table = tableOf(phrases);
  if (!table) return paragraphOf(linesOf(phrases));
  return [...paragraphOf(table.before), ...tableBlocks(table.rows), ...paragraphOf(table.after)];
}

function piecesOf(bytes: Buffer, part: string): DrawnText[] {
  try {
    if (isEmf(bytes)) return [...emfText(bytes)];
    return isWmf(bytes) ? [...wmfText(bytes)] : [];
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new ReaderError("corrupt", `The part ${part} holds a record that is cut short.`, { cause: error });
  }
}

function paragraphOf(lines: readonly string[]): Block[] {
  return lines.length > 0 ? [{ type: "paragraph", content: lines.join("\n") }] : [];
}

function tableBlocks(texts: readonly string[][]): Block[] {
  const rows = texts.map((cells) => ({ cells }));
  const top = findTableTop(gridOf(rows.slice(0, TOP_ROWS)));
  return new TableBody().whole({ type: "table", rows }, top, { isLast: true });
}
