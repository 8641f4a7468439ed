import { isMargin, reachesChunks } from "../block-kinds.js";
import type { Block, ContentBlock } from "../blocks.js";
import { blockUnits } from "../chunking/block-units.js";
import type { Budget } from "../chunking/budget.js";
import { warningDraft } from "../chunking/draft.js";
import type { Step, Strategy } from "../chunking/strategy.js";
import { TableUnits } from "../chunking/table-units.js";
import type { Unit } from "../chunking/unit.js";
import { scopeOf } from "../prepare/outline.js";
import type { Warning } from "../warnings.js";
import { type Atom, type Cutter, LAST_RESORT } from "./atom.js";
import { Atomizer, BY_STRUCTURE, type Ranking } from "./atomizer.js";

interface Rules {
  ranking?: Ranking;
  /** Whether a block starts a section. A new slide or sheet always does. */
  startsSection?: (block: ContentBlock, previous: ContentBlock) => boolean;
}

/** Page headers and footers are no part of the running text. */
export function crossesMargin(block: ContentBlock, previous: ContentBlock): boolean {
  return isMargin(block) !== isMargin(previous);
}

/** What all strategies but the default share: it turns blocks into atoms, with their warnings, for a cutter. */
export class AtomStrategy implements Strategy {
  readonly #atomizer: Atomizer;
  readonly #startsSection: NonNullable<Rules["startsSection"]>;
  readonly #pending: Warning[] = [];
  #table: TableUnits | undefined;
  #previous: ContentBlock | undefined;
  #scope: string | undefined;
  #last: Atom | undefined;

  constructor(
    private readonly budget: Budget,
    private readonly cutter: Cutter,
    { ranking = BY_STRUCTURE, startsSection = crossesMargin }: Rules = {},
  ) {
    this.#atomizer = new Atomizer(budget, ranking);
    this.#startsSection = startsSection;
  }

  warn(warning: Warning): void {
    this.#pending.push(warning);
  }

  *add(block: Block): Iterable<Step> {
    if (block.type === "warning") {
      if (!this.#last) return yield warningDraft(block);
      this.#last.after ??= [];
      return void this.#last.after.push(block);
    }
    if (block.warnings) this.#pending.push(...block.warnings);
    if (!reachesChunks(block)) return;

    const previous = this.#previous;
    const scope = scopeOf(block) ?? this.#scope;
    let edge = previous && {
      opensSection: scope !== this.#scope || this.#startsSection(block, previous),
      isGlued: previous.type === "heading" || previous.keepWithNext,
    };
    [this.#previous, this.#scope] = [block, scope];
    for (const unit of this.#unitsOf(block)) {
      if (unit.warnings) this.#pending.push(...unit.warnings);
      for (const atom of this.#atomizer.atoms(unit)) {
        if (edge?.opensSection) atom.opensSection = true;
        else if (edge?.isGlued) atom.rank = LAST_RESORT.glued;
        edge = undefined;
        if (this.#pending.length > 0) atom.warnings = this.#pending.splice(0);
        this.#last = atom;
        yield* this.cutter.add(atom);
      }
    }
  }

  *end(): Iterable<Step> {
    const last = this.#last;
    const pending = this.#pending.splice(0);
    this.#last = undefined;
    if (last) last.warnings = [...(last.warnings ?? []), ...pending];
    yield* this.cutter.end();
    if (!last) yield* pending.map(warningDraft);
  }

  #unitsOf(block: ContentBlock): Iterable<Unit> {
    if (block.type !== "table") return blockUnits(block, this.budget, 1);
    if (!block.continued || !this.#table) this.#table = new TableUnits(block, this.budget);
    return this.#table.units(block);
  }
}
