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
  chars: number;
}

/**
 * How many of the waiting units make the next chunk, `most` at the most. The choice depends on the text near the
 * cut and not on where the chunk began, so after an edit the cuts fall back into step.
 */
export function chooseCut(units: readonly Unit[], budget: Budget, ending: Ending, most: number): number {
  const tally = new Tally(budget);
  const cuts: Cut[] = [];
  let fitting = 1;
  for (const [at, unit] of units.entries()) {
    const { load, chars } = tally;
    if (at > 0 && at <= fitting && unit.rank !== RANK.glued)
      cuts.push({ count: at, next: unit, load, chars });
    tally.add(unit);
    if (at < most && tally.load <= 1) fitting = at + 1;
  }
  const allFit = fitting === units.length;
  const leavesScrap = (cut: Cut) =>
    ending !== "open" && isScrap(tally.load - cut.load, tally.chars - cut.chars);

  // A few lines that spill over a page's edge join their section. A page that holds little stands alone.
  const isSpill = (cut: Cut) =>
    (isScrap(cut.load, cut.chars) && !units[0]?.opensPage) ||
    (leavesScrap(cut) && allFit && ending === "closedMidPage");
  const atPage = cuts.find((cut) => cut.next.opensPage && !isSpill(cut));
  if (atPage) return atPage.count;
  if (allFit) return fitting;

  let best: Cut | undefined;
  for (const cut of cuts) {
    // Later cuts leave less behind, so once one leaves a scrap, all after it do.
    if (best && best.load >= LEAST_LOAD && leavesScrap(cut) && !leavesScrap(best)) break;
    if (!best || best.load < LEAST_LOAD || isAsGood(cut.next, best.next)) best = cut;
  }
  if (best) return best.count;
  if (budget.isHard) return fitting;
  // Only headings fit, and what follows is not to be split: it goes with them, over the limit.
  const end = units.findIndex((unit, at) => at >= fitting && unit.rank !== RANK.glued);
  return end < 0 ? units.length : end;
}

function isScrap(load: number, chars: number): boolean {
  return load < SCRAP_LOAD && chars < SCRAP_CHARS;
}

/** On a tie the later cut wins, so that repeated text fills its chunks. */
function isAsGood(later: Unit, earlier: Unit): boolean {
  return later.rank === earlier.rank ? later.key <= earlier.key : later.rank < earlier.rank;
}
