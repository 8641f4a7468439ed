// What a second sync and an edit cost. Build first.
// Run: npx tsx tests/bench/sync.ts <folder of documents> [<folder of long .md or .txt files>]
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openStore } from "@citable/store";
import { createReader } from "citable";
import { citable } from "../support/cli.js";
import { proseOf, seeded } from "../support/edits.js";
import { hasPostgres, startPostgres } from "../support/postgres.js";

const [documents, texts] = process.argv.slice(2);
const EDITS = 150;
const scratch = mkdtempSync(join(tmpdir(), "citable-bench-"));

function timeSyncs(name, where) {
  const runs = Array.from({ length: 4 }, () => {
    const start = performance.now();
    const { stdout } = citable(["sync", documents, "--db", where, "--json", "--quiet"]);
    const { sources, chunks } = JSON.parse(stdout);
    return { ms: Math.round(performance.now() - start), ...sources, ...chunks };
  });
  console.log(`${name}: the second sync took 1/${(runs[0].ms / runs[1].ms).toFixed(0)} of the first's time`);
  console.table(runs);
}

/** Each edit changes one paragraph of the file as it then is. */
async function embeddedPerEdit(name, paragraphs) {
  const embedder = { model: "constant", embed: async (given) => given.map(() => [1, 0]) };
  const [store, reader] = [await openStore(":memory:", { embedder }), createReader()];
  const folder = mkdtempSync(join(scratch, "edits-"));
  const { random, items, change, join: joined } = proseOf(seeded(1), paragraphs);
  const counts = [];
  for (let edit = 0; edit <= EDITS; edit++) {
    const at = Math.floor(random() * items.length);
    if (edit > 0) items[at] = change(items[at]);
    writeFileSync(join(folder, "long.md"), joined(items));
    counts.push((await store.sync(reader, folder)).embedded);
  }
  await store.close();
  const [chunks, ...edits] = counts;
  const mean = Number((edits.reduce((sum, count) => sum + count) / EDITS).toFixed(2));
  return {
    name,
    chunks,
    mean,
    overThree: edits.filter((count) => count > 3).length,
    most: Math.max(...edits),
  };
}

timeSyncs("SQLite", join(scratch, "index.db"));
if (hasPostgres) {
  const server = await startPostgres({ durable: true });
  timeSyncs("PostgreSQL", await server.newDatabase());
  await server.remove();
}
const rows = [await embeddedPerEdit("generated prose, no headings")];
for (const name of texts ? readdirSync(texts) : []) {
  const paragraphs = readFileSync(join(texts, name), "utf8")
    .split(/\n+/)
    .filter((line) => line.trim());
  if (paragraphs.length >= 100) rows.push(await embeddedPerEdit(name, paragraphs.slice(0, 1000)));
}
console.log(`Texts embedded for each of ${EDITS} edits:`);
console.table(rows);
rmSync(scratch, { recursive: true });
