import type { Session } from "../database/database.js";
import { type Fragment, forRows } from "../database/statements.js";

/** A token as a word for FTS5. */
const spelled = (token: number) => (token >>> 0).toString(36);

const arrayOf = (numbers: readonly number[]) => `{${numbers.join(",")}}`;

/** Lists chunks under their tokens. */
export async function writePostings(
  session: Session,
  chunks: readonly { key: number; tokens: readonly number[] }[],
): Promise<void> {
  const isSqlite = session.dialect === "sqlite";
  await forRows(
    session,
    chunks.map(({ key, tokens }) => [key, isSqlite ? tokens.map(spelled).join(" ") : arrayOf(tokens)]),
    (tuples) => `INSERT INTO citable_tokens (${isSqlite ? "rowid" : "key"}, tokens) VALUES ${tuples}`,
  );
}

/** Takes chunks off every list. */
export async function deletePostings(session: Session, keys: readonly number[]): Promise<void> {
  const { sql, values } = among(session, session.dialect === "sqlite" ? "rowid" : "key", keys);
  await session.query(`DELETE FROM citable_tokens WHERE ${sql}`, values);
}

/** For each set of tokens, the keys of up to `most` chunks that have them all. */
export async function readPostings(
  session: Session,
  sets: readonly (readonly number[])[],
  most: number,
): Promise<number[][]> {
  if (sets.length === 0) return [];
  const rows =
    session.dialect === "sqlite"
      ? await session.query<{ keys: string | null }>(
          `SELECT (
            SELECT group_concat(rowid)
            FROM (SELECT rowid FROM citable_tokens WHERE citable_tokens MATCH given.value LIMIT CAST(? AS INTEGER))
          ) AS keys FROM json_each(?) AS given ORDER BY given.key`,
          [most, JSON.stringify(sets.map((tokens) => tokens.map(spelled).join(" ")))],
        )
      : await session.query<{ keys: string | null }>("SELECT keys FROM citable_listed(?, ?) ORDER BY place", [
          `{${sets.map((tokens) => `"${arrayOf(tokens)}"`).join(",")}}`,
          most,
        ]);
  return rows.map(({ keys }) => keysIn(keys));
}

/** The numbers in a list that the database joined with commas, which is far quicker than a row for each. */
export function keysIn(list: string | null | undefined): number[] {
  return JSON.parse(`[${list ?? ""}]`);
}

/** The condition that a column is one of any number of keys. */
export function among({ dialect }: Session, column: string, keys: readonly number[]): Fragment {
  return dialect === "sqlite"
    ? { sql: `${column} IN (SELECT value FROM json_each(?))`, values: [JSON.stringify(keys)] }
    : // The subquery hides the number of keys from the planner, which would estimate each and might read the table.
      { sql: `${column} = ANY ((SELECT ?::bigint[])::bigint[])`, values: [arrayOf(keys)] };
}
