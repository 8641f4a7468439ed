import type { Dialect } from "./database/database.js";
import { type Fragment, joined } from "./database/statements.js";
import { kindMeantBy } from "./kinds.js";
import { NAMES } from "./option-rules.js";

/** Narrows a search or a listing. A field with several values takes what matches any of them. */
export interface Filter {
  collection?: string | readonly string[];
  /** A file, a folder or an archive, by its path in the collection. `*` stands for any text, slashes too. */
  path?: string | readonly string[];
  /** A format, such as `pdf` or `word`. The extension `docx` stands for `word`, and so on. */
  kind?: string | readonly string[];
}

export const FILTER_RULES = { collection: NAMES, path: NAMES, kind: NAMES };

/** The filter as a condition on a table called `c`, or nothing if it takes everything. */
export function conditionOf({ collection, path, kind }: Filter, dialect: Dialect): Fragment | undefined {
  const anyOf = (given: Filter["path"], test: (value: string) => Fragment) =>
    given === undefined ? [] : [joined("OR", [given].flat().map(test))];
  const parts = [
    ...anyOf(collection, (name) => ({ sql: "c.collection = ?", values: [name.normalize("NFC")] })),
    ...anyOf(kind, (name) => ({ sql: "c.kind IN (?, ?)", values: [name, kindMeantBy(name)] })),
    ...anyOf(path, (given) => atOrUnder(given, dialect)),
  ];
  return parts.length > 0 ? joined("AND", parts) : undefined;
}

/** A path as it is stored. */
export function storedPath(given: string): string {
  return given.normalize("NFC").replace(/^\.(\/|$)|\/$/g, "");
}

function atOrUnder(given: string, dialect: Dialect): Fragment {
  const path = storedPath(given).replaceAll("**/", "*") || "*";
  // GLOB in SQLite and LIKE in PostgreSQL are the ones that heed case.
  const match = (pattern: string): Fragment =>
    dialect === "sqlite"
      ? { sql: "c.path GLOB ?", values: [pattern.replace(/[[?]/g, "[$&]")] }
      : { sql: "c.path LIKE ?", values: [pattern.replace(/[\\%_]/g, "\\$&").replaceAll("*", "%")] };
  return joined("OR", [path, `${path}/*`, `${path}::*`].map(match));
}
