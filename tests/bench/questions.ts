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

/**
 * The translated sections of the Debian Handbook, each a document without its title. The title is the question, and any
 * chunk of the section answers it.
 */
export function handbook(folder, language) {
  // A cross-reference quotes a title word for word.
  const plain = (html) =>
    html
      .replace(/<a class="xref".*?<\/a>|<[^>]*>/gs, "")
      .replace(/\s+/g, " ")
      .trim();
  const sectionsIn = (edition) =>
    readdirSync(join(folder, edition))
      .filter((name) => name.endsWith(".html"))
      .flatMap((name) =>
        readFileSync(join(folder, edition, name), "utf8")
          .split(/<h[2-5] class="title"[^>]*>/)
          .slice(1),
      )
      .map((html) => ({
        title: plain(html.slice(0, html.search(/<\/h\d>/))).replace(/^[\dA-Z]+(?:\.\d+)+\.\s*/, ""),
        paragraphs: Array.from(html.matchAll(/<div class="para">(.*?)<\/div>/gs), ([, text]) => plain(text)),
      }));
  const english = new Set(sectionsIn("en-US").flatMap(({ title, paragraphs }) => [title, ...paragraphs]));
  const documents = {};
  const questions = [];
  sectionsIn(language).forEach(({ title, paragraphs }, at) => {
    const translated = paragraphs.filter((text) => !english.has(text));
    if (translated.length === 0) return;
    documents[`s${at}.txt`] = translated.join("\n\n");
    if (!english.has(title)) questions.push({ question: title, path: `s${at}.txt`, answers: [""] });
  });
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
