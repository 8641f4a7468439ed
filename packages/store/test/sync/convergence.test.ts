import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { openAiEmbedder } from "@citable/store";
import { createReader } from "citable";
import { expect, it } from "vitest";
import { changingFolder } from "../../../../tests/support/changing-folder.js";
import { CLI } from "../../../../tests/support/cli.js";
import { onEachDatabase, storeAt } from "../../../../tests/support/databases.js";
import { startModelServer } from "../../../../tests/support/model-server.js";
import { storedRows } from "../../../../tests/support/stored-rows.js";

const reader = createReader();
const QUESTIONS = ["supplier invoice", "section part 7", "safety water energy board"];

onEachDatabase(({ newDatabase }) => {
  async function setUp(seed, size) {
    const [changing, where, { url }] = [
      changingFolder(seed, size),
      await newDatabase(),
      await startModelServer(),
    ];
    const { folder } = changing;
    const open = (at) => storeAt(at, { embedder: openAiEmbedder({ model: "words", baseUrl: url }) });
    const stateAfterSync = async (at) => {
      const store = await open(at);
      await store.sync(reader, folder);
      const hits = [];
      for (const question of QUESTIONS) hits.push(await store.search(question, { mode: "text" }));
      return { ...(await storedRows(at)), hits };
    };
    return {
      ...changing,
      open: () => open(where),
      start() {
        const args = ["sync", folder, "--db", where, "--embedding-model", "words", "--embedding-url", url];
        const child = spawn(process.execPath, [CLI, ...args], { stdio: "ignore" });
        return { child, ended: once(child, "exit") };
      },
      async expectSameAsFresh() {
        const state = await stateAfterSync(where);
        expect(state.vectors.length).toBeGreaterThan(0);
        expect(state).toEqual(await stateAfterSync(await newDatabase()));
      },
    };
  }

  it.each([1, 2, 3])("ends as a fresh sync does after edits, renames and deletes (seed %i)", async (seed) => {
    const { folder, random, change, open, expectSameAsFresh } = await setUp(seed);
    const store = await open();
    for (let step = 0; step < 40; step++) {
      change();
      if (random() < 0.6) await store.sync(reader, folder);
    }
    await expectSameAsFresh();
  });

  it("ends as a fresh sync does after being killed at random moments", async () => {
    const { random, change, start, expectSameAsFresh } = await setUp(4, { files: 30, paragraphs: 60 });
    // The moments are spread over the time that a whole sync takes here.
    const began = performance.now();
    await (await setUp(4, { files: 30, paragraphs: 60 })).start().ended;
    const wholeMs = performance.now() - began;
    let killed = 0;
    for (let round = 0; round < 8; round++) {
      const { child, ended } = start();
      await Promise.race([sleep(wholeMs * (0.15 + 0.5 * random())), ended]);
      child.kill("SIGKILL");
      if ((await ended)[1] === "SIGKILL") killed++;
      for (let step = 0; step < 15; step++) change();
    }
    expect(killed).toBeGreaterThan(0);
    await expectSameAsFresh();
  }, 180_000);

  it("lets two processes sync at once, from an empty database on, while files change", async () => {
    const { change, start, expectSameAsFresh } = await setUp(5, { files: 20 });
    for (let round = 0; round < 2; round++) {
      const ends = await Promise.all([start().ended, start().ended]);
      expect(ends.map(([status]) => status)).toEqual([0, 0]);
      for (let step = 0; step < 15; step++) change();
    }
    const changes = setInterval(change, 40);
    await Promise.all([start().ended, start().ended]);
    clearInterval(changes);
    await expectSameAsFresh();
  }, 180_000);

  it("lets two stores of one process sync at once, and inserts each chunk once", async () => {
    const { folder, open, expectSameAsFresh } = await setUp(6);
    const stores = await Promise.all([open(), open()]);
    const [first, second] = await Promise.all(stores.map((store) => store.sync(reader, folder)));
    expect(first.chunks.inserted + second.chunks.inserted).toBe(
      (await stores[0].listCollections())[0].chunkCount,
    );
    await expectSameAsFresh();
  });
});
