import type { Block, ContentBlock } from "../blocks.js";
import { Budget } from "../chunking/budget.js";
import { Chunker } from "../chunking/chunker.js";
import type { Draft } from "../chunking/draft.js";
import type { Step, Strategy } from "../chunking/strategy.js";
import type { ChunkingOf } from "../options/chunking.js";
import type { ResolvedOptions } from "../options/options.js";
import { scopeOf } from "../prepare/outline.js";
import { blockPiece, joinPieces, type Piece } from "../render/join.js";
import type { Warning } from "../warnings.js";
import { type Atom, type Cutter, lastBestCut } from "./atom.js";
import { AtomStrategy } from "./atom-strategy.js";
import { Tape } from "./tape.js";

/** A page's footnotes and figures may come after a paragraph that runs on, so this many pages stay open. */
const OPEN_PAGES = 4;
/** Repeated headings may fill this much of a chunk. */
const LARGEST_CONTEXT = 0.25;
/** A page over the limit is cut at the best place in the later part of what fits. */
const LEAST_SHARE = 0.5;

/** One chunk for each page, slide or sheet. Blocks on none of these are cut by structure. */
export class PageStrategy implements Strategy {
  readonly #paged: Strategy;
  readonly #unpaged: Strategy;
  readonly #pending: Warning[] = [];
  #current: Strategy;

  constructor(options: ResolvedOptions, { maxPageChars }: ChunkingOf<"page">) {
    const budget = new Budget({ ...options, maxChars: maxPageChars, oversize: "split" });
    this.#paged = new AtomStrategy(budget, new OpenPages(budget), { startsSection: () => false });
    this.#unpaged = new Chunker(options);
    this.#current = this.#unpaged;
  }

  warn(warning: Warning): void {
    this.#pending.push(warning);
  }

  *add(block: Block): Iterable<Step> {
    const next = block.type === "warning" ? this.#current : this.#strategyOf(block);
    if (next !== this.#current) yield* this.#current.end();
    this.#current = next;
    for (const warning of this.#pending.splice(0)) next.warn(warning);
    yield* next.add(block);
  }

  end(): Iterable<Step> {
    for (const warning of this.#pending.splice(0)) this.#current.warn(warning);
    return this.#current.end();
  }

  #strategyOf(block: ContentBlock): Strategy {
    if (block.documentOnly || (block.type === "table" && block.continued)) return this.#current;
    const row = block.type === "table" ? block.rows[0]?.location : undefined;
    return (block.location?.page ?? row?.page ?? scopeOf(block)) === undefined ? this.#unpaged : this.#paged;
  }
}

/** Sorts atoms onto a tape for each page. A slide or sheet is a section, with one tape. */
class OpenPages implements Cutter {
  readonly #tapes = new Map<number, Tape>();

  constructor(private readonly budget: Budget) {}

  *add(atom: Atom): Iterable<Draft> {
    const { page = 0 } = atom;
    if (atom.opensSection) yield* this.end();
    let tape = this.#tapes.get(page);
    if (!tape) {
      yield* this.#close((open) => Math.abs(open - page) >= OPEN_PAGES);
      tape = new Tape(this.budget, {
        end: ({ atoms }, least, most) =>
          lastBestCut(atoms, Math.max(least, Math.ceil(most * LEAST_SHARE)), most),
        context: (first) => headingsAbove(first, this.budget),
      });
      this.#tapes.set(page, tape);
    }
    for (const draft of tape.add(atom)) {
      yield* this.#close((open) => open < page);
      yield draft;
    }
  }

  end(): Iterable<Draft> {
    return this.#close(() => true);
  }

  *#close(isDone: (page: number) => boolean): Iterable<Draft> {
    for (const [page, tape] of [...this.#tapes].sort(([a], [b]) => a - b)) {
      if (!isDone(page)) continue;
      this.#tapes.delete(page);
      yield* tape.end();
    }
  }
}

/** The headings that are open where a chunk starts: the innermost ones, if all would take too much room. */
function headingsAbove({ unit: { piece, place } }: Atom, budget: Budget): Piece[] {
  const path = place.headingPath ?? [];
  const isHeading = piece.type === "block" && piece.block.type === "heading";
  const pieces = (isHeading ? path.slice(0, -1) : path).map((content, depth) =>
    blockPiece({ type: "heading", level: depth + 1, content }),
  );
  while (pieces.length > 0 && budget.loadOf(joinPieces(pieces)) > LARGEST_CONTEXT) pieces.shift();
  return pieces;
}
