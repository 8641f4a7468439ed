import { isMargin, reachesChunks } from "../block-kinds.js";
import type { Block, ContentBlock } from "../blocks.js";
import type { Budget } from "../chunking/budget.js";
import { PendingWarnings, placeWarningBlock } from "../chunking/pending-warnings.js";
import type { Step, Strategy } from "../chunking/strategy.js";
import { UnitMaker } from "../chunking/unit-maker.js";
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
  readonly #units: UnitMaker;
  readonly #pending = new PendingWarnings();
  #previous: ContentBlock | undefined;
  #scope: string | undefined;
  #last: Atom | undefined;

  constructor(
    budget: Budget,
    private readonly cutter: Cutter,
    { ranking = BY_STRUCTURE, startsSection = crossesMargin }: Rules = {},
  ) {
    this.#units = new UnitMaker(budget);
    this.#atomizer = new Atomizer(budget, ranking);
    this.#startsSection = startsSection;
  }

  warn(warning: Warning): void {
    this.#pending.add([warning]);
  }

  *add(block: Block): Iterable<Step> {
    if (block.type === "warning") return yield* placeWarningBlock(block, this.#last);
    this.#pending.add(block.warnings);
    if (!reachesChunks(block)) return;

    const previous = this.#previous;
    const scope = scopeOf(block) ?? this.#scope;
    let edge = previous && {
      opensSection: scope !== this.#scope || this.#startsSection(block, previous),
      isGlued: previous.type === "heading" || previous.keepWithNext,
    };
    [this.#previous, this.#scope] = [block, scope];
    for (const unit of this.#units.unitsOf(block)) {
      this.#pending.add(unit.warnings);
      for (const atom of this.#atomizer.atoms(unit)) {
        if (edge?.opensSection) atom.opensSection = true;
        else if (edge?.isGlued) atom.rank = LAST_RESORT.glued;
        edge = undefined;
        this.#pending.giveTo(atom);
        this.#last = atom;
        yield* this.cutter.add(atom);
      }
    }
  }

  *end(): Iterable<Step> {
    const warnings = this.#pending.end(this.#last);
    this.#last = undefined;
    yield* this.cutter.end();
    yield* warnings;
  }
}
