import { partedAtContents } from "./contents-list.js";
import { languageOf } from "./language/detect.js";
import { type Spelling, spellingsOf, stemsOf } from "./language/spelling.js";
import type { TextLanguage } from "./language/stemmers.js";
import { rowKeysOf } from "./row-keys.js";
import { wordsOf } from "./terms.js";

/** What is read of a chunk. Nothing around it counts, so an edit elsewhere never changes its terms. */
export interface ChunkText {
  path: string;
  headingPath: readonly string[];
  text: string;
  markdown: string;
}

/** A text as the index holds it. Each list has four fields: path, headings, text and contents list. */
export interface Analysis {
  language: TextLanguage;
  /** The number of words in the text. */
  length: number;
  /** The words as `wordsOf` gives them, in every language, so that names and exact forms match across languages. */
  words: string[][];
  /** Their stems in languages other than English. */
  stems: string[][];
}

/** Stands before words that are added to a field, so that no phrase runs into them. It sorts below letters and digits. */
export const BREAK = "!";

/** Analyses a chunk. A file's extension says nothing of its subject. */
export function analysisOf({ path, headingPath, text, markdown }: ChunkText): Analysis {
  return analysisOfTexts({
    path: path.replace(/\.\w+$/, ""),
    headings: headingPath.join(" "),
    ...partedAtContents(text, markdown, headingPath.at(-1)),
  });
}

/** Analyses the text of each field. `around` is the language of a text that does not tell its own. */
export function analysisOfTexts(
  { path = "", headings = "", body = "", contents = "" },
  around: TextLanguage = "",
): Analysis {
  const texts = [path, headings, body, contents];
  const spellings = texts.map(spellingsOf);
  const language = languageOf(([] as Spelling[]).concat(...spellings.slice(1))) || around;
  const words = texts.map(wordsOf);
  const length = (words[2]?.length ?? 0) + (words[3]?.length ?? 0);
  const stems = spellings.map((field, at) => {
    const found: string[] = [];
    const add = (spelling: Spelling) => found.push(...stemsOf(spelling, language));
    field.forEach(add);
    for (const { parts } of field) {
      if (parts.length === 0) continue;
      words[at]?.push(BREAK, ...partWords(parts));
      if (found.length > 0) found.push(BREAK);
      parts.forEach(add);
    }
    return found;
  });
  for (const key of rowKeysOf(body)) words[2]?.push(BREAK, ...key);
  return { language, length, words, stems };
}

/** The words of a joined word's parts. */
export function partWords(parts: readonly Spelling[]): string[] {
  return wordsOf(parts.map(({ written }) => written).join(" "));
}
