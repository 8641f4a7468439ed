import { isMargin, reachesChunks } from "../block-kinds.js";
import type { Block, ContentBlock } from "../blocks.js";
import type { Place } from "../location.js";
import type { ResolvedOptions } from "../options/options.js";
import { scopeOf } from "../prepare/outline.js";
import type { Warning } from "../warnings.js";
import { blockUnits } from "./block-units.js";
import { Budget } from "./budget.js";
import { type Draft, warningDraft } from "./draft.js";
import { SectionBuffer } from "./section-buffer.js";
import { TableUnits } from "./table-units.js";
import { isBody, RANK, type Unit } from "./unit.js";

/** Headings and captions hold on to what follows them until they fill this much of a chunk themselves. */
const LARGEST_LEAD = 0.5;

/** Turns a file's blocks into drafts of chunks. It decides where sections end, and leaves the cuts within to content. */
export class Chunker {
  readonly #budget: Budget;
  readonly #section: SectionBuffer;
  #table: TableUnits | undefined;
  #previous: ContentBlock | undefined;
  #scope: string | undefined;
  #page: number | undefined;
  /** The headings and captions that wait for their text. */
  #lead: { load: number; onlyHeadings: boolean } | undefined;
  #pending: Warning[] = [];

  constructor(options: ResolvedOptions) {
    this.#budget = new Budget(options);
    this.#section = new SectionBuffer(this.#budget);
  }

  /** Warns on the chunk of the next block. */
  warn(warning: Warning): void {
    this.#pending.push(warning);
  }

  *add(block: Block): Iterable<Draft> {
    if (block.type === "warning") {
      const { last } = this.#section;
      if (!last) return yield warningDraft(block);
      last.after ??= [];
      return void last.after.push(block);
    }
    if (block.warnings) this.#pending.push(...block.warnings);
    if (!reachesChunks(block)) return;

    if (this.#startsSection(block)) {
      const page = exactPage(block.location);
      yield* this.#section.drain(page !== undefined && page === this.#page ? "closedMidPage" : "closed");
      this.#lead = undefined;
    }
    const wasOnlyHeadings = this.#lead ? this.#lead.onlyHeadings : !this.#section.last;
    let load = this.#lead?.load ?? 0;
    let hasText = false;
    for (const unit of this.#unitsOf(block)) {
      this.#mark(unit);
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
    const { last } = this.#section;
    const pending = this.#pending.splice(0);
    if (last) last.warnings = [...(last.warnings ?? []), ...pending];
    yield* this.#section.drain("closed");
    this.#lead = undefined;
    if (!last) yield* pending.map(warningDraft);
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

  #unitsOf(block: ContentBlock): Iterable<Unit> {
    if (block.type !== "table") return blockUnits(block, this.#budget, 1 - (this.#lead?.load ?? 0));
    if (!block.continued || !this.#table) this.#table = new TableUnits(block, this.#budget);
    return this.#table.units(block);
  }

  /** Tells a unit what came before it. */
  #mark(unit: Unit): void {
    if (this.#lead) unit.rank = RANK.glued;
    this.#lead = undefined;
    if (this.#pending.length > 0) unit.warnings = [...this.#pending.splice(0), ...(unit.warnings ?? [])];
    const page = exactPage(unit.place);
    if (page === undefined || page <= (this.#page ?? 0)) return;
    unit.opensPage = true;
    this.#page = page;
  }
}

/** Approximate pages move with every edit, so they must not move the cuts. */
function exactPage(place: Place | undefined): number | undefined {
  return place?.pageApproximate ? undefined : place?.page;
}
