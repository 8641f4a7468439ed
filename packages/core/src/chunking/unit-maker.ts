import type { ContentBlock } from "../blocks.js";
import { blockUnits } from "./block-units.js";
import type { Budget } from "./budget.js";
import { TableUnits } from "./table-units.js";
import type { Unit } from "./unit.js";

/** Turns a file's blocks into units, in order. It keeps the latest table, whose header a continued table shares. */
export class UnitMaker {
  #table: TableUnits | undefined;

  constructor(private readonly budget: Budget) {}

  /** `room` is the part of a chunk that is left for the block's start. */
  unitsOf(block: ContentBlock, room = 1): Iterable<Unit> {
    if (block.type !== "table") return blockUnits(block, this.budget, room);
    if (!block.continued || !this.#table) this.#table = new TableUnits(block, this.budget);
    return this.#table.units(block);
  }
}
