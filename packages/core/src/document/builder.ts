import { isMargin } from "../block-kinds.js";
import type { Block, ContentBlock, TableBlock, TableRow } from "../blocks.js";
import { mergePlaces } from "../chunking/merge-places.js";
import { namingEntry } from "../read/inner-files.js";
import { blockPiece, joinPieces, type Piece } from "../render/join.js";
import { TableFrame } from "../render/table.js";
import { distinctWarnings, type Warning } from "../warnings.js";

/** What a builder makes. */
export interface FinishedDocument {
  blocks: ContentBlock[];
  markdown: string;
  warnings: Warning[];
}

/** Gathers a file's blocks whole, with the batches of each table as one. */
export class DocumentBuilder {
  #rows: TableRow[] | undefined;
  #isHeaded: boolean;
  #adopted: FinishedDocument | undefined;

  /** The builder of a file in an archive adds to the archive's `whole`. */
  constructor(
    private readonly path: string,
    private readonly whole = { path, blocks: [] as ContentBlock[], warnings: [] as Warning[] },
  ) {
    this.#isHeaded = path === whole.path;
  }

  /** The builder for a file inside this one, whose blocks go under a heading with its name. */
  inner(path: string): DocumentBuilder {
    return new DocumentBuilder(path, this.whole);
  }

  warn(warning: Warning): void {
    this.whole.warnings.push(namingEntry(warning, this.path, this.whole.path));
  }

  add(given: Block): void {
    for (const warning of given.type === "warning" ? [given] : (given.warnings ?? [])) this.warn(warning);
    if (given.type === "warning") return;
    const block = this.path === this.whole.path ? given : this.#underName(given);
    if (block.type === "table") this.#addRows(block);
    else this.whole.blocks.push(block);
  }

  #underName(block: ContentBlock): ContentBlock {
    if (!this.#isHeaded) {
      this.#isHeaded = true;
      const content = this.path.slice(this.whole.path.length + 2);
      this.whole.blocks.push({ type: "heading", level: 1, content, location: { sourceBlockKind: "file" } });
      return this.#underName({ ...block, gap: undefined });
    }
    return block.type === "heading" ? { ...block, level: block.level + 1, markdown: undefined } : block;
  }

  #addRows(block: TableBlock): void {
    if (!block.continued || !this.#rows) {
      this.#rows = [];
      this.whole.blocks.push({ ...block, rows: this.#rows });
    }
    for (const row of block.rows) this.#rows.push(row);
    for (const row of [...(block.header ?? []), ...block.rows])
      for (const warning of row.warnings ?? []) this.warn(warning);
  }

  /** Takes the document that a builder on another thread made. */
  adopt(document: FinishedDocument): void {
    this.#adopted = document;
  }

  finish(): FinishedDocument {
    if (this.#adopted) return this.#adopted;
    const blocks = this.whole.blocks.map(withExtent);
    return { blocks, markdown: markdownOf(blocks), warnings: distinctWarnings(this.whole.warnings) };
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
    if (isMargin(block)) {
      if (margins.has(piece.text)) continue;
      margins.add(piece.text);
    }
    if (piece.markdown) pieces.push(piece);
  }
  const { markdown } = joinPieces(pieces);
  return markdown && `${markdown}\n`;
}
