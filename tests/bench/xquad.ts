// How often the answer is in the top five chunks, beside LangChain's splitter with plain FTS5.
// Usage: npx tsx tests/bench/xquad.ts <retrieval corpus folder>
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openStore } from "@citable/store";
import { RecursiveCharacterTextSplitter } from "@langchain/textsplitters";
import { createReader } from "citable";
import Libsql from "libsql";
import { hasPostgres, startPostgres } from "../support/postgres.js";
import { chroma, isAnswered, percent, writeDocuments, xquad } from "./questions.js";

const TOP = 5;
const corpus = process.argv[2];
if (!corpus) throw new Error("Give the folder that holds xquad.en.json, xquad.zh.json and chroma/.");

const words = (question) => question.match(/[\p{L}\p{N}]+/gu) ?? [];
const trigrams = (question) =>
  [...question].slice(2).map((_, at) => [...question].slice(at, at + 3).join(""));
const TOKENIZERS = { unicode61: words, "porter unicode61": words, trigram: trigrams };

async function shares(questions, search) {
  let first = 0;
  let top = 0;
  for (const question of questions) {
    const chunks = await search(question.question);
    if (isAnswered(question, chunks.slice(0, 1))) first++;
    if (isAnswered(question, chunks)) top++;
  }
  return `${percent(top, questions.length)} (${percent(first, questions.length)})`;
}

async function citable(where, folder, questions, maxChars) {
  const store = await openStore(where);
  await store.sync(createReader(), folder, { maxChars });
  const result = await shares(questions, async (question) =>
    (await store.search(question, { limit: TOP })).map(({ location, text }) => ({
      path: location.path,
      text,
    })),
  );
  await store.close();
  return result;
}

/** An OR of the question's terms, ranked by FTS5's BM25. */
async function baseline({ documents, questions }, chunkSize, chunkOverlap, tokenizer) {
  const database = new Libsql(":memory:");
  database.exec(`CREATE VIRTUAL TABLE chunks USING fts5(path UNINDEXED, text, tokenize = '${tokenizer}')`);
  const insert = database.prepare("INSERT INTO chunks VALUES (?, ?)");
  const splitter = new RecursiveCharacterTextSplitter({ chunkSize, chunkOverlap });
  for (const [path, text] of Object.entries(documents))
    for (const chunk of await splitter.splitText(text)) insert.run([path, chunk]);
  const select = database.prepare(
    `SELECT path, text FROM chunks WHERE chunks MATCH ? ORDER BY rank LIMIT ${TOP}`,
  );
  const quoted = (term) => `"${term.replaceAll('"', '""')}"`;
  return shares(questions, (question) =>
    select.all([TOKENIZERS[tokenizer](question).map(quoted).join(" OR ")]),
  );
}

const scratch = mkdtempSync(join(tmpdir(), "citable-bench-"));
const server = hasPostgres ? await startPostgres() : undefined;
const sets = { "XQuAD en": xquad(corpus, "en"), "XQuAD zh": xquad(corpus, "zh"), Chroma: chroma(corpus) };
try {
  console.log("In the top five (and first). LangChain has no overlap, then its default of 200.");
  for (const [name, set] of Object.entries(sets)) {
    const folder = join(scratch, name);
    writeDocuments(folder, set.documents);
    for (const size of [2000, 500]) {
      console.log(`${name}, ${size} characters`);
      console.log(`  Citable, SQLite: ${await citable(":memory:", folder, set.questions, size)}`);
      if (server)
        console.log(
          `  Citable, PostgreSQL: ${await citable(await server.newDatabase(), folder, set.questions, size)}`,
        );
      for (const tokenizer of ["unicode61", name.endsWith("zh") ? "trigram" : "porter unicode61"])
        console.log(
          `  LangChain, ${tokenizer}: ${await baseline(set, size, 0, tokenizer)}, ${await baseline(set, size, 200, tokenizer)}`,
        );
    }
  }
} finally {
  await server?.remove();
  rmSync(scratch, { recursive: true, force: true });
}
