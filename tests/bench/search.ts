// The speed of full-text search on a large store, and what bounding its work costs in answers.
// Usage: npx tsx tests/bench/search.ts <retrieval corpus folder> <sqlite|postgres|URL> <en|zh|es|ru|small> [chunks] [characters]
// XQuAD's articles are hidden among chunks made of short runs of the corpus's own words. `small` draws on 200 words
// alone, so that every term is common. With KEEP=<folder>, the documents and a SQLite store stay there for the next run.
import { existsSync, mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openStore } from "@citable/store";
import { createReader } from "citable";
import { openDatabase } from "../../packages/store/src/database/open-database.js";
import { searchText } from "../../packages/store/src/text-index/search.js";
import { seeded } from "../support/edits.js";
import { startPostgres } from "../support/postgres.js";
import { chroma, isAnswered, percent, writeDocuments, xquad } from "./questions.js";

const [corpus, dialect, language, chunks = 100_000, characters = 1000] = process.argv.slice(2);
if (!language) throw new Error("Give the corpus folder, sqlite or postgres, and en, zh, es, ru or small.");
const CHUNKS_PER_FILE = 100;
const FOLDERS = 10;
const CLIENTS = 10;
const EVERY = Number(process.env.EVERY ?? 4);

const random = seeded(1);
const below = (count) => Math.floor(random() * count);
const set = xquad(corpus, language === "small" ? "en" : language);
const prose = Object.values({
  ...set.documents,
  ...(["en", "small"].includes(language) ? chroma(corpus).documents : {}),
}).join(" ");
const units = language === "zh" ? prose.match(/\p{L}/gu) : prose.match(/[\p{L}\d]+/gu);
const pool = language === "small" ? [...new Set(units)].slice(0, 200) : units;

function textOf(length) {
  const space = language === "zh" ? "" : " ";
  let text = "";
  while (text.length < length) {
    const at = below(pool.length);
    text += pool.slice(at, at + (language === "small" ? 1 : 1 + below(3))).join(space) + space;
  }
  return text;
}

function writeFolder(folder) {
  for (let file = 0; file < chunks / CHUNKS_PER_FILE; file++) {
    const sections = Array.from(
      { length: CHUNKS_PER_FILE },
      () => `# ${textOf(10)}\n\n${textOf(characters - 70)}\n`,
    );
    mkdirSync(join(folder, `f${file % FOLDERS}`), { recursive: true });
    writeFileSync(join(folder, `f${file % FOLDERS}/n${file}.md`), sections.join("\n"));
  }
  writeDocuments(folder, set.documents);
}

async function timed(label, questions, search, clients = 1) {
  const times = [];
  const cpuTimes = [];
  const waiting = [...questions];
  let answered = 0;
  const start = performance.now();
  const client = async () => {
    for (let question = waiting.pop(); question; question = waiting.pop()) {
      const asked = performance.now();
      const cpu = process.cpuUsage();
      const found = await search(question.question);
      times.push(performance.now() - asked);
      const { user, system } = process.cpuUsage(cpu);
      cpuTimes.push((user + system) / 1000);
      if (isAnswered(question, found)) answered++;
    }
  };
  await Promise.all(Array.from({ length: clients }, client));
  const rate = (1000 * times.length) / (performance.now() - start);
  const at = (share, all = times) =>
    all.sort((a, b) => a - b)[Math.floor(share * (times.length - 1))].toFixed(0);
  // On a busy machine, this is nearer to what SQLite would take on a quiet one.
  const cpu = dialect === "sqlite" ? ` (${at(0.95, cpuTimes)} ms of CPU)` : "";
  console.log(
    `${label}: p50 ${at(0.5)} ms, p95 ${at(0.95)} ms${cpu}, most ${at(1)} ms, ${rate.toFixed(0)} a second, answered ${percent(answered, times.length)}`,
  );
}

/** Every list is read, and ten times as many chunks are scored in full. */
const unbounded = (database) => (question) =>
  database.read(async (session) => {
    const hits = await searchText(session, question, undefined, 5, { postings: 1e9, shortlist: 2000 });
    return session.query(
      `SELECT path, text FROM citable_chunks WHERE key IN (${[0, ...hits.map(({ key }) => key)]})`,
    );
  });

const scratch = process.env.KEEP ?? mkdtempSync(join(tmpdir(), "citable-bench-"));
const server = dialect === "postgres" ? await startPostgres({ durable: true }) : undefined;
try {
  const isSqlite = dialect === "sqlite";
  const where = isSqlite ? join(scratch, "index.db") : ((await server?.newDatabase()) ?? dialect);
  const folder = join(scratch, "documents");
  if (!existsSync(folder)) writeFolder(folder);
  const store = await openStore(where);
  const start = performance.now();
  const { inserted, kept } = (await store.sync(createReader(), folder, { maxChars: Number(characters) }))
    .chunks;
  console.log(`${inserted + kept} chunks, synced in ${((performance.now() - start) / 1000).toFixed(0)} s`);
  if (isSqlite) console.log(`${(statSync(where).size / 1e6).toFixed(0)} MB`);

  const questions = set.questions
    .filter((_, at) => at % EVERY === 0)
    .map((question) => (language === "small" ? { ...question, question: textOf(10 + below(60)) } : question));
  const search = (filter) => async (question) =>
    (await store.search(question, { limit: 5, ...filter })).map(({ location, text }) => ({
      path: location.path,
      text,
    }));
  await timed("no filter", questions, search({}));
  await timed("one collection", questions, search({ collection: "documents" }));
  await timed("a tenth, by folder", questions, search({ path: "f3" }));
  await timed("one file", questions, search({ path: "f3/n3.md" }));
  await timed("a rare kind", questions, search({ kind: "text" }));
  if (!isSqlite) await timed(`${CLIENTS} clients`, questions, search({}), CLIENTS);
  await store.close();
  if (isSqlite && language !== "small") {
    const database = await openDatabase(where, { create: false });
    await timed("unbounded", questions, unbounded(database));
    await database.close();
  }
} finally {
  await server?.remove();
  if (!process.env.KEEP) rmSync(scratch, { recursive: true, force: true });
}
