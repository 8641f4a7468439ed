import { wordsOf } from "./terms.js";

/** The words of a chunk's path, headings and text. */
export type Fields = readonly [path: string[], headings: string[], text: string[]];

/** What a word counts for in the path and in a heading, where one in a text of average length counts for 1. */
export const PATH_WEIGHT = 0.3;
export const HEADING_WEIGHT = 1;

/** BM25's usual `b`: how far a word counts for less in a longer text. */
const LENGTH_EFFECT = 0.75;

/** What a word counts for in a text of this length. */
export function textWeight(length: number, averageLength: number): number {
  return 1 / (1 - LENGTH_EFFECT + (LENGTH_EFFECT * length) / averageLength);
}

/** Analyses a chunk. A file's extension says nothing of its subject. */
export function fieldsOf(path: string, headingPath: readonly string[], text: string): Fields {
  return [wordsOf(path.replace(/\.\w+$/, "")), wordsOf(headingPath.join(" ")), wordsOf(text)];
}

/** A line for each field, with a space on both sides of each word, so that any term or phrase is a substring. */
export function storedWords(fields: Fields): string {
  return fields.map((words) => ` ${words.join(" ")} `).join("\n");
}

/** The inverse of `storedWords`. */
export function storedFields(stored: string): Fields {
  const [path = [], headings = [], text = []] = stored
    .split("\n")
    .map((line) => (line === "  " ? [] : line.slice(1, -1).split(" ")));
  return [path, headings, text];
}

/** The line of the headings. */
export function storedHeadings(stored: string): string {
  return stored.split("\n", 2)[1] ?? "";
}

/** Gives a function that counts a term or phrase in stored words, each time by the weight of its field. */
export function counterIn(stored: string, inText: number): (phrase: string) => number {
  const headingsAt = stored.indexOf("\n");
  const textAt = stored.indexOf("\n", headingsAt + 1);
  return (phrase) => {
    // The search is far quicker for a first character that is not a space.
    const sought = `${phrase} `;
    let count = 0;
    for (let at = stored.indexOf(sought); at >= 0; at = stored.indexOf(sought, at + 1))
      if (stored[at - 1] === " ")
        count += at > textAt ? inText : at > headingsAt ? HEADING_WEIGHT : PATH_WEIGHT;
    return count;
  };
}
