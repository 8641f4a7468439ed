/** The known name that `name` most likely stands for: one that it begins, or one that is a few edits away. */
export function nearestName(name: string, known: readonly string[]): string | undefined {
  const wanted = spellingOf(name);
  const byDistance = known
    .map((each) => ({ each, distance: editDistance(wanted, spellingOf(each)) }))
    .sort((a, b) => a.distance - b.distance);
  const near =
    byDistance.find(({ each }) => spellingOf(each).startsWith(wanted)) ??
    byDistance.find(({ distance }) => distance <= Math.ceil(wanted.length / 3));
  return near?.each;
}

function spellingOf(name: string): string {
  return name.toLowerCase().replace(/[-_]/g, "");
}

/** Levenshtein's distance, one row at a time. */
function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, at) => at);
  for (let done = 0; done < from.length; done++) {
    const above = row;
    let left = done + 1;
    row = above.map((cost, at) => {
      if (at > 0)
        left = Math.min(left + 1, cost + 1, (above[at - 1] ?? 0) + (from[done] === to[at - 1] ? 0 : 1));
      return left;
    });
  }
  return row.at(-1) ?? 0;
}
