// How soon an uploaded ZIP of Markdown is searchable, and how fast POST /query then answers without a model.
// Usage: npx tsx tests/bench/server.ts <retrieval corpus folder> [megabytes]
// Runs two API processes and two workers of the built server on loopback, with a PostgreSQL that waits for the disk.
// XQuAD's articles are hidden among sections made of short runs of the corpus's own words. Peak memory needs Linux.
import { existsSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import JSZip from "jszip";
import { seeded } from "../support/edits.js";
import { startPostgres } from "../support/postgres.js";
import { startApi, startWorkerProcess } from "../support/server.js";
import { sql } from "../support/stored-rows.js";
import { chroma, percent, xquad } from "./questions.js";

const [corpus, megabytes = 100] = process.argv.slice(2);
if (!corpus || !(megabytes > 0))
  throw new Error("Give the corpus folder, and optionally the megabytes of Markdown.");
const SECTIONS_PER_FILE = 100;
const SECTION_CHARS = 930;
const CLIENTS = 10;
const POLL_MS = 250;

const random = seeded(1);
const below = (count) => Math.floor(random() * count);
const { documents, questions } = xquad(corpus, "en");
const words = Object.values({ ...documents, ...chroma(corpus).documents })
  .join(" ")
  .match(/[\p{L}\d]+/gu);
const mb = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;
const secondsSince = (start) => `${((performance.now() - start) / 1000).toFixed(1)} s`;

function textOf(length) {
  let text = "";
  while (text.length < length) {
    const at = below(words.length);
    text += `${words.slice(at, at + 1 + below(3)).join(" ")} `;
  }
  return text;
}

async function archive() {
  const zip = new JSZip();
  let [size, files] = [0, 0];
  const add = (name, text) => {
    const bytes = Buffer.from(text);
    zip.file(name, bytes);
    size += bytes.length;
    files++;
  };
  for (const [name, text] of Object.entries(documents)) add(name.replace(/txt$/, "md"), text);
  const section = () => `# ${textOf(10)}\n\n${textOf(SECTION_CHARS)}\n`;
  while (size < megabytes * 1e6)
    add(`n${files}.md`, Array.from({ length: SECTIONS_PER_FILE }, section).join("\n"));
  const bytes = await zip.generateAsync({ type: "nodebuffer", compression: "DEFLATE" });
  console.log(`${mb(size)} of Markdown in ${files} files, ${mb(bytes.length)} as a ZIP`);
  return bytes;
}

async function ingest([first, second], bytes) {
  const start = performance.now();
  let { status, text, body: batch } = await first.upload({ "library.zip": bytes });
  if (status !== 202) throw new Error(`The upload got ${status}: ${text}`);
  console.log(`accepted in ${secondsSince(start)}`);
  while (["PENDING", "PROCESSING"].includes(batch.status)) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    batch = (await second.get(`/batches/${batch.id}`)).body;
  }
  const [file] = batch.files;
  if (batch.status !== "COMPLETED") throw new Error(file.error.message);
  const { hits } = (await second.post("/search", { query: questions[0].question })).body;
  if (hits.length === 0) throw new Error("The batch is complete, and a search finds nothing.");
  console.log(
    `${file.chunks.inserted} chunks searchable in ${secondsSince(start)}, on attempt ${file.attempts}`,
  );
}

async function ask(apis) {
  const waiting = [...questions];
  const times = [];
  let cited = 0;
  const client = async (api) => {
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const asked = performance.now();
      const { status, text, body } = await api.post("/query", { question: next.question });
      times.push(performance.now() - asked);
      if (status !== 200) throw new Error(`A question got ${status}: ${text}`);
      const wanted = `library.zip::${next.path.replace(/txt$/, "md")}`;
      if (body.sources.some(({ filename }) => filename === wanted)) cited++;
    }
  };
  const start = performance.now();
  await Promise.all(Array.from({ length: CLIENTS }, (_, at) => client(apis[at % apis.length])));
  const rate = (1000 * times.length) / (performance.now() - start);
  times.sort((a, b) => a - b);
  const at = (share) => times[Math.floor(share * (times.length - 1))].toFixed(0);
  console.log(
    `${times.length} questions, ${CLIENTS} clients: p50 ${at(0.5)} ms, p95 ${at(0.95)} ms, most ${at(1)} ms, ${rate.toFixed(0)} a second, the right article cited for ${percent(cited, times.length)}`,
  );
}

function peakMemory({ pid }) {
  const file = `/proc/${pid}/status`;
  return existsSync(file) ? mb(/VmHWM:\s*(\d+)/.exec(readFileSync(file, "utf8"))[1] * 1024) : "unknown";
}

const bytes = await archive();
const postgres = await startPostgres({ durable: true });
const cleanUps = [];
try {
  const options = { db: await postgres.newDatabase(), cwd: tmpdir(), cleanUp: (stop) => cleanUps.push(stop) };
  const apis = await Promise.all([startApi(options), startApi(options)]);
  const workers = await Promise.all([startWorkerProcess(options), startWorkerProcess(options)]);
  await ingest(apis, bytes);
  await ask(apis);
  console.log(
    `peak memory: API ${apis.map(peakMemory).join(", ")}; workers ${workers.map(peakMemory).join(", ")}`,
  );
  const [{ size }] = await sql(options.db, "SELECT pg_database_size(current_database()) AS size");
  console.log(`database: ${mb(size)}`);
} finally {
  await Promise.all(cleanUps.map((stop) => stop()));
  await postgres.remove();
}
