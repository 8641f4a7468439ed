// Both errors of the rule for evidence, how often a snippet holds the answer, and what answering adds to a search.
// Usage: npx tsx tests/bench/answers.ts <retrieval corpus folder>
// Each set runs twice, with alternate documents left out of the store, so each question is asked once with its
// document and once without.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openStore } from "@citable/store";
import { createReader } from "citable";
import { ask } from "../../packages/store/src/answers/ask.js";
import { chroma, isAnswered, percent, writeDocuments, xquad } from "./questions.js";

const [corpus] = process.argv.slice(2);
if (!corpus) throw new Error("Give the corpus folder.");

async function trialsOf({ documents, questions }, half) {
  const kept = Object.fromEntries(Object.entries(documents).filter((_, at) => at % 2 === half));
  const folder = mkdtempSync(join(tmpdir(), "citable-answers-"));
  writeDocuments(folder, kept);
  const store = await openStore(":memory:");
  await store.sync(createReader(), folder);
  const trials = [];
  for (const asked of questions) {
    let [hits, searchMs] = [[], 0];
    const search = async (query, options) => {
      const start = performance.now();
      hits = await store.search(query, options);
      searchMs = performance.now() - start;
      return hits;
    };
    const start = performance.now();
    const { mode, sources } = await ask(search, asked.question, {}, false);
    const ms = performance.now() - start - searchMs;
    const holds = (path, text) => isAnswered(asked, [{ path, text }]);
    const best = hits.find(({ location, text }) => holds(location.path, text));
    const source = sources.find(({ chunk_id }) => chunk_id === best?.id);
    trials.push({
      ms,
      isStored: asked.path in kept,
      isRefused: mode === "no_evidence",
      isRetrieved: best !== undefined,
      snippet: source?.snippet,
      inSnippet: source && holds(source.filename, source.snippet),
      inOpening: source && holds(source.filename, best.text.slice(0, source.snippet.length)),
    });
  }
  await store.close();
  rmSync(folder, { recursive: true });
  return trials;
}

const languages = ["en", "zh", "es", "ru"].map((language) => [`XQuAD ${language}`, xquad(corpus, language)]);
const sets = { ...Object.fromEntries(languages), Chroma: chroma(corpus) };
const rows = {};
for (const [name, set] of Object.entries(sets)) {
  const trials = [...(await trialsOf(set, 0)), ...(await trialsOf(set, 1))];
  const share = (among, field) => {
    const some = trials.filter(among);
    return percent(some.filter((trial) => trial[field]).length, some.length);
  };
  const snippets = trials.flatMap(({ snippet }) => snippet ?? []);
  const times = trials.map(({ ms }) => ms).sort((a, b) => a - b);
  rows[name] = {
    questions: set.questions.length,
    "refused, stored": share(({ isStored }) => isStored, "isRefused"),
    "refused, retrieved": share(({ isRetrieved }) => isRetrieved, "isRefused"),
    "refused, left out": share(({ isStored }) => !isStored, "isRefused"),
    "in snippet": share(({ snippet }) => snippet, "inSnippet"),
    "in opening": share(({ snippet }) => snippet, "inOpening"),
    length: Math.round(snippets.join("").length / snippets.length),
    "added ms, p50, p95": [0.5, 0.95].map((at) => times[Math.floor(at * times.length)].toFixed(2)).join(", "),
  };
}
console.table(rows);
