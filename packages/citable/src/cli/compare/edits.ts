import { hash } from "node:crypto";
import { type ContentBlock, DocumentReader, plainText, type ReadOptions, type TableRow } from "@citable/core";
import { pdf } from "@citable/pdf";

/** Each edit chunks its document again for every strategy, so only this much of a long one is used. */
const EDITED_CHARS = 100_000;

/** A paragraph, a list item or a table's row, by its place among the blocks. */
interface Spot {
  block: number;
  row?: number;
  chars: number;
}

/** The start of a document, and the places in it that can be edited. */
export interface Excerpt {
  blocks: ContentBlock[];
  spots: Spot[];
  chars: number;
}

const rowText = ({ cells }: TableRow) =>
  cells.map((cell) => (typeof cell === "string" ? cell : plainText(cell.content))).join(" ");

export function excerptOf(all: readonly ContentBlock[]): Excerpt {
  const excerpt: Excerpt = { blocks: [], spots: [], chars: 0 };
  const take = (spot: Spot) => {
    excerpt.spots.push(spot);
    excerpt.chars += spot.chars;
  };
  for (const [at, block] of all.entries()) {
    if (excerpt.chars >= EDITED_CHARS) break;
    if (block.type === "table") {
      const rows: TableRow[] = [];
      for (const row of block.rows) {
        if (excerpt.chars >= EDITED_CHARS) break;
        take({ block: at, row: rows.push(row) - 1, chars: rowText(row).length + 1 });
      }
      excerpt.blocks.push({ ...block, rows });
      continue;
    }
    if ((block.type === "paragraph" || block.type === "listItem") && !block.documentOnly)
      take({ block: at, chars: plainText(block.content).length + 1 });
    excerpt.blocks.push(block);
  }
  return excerpt;
}

/** A number from 0 up to 1 that depends on the words alone, so that every run tries the same edits. */
export const lot = (...words: unknown[]) =>
  hash("sha256", words.join(" "), "buffer").readUInt32BE() / 2 ** 32;

/** Nobody inserts or deletes this much at once, so a longer block only has a word added. */
const LONGEST_MOVED = 3000;

/** The blocks after edit number `count`, which in turn inserts, changes and deletes a paragraph or a row. */
export function edited({ blocks, spots }: Excerpt, count: number): ContentBlock[] {
  const spot = spots[Math.floor(lot("spot", count) * spots.length)];
  const block = spot && blocks[spot.block];
  if (!block) return blocks;
  const apply = <Item>(items: readonly Item[], at: number, reworded: Item): Item[] => {
    if (count % 3 === 1 || spot.chars > LONGEST_MOVED) return items.with(at, reworded);
    return count % 3 === 0 ? items.toSpliced(at, 0, reworded) : items.toSpliced(at, 1);
  };
  const reword = (text: string) => withWordAt(text, lot("word", count));
  if (block.type === "paragraph" || block.type === "listItem") {
    const markdown = block.markdown && reword(block.markdown);
    return apply(blocks, spot.block, { ...block, markdown, content: reword(plainText(block.content)) });
  }
  const { row: at = 0 } = spot;
  const row = block.type === "table" ? block.rows[at] : undefined;
  if (block.type !== "table" || !row) return blocks;
  const cells = row.cells.with(0, reword(rowText({ cells: row.cells.slice(0, 1) })));
  return blocks.with(spot.block, {
    ...block,
    rows: apply(block.rows, at, { ...row, markdown: undefined, cells }),
  });
}

/** Adds a word at the first space past a share of the text, or else at its end. */
function withWordAt(text: string, share: number): string {
  const at = `${text} `.indexOf(" ", Math.floor(text.length * share));
  return `${text.slice(0, at)} revised${text.slice(at)}`;
}

/** The hashes that these blocks give, by way of a handler that only yields them. */
export async function hashesOf(blocks: readonly ContentBlock[], options: ReadOptions): Promise<Set<string>> {
  // The options are those that the document was read with, and a reader refuses any that no handler declares.
  const { readOptions } = pdf();
  const reader = new DocumentReader({
    handlers: [{ id: "replay", kind: "replay", extensions: [".replay"], readOptions, read: () => blocks }],
  });
  const hashes = new Set<string>();
  for await (const { id, kind } of reader.read(Buffer.from("blocks"), { ...options, name: "excerpt.replay" }))
    if (kind !== "warning") hashes.add(id);
  return hashes;
}
