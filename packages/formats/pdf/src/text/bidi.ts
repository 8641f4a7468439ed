import { runsOf } from "../geometry/grouping.js";
import { RIGHT_TO_LEFT } from "./scripts.js";

/** The direction of a piece: right to left, left to right, a number, or none of its own. */
type Side = "R" | "L" | "N" | " ";

const OPENING = "([{";
const CLOSING = ")]}";

/**
 * Puts the characters of one line, given from left to right with its spaces, in the order in which they are read.
 * This undoes the Unicode bidirectional algorithm for text without explicit embeddings.
 */
export function logicalOrder<T extends { text: string }>(pieces: readonly T[]): T[] {
  const levels = levelsOf(pieces.map(({ text }) => text));
  let items = pieces.map((piece, at) => ({ piece, level: levels[at] ?? 0 }));
  for (const level of [2, 1]) {
    items = runsOf(items, (a, b) => a.level >= level && b.level >= level).flatMap((run) => run.reverse());
  }
  return items.map(({ piece }, at) => {
    return { ...piece, text: facing(piece.text, items[at - 1]?.piece.text, items[at + 1]?.piece.text) };
  });
}

function sideOf(text: string): Side {
  if (RIGHT_TO_LEFT.test(text)) return "R";
  if (/\p{L}/u.test(text)) return "L";
  return /\p{N}/u.test(text) ? "N" : " ";
}

/** 0 for text that runs to the right, 1 for text that runs to the left, and 2 for what runs to the right within that. */
function levelsOf(texts: readonly string[]): number[] {
  const own = texts.map(sideOf);
  const sides = own
    .map((side, at) => {
      const [before, after] = [own[at - 1] === "N", own[at + 1] === "N"];
      const text = texts[at] ?? "";
      const isInNumber = /^[.,:/٫٬-]$/.test(text)
        ? before && after
        : (before && /^[%٪°]$/.test(text)) || ((before || after) && /^\p{Sc}$/u.test(text));
      return isInNumber ? "N" : side;
    })
    .join("");
  const count = (side: Side) => own.filter((other) => other === side).length;
  // A line that has the same direction at both ends is taken to run that way.
  const ends = sides.replace(/[ N]/g, "");
  const isRightToLeft = ends.at(0) === ends.at(-1) ? ends.at(0) === "R" : count("R") >= count("L");
  const levels = isRightToLeft
    ? sides.replace(/L(?:[^R]*[LN])?|N/g, (run) => "2".repeat(run.length)).replace(/\D/g, "1")
    : sides
        .replace(/R(?:[^L]*R)?/g, (run) => run.replace(/[R ]/g, "1").replaceAll("N", "2"))
        .replace(/\D/g, "0");
  return Array.from(levels, Number);
}

/** Files map a mirrored bracket to either character, so the side on which its word lies tells which it is. */
function facing(text: string, before = " ", after = " "): string {
  const pair = text.length === 1 ? Math.max(OPENING.indexOf(text), CLOSING.indexOf(text)) : -1;
  if (pair < 0) return text;
  const [opens, closes] = [before === " ", /^[\s.,;:!?،؛؟]/.test(after)];
  return opens === closes ? text : (opens ? OPENING : CLOSING).charAt(pair);
}
