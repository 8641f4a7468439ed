import { characterStarts } from "../chunking/boundaries.js";
import { Budget, type Size } from "../chunking/budget.js";
import type { Strategy } from "../chunking/strategy.js";
import type { Unit } from "../chunking/unit.js";
import type { ChunkingOf } from "../options/chunking.js";
import type { ResolvedOptions } from "../options/options.js";
import { belongTogether } from "../render/join.js";
import { LAST_RESORT, lastBestCut, rankAt } from "./atom.js";
import { AtomStrategy } from "./atom-strategy.js";
import { nextNotBlank, type Ranking } from "./atomizer.js";
import { Tape } from "./tape.js";

/** Enough of the text before a position to tell whether it lies inside a character. */
const CHARACTER_REACH = 16;

/** Ends each chunk at the last place within the limit where the best separator stands. */
export function recursive(
  options: ResolvedOptions,
  { separators, overlap }: ChunkingOf<"recursive">,
): Strategy {
  const budget = new Budget({ ...options, oversize: "split" });
  const measure = (size: Size) => (options.maxTokens === undefined ? size.chars : size.tokens);
  const tape = new Tape(budget, {
    end: ({ atoms }, least, most) => lastBestCut(atoms, least, most),
    restart(held, end) {
      let best = held.startWithin(overlap, end, measure);
      for (let at = best + 1; at < end; at++)
        if (rankAt(held.atoms, at) < rankAt(held.atoms, best)) best = at;
      return best;
    },
  });
  // The empty separator, with which other tools' lists end, is the last resort here anyway.
  return new AtomStrategy(budget, tape, { ranking: bySeparators(separators.filter(Boolean)) });
}

function bySeparators(separators: readonly string[]): Ranking {
  const rankOf = (index: number) => (index < 0 ? LAST_RESORT.word : Math.min(index, LAST_RESORT.word));
  const reach = Math.max(1, ...separators.map(({ length }) => length));
  return {
    *within(text) {
      for (const [index, separator] of separators.entries())
        for (const at of cutsAt(separator, text)) yield { at, rank: rankOf(index) };
    },
    before(unit, previous) {
      if (!previous) return 0;
      const head = markdownOf(previous).slice(-reach) + gapBetween(previous, unit);
      const joint = head + markdownOf(unit).slice(0, reach);
      const edge = nextNotBlank(joint, head.length);
      return rankOf(separators.findIndex((separator) => [...cutsAt(separator, joint)].includes(edge)));
    },
  };
}

/** A separator ends the text before the cut, except that one like `\n## ` opens the text after it. */
function* cutsAt(separator: string, text: string): Iterable<number> {
  const length = separator.startsWith("\n") && separator.trim() !== "" ? 1 : separator.length;
  for (let found = text.indexOf(separator); found >= 0; ) {
    const at = nextNotBlank(text, found + length);
    if (!isInsideCharacter(text, at)) yield at;
    found = text.indexOf(separator, at);
  }
}

function isInsideCharacter(text: string, at: number): boolean {
  if (text.charCodeAt(at) < 0x80 || at === text.length) return false;
  const from = Math.max(0, at - CHARACTER_REACH);
  return ![...characterStarts(text.slice(from, at + 2), 1)].some((start) => from + start.at === at);
}

function markdownOf({ piece }: Unit): string {
  return piece.type === "row" ? (piece.row?.markdown ?? "|") : piece.markdown;
}

function gapBetween({ piece: before }: Unit, { piece }: Unit): string {
  const isTight = belongTogether(before, piece);
  if (piece.type === "row") return isTight ? "\n" : (piece.frame.block.gap ?? "\n\n");
  return piece.block.gap ?? (isTight ? "\n" : "\n\n");
}
