import { runsOf } from "../geometry/grouping.js";

/** A letter that is written from right to left. */
export const RIGHT_TO_LEFT = /[\u0590-\u065f\u066e-\u06ef\u06fa-\u08ff]/;
/** A character of a script that puts no spaces between words, and so none at a line break. */
export const UNSPACED = /[\u0e00-\u0eff\u3000-\u30ff\u3400-\u9fff\uf900-\ufaff\uff00-\uffef]/;

const LEFT_TO_RIGHT = /[\p{L}\p{N}]/u;

/** Puts pieces of one line, given from left to right, in the order in which they are read. */
export function logicalOrder<T extends { text: string }>(pieces: readonly T[]): readonly T[] {
  if (!pieces.some((piece) => RIGHT_TO_LEFT.test(piece.text))) return pieces;
  const sides = pieces.map(({ text }) => (RIGHT_TO_LEFT.test(text) ? -1 : Number(LEFT_TO_RIGHT.test(text))));
  const latin = pieces.filter(({ text }, at) => sides[at] === 1 && /\p{L}/u.test(text)).length;
  const base = sides.filter((side) => side === -1).length >= latin ? -1 : 1;
  // Punctuation takes the direction of its neighbours where they agree, and else that of the whole.
  const sideAt = (at: number) => sides[at] || (sides[at - 1] === sides[at + 1] && sides[at - 1]) || base;
  const runs = runsOf(pieces.entries(), ([before], [at]) => sideAt(before) === sideAt(at)).map((run) =>
    sideAt(run[0][0]) === -1 ? run.reverse() : run,
  );
  return (base === -1 ? runs.reverse() : runs).flat().map(([, piece]) => piece);
}
