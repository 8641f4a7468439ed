import type { Budget } from "./budget.js";
import { chooseCut, type Ending, SCRAP_LOAD } from "./choose-cut.js";
import { type Draft, draftOf, renderUnits, warningDraft } from "./draft.js";
import { Tally } from "./tally.js";
import type { Unit } from "./unit.js";

/** Holds a little over one chunk's worth of a section's units, and gives chunks off its front. */
export class SectionBuffer {
  readonly #units: Unit[] = [];
  #tally: Tally;

  constructor(private readonly budget: Budget) {
    this.#tally = new Tally(budget);
  }

  /** The latest unit. It stays here until the section is closed, so that warnings can still be added to it. */
  get last(): Unit | undefined {
    return this.#units.at(-1);
  }

  /** Adds a unit, and says whether there is now enough to `drain`. */
  add(unit: Unit): boolean {
    this.#units.push(unit);
    this.#tally.add(unit);
    return this.#isFull();
  }

  *drain(ending: Ending): Iterable<Draft> {
    const units = this.#units;
    while (ending === "open" ? this.#isFull() : units.length > 0) {
      const { count, rendering, size } = this.#nextChunk(ending);
      if (count === units.length && ending === "open") return;
      const taken = units.splice(0, count);
      this.#tally = new Tally(this.budget);
      for (const unit of units) this.#tally.add(unit);

      const draft = draftOf(taken, rendering);
      if (this.budget.load(size) > 1) draft.warnings.push(this.budget.oversizeWarning(size));
      yield draft;
      for (const { after } of taken) if (after) yield* after.map(warningDraft);
    }
  }

  #isFull(): boolean {
    return this.#units.length > 1 && this.#tally.load > 1 + SCRAP_LOAD;
  }

  /** Sizes do not add up exactly, least of all in tokens, so a choice that turns out too large is made again. */
  #nextChunk(ending: Ending) {
    let count = chooseCut(this.#units, this.budget, ending, Infinity);
    for (;;) {
      const rendering = renderUnits(this.#units.slice(0, count));
      const size = this.budget.sizeOf(rendering);
      const fewer =
        this.budget.load(size) > 1 ? chooseCut(this.#units, this.budget, ending, count - 1) : count;
      if (fewer >= count) return { count, rendering, size };
      count = fewer;
    }
  }
}
