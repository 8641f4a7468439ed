import { fileURLToPath } from "node:url";
import { StoreError } from "../errors.js";
import type { Database } from "./database.js";

/** Whether this names a PostgreSQL server, and not a file. */
export const isPostgres = (where: string): boolean => /^postgres(ql)?:\/\//i.test(where);

/** Opens PostgreSQL for its URLs and SQLite for a file. Only the driver that is needed is loaded. */
export async function openDatabase(where: string | URL, options: { create: boolean }): Promise<Database> {
  const text = where instanceof URL ? where.href : where;
  if (typeof text !== "string" || text === "")
    throw new StoreError("invalid_option", "The database must be a file's path or a postgres:// URL.");
  if (isPostgres(text)) return (await import("./postgres.js")).openPostgres(text);
  const scheme = /^([a-z][a-z\d+.-]+):\/\//i.exec(text)?.[1];
  if (scheme && scheme !== "file")
    throw new StoreError(
      "invalid_option",
      `${scheme}:// is not supported. Give a file's path or a postgres:// URL.`,
    );
  return (await import("./sqlite.js")).openSqlite(scheme ? fileURLToPath(text) : text, options);
}
