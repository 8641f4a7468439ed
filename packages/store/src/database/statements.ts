import type { Session, Value } from "./database.js";

/** Rows in one statement: few round trips, and far from either database's limit on bound values. */
const ROWS_AT_ONCE = 250;

/** A piece of SQL with the values of its `?`s. */
export interface Fragment {
  sql: string;
  values: Value[];
}

/** `?, ?, ?` */
export const marks = (count: number) => `?${", ?".repeat(count - 1)}`;

/** Runs a statement for many rows, a batch at a time. `statement` gets the batch as `(?, ?), (?, ?)`. */
export async function forRows<Row = never>(
  session: Session,
  rows: readonly (readonly Value[])[],
  statement: (tuples: string) => string,
): Promise<Row[]> {
  const results: Row[] = [];
  for (let at = 0; at < rows.length; at += ROWS_AT_ONCE) {
    const batch = rows.slice(at, at + ROWS_AT_ONCE);
    const tuples = batch.map((row) => `(${marks(row.length)})`).join(", ");
    results.push(...(await session.query<Row>(statement(tuples), batch.flat())));
  }
  return results;
}

/** Runs a statement for many values, a batch at a time. `statement` gets the batch as a list for `IN (...)`. */
export function forValues<Row = never>(
  session: Session,
  values: readonly Value[],
  statement: (list: string) => string,
): Promise<Row[]> {
  return forRows<Row>(
    session,
    values.map((value) => [value]),
    statement,
  );
}

/** The fragments joined by `AND` or `OR`. With none, `AND` is true and `OR` is false. */
export function joined(operator: "AND" | "OR", fragments: readonly Fragment[]): Fragment {
  if (fragments.length === 0) return { sql: operator === "AND" ? "TRUE" : "FALSE", values: [] };
  return {
    sql: `(${fragments.map(({ sql }) => sql).join(` ${operator} `)})`,
    values: fragments.flatMap(({ values }) => values),
  };
}
