import type { Analysis } from "./analysis.js";

/** An analysis as a row of `citable_words` has it. */
export interface StoredAnalysis extends Pick<Analysis, "language" | "length"> {
  words: string;
}

const FIELDS = 4;
const CONTENTS_FIELD = 3;

/** What a word counts for outside the text, where one in a text of average length counts for 1. */
const PATH_WEIGHT = 0.3;
const HEADING_WEIGHT = 1;
const CONTENTS_WEIGHT = 0.1;

/** BM25's usual `b`: how far a word counts for less in a longer text. */
const LENGTH_EFFECT = 0.75;

/** What a word counts for in each field of a chunk of this length. */
export function fieldWeights(length: number, averageLength: number): number[] {
  const inText = 1 / (1 - LENGTH_EFFECT + (LENGTH_EFFECT * length) / averageLength);
  return [PATH_WEIGHT, HEADING_WEIGHT, inText, CONTENTS_WEIGHT];
}

/**
 * A line for each field of words and then of stems, with a space on both sides of each word, so that any term or phrase
 * is a substring.
 */
export function storedWords({ words, stems }: Analysis): string {
  return [...words, ...stems].map((field) => (field.length > 0 ? ` ${field.join(" ")} ` : "")).join("\n");
}

/** The inverse of `storedWords`. */
export function storedAnalysis({ language, length, words }: StoredAnalysis): Analysis {
  const fields = words.split("\n").map((line) => (line === "" ? [] : line.slice(1, -1).split(" ")));
  return { language, length, words: fields.slice(0, FIELDS), stems: fields.slice(FIELDS) };
}

/** The headings' words. */
export function storedHeadings(stored: string): string {
  return stored.split("\n", 2)[1] ?? "";
}

/** Counts a term or phrase, each time by the weight of its field. */
export type Counter = (phrase: string) => number;

/** Counters for a chunk's words and for its stems. `said` leaves out contents lists. */
export function countersIn(
  stored: string,
  weights: readonly number[],
): Record<"words" | "said" | "stems", Counter> {
  const lines = stored.split("\n");
  return {
    words: counterIn(lines.slice(0, FIELDS), weights),
    said: counterIn(lines.slice(0, CONTENTS_FIELD), weights),
    stems: counterIn(lines.slice(FIELDS), weights),
  };
}

function counterIn(lines: readonly string[], weights: readonly number[]): Counter {
  return (phrase) => {
    // The search is far quicker for a first character that is not a space.
    const sought = `${phrase} `;
    let count = 0;
    lines.forEach((line, field) => {
      for (let at = line.indexOf(sought); at >= 0; at = line.indexOf(sought, at + 1)) {
        if (line[at - 1] !== " ") continue;
        count += weights[field] ?? 0;
        // A long list repeats a word without being more about it.
        if (field === CONTENTS_FIELD) break;
      }
    });
    return count;
  };
}
