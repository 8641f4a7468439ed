import type { Match } from "./match.js";
import { termsIn } from "./subject.js";
import { type RowLine, rowLinesOf } from "./table-rows.js";

/** A cell that the question gives in full is more likely the row's key than one that shares a word with it. */
const WHOLE_CELL = 2;
/** So is one further left, where the same value stands in two columns. The first gains this, the second half of it. */
const LEFT_BONUS = 0.5;
/** "Order" in "units on order of room 3" names the column, and says little for a row whose status is "On order". */
const COLUMN_WORD = 0.1;
/** A longer cell is not looked for in the question. */
const LONGEST_KEY = 200;

/** A table's row, and how well it matches a question. Its header does not count. */
export interface ScoredRow extends RowLine {
  /** The question's terms in each cell. */
  terms: ReadonlySet<string>[];
  score: number;
}

/**
 * The matches with their table rows scored. A search cannot tell a row's key from the same number in another column,
 * so chunks of one table change places: the one with the best row comes first.
 */
export function withAskedRows(matches: readonly Match[], question: string): Match[] {
  const asked = inWords(question);
  const isGiven = (text: string) =>
    text.length <= LONGEST_KEY && /[\p{L}\p{N}]/u.test(text) && asked.includes(inWords(text));
  const held = matches.map(({ hit, subject }) => {
    const named = (hit.tables ?? []).flatMap(({ columns }) => columns.filter(isGiven));
    const columnTerms = termsIn(named.join("\n"), subject);
    return rowLinesOf(hit).map((row) => ({
      ...row,
      columnTerms,
      terms: row.cells.map((cell) => termsIn(cell, subject)),
    }));
  });
  const all = held.flat();
  const counts = new Map<string, number>();
  for (const { terms } of all)
    for (const term of new Set(terms.flatMap((set) => [...set])))
      counts.set(term, (counts.get(term) ?? 0) + 1);
  const rarity = (term: string) => Math.log(1 + all.length / (counts.get(term) ?? 1));

  const scoreOf = ({ cells, terms, columnTerms }: (typeof all)[number]) => {
    const weights = new Map<string, number>();
    let exact = 0;
    cells.forEach((cell, column) => {
      const own = terms[column] ?? [];
      const isWhole = isGiven(cell);
      const weight = (isWhole ? WHOLE_CELL : 1) * (1 + LEFT_BONUS / (column + 1));
      for (const term of own) weights.set(term, Math.max(weight, weights.get(term) ?? 0));
      // This tells `Bay A` from `Bay B`, although no search would go by the word "a".
      if (isWhole && column === 0) exact = 1;
    });
    let score = 0;
    for (const [term, weight] of weights)
      score += weight * rarity(term) * (columnTerms.has(term) ? COLUMN_WORD : 1);
    return score && score + exact;
  };
  const scored = matches.map((match, at) => ({
    ...match,
    rows: (held[at] ?? []).map((row) => ({ ...row, score: scoreOf(row) })),
  }));

  const tableOf = ({ hit }: Match) =>
    JSON.stringify([
      hit.collection,
      hit.location.path,
      hit.location.headingPath,
      hit.tables?.[0]?.columns ?? hit.id,
    ]);
  const tables = scored.map(tableOf);
  const bestOf = ({ rows }: Match) => rows.reduce((most, row) => Math.max(most, row.score), 0);
  const waiting = scored
    .map((match, at) => ({ match, table: tables[at], best: bestOf(match) }))
    .sort((a, b) => b.best - a.best);
  return tables.flatMap((table) =>
    waiting
      .splice(
        waiting.findIndex((each) => each.table === table),
        1,
      )
      .map(({ match }) => match),
  );
}

/** Text as its words in lower case, with a space before and after each. */
function inWords(text: string): string {
  return ` ${text
    .normalize("NFKC")
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+(?:[.,]\d+)*/gu)
    ?.join(" ")} `;
}
