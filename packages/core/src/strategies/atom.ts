import type { WarningCarrier } from "../chunking/pending-warnings.js";
import type { BlockSlicer } from "../chunking/slicer.js";
import type { Step } from "../chunking/strategy.js";
import type { Unit } from "../chunking/unit.js";

/** The cuts that every strategy falls back on. They rank after all of its own, and fit in a byte. */
export const LAST_RESORT = { word: 250, character: 251, glued: 252 } as const;

/** The least that these strategies cut: a word, a character of an overlong word, a row, or a block without words. */
export interface Atom extends WarningCarrier {
  unit: Unit;
  /** The text that `from` and `to` are offsets in. Unset where the atom is its whole unit. */
  slicer: BlockSlicer | undefined;
  from: number;
  to: number;
  /** How good a place to cut lies before it. Lower is better. */
  rank: number;
  page: number | undefined;
  /** No chunk reaches over the cut before it. */
  opensSection?: boolean;
  /** How far the meaning moves between the sentence before it and the one that it starts. */
  distance?: number;
}

/** Makes atoms into drafts. It holds the latest atom until `end`, so that warnings can still be added to it. */
export interface Cutter {
  add(atom: Atom): Iterable<Step>;
  end(): Iterable<Step>;
}

/** The last of the best cuts from `least` to `most`. A cut's number is that of the atom after it. */
export function lastBestCut(atoms: readonly Atom[], least: number, most: number): number {
  let best = most;
  for (let at = most - 1; at >= least; at--) if (rankAt(atoms, at) < rankAt(atoms, best)) best = at;
  return best;
}

/** The rank of the cut before an atom. */
export function rankAt(atoms: readonly Atom[], at: number): number {
  return atoms[at]?.rank ?? 0;
}
