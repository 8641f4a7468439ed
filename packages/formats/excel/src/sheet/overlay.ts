import { plainText } from "@citable/core";
import { firstIndex, markedText } from "@citable/core/internal";
import type { Area } from "../a1.js";
import type { Comment } from "../objects/comments.js";
import type { Features } from "./features.js";
import { type Cell, copyOf, type Row, spansOf } from "./row.js";
import { Sweep } from "./sweep.js";

/** As in core: merged text up to this length is a label for all that it covers, and longer text is prose. */
const LONGEST_LABEL = 80;
/** Enough of a cell's text to tell it from its neighbours. */
const QUOTED_CHARS = 40;

/** Puts on each row what the sheet stores apart from it: merged ranges, links and comments. */
export class Overlay {
  readonly #merges: Sweep<Area>;
  readonly #links: Sweep<Features["links"][number]>;
  readonly #comments: Sweep<Comment>;
  readonly #labels = new WeakMap<Area, Cell>();
  /** Comments that have met no cell: theirs is empty, or has not been read yet. */
  readonly unplaced: Set<Comment>;

  constructor({ merges, links }: Features, comments: readonly Comment[]) {
    this.#merges = new Sweep(merges);
    this.#links = new Sweep(links);
    this.#comments = new Sweep(comments);
    this.unplaced = new Set(comments);
  }

  apply(row: Row): void {
    for (const merge of this.#merges.at(row.number)) this.#merge(row, merge);
    for (const link of this.#links.at(row.number)) {
      for (const cell of cellsIn(row, link)) {
        cell.content = spansOf(cell.content).map((span) => ({ ...span, href: link.href }));
      }
    }
    for (const comment of this.#comments.at(row.number)) {
      const [cell] = cellsIn(row, comment);
      if (!cell) continue;
      this.unplaced.delete(comment);
      // Comments follow their table, so each names its cell: by its text, which an inserted row does not change.
      const text = markedText(cell.content).replace(/\s+/g, " ").trim();
      const label = `"${text.length > QUOTED_CHARS ? `${text.slice(0, QUOTED_CHARS).replace(/ \S*$/, "")}…` : text}"`;
      const notes = comment.notes.map((note) => ({ text: "", note: { ...note, label } }));
      cell.content = [...spansOf(cell.content), ...notes];
    }
  }

  /** A range may hide values in the cells that it covers. Those that say something else are kept, unmerged. */
  #merge(row: Row, merge: Area): void {
    const inside = cellsIn(row, merge);
    const label = merge.top === row.number ? inside[0] : this.#labels.get(merge);
    if (!label) return;
    const text = plainText(label.content);
    if (inside.some((cell) => cell !== label && plainText(cell.content) !== text)) return;
    const at = firstIndex(row.cells, (cell) => cell.column >= merge.left);
    if (merge.top === row.number) {
      label.merge = merge;
      row.cells.splice(at + 1, inside.length - 1);
      if (text.length <= LONGEST_LABEL) this.#labels.set(merge, copyOf(label));
    } else row.cells.splice(at, inside.length, copyOf(label));
  }
}

function cellsIn({ cells }: Row, { left, right }: Area): Cell[] {
  return cells.slice(
    firstIndex(cells, (cell) => cell.column >= left),
    firstIndex(cells, (cell) => cell.column > right),
  );
}
