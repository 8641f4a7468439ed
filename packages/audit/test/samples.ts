import { auditChunks } from "@citable/audit";
import { seeded } from "../../../tests/support/edits.js";

/** Makes sentences of invented words, a few of them common and most rare, as in a real language. */
export function writer(seed = 1) {
  const random = seeded(seed);
  const pick = (letters) => letters[Math.floor(random() * letters.length)];
  const syllable = () => pick("bcdfghklmnprstvw") + pick("aeiou") + pick(["", "", "n", "r", "s", "t"]);
  const vocabulary = Array.from({ length: 20_000 }, (_, rank) =>
    Array.from({ length: rank < 60 ? 1 : 2 + Math.floor(random() * 2) }, syllable).join(""),
  );
  const word = () => vocabulary[Math.floor(vocabulary.length ** random()) - 1];
  const sentence = () => `The ${Array.from({ length: 11 }, word).join(" ")}.`;
  const text = (sentences = 4) => Array.from({ length: sentences }, sentence).join(" ");
  /** The text with some words replaced. */
  const edited = (original, edits) => {
    const words = original.split(" ");
    for (let edit = 0; edit < edits; edit++) words[1 + Math.floor(random() * (words.length - 2))] = word();
    return words.join(" ");
  };
  return { random, word, sentence, text, edited };
}

/** Sound chunks of another tool, from four sources, with the first `count` of them changed. */
export function chunksWith(count = 0, change = (_chunk, _at) => ({}), total = 100) {
  const { text } = writer();
  return Array.from({ length: total }, (_, at) => {
    const chunk = { chunk_id: `c${at}`, source: `${"abcd"[at % 4]}.pdf`, page: (at >> 2) + 1, text: text() };
    return at < count ? { ...chunk, ...change(chunk, at) } : chunk;
  });
}

export const checkIn = (report, name) => report.checks.find(({ check }) => check === name);

export const checked = async (name, chunks, options?) => checkIn(await auditChunks(chunks, options), name);

export const codesOf = (check) => check.issues.map(({ code }) => code);
