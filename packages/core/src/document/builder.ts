import type { Block, ContentBlock, TableBlock, TableRow } from "../blocks.js";
import { mergePlaces } from "../chunking/merge-places.js";
import { blockPiece, joinPieces, type Piece } from "../render/join.js";
import { TableFrame } from "../render/table.js";
import { distinctWarnings, type Warning } from "../warnings.js";

/** Gathers a file's blocks whole, with the batches of each table as one. */
export class DocumentBuilder {
  readonly #blocks: ContentBlock[] = [];
  readonly #warnings: Warning[] = [];
  #rows: TableRow[] | undefined;

  warn(warning: Warning): void {
    this.#warnings.push(warning);
  }

  add(block: Block): void {
    for (const warning of block.type === "warning" ? [block] : (block.warnings ?? [])) this.warn(warning);
    if (block.type === "table") this.#addRows(block);
    else if (block.type !== "warning") this.#blocks.push(block);
  }

  #addRows(block: TableBlock): void {
    if (!block.continued || !this.#rows) {
      this.#rows = [];
      this.#blocks.push({ ...block, rows: this.#rows });
    }
    for (const row of block.rows) this.#rows.push(row);
    for (const row of [...(block.header ?? []), ...block.rows])
      for (const warning of row.warnings ?? []) this.warn(warning);
  }

  finish(): { blocks: ContentBlock[]; markdown: string; warnings: Warning[] } {
    const blocks = this.#blocks.map(withExtent);
    return { blocks, markdown: markdownOf(blocks), warnings: distinctWarnings(this.#warnings) };
  }
}

/** A table's place and count, now that all its rows are known. */
function withExtent(block: ContentBlock): ContentBlock {
  if (block.type !== "table") return block;
  const rows = [...(block.header ?? []), ...block.rows];
  const location = mergePlaces([block.location ?? {}, ...rows.flatMap((row) => row.location ?? [])]);
  return { ...block, location, totalRowCount: block.rows.length };
}

function markdownOf(blocks: readonly ContentBlock[]): string {
  const pieces: Piece[] = [];
  const margins = new Set<string>();
  for (const block of blocks) {
    if (block.type === "table") {
      const frame = new TableFrame(block);
      pieces.push({ type: "row", frame, row: undefined, notes: frame.header.flatMap((row) => row.notes) });
      for (const row of block.rows.map((source) => frame.row(source)))
        pieces.push({ type: "row", frame, row, notes: row.notes });
      continue;
    }
    const piece = blockPiece(block);
    if (block.type === "pageHeader" || block.type === "pageFooter") {
      if (margins.has(piece.text)) continue;
      margins.add(piece.text);
    }
    if (piece.markdown) pieces.push(piece);
  }
  const { markdown } = joinPieces(pieces);
  return markdown && `${markdown}\n`;
}
