import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import JSZip from "jszip";
import { expect, it, onTestFinished } from "vitest";
import { onEachDatabase } from "../../../../tests/support/databases.js";
import { wordEmbedder } from "../../../../tests/support/model-server.js";
import { heldReader, ingestionOn, until } from "./ingestion.js";

const DYING_WORKER = fileURLToPath(new URL("./dying-worker.ts", import.meta.url));

/** Fails so many attempts, and notes when each came. The store's probe with a single letter is not one. */
function failingEmbedder(times) {
  const { model, embed } = wordEmbedder();
  const calls = [];
  async function failing(texts) {
    if (texts[0].length > 1) calls.push(performance.now());
    if (calls.length <= times) throw new Error("The model is away.");
    return embed(texts);
  }
  return { model, calls, embed: failing };
}

onEachDatabase(({ dialect, newDatabase }) => {
  const start = async () => ingestionOn(await newDatabase());

  it("fails an unreadable file at once, keeps its earlier chunks, and stores the rest", async () => {
    const { upload, addWorker, ended, texts, tables } = await start();
    await addWorker();
    await ended(
      await upload({
        "a.zip": await new JSZip().file("a.txt", "Zipped").generateAsync({ type: "nodebuffer" }),
      }),
    );
    expect(await ended(await upload({ "a.zip": "PK\x03\x04 cut short", "b.txt": "Plain" }))).toMatchObject({
      status: "FAILED",
      files: [{ status: "FAILED", attempts: 1, error: { code: "corrupt" } }, { status: "COMPLETED" }],
    });
    expect(await texts()).toEqual(["Plain", "Zipped"]);
    expect(await tables("SELECT batch FROM citable_server_parts")).toEqual([]);
  });

  it("never stores a file of which a part is missing", async () => {
    const { upload, addWorker, ended, texts, tables } = await start();
    const batch = await upload({ "a.txt": "word ".repeat(300_000) });
    await tables("DELETE FROM citable_server_parts WHERE start > 0");
    await addWorker();
    expect((await ended(batch)).files[0].error.message).toMatch(/bytes from 1048576 on are gone/);
    expect(await texts()).toEqual([]);
  });

  it("retries a passing failure, and counts the tokens", async () => {
    const { uploads, upload, addWorker, ended } = await start();
    await addWorker({ embedder: failingEmbedder(2) });
    const { files } = await ended(await upload({ "a.txt": "Some words" }));
    expect(files).toMatchObject([{ status: "COMPLETED", attempts: 3 }]);
    expect((await uploads.counts()).embeddedTokens).toBeGreaterThan(0);
  });

  it("waits longer each time, and gives up after five failures", async () => {
    const { upload, addWorker, ended } = await start();
    const embedder = failingEmbedder(Infinity);
    await addWorker({ embedder, retryDelayMs: 30 });
    const { files } = await ended(await upload({ "a.txt": "Some words" }));
    expect(files).toMatchObject([{ status: "FAILED", attempts: 5, error: { code: "model_failed" } }]);
    expect(files[0].error.message).toContain("The model is away.");
    expect(embedder.calls[4] - embedder.calls[3]).toBeGreaterThan(800);
  });

  it("ends a file that hangs, and goes on to the next", async () => {
    const { upload, addWorker, ended } = await start();
    await addWorker({ reader: heldReader().reader, concurrency: 1, readOptions: { timeoutMs: 1500 } });
    expect((await ended(await upload({ "a.mock": "never", "b.txt": "Plain" }))).files).toMatchObject([
      { status: "FAILED", attempts: 1, error: { code: "timeout" } },
      { status: "COMPLETED" },
    ]);
  });

  it("on closing, lets one file finish and hands back one that takes too long", async () => {
    const { uploads, upload, addWorker, ended, tables } = await start();
    const [first, second] = [heldReader(), heldReader()];
    const worker = await addWorker({ reader: first.reader, graceMs: 2000 });
    const batch = await upload({ "a.mock": "quick", "b.mock": "slow", "c.txt": "Waiting" });
    await until(() => expect(first.started).toHaveLength(2));
    await Promise.all([worker.close(), first.release("quick")]);
    expect(await uploads.batch(batch.id)).toMatchObject({
      status: "PROCESSING",
      files: [
        { status: "COMPLETED" },
        { status: "PENDING", attempts: 1 },
        { status: "PENDING", attempts: 0 },
      ],
    });
    await addWorker({ reader: second.reader });
    await second.release("slow");
    expect((await ended(batch)).status).toBe("COMPLETED");
    expect(await tables("SELECT 1 FROM citable_server_files WHERE failures + crashes > 0")).toEqual([]);
  });

  it("fails a file that kills its worker every time, and not those that died with it", async () => {
    const { db, upload, ended, texts, tables } = await start();
    const batch = await upload({ "a.mock": "before", "b.mock": "fatal", "c.mock": "after" });
    const launch = () => {
      const child = spawn(process.execPath, ["--import", "tsx", DYING_WORKER, db], { stdio: "ignore" });
      onTestFinished(() => void child.kill("SIGKILL"));
      return child;
    };
    for (let deaths = 0; deaths < 3; deaths++) {
      await once(launch(), "exit");
      // Spares the test the wait for the dead worker's locks to lapse.
      if (dialect === "postgres")
        await tables("UPDATE citable_server_jobs.job SET locked_until_ms = 1 WHERE state = 'active'");
    }
    launch();
    expect((await ended(batch)).files).toMatchObject([
      { status: "COMPLETED", attempts: 2 },
      { status: "FAILED", attempts: 3, error: { code: "worker_died" } },
      { status: "COMPLETED", attempts: 2 },
    ]);
    expect(await texts()).toEqual(["after", "before"]);
  }, 120_000);
});
