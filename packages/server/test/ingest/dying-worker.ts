// A worker process that a file saying "fatal" kills. Other `.mock` files take long enough to die with it.
import { setTimeout } from "node:timers/promises";
import { DocumentReader } from "@citable/core";
import { openStore } from "@citable/store";
import { startWorker } from "../../src/ingest/worker.js";

async function* read(source) {
  const content = Buffer.from(await source.read(0, source.size)).toString();
  await setTimeout(content === "fatal" ? 500 : 1000);
  if (content === "fatal") process.kill(process.pid, "SIGKILL");
  yield { type: "paragraph", content };
}

const db = process.argv[2];
const reader = new DocumentReader({ handlers: [{ id: "mock", kind: "mock", extensions: [".mock"], read }] });
const log = { info() {}, warn() {}, error: console.error };
await startWorker({ db, store: await openStore(db), reader, concurrency: 3, log });
