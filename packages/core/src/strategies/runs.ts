import type { Unit } from "../chunking/unit.js";
import { blockPiece, type Piece } from "../render/join.js";
import type { Atom } from "./atom.js";

/** Neighbouring atoms of one block, which are rendered as one. */
export interface Run {
  first: Atom;
  to: number;
}

/** The runs among the atoms from `start` up to `end`. */
export function runsOf(atoms: readonly Atom[], start: number, end: number): Run[] {
  const runs: Run[] = [];
  let run: Run | undefined;
  for (const atom of atoms.slice(start, end)) {
    if (run && atom.slicer && atom.slicer === run.first.slicer && atom.from === run.to) {
      run.to = atom.to;
    } else {
      run = { first: atom, to: atom.to };
      runs.push(run);
    }
  }
  return runs;
}

/** A run that is its whole block keeps the block's own Markdown. */
export function pieceOf(run: Run): Piece {
  const { unit, slicer, from } = run.first;
  return !slicer || isWhole(run) ? unit.piece : blockPiece(slicer.slice(from, run.to));
}

/** A row that was split as prose gives its data to the run that holds its start. */
export function dataOf({ first }: Run): Unit["data"] {
  return first.from === 0 ? first.unit.data : undefined;
}

/** The run as a unit, with the place of its own text and no warnings. */
export function unitOf(run: Run): Unit {
  const { unit, slicer, from } = run.first;
  const own = { ...unit, piece: pieceOf(run), data: dataOf(run), warnings: undefined };
  if (!slicer || isWhole(run)) return own;
  // The space after a line's last word may belong to the next line's span.
  const end =
    run.to === slicer.text.length ? run.to : from + slicer.text.slice(from, run.to).trimEnd().length;
  return { ...own, place: slicer.place(from, end) };
}

function isWhole({ first, to }: Run): boolean {
  return !first.unit.part && first.from === 0 && to === first.slicer?.text.length;
}
