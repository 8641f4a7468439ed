import { isMargin, reachesChunks } from "../block-kinds.js";
import type { Block, ContentBlock } from "../blocks.js";
import type { Place } from "../location.js";
import type { ResolvedOptions } from "../options/options.js";
import { scopeOf } from "../prepare/outline.js";
import type { Warning } from "../warnings.js";
import { Budget } from "./budget.js";
import type { Draft } from "./draft.js";
import { PendingWarnings, placeWarningBlock } from "./pending-warnings.js";
import { SectionBuffer } from "./section-buffer.js";
import { isBody, RANK, type Unit } from "./unit.js";
import { UnitMaker } from "./unit-maker.js";

/** Headings and captions hold on to what follows them until they fill this much of a chunk themselves. */
const LARGEST_LEAD = 0.5;

/** Turns a file's blocks into drafts of chunks. It decides where sections end, and leaves the cuts within to content. */
export class Chunker {
  readonly #budget: Budget;
  readonly #section: SectionBuffer;
  readonly #units: UnitMaker;
  readonly #pending = new PendingWarnings();
  #previous: ContentBlock | undefined;
  #scope: string | undefined;
  #page: number | undefined;
  /** The headings and captions that wait for their text. */
  #lead: { load: number; onlyHeadings: boolean } | undefined;

  constructor(options: ResolvedOptions) {
    this.#budget = new Budget(options);
    this.#section = new SectionBuffer(this.#budget);
    this.#units = new UnitMaker(this.#budget);
  }

  /** Warns on the chunk of the next block. */
  warn(warning: Warning): void {
    this.#pending.add([warning]);
  }

  *add(block: Block): Iterable<Draft> {
    if (block.type === "warning") return yield* placeWarningBlock(block, this.#section.last);
    this.#pending.add(block.warnings);
    if (!reachesChunks(block)) return;

    if (this.#startsSection(block)) {
      const page = exactPage(block.location);
      yield* this.#section.drain(page !== undefined && page === this.#page ? "closedMidPage" : "closed");
      this.#lead = undefined;
    }
    const wasOnlyHeadings = this.#lead ? this.#lead.onlyHeadings : !this.#section.last;
    let load = this.#lead?.load ?? 0;
    let hasText = false;
    for (const unit of this.#units.unitsOf(block, 1 - load)) {
      this.#mark(unit, block);
      hasText ||= isBody(unit);
      load += this.#budget.load({
        chars: unit.size.chars + (block.gap?.length ?? 2),
        tokens: unit.size.tokens + 1,
      });
      if (this.#section.add(unit)) yield* this.#section.drain("open");
    }
    // A rule or comment under a heading is no more able to stand alone than the heading is.
    const isHeading = block.type === "heading" || (!hasText && wasOnlyHeadings);
    const leads = (isHeading || block.keepWithNext) && block.cut !== "around" && load <= LARGEST_LEAD;
    this.#lead = leads ? { load, onlyHeadings: isHeading && wasOnlyHeadings } : undefined;
    this.#previous = block;
    this.#scope = scopeOf(block) ?? this.#scope;
  }

  *end(): Iterable<Draft> {
    const warnings = this.#pending.end(this.#section.last);
    yield* this.#section.drain("closed");
    this.#lead = undefined;
    yield* warnings;
  }

  #startsSection(block: ContentBlock): boolean {
    const previous = this.#previous;
    if (!previous) return false;
    if ((scopeOf(block) ?? this.#scope) !== this.#scope || isMargin(block) !== isMargin(previous))
      return true;
    if (block.type === "table" && block.continued) return false;
    if (previous.cut === "around") return true;
    const cut = block.cut ?? (block.type === "heading" ? "before" : "auto");
    return cut !== "auto" && !(this.#lead && (this.#lead.onlyHeadings || block.type !== "heading"));
  }

  /** Tells a unit what came before it. */
  #mark(unit: Unit, block: ContentBlock): void {
    if (this.#lead) unit.rank = RANK.glued;
    this.#lead = undefined;
    this.#pending.giveTo(unit);
    const page = exactPage(unit.place);
    if (page === undefined || page <= (this.#page ?? 0)) return;
    if (!block.ignorePageBreaks) unit.opensPage = true;
    this.#page = page;
  }
}

/** Approximate pages move with every edit, so they must not move the cuts. */
function exactPage(place: Place | undefined): number | undefined {
  return place?.pageApproximate ? undefined : place?.page;
}
