// A module of its own, so that only files with TOML front matter load the parser.
import { parse } from "smol-toml";

/** A TOML document as plain JSON, with dates and very large integers as text. Throws if it is broken. */
export function parseToml(toml: string): unknown {
  const value = parse(toml, { integersAsBigInt: "asNeeded" });
  return JSON.parse(JSON.stringify(value, (_, held) => (typeof held === "bigint" ? String(held) : held)));
}
