// How often the first hit is right in each language, beside plain BM25 over Snowball stems of the same chunks.
// Usage: npx tsx tests/bench/languages.ts <retrieval corpus folder> [folder of the Debian Handbook's HTML]
// Each figure is for the even articles, which settings were chosen on, and then for the odd ones. The handbook is
// Debian's package debian-handbook. With MIXED=1, XQuAD's languages share one store.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openStore } from "@citable/store";
import { createReader } from "citable";
import * as snowball from "../../packages/store/src/text-index/language/snowball.js";
import { handbook, isAnswered, percent, writeDocuments, xquad } from "./questions.js";

const [corpus, handbookFolder] = process.argv.slice(2);
if (!corpus) throw new Error("Give the folder that holds xquad.en.json and its translations.");
const CHARACTERS = 500;

const XQUAD = { en: undefined, zh: undefined, es: snowball.spanish, ru: snowball.russian };
const HANDBOOK = {
  "de-DE": snowball.german,
  "fr-FR": snowball.french,
  "it-IT": snowball.italian,
  "pt-BR": snowball.portuguese,
  "nb-NO": snowball.norwegian,
  "id-ID": snowball.indonesian,
  "tr-TR": snowball.turkish,
  "ar-MA": snowball.arabic,
  "ca-ES": undefined,
  "pl-PL": undefined,
};

function bm25(chunks, stemmer) {
  const stems = new Map();
  const stemOf = (word) => stems.get(word) ?? stems.set(word, stemmer(word)).get(word);
  const termsOf = (text) => (text.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).map(stemOf);
  const texts = chunks.map(({ text }) => termsOf(text));
  const average = texts.flat().length / texts.length;
  const lists = new Map();
  texts.forEach((terms, at) => {
    for (const term of terms) {
      const list = lists.get(term) ?? lists.set(term, new Map()).get(term);
      list.set(at, (list.get(at) ?? 0) + 1);
    }
  });
  return (question) => {
    const scores = texts.map(() => 0);
    for (const term of new Set(termsOf(question))) {
      const list = lists.get(term) ?? new Map();
      const rarity = Math.log(1 + (texts.length - list.size + 0.5) / (list.size + 0.5));
      for (const [at, count] of list)
        scores[at] += (rarity * count * 2.2) / (count + 1.2 * (0.25 + (0.75 * texts[at].length) / average));
    }
    return [chunks[scores.indexOf(Math.max(...scores))]];
  };
}

async function halves({ documents, questions }, search) {
  const paths = Object.keys(documents);
  const counts = [0, 1].map(() => ({ asked: 0, right: 0 }));
  for (const question of questions) {
    const count = counts[paths.indexOf(question.path) % 2];
    count.asked++;
    if (isAnswered(question, await search(question.question))) count.right++;
  }
  const all = percent(counts[0].right + counts[1].right, questions.length);
  return `${all} (${counts.map(({ asked, right }) => percent(right, asked)).join(", ")})`;
}

async function rowOf(set, stemmer, others = []) {
  const folder = mkdtempSync(join(tmpdir(), "citable-languages-"));
  writeDocuments(folder, set.documents);
  for (const [at, { documents }] of others.entries()) writeDocuments(join(folder, `other${at}`), documents);
  const store = await openStore(":memory:");
  await store.sync(createReader(), folder, { maxChars: CHARACTERS });
  const placed = (chunks) => chunks.map(({ location, text }) => ({ path: location.path, text }));
  const chunks = [];
  for (const path of Object.keys(set.documents)) chunks.push(...placed(await store.getChunks({ path })));
  const row = {
    questions: set.questions.length,
    Citable: await halves(set, async (question) => placed(await store.search(question, { limit: 1 }))),
    "BM25 over Snowball": stemmer && (await halves(set, bm25(chunks, stemmer))),
  };
  await store.close();
  rmSync(folder, { recursive: true });
  return row;
}

const rows = {};
for (const [language, stemmer] of Object.entries(XQUAD)) {
  const others = Object.keys(XQUAD).filter((other) => process.env.MIXED && other !== language);
  rows[`XQuAD ${language}`] = await rowOf(
    xquad(corpus, language),
    stemmer,
    others.map((other) => xquad(corpus, other)),
  );
}
for (const [language, stemmer] of Object.entries(handbookFolder ? HANDBOOK : {}))
  rows[`Handbook ${language}`] = await rowOf(handbook(handbookFolder, language), stemmer);
console.table(rows);
