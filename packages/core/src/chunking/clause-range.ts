import { clauseOrder } from "../language/clause-order.js";
import type { Place } from "../location.js";

/**
 * The first clause of some places, and the furthest that they reach from it. Text that returns to an outer clause,
 * and a list that starts again or counts in another way, do not end the range, so it never runs backwards.
 */
export function clauseRange(places: readonly Place[]): Pick<Place, "clause" | "endClause"> {
  const numbered = withoutForeignHeadings(places.filter((place) => place.clause !== undefined));
  const clause = numbered[0]?.clause;
  if (clause === undefined) return {};
  let endClause = clause;
  let last = clause;
  for (const place of numbered) {
    const reached = place.endClause ?? place.clause ?? last;
    if (reached !== last && advances(endClause, reached) && advances(clause, reached)) endClause = reached;
    last = reached;
  }
  return { clause, endClause };
}

function advances(from: string, to: string): boolean {
  const order = clauseOrder(from, to);
  return order === "within" || order === "next" || order === "later";
}

/** Paragraphs 62 to 65 under the heading `3`, or 2.01 under `Article II`, are cited by their own numbers. */
function withoutForeignHeadings(places: readonly Place[]): readonly Place[] {
  const start = places.findIndex((place) => place.sourceBlockKind !== "heading");
  const [heading, body] = [places[start - 1]?.clause, places[start]?.clause];
  if (heading === undefined || body === undefined || heading === body) return places;
  const order = clauseOrder(heading, body);
  const isOneSeries = order === "within" ? body.startsWith(heading) : order === "next";
  return isOneSeries ? places : places.slice(start);
}
