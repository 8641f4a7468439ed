// The retrieval corpus as documents and questions. A question has `answers`, of which a good chunk holds one.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";

/** XQuAD's articles, a paragraph to a block. They have numbers for names and no titles, so only their text can match. */
export function xquad(corpus, language) {
  const { data } = JSON.parse(readFileSync(join(corpus, `xquad.${language}.json`), "utf8"));
  const documents = {};
  const questions = [];
  data.forEach(({ paragraphs }, at) => {
    const path = `a${at}.txt`;
    documents[path] = paragraphs.map(({ context }) => context).join("\n\n");
    for (const { question, answers } of paragraphs.flatMap(({ qas }) => qas))
      questions.push({ question, path, answers: answers.map(({ text }) => text) });
  });
  return { documents, questions };
}

/** Chroma's corpora. An excerpt may be longer than a chunk, so its middle stands for it. */
export function chroma(corpus) {
  const folder = join(corpus, "chroma/corpora");
  const documents = Object.fromEntries(
    readdirSync(folder).map((name) => [name.replace(/md$/, "txt"), readFileSync(join(folder, name), "utf8")]),
  );
  const table = readFileSync(join(corpus, "chroma/questions_df.csv"), "utf8");
  const middleOf = (text) => text.slice(Math.max(0, text.length / 2 - 25), text.length / 2 + 25);
  const questions = Papa.parse(table, { header: true, skipEmptyLines: true }).data.map((row) => ({
    question: row.question,
    path: `${row.corpus_id}.txt`,
    answers: JSON.parse(row.references).map(({ content }) => middleOf(content)),
  }));
  return { documents, questions };
}

const squeezed = (text) => text.replace(/\s+/g, "");

/** Whether one of the chunks is from the question's document and holds an answer. */
export const isAnswered = ({ path, answers }, chunks) =>
  chunks.some(
    (chunk) =>
      chunk.path === path && answers.some((answer) => squeezed(chunk.text).includes(squeezed(answer))),
  );

export function writeDocuments(folder, documents) {
  mkdirSync(folder, { recursive: true });
  for (const [path, text] of Object.entries(documents)) writeFileSync(join(folder, path), text);
}

export const percent = (part, whole) => `${((100 * part) / whole).toFixed(1)}%`;
