import { isMargin } from "../block-kinds.js";
import type { Budget, Size } from "../chunking/budget.js";
import { type Draft, draftOf, warningDraft } from "../chunking/draft.js";
import { isBody, type Unit } from "../chunking/unit.js";
import { joinPieces, type Piece } from "../render/join.js";
import { distinctWarnings } from "../warnings.js";
import type { Atom, Cutter } from "./atom.js";
import { furthest } from "./furthest.js";
import { dataOf, pieceOf, type Run, runsOf, unitOf } from "./runs.js";

/** Measuring means rendering, so the tape is measured only when it has grown by this many atoms, and doubled. */
const LEAST_GROWTH = 64;

/** Where a strategy cuts. A cut's number is that of the atom after it. */
export interface Policy {
  /** Where a chunk ends, from `least` to `most`, when more is waiting than fits. Default: `most`. */
  end?(tape: Tape, least: number, most: number): number;
  /** Where the next chunk starts, from 1 to `end`. Default: `end`, for no overlap. */
  restart?(tape: Tape, end: number): number;
  /** What to write above a chunk that starts with this atom. It is not cited. */
  context?(first: Atom): Piece[];
}

/** Holds the atoms of a chunk or two, and gives chunks off its front. Every size is that of the rendered text. */
export class Tape implements Cutter {
  readonly atoms: Atom[] = [];
  /** How many atoms at the front the last chunk held too. */
  #repeated = 0;
  #context: Piece[] = [];
  #measureAt = LEAST_GROWTH;
  #lastFit = LEAST_GROWTH;

  constructor(
    private readonly budget: Budget,
    private readonly policy: Policy,
  ) {}

  *add(atom: Atom): Iterable<Draft> {
    if (atom.opensSection) yield* this.end();
    if (this.atoms.push(atom) >= this.#measureAt) yield* this.drain();
  }

  /** Gives chunks until what is left fits in one. */
  *drain(): Iterable<Draft> {
    const { atoms, policy } = this;
    while (atoms.length > 0) {
      const most = this.#fit();
      if (most === atoms.length) break;
      this.#lastFit = most;
      const chosen = policy.end?.(this, this.#repeated + 1, most) ?? most;
      // A block cut short can render longer than the whole, as its own Markdown is lost.
      const end = chosen === most || this.#fits(0, chosen) ? chosen : most;
      yield* this.#drafts(end);
      const start = policy.restart?.(this, end) ?? end;
      atoms.splice(0, start);
      this.#repeated = end - start;
    }
    this.#measureAt = 2 * atoms.length + LEAST_GROWTH;
  }

  *end(): Iterable<Draft> {
    yield* this.drain();
    if (this.atoms.length > 0) yield* this.#drafts(this.atoms.length);
    this.atoms.length = 0;
    this.#repeated = 0;
  }

  /** The size of the atoms from `start` up to `end`, as a chunk of their own. */
  sizeOf(start: number, end: number): Size {
    return this.budget.sizeOf(joinPieces(runsOf(this.atoms, start, end).map(pieceOf)));
  }

  /** The earliest start, past the first atom, from which the text up to `end` measures no more than `overlap`. */
  startWithin(overlap: number, end: number, measure: (size: Size) => number): number {
    if (overlap === 0) return end;
    const guess = Math.round((end * overlap) / Math.max(1, measure(this.sizeOf(0, end))));
    return end - furthest(0, end - 1, guess, (count) => measure(this.sizeOf(end - count, end)) <= overlap);
  }

  /** How many atoms fit in a chunk, one new one at least. Context and overlap give way to that one. */
  #fit(): number {
    const { atoms } = this;
    this.#context = (atoms[0] && this.policy.context?.(atoms[0])) ?? [];
    const repeated = this.#repeated;
    if ((repeated > 0 || this.#context.length > 0) && !this.#fits(0, repeated + 1)) {
      this.#context = [];
      this.#repeated = furthest(0, repeated, repeated, (count) => this.#fits(repeated - count, repeated + 1));
      atoms.splice(0, repeated - this.#repeated);
    }
    return furthest(this.#repeated + 1, atoms.length, this.#lastFit, (end) => this.#fits(0, end));
  }

  #fits(start: number, end: number): boolean {
    const runs = runsOf(this.atoms, start, end);
    return (
      fitsRowLimits(runs, this.budget) &&
      this.budget.loadOf(joinPieces([...this.#context, ...runs.map(pieceOf)])) <= 1
    );
  }

  *#drafts(end: number): Iterable<Draft> {
    const { budget } = this;
    const units = runsOf(this.atoms, 0, end).map(unitOf);
    const rendering = joinPieces([...this.#context, ...units.map((unit) => unit.piece)]);
    const draft = draftOf(units, rendering, units.find(isRunningText));
    const fresh = this.atoms.slice(this.#repeated, end);
    draft.warnings = distinctWarnings([...draft.warnings, ...fresh.flatMap((atom) => atom.warnings ?? [])]);
    const size = budget.sizeOf(rendering);
    if (budget.load(size) > 1) draft.warnings.push(budget.oversizeWarning(size));
    yield draft;
    for (const { after } of fresh) if (after) yield* after.map(warningDraft);
  }
}

function fitsRowLimits(runs: readonly Run[], budget: Budget): boolean {
  let [rows, most] = [0, budget.maxTableRows];
  for (const run of runs) {
    const data = dataOf(run);
    if (!data?.row) continue;
    rows++;
    most = Math.min(most, data.frame.block.maxRowsPerChunk ?? Infinity);
  }
  return rows <= most;
}

/** A page header stands under no heading, so it does not give a chunk its `headingPath`. */
function isRunningText(unit: Unit): boolean {
  return isBody(unit) && (unit.piece.type === "row" || !isMargin(unit.piece.block));
}
