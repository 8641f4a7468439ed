import type { Budget } from "./budget.js";
import { Tally } from "./tally.js";
import { RANK, type Unit } from "./unit.js";

/** Content chooses among the cuts that leave a chunk this full. Higher gives fuller chunks, and more new ones per edit. */
const LEAST_LOAD = 0.25;
/** Under both of these, text is too small to stand alone. */
export const SCRAP_LOAD = 0.1;
const SCRAP_CHARS = 200;

/** How the waiting units end: more may come, or their section ends, perhaps with more text on the same page. */
export type Ending = "open" | "closed" | "closedMidPage";

interface Cut {
  /** How many units lie before it. */
  count: number;
  /** The unit after it. */
  next: Unit;
  load: number;
  leavesScrap: boolean;
  isScrap: boolean;
}

/**
 * How many of the waiting units make the next chunk, `most` at the most. The choice depends on the text near the
 * cut and not on where the chunk began, so after an edit the cuts fall back into step.
 */
export function chooseCut(units: readonly Unit[], budget: Budget, ending: Ending, most: number): number {
  const tally = new Tally(budget);
  const totals = units.map((unit) => {
    tally.add(unit);
    return { load: tally.load, chars: tally.chars };
  });
  const isScrap = (load: number, chars: number) => load < SCRAP_LOAD && chars < SCRAP_CHARS;
  const fitting = Math.max(1, Math.min(most, totals.findLastIndex(({ load }) => load <= 1) + 1));
  const allFit = fitting === units.length;

  const cuts = totals.slice(0, fitting).flatMap(({ load, chars }, at): Cut[] => {
    const next = units[at + 1];
    if (!next || next.rank === RANK.glued) return [];
    const leavesScrap = ending !== "open" && isScrap(tally.load - load, tally.chars - chars);
    return [{ count: at + 1, next, load, leavesScrap, isScrap: isScrap(load, chars) }];
  });

  // A few lines that spill over a page's edge join their section. A page that holds little stands alone.
  const atPage = cuts.find((cut) => {
    const isSpill =
      (cut.isScrap && !units[0]?.opensPage) || (cut.leavesScrap && allFit && ending === "closedMidPage");
    return cut.next.opensPage && !isSpill;
  });
  if (atPage) return atPage.count;
  if (allFit) return fitting;

  const full = cuts.filter((cut) => cut.load >= LEAST_LOAD);
  const best = full.length > 0 ? full.reduce((a, b) => (isBetter(b, a) ? b : a)) : cuts.at(-1);
  if (best) return best.count;
  if (budget.isHard) return fitting;
  // Only headings fit, and what follows is not to be split: it goes with them, over the limit.
  const end = units.findIndex((unit, at) => at >= fitting && unit.rank !== RANK.glued);
  return end < 0 ? units.length : end;
}

/** On a tie the later cut wins, so that repeated text fills its chunks. */
function isBetter(later: Cut, earlier: Cut): boolean {
  if (later.leavesScrap !== earlier.leavesScrap) return earlier.leavesScrap;
  if (later.next.rank !== earlier.next.rank) return later.next.rank < earlier.next.rank;
  return later.next.key <= earlier.next.key;
}
