import type { Rendering } from "../render/block.js";
import { belongTogether } from "../render/join.js";
import type { Budget, Size } from "./budget.js";
import type { Unit } from "./unit.js";

/** The running size of units that would share a chunk. An estimate: the chunk is measured again once rendered. */
export class Tally implements Size {
  chars = 0;
  tokens = 0;
  #rows = 0;
  #rowCap: number;
  #last: Unit | undefined;

  constructor(private readonly budget: Budget) {
    this.#rowCap = budget.maxTableRows;
  }

  /** The share of a chunk that is filled, by whichever limit is nearest. */
  get load(): number {
    return Math.max(this.budget.load(this), this.#rows / this.#rowCap);
  }

  add(unit: Unit): void {
    const { piece, data, size } = unit;
    const last = this.#last;
    const goesOn =
      last !== undefined &&
      (belongTogether(last.piece, piece) || (unit.part && unit.part.of === last.part?.of));
    const gap = (piece.type === "block" ? piece.block.gap?.length : undefined) ?? (goesOn ? 1 : 2);
    this.chars += size.chars + (last ? gap : 0);
    this.tokens += size.tokens;
    if (piece.type === "row" && !goesOn) {
      this.#addLines(piece.frame.head(0, piece.blankHeader));
      if (piece.sections) this.#addLines(piece.sections);
    }
    if (data?.row) {
      this.#rows++;
      this.#rowCap = Math.min(this.#rowCap, data.frame.block.maxRowsPerChunk ?? Infinity);
    }
    this.#last = unit;
  }

  #addLines(lines: Rendering): void {
    const { chars, tokens } = this.budget.sizeOf(lines);
    this.chars += chars + 1;
    this.tokens += tokens;
  }
}
