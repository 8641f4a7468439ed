// Full-text recall and precision of each model-free strategy on Chroma's corpora, through the real store.
// Usage: npx tsx tests/bench/strategies.ts <retrieval corpus folder> <limit> [equal-limit|equal-size] [strategy ...]
// As in Chroma's evaluation, recall is the share of the reference excerpts' characters that the top five chunks hold,
// and precision is the share of those chunks' characters that are in an excerpt. All five corpora share one index.
// With equal-size, each strategy gets the limit at which its mean chunk is as long as that of `recursive`.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openStore } from "@citable/store";
import { RecursiveCharacterTextSplitter } from "@langchain/textsplitters";
import { createReader, DocumentReader } from "citable";
import Papa from "papaparse";
import { collect } from "../support/reading.js";
import { percent, writeDocuments } from "./questions.js";

const TOP = 5;
const [corpus, limit = "1000", mode = "equal-size", ...chosen] = process.argv.slice(2);
if (!corpus) throw new Error("Give the folder that holds chroma/.");

/** LangChain's chunks as blocks that stand alone, so that the same store ranks them. */
function langChainReader(chunkSize) {
  const splitter = new RecursiveCharacterTextSplitter({ chunkSize, chunkOverlap: 0 });
  async function* read(source) {
    for (const content of await splitter.splitText(Buffer.from(await source.bytes()).toString()))
      yield { type: "paragraph", content, markdown: content, cut: "around" };
  }
  return new DocumentReader({ handlers: [{ id: "langchain", kind: "text", extensions: [".md"], read }] });
}

const reader = createReader();
const STRATEGIES = {
  recursive: (maxChars) => [reader, { maxChars, chunking: "recursive" }],
  structure: (maxChars) => [reader, { maxChars }],
  "structure-split": (maxChars) => [reader, { maxChars, oversize: "split" }],
  fixed: (maxChars) => [reader, { maxChars, chunking: "fixed" }],
  sliding: (maxChars) => [reader, { maxChars, chunking: "sliding" }],
  langchain: (maxChars) => [langChainReader(maxChars), { maxChars }],
};

// Text is compared by its letters and digits, since chunks render markup and white space in their own way.
const lettersOf = (text) => text.normalize("NFC").replace(/[^\p{L}\p{N}]+/gu, "");

/** Blanks tags and links' addresses, which a split paragraph writes anew. Offsets stay as they are. */
const withoutMarkup = (text) =>
  text.replace(/<\/?[a-z]+>|\]\([!-(*-~]+\)/g, (found) => " ".repeat(found.length));

/** A document's letters, and the code point at which each stands. */
function indexed(text) {
  const points = [...withoutMarkup(text)];
  const offsets = points.flatMap((point, at) => Array.from({ length: lettersOf(point).length }, () => at));
  return { letters: points.map(lettersOf).join(""), offsets };
}

const corpora = join(corpus, "chroma/corpora");
const texts = Object.fromEntries(
  readdirSync(corpora).map((name) => [name, readFileSync(join(corpora, name), "utf8")]),
);
const documents = new Map(Object.entries(texts).map(([name, text]) => [name, indexed(text)]));
const questions = Papa.parse(readFileSync(join(corpus, "chroma/questions_df.csv"), "utf8"), {
  header: true,
  skipEmptyLines: true,
}).data.map(({ question, corpus_id, references }) => ({
  question,
  path: `${corpus_id}.md`,
  excerpts: JSON.parse(references).map(({ start_index, end_index }) => [start_index, end_index]),
}));

