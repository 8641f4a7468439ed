import type { ListItemBlock, Note } from "../blocks.js";
import { bulletOf, type FlowBlock, indentRest, type Rendering, renderBlock, renderNote } from "./block.js";
import { notesOf } from "./rich-text.js";
import type { RenderedRow, TableFrame } from "./table.js";

/** One block, rendered. */
export interface BlockPiece extends Rendering {
  type: "block";
  block: FlowBlock;
  notes: readonly Note[];
}

/** One row of a table, or its header alone when it has no rows. */
export interface RowPiece {
  type: "row";
  frame: TableFrame;
  row: RenderedRow | undefined;
  notes: readonly Note[];
  /** Write an empty header above it, because the real one is too long to repeat. */
  blankHeader?: boolean;
  /** The section rows to repeat under the header, where this row is the first of its table in a text. */
  sections?: Rendering;
}

/** What documents and chunks are both put together from. */
export type Piece = BlockPiece | RowPiece;

export function blockPiece(block: FlowBlock): BlockPiece {
  const { markdown, text } = renderBlock(block);
  return {
    type: "block",
    block,
    markdown,
    text,
    notes: block.type === "image" ? [] : notesOf(block.content),
  };
}

/** Joins pieces into one text. Neighbouring rows get their header, and notes follow their block, list or table. */
export function joinPieces(pieces: readonly Piece[]): Rendering {
  const whole = { markdown: "", text: "" };
  const add = ({ markdown, text }: Rendering, gap = "\n\n") => {
    if (markdown) whole.markdown += whole.markdown ? gap + markdown : markdown;
    if (text) whole.text += whole.text ? gap + text : text;
  };
  for (const group of groups(pieces)) {
    const first = group[0];
    if (first?.type === "row") {
      add(joinRows(first, group as RowPiece[]), first.frame.block.gap);
    } else {
      const nesting = new ListNesting();
      for (const piece of group as BlockPiece[]) {
        const { block } = piece;
        add(
          block.type === "listItem" ? nesting.indent(piece, block) : piece,
          block.gap ?? (piece === first ? "\n\n" : "\n"),
        );
      }
    }
    for (const piece of group) for (const note of piece.notes) add(renderNote(note));
  }
  return whole;
}

/** Each list and table as one group, and every other block alone. */
function groups(pieces: readonly Piece[]): Piece[][] {
  const found: Piece[][] = [];
  let previous: Piece | undefined;
  for (const piece of pieces) {
    if (previous && belongTogether(previous, piece)) found.at(-1)?.push(piece);
    else found.push([piece]);
    previous = piece;
  }
  return found;
}

export function belongTogether(a: Piece, b: Piece): boolean {
  if (a.type === "row") return b.type === "row" && a.frame === b.frame;
  return b.type === "block" && a.block.type === "listItem" && b.block.type === "listItem";
}

function joinRows(first: RowPiece, pieces: readonly RowPiece[]): Rendering {
  const width = pieces.reduce((widest, { row }) => Math.max(widest, row?.cells.length ?? 0), 0);
  const head = first.frame.head(width, first.blankHeader);
  const markdown = [head.markdown];
  const text = head.text ? [head.text] : [];
  if (first.sections) {
    markdown.push(first.sections.markdown);
    text.push(first.sections.text);
  }
  for (const { row } of pieces) {
    if (row) markdown.push(row.markdown);
    if (row?.text) text.push(row.text);
  }
  return { markdown: markdown.join("\n"), text: text.join("\n") };
}

/** Indents items under those before them in this text, so that a chunk that starts deep in a list is still a list. */
class ListNesting {
  #open: { level: number; width: number }[] = [];

  indent(piece: Rendering, item: ListItemBlock): Rendering {
    const level = item.level ?? 0;
    this.#open = this.#open.filter((open) => open.level < level);
    const depth = this.#open.length;
    const width = this.#open.at(-1)?.width ?? 0;
    this.#open.push({ level, width: width + bulletOf(item).length + 1 });
    if (depth === 0) return piece;
    return {
      markdown: item.markdown ?? " ".repeat(width) + indentRest(piece.markdown, width),
      text: "  ".repeat(depth) + piece.text,
    };
  }
}
