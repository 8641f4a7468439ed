import { rmSync } from "node:fs";
import { join } from "node:path";
import { estimateTokens } from "@citable/core";
import { openAiEmbedder } from "@citable/store";
import { expect, it, vi } from "vitest";
import { onEachDatabase } from "../../../../tests/support/databases.js";
import { refusal, startModelServer, wordEmbedder } from "../../../../tests/support/model-server.js";
import { embedMissing } from "../../src/vectors/embed-missing.js";
import { embeddedAmong, missingPassages } from "../../src/vectors/missing.js";
import { pruneVectors } from "../../src/vectors/prune.js";
import { notesAt, numbered } from "./notes.js";

/** An embedder that throws when `fails` says so of the texts. */
function failing(fails, message) {
  const words = wordEmbedder();
  return {
    ...words,
    embed: (texts) => (fails(texts, words) ? Promise.reject(new Error(message)) : words.embed(texts)),
  };
}

onEachDatabase(({ newDatabase }) => {
  async function setUp(files) {
    const notes = await notesAt(await newDatabase(), files);
    return {
      ...notes,
      embed: (embedder, options = {}) => embedMissing(notes.database, embedder, "notes", options),
    };
  }

  it("embeds each distinct passage once for each model, and then writes nothing", async () => {
    const { database, embed } = await setUp({ "a.md": "Same", "b.md": "Same", "c.md": "Other" });
    const missing = await database.read((session) => missingPassages(session, "words", "notes"));
    expect(missing.map(({ tokens }) => tokens)).toEqual(["Same", "Same", "Other"].map(estimateTokens));

    const embedder = wordEmbedder();
    const tokens = estimateTokens("Same") + estimateTokens("Other");
    const onProgress = vi.fn();
    expect(await embed(embedder, { onProgress })).toEqual({ embedded: 2, tokens, pending: 0, warnings: [] });
    expect(onProgress.mock.calls).toEqual([
      [0, 2, 0],
      [2, 2, tokens],
    ]);
    const hashes = [...missing.map(({ passageHash }) => passageHash), "unknown"];
    expect((await database.read((session) => embeddedAmong(session, "words", hashes))).size).toBe(2);

    const write = vi.spyOn(database, "write");
    await embed(embedder);
    await pruneVectors(database);
    expect(write).not.toHaveBeenCalled();
    expect(embedder.texts).toEqual(["Same", "Other"]);
    expect((await embed(wordEmbedder({ model: "other", dimensions: 3 }))).embedded).toBe(2);
  });

  it("keeps within the cap, which a passage larger than it does not block", async () => {
    const { embed } = await setUp({ "!.md": "long ".repeat(100), ...numbered(9) });
    const each = estimateTokens("note 1");
    const embedder = wordEmbedder();
    expect(await embed(embedder, { maxTokens: 0 })).toMatchObject({ embedded: 0, pending: 10 });
    expect(await embed(embedder, { maxTokens: 5 * each - 1 })).toMatchObject({
      embedded: 4,
      tokens: 4 * each,
      pending: 6,
    });
    expect(await embed(embedder)).toMatchObject({ embedded: 6, pending: 0 });
    expect(embedder.texts).toHaveLength(10);
  });

  it("keeps the batches before a failure or an abort", async () => {
    const { embed, vectorCount } = await setUp(numbered(260));
    await expect(embed(failing((_, { texts }) => texts.length > 0, "Out of memory"))).rejects.toMatchObject({
      code: "model_failed",
      message: 'The model "words" failed: Out of memory',
    });
    expect(await vectorCount()).toBe(128);
    const stop = new AbortController();
    const onProgress = (done) => done > 0 && stop.abort();
    await expect(embed(wordEmbedder(), { signal: stop.signal, onProgress })).rejects.toMatchObject({
      name: "AbortError",
    });
    expect((await embed(wordEmbedder())).embedded).toBe(4);
  });

  it("warns of a passage that is refused, and gives its share of the cap to the others", async () => {
    const { embed } = await setUp(numbered(5));
    const embedder = failing((texts) => texts.includes("note 1"), "Too long");
    const warnings = [
      { code: "embedding_refused", path: "1.md", message: expect.stringMatching(/^1\.md.*Too long/) },
    ];
    const maxTokens = 4 * estimateTokens("note 1");
    expect(await embed(embedder, { maxTokens })).toEqual({
      embedded: 4,
      tokens: maxTokens,
      pending: 1,
      warnings,
    });
    expect(await embed(embedder)).toEqual({ embedded: 0, tokens: 0, pending: 1, warnings });
  });

  it.each([
    [401, 1],
    [400, 5],
  ])("fails when a server answers everything with %i", async (status, requests) => {
    const { embed } = await setUp(numbered(8));
    const server = await startModelServer();
    server.replies.push(...new Array(50).fill(refusal(status, "No")));
    await expect(embed(openAiEmbedder({ model: "m", baseUrl: server.url }))).rejects.toThrow(`${status} No`);
    expect(server.requests).toHaveLength(requests);
  });

  it("refuses an answer of the wrong shape, and stores none of it", async () => {
    const { embed, vectorCount } = await setUp(numbered(3));
    await embed(wordEmbedder({ dimensions: 2 }), { maxTokens: estimateTokens("note 1") });
    for (const [answer, pattern] of [
      [undefined, /undefined in place of an array/],
      [[[1, 2]], /1 vectors for 2 texts/],
      [[[1, 2], [1]], /both 2 and 1 dimensions/],
      [
        [
          [1, 2],
          [1, NaN],
        ],
        /holds NaN/,
      ],
      [[[], []], /empty vector/],
      [[[1], [1]], /1 dimensions, and its stored vectors have 2/],
    ])
      await expect(embed({ model: "words", embed: async () => answer })).rejects.toMatchObject({
        code: "model_failed",
        message: expect.stringMatching(pattern),
      });
    expect(await vectorCount()).toBe(1);
  });

  it("runs twice at once", async () => {
    const { embed, vectorCount } = await setUp(numbered(20));
    await Promise.all([embed(wordEmbedder()), embed(wordEmbedder())]);
    expect(await vectorCount()).toBe(20);
  });

  it("prunes a vector when the last chunk that uses it goes", async () => {
    const { folder, sync, embed, vectorCount } = await setUp({
      "a.md": "Same",
      "b.md": "Same",
      "c.md": "Other",
      "d.md": "Kept",
    });
    await embed(wordEmbedder());
    for (const name of ["a.md", "c.md"]) rmSync(join(folder, name));
    await sync();
    expect(await vectorCount()).toBe(2);
  });
});