/** The code points that each chunk covers, found in order by its first and last letters, and up to the next letter. */
function rangesOf(chunks) {
  const ranges = new Map();
  const cursors = new Map();
  let lost = 0;
  for (const { markdown, location } of chunks) {
    const { letters, offsets } = documents.get(location.path);
    const own = lettersOf(withoutMarkup(markdown));
    const cursor = cursors.get(location.path) ?? 0;
    let start = letters.indexOf(own, cursor);
    let end = start + own.length;
    if (start < 0) {
      start = letters.indexOf(own.slice(0, 30), cursor);
      end = letters.indexOf(own.slice(-30), start + Math.floor(own.length / 2)) + 30;
    }
    const isFound = start >= 0 && end >= start && end - start <= 2 * own.length;
    if (isFound && own) cursors.set(location.path, start + 1);
    if (!isFound) lost++;
    const range = isFound ? [offsets[start] ?? 0, offsets[end] ?? offsets.at(-1) + 1] : [0, 0];
    ranges.set(`${location.path} ${location.blockIndex}`, { range, length: [...markdown].length });
  }
  return { ranges, lost };
}

function score({ path, excerpts }, found, ranges) {
  const held = found.map(({ location }) => ({
    path: location.path,
    ...ranges.get(`${location.path} ${location.blockIndex}`),
  }));
  const wanted = new Set(
    excerpts.flatMap(([start, end]) => Array.from({ length: end - start }, (_, at) => start + at)),
  );
  const own = held.filter((chunk) => chunk.path === path);
  const hits = [...wanted].filter((at) => own.some(({ range }) => at >= range[0] && at < range[1])).length;
  const retrieved = sum(held.map(({ length }) => length));
  return { recall: hits / wanted.size, precision: hits / (retrieved || 1), retrieved };
}

const sum = (values) => values.reduce((total, value) => total + value, 0);
const mean = (values) => sum(values) / values.length;
const meanSize = (chunks) => mean(chunks.map(({ markdown }) => markdown.length));

/** The mean of the differences question by question, and its standard error, in points. */
function paired(scores, baseline, field) {
  const differences = scores.map((own, at) => 100 * (own[field] - baseline[at][field]));
  const centre = mean(differences);
  const variance = sum(differences.map((value) => (value - centre) ** 2)) / (differences.length - 1);
  return `${centre.toFixed(2)} ± ${Math.sqrt(variance / differences.length).toFixed(2)}`;
}

const folder = mkdtempSync(join(tmpdir(), "citable-bench-"));
function chunksOf(name, maxChars) {
  const [own, options] = STRATEGIES[name](maxChars);
  return collect(own.readFolder(folder, { ...options, root: folder, concurrency: 1 }));
}

/** The chunks at the given limit, or at the one that comes nearest to a mean size. */
async function sized(name, wanted) {
  let maxChars = Number(limit);
  for (let tries = 0; ; tries++) {
    const chunks = await chunksOf(name, maxChars);
    const ratio = wanted ? wanted / meanSize(chunks) : 1;
    if (Math.abs(ratio - 1) < 0.01 || tries === 5) return { chunks, maxChars };
    maxChars = Math.round(maxChars * ratio);
  }
}

try {
  writeDocuments(folder, texts);
  const rows = [];
  let baseline;
  for (const name of new Set(["recursive", ...(chosen.length > 0 ? chosen : Object.keys(STRATEGIES))])) {
    const { chunks, maxChars } = await sized(name, mode === "equal-size" ? baseline?.size : undefined);
    const { ranges, lost } = rangesOf(chunks);
    const [own, options] = STRATEGIES[name](maxChars);
    const store = await openStore(":memory:");
    await store.sync(own, folder, { ...options, concurrency: 1 });
    const scores = [];
    for (const question of questions)
      scores.push(score(question, await store.search(question.question, { limit: TOP }), ranges));
    await store.close();
    baseline ??= { scores, size: meanSize(chunks) };
    rows.push({
      strategy: name,
      limit: maxChars,
      "mean size": Math.round(meanSize(chunks)),
      retrieved: Math.round(mean(scores.map(({ retrieved }) => retrieved))),
      recall: percent(mean(scores.map(({ recall }) => recall)), 1),
      "recall - recursive": paired(scores, baseline.scores, "recall"),
      precision: percent(mean(scores.map(({ precision }) => precision)), 1),
      "precision - recursive": paired(scores, baseline.scores, "precision"),
      "not placed": lost,
    });
  }
  console.table(rows);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
