import type { ContentBlock } from "../blocks.js";
import { Budget } from "../chunking/budget.js";
import type { Draft } from "../chunking/draft.js";
import type { Step, Strategy } from "../chunking/strategy.js";
import { RANK } from "../chunking/unit.js";
import type { ChunkingOf } from "../options/chunking.js";
import type { ResolvedOptions } from "../options/options.js";
import { type Atom, type Cutter, lastBestCut } from "./atom.js";
import { AtomStrategy, crossesMargin } from "./atom-strategy.js";
import { furthest } from "./furthest.js";
import { distanceBetween, embedAll, type Vector } from "./sentence-vectors.js";
import { Tape } from "./tape.js";

/** So many sentences, rows and blocks are held and embedded at a time. */
const WINDOW = 256;
/** The percentile is taken over the latest so many distances, so that a short last window has enough of them. */
const REMEMBERED_DISTANCES = 1024;
/** Text with no sentence end is embedded in parts of this size, which any model takes. */
const LONGEST_SENTENCE = 1000;

/** A sentence, or with `isProse` false a heading, row or line of code, which is not embedded. */
interface Sentence {
  atoms: [Atom, ...Atom[]];
  text: string;
  isProse: boolean;
}

/** Cuts at headings, and where neighbouring sentences are furthest apart in meaning. */
export function semantic(
  options: ResolvedOptions,
  settings: ChunkingOf<"semantic">,
  signal: AbortSignal,
): Strategy {
  const budget = new Budget({ ...options, oversize: "split" });
  return new AtomStrategy(budget, new MeaningCutter(budget, settings, signal), { startsSection });
}

function startsSection(block: ContentBlock, previous: ContentBlock): boolean {
  if (crossesMargin(block, previous)) return true;
  if (block.type === "table" && block.continued) return false;
  const cut = block.cut ?? (block.type === "heading" ? "before" : "auto");
  return previous.cut === "around" || (cut !== "auto" && previous.type !== "heading");
}

class MeaningCutter implements Cutter {
  readonly #tape: Tape;
  #window: Sentence[] = [];
  #distances: number[] = [];
  /** The vector of the sentence before, if that is prose. */
  #vector: Vector | undefined;

  constructor(
    budget: Budget,
    private readonly settings: ChunkingOf<"semantic">,
    private readonly signal: AbortSignal,
  ) {
    this.#tape = new Tape(budget, {
      end: (tape, least, most) => widestCut(tape, least, most, settings.minChars),
    });
  }

  *add(atom: Atom): Iterable<Step> {
    const open = this.#window.at(-1);
    const text = textOf(atom);
    const starts = atom.from === 0 || atom.rank <= RANK.sentence;
    if (open && !starts && open.text.length < LONGEST_SENTENCE) {
      open.atoms.push(atom);
      open.text += text;
      return;
    }
    if (this.#window.length >= WINDOW) yield* this.#cutWindow(false);
    this.#window.push({ atoms: [atom], text, isProse: isProse(atom) && text.trim() !== "" });
  }

  *end(): Iterable<Step> {
    yield* this.#cutWindow(true);
    yield* this.#tape.end();
    this.#vector = undefined;
  }

  *#cutWindow(isLast: boolean): Iterable<Step> {
    const sentences = this.#window.splice(0);
    yield this.#measure(sentences);
    const threshold = percentileOf(this.#distances, this.settings.percentile);
    const rest = charsToSectionEnd(sentences, isLast);
    for (const [at, { atoms }] of sentences.entries()) {
      const isShift = (atoms[0].distance ?? -Infinity) > threshold;
      if (isShift && (rest[at] ?? 0) >= this.settings.minChars) yield* this.#cutIfLongEnough();
      for (const atom of atoms) yield* this.#tape.add(atom);
    }
  }

  *#cutIfLongEnough(): Iterable<Draft> {
    const tape = this.#tape;
    yield* tape.drain();
    if (tape.sizeOf(0, tape.atoms.length).chars >= this.settings.minChars) yield* tape.end();
  }

  /** Gives each sentence that follows another of its section the distance between the two. */
  async #measure(sentences: readonly Sentence[]): Promise<void> {
    const texts = [...new Set(sentences.flatMap(({ text, isProse }) => (isProse ? text.trim() : [])))];
    const vectors = await embedAll(this.settings.embedder, texts, this.signal);
    const byText = new Map(texts.map((text, at) => [text, vectors[at]]));
    for (const { atoms, text, isProse } of sentences) {
      const [first] = atoms;
      const vector = isProse ? byText.get(text.trim()) : undefined;
      if (vector && this.#vector && !first.opensSection && first.rank <= RANK.sentence) {
        first.distance = distanceBetween(this.#vector, vector);
        this.#distances.push(first.distance);
      }
      this.#vector = vector;
    }
    this.#distances = this.#distances.slice(-REMEMBERED_DISTANCES);
  }
}

/** Where the limit forces a cut: at the greatest distance past the minimum, or else at the best boundary. */
function widestCut(tape: Tape, least: number, most: number, minChars: number): number {
  const tooShort = furthest(least - 1, most - 1, least, (end) => tape.sizeOf(0, end).chars < minChars);
  let best: { at: number; distance: number } | undefined;
  for (let at = tooShort + 1; at <= most; at++) {
    const distance = tape.atoms[at]?.distance;
    if (distance !== undefined && distance >= (best?.distance ?? -Infinity)) best = { at, distance };
  }
  return best?.at ?? lastBestCut(tape.atoms, tooShort + 1, most);
}

/** For each sentence, the length of the text from its start to its section's end, where that is in sight. */
function charsToSectionEnd(sentences: readonly Sentence[], isLast: boolean): number[] {
  let chars = isLast ? 0 : Infinity;
  const lengths = sentences.toReversed().map(({ atoms, text }) => {
    const length = chars + text.length;
    chars = atoms[0].opensSection ? 0 : length;
    return length;
  });
  return lengths.reverse();
}

/** The value at or just under the percentile, so that only greater ones cut. */
function percentileOf(values: readonly number[], percentile: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor(((values.length - 1) * percentile) / 100)] ?? Infinity;
}

function textOf({ unit: { piece }, slicer, from, to }: Atom): string {
  return slicer?.text.slice(from, to) ?? (piece.type === "row" ? (piece.row?.text ?? "") : piece.text);
}

function isProse({ unit: { piece } }: Atom): boolean {
  return piece.type === "block" && piece.block.type !== "heading" && piece.block.type !== "code";
}
