import { isKey, wordsOf } from "./terms.js";

/**
 * People name a row by its first column's heading and its number, as in "room 12", which a table never writes side by
 * side. These are those names, for the rows of a text that start with a number.
 */
export function rowKeysOf(text: string): string[][] {
  if (!text.includes("\t")) return [];
  const keys: string[][] = [];
  let heading: string | undefined;
  for (const line of text.split("\n")) {
    const tab = line.indexOf("\t");
    const cell = tab < 0 ? undefined : wordsOf(line.slice(0, tab));
    // "Room No." and "Invoice number" name their rows by the first word.
    if (!cell || heading === undefined) heading = cell && (cell[0] ?? "");
    else if (isKey(heading, cell[0] ?? "")) keys.push([heading, cell[0] ?? ""]);
  }
  return keys;
}
