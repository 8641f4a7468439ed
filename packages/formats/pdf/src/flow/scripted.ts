import { runsOf, sortedBy } from "../geometry/grouping.js";
import { overlapY } from "../geometry/rect.js";
import { joinLines, type Line } from "../text/lines.js";

/** A subscript or superscript is at most this part of its line's size. */
const SCRIPT_SIZE = 0.85;
/** A subscript may start this many ems back, under a superscript. */
const STEP_BACK = 3;
/** Text goes on within this many ems of a script. */
const STEP_ON = 0.7;

/** Rejoins a line that is broken at a script: one that is raised far, or stacked over another. */
export function joinAtScripts(lines: readonly Line[]): Line[] {
  const inOrder = sortedBy(lines, (line) => line.order);
  return runsOf(inOrder, (a, b, run) => {
    const first = run[0];
    const size = Math.max(first.style.size, b.style.size);
    const isScript = [a.words.at(-1), b.words[0]].some(
      (word) => word && word.style.size < size * SCRIPT_SIZE,
    );
    const step = (b.left - a.right) / size;
    return (
      isScript &&
      a.style.turn === b.style.turn &&
      b.left > a.left &&
      step > -STEP_BACK &&
      step < STEP_ON &&
      overlapY(first, b) > Math.min(first.style.size, b.style.size) / 5 &&
      Math.min(first.style.size, b.style.size) > size / 2
    );
  }).map((run) => (run.length > 1 ? joinLines(run) : run[0]));
}
