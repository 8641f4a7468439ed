// Records what a release stores, as fixtures that every later release must open. Run it once for each release that
// changes a stored format, on a built checkout of that release. It needs PostgreSQL and pg_dump.
// Usage: npx tsx tests/released/record.ts <built checkout> <commit>
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { json } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { gzipSync } from "node:zlib";
import Libsql from "libsql";
import { wordVector } from "../support/model-server.js";
import { startPostgres } from "../support/postgres.js";
import { clientOf } from "../support/server.js";
import { QUESTION, UPLOADS } from "./fixtures.js";

const [checkout, commit] = [resolve(process.argv[2]), process.argv[3]];
const out = join(import.meta.dirname, commit);
const scratch = join(tmpdir(), "citable-release");
const run = async (...[program, ...args]) =>
  (await promisify(execFile)(program, args, { cwd: scratch, maxBuffer: Infinity })).stdout;
const citable = (...args) => run(process.execPath, join(checkout, "dist/cli.js"), ...args);
const serverCli = join(checkout, "packages/server/dist/cli.js");

/** It never answers for the waiting upload, which so stays unfinished on SQLite too. */
const model = createServer(async (request, response) => {
  const { input } = await json(request);
  if (input.some((text) => text.includes(UPLOADS.waiting["waiting.txt"]))) return;
  const data = input.map((text, index) => ({ index, embedding: wordVector(text) }));
  response.setHeader("content-type", "application/json").end(JSON.stringify({ data }));
}).listen(0, "127.0.0.1");
await once(model, "listening");
const modelFlags = ["--embedding-model=words", `--embedding-url=http://127.0.0.1:${model.address().port}/v1`];

async function recordStore(db) {
  // The broken file makes the sync exit with 1.
  await citable("sync", "documents", "--db", db, ...modelFlags).catch((error) => {
    if (!error.stdout.includes(" 1 failed")) throw error;
  });
  return { hits: JSON.parse(await citable("search", QUESTION, "--db", db, "--json", ...modelFlags)) };
}

async function start(...args) {
  const child = spawn(process.execPath, [serverCli, ...args, ...modelFlags], { cwd: scratch });
  for await (const line of createInterface(child.stdout)) {
    const { msg, url } = JSON.parse(line);
    if (msg !== "listening" && msg !== "working") continue;
    return { url, stop: (signal) => child.kill(signal) && once(child, "exit") };
  }
  throw new Error("citable-server did not start.");
}

async function recordServer(db, hasWorker) {
  const makeKey = async (role) =>
    (await run(process.execPath, serverCli, "key", "--role", role, "--db", db)).trim();
  const api = await start("--db", db, "--port", "0");
  const keys = { admin: await makeKey("admin"), read: await makeKey("read") };
  const worker = hasWorker ? await start("worker", "--db", db) : undefined;
  const client = clientOf(api.url);
  const options = { key: keys.admin };
  const { id } = (await client.upload(UPLOADS.finished, options)).body;
  let finished;
  do finished = (await sleep(100).then(() => client.get(`/batches/${id}`, options))).body;
  while (!["COMPLETED", "FAILED"].includes(finished.status));
  await worker?.stop("SIGTERM");
  const waiting = (await client.upload(UPLOADS.waiting, options)).body.id;
  await api.stop("SIGKILL");
  return { keys, finished, waiting };
}

function saveSqlite(name) {
  new Libsql(join(scratch, name)).exec("PRAGMA wal_checkpoint(TRUNCATE)");
  writeFileSync(join(out, `${name}.gz`), gzipSync(readFileSync(join(scratch, name))));
}

async function savePostgres(name, url) {
  // The queue's schema is BullMQ's own, and a worker fills it again from our tables.
  const dump = await run("pg_dump", "--inserts", "--no-owner", "--exclude-schema=citable_server_jobs", url);
  // These lines are for psql, and the tests load the dump without it.
  writeFileSync(join(out, `${name}.sql.gz`), gzipSync(dump.replace(/^\\(un)?restrict .*\n/gm, "")));
}

rmSync(scratch, { recursive: true, force: true });
cpSync(join(checkout, "examples/documents"), join(scratch, "documents"), { recursive: true });
writeFileSync(join(scratch, "documents/broken.pdf"), "%PDF-1.7 and no more");
mkdirSync(out, { recursive: true });
const postgres = await startPostgres();
try {
  const [storeUrl, serverUrl] = [await postgres.newDatabase(), await postgres.newDatabase()];
  const answers = {
    sqlite: { ...(await recordStore("store.db")), ...(await recordServer("server.db", false)) },
    postgres: { ...(await recordStore(storeUrl)), ...(await recordServer(serverUrl, true)) },
  };
  for (const name of ["store.db", "server.db", "server.db.uploads"]) saveSqlite(name);
  await savePostgres("store", storeUrl);
  await savePostgres("server", serverUrl);
  writeFileSync(join(out, "answers.json.gz"), gzipSync(JSON.stringify(answers)));
  writeFileSync(join(out, "manifest.json"), await citable("manifest"));
} finally {
  await postgres.remove();
  model.close().closeAllConnections();
  rmSync(scratch, { recursive: true, force: true });
}
