import type { Warning } from "@citable/core";
import type { Session } from "../database/database.js";
import { joined } from "../database/statements.js";
import { conditionOf, type Filter } from "../filter.js";
import { kindMeantBy } from "../kinds.js";

/** A warning that lists the kinds in the collections, if they have chunks and none of the filter's kinds. */
export async function warningOfAbsentKind(
  session: Session,
  { collection, kind = [] }: Filter,
): Promise<Warning | undefined> {
  const { sql, values } = conditionOf({ collection }, session.dialect) ?? joined("AND", []);
  const rows = await session.query<{ kind: string }>(
    `SELECT DISTINCT c.kind FROM citable_chunks c WHERE ${sql} ORDER BY c.kind`,
    values,
  );
  const stored = rows.map((row) => row.kind);
  const asked = [kind].flat();
  const isStored = (name: string) => stored.includes(name) || stored.includes(kindMeantBy(name));
  if (stored.length === 0 || asked.length === 0 || asked.some(isStored)) return undefined;
  return {
    code: "kind_not_found",
    message: `No document is of the kind ${asked.map((name) => `"${name}"`).join(" or ")}. There are: ${stored.join(", ")}.`,
  };
}
