import { once } from "node:events";
import { openAiEmbedder } from "@citable/store";
import { afterEach, expect, it, vi } from "vitest";
import { onEachDatabase, storeAt } from "../../../../tests/support/databases.js";
import {
  refusal,
  startModelServer,
  wordEmbedder,
  wordVector,
} from "../../../../tests/support/model-server.js";
import { folderWith } from "../../../../tests/support/reading.js";
import { numbered, reader } from "../vectors/notes.js";

const FILES = { "van.md": "The van needs diesel.", "lunch.md": "Soup is served at noon." };
const textOnly = (pattern) => ({ code: "text_only", message: expect.stringMatching(pattern) });
const paths = (hits) => hits.map(({ location }) => location.path);

afterEach(() => {
  vi.useRealTimers();
});

onEachDatabase(({ newDatabase }) => {
  async function setUp(options = {}) {
    const state = { reply: undefined };
    const server = await startModelServer({ intercept: () => state.reply });
    const embedder = openAiEmbedder({ model: "m", baseUrl: server.url, maxRetries: 0, ...options });
    const store = await storeAt(await newDatabase(), { embedder });
    await store.sync(reader, folderWith(FILES));
    server.requests.length = 0;
    const find = async (given = {}) => {
      const warnings = [];
      const hits = await store.search("diesel", {
        ...given,
        onFallback: (warning) => warnings.push(warning),
      });
      return { hits, warnings };
    };
    return { state, server, store, find };
  }

  it.each([500, 503, 429])(
    "answers by full text during a %i if asked to, and by vectors after it",
    async (status) => {
      const { state, store, find } = await setUp();
      state.reply = refusal(status, "Away");
      const hits = await store.search("diesel", { mode: "text" });
      expect(await find()).toEqual({ hits, warnings: [textOnly(/full text only.*Away/)] });
      await expect(find({ mode: "vector" })).rejects.toMatchObject({ code: "model_failed" });
      await expect(store.search("diesel")).rejects.toMatchObject({ code: "model_failed" });
      state.reply = undefined;
      expect(await find()).toEqual({ hits: await store.search("diesel"), warnings: [] });
    },
  );

  it("does not hide a wrong key", async () => {
    const { state, find } = await setUp();
    state.reply = refusal(401, "Wrong key");
    await expect(find()).rejects.toThrow("Wrong key");
  });

  it("waits once for a model that hangs, and tries it again after a pause", async () => {
    const { state, server, find } = await setUp({ queryTimeoutMs: 800 });
    vi.useFakeTimers({ toFake: ["performance"] });
    state.reply = () => "never answered";
    for (const _ of [1, 2, 3]) expect((await find()).warnings).toEqual([textOnly(/no answer within 800 ms/)]);
    expect(server.requests).toHaveLength(1);
    vi.advanceTimersByTime(11_000);
    expect((await find()).warnings).toEqual([textOnly(/no answer within 200 ms/)]);
    state.reply = undefined;
    vi.advanceTimersByTime(11_000);
    await vi.waitFor(async () => expect((await find()).warnings).toEqual([]));
  });

  it("lets a late request finish, which ends the outage, and drops one when the store closes", async () => {
    const { server, store, find } = await setUp({ queryTimeoutMs: 300 });
    const held = () => new Promise((resolve) => server.replies.push(resolve));
    const loading = held();
    expect((await find()).warnings).toHaveLength(1);
    (await loading)
      .writeHead(200, { "content-type": "application/json" })
      .end(JSON.stringify({ data: [{ embedding: wordVector("diesel") }] }));
    await vi.waitFor(async () => expect((await find()).warnings).toEqual([]));

    const hanging = held();
    await find();
    await Promise.all([once(await hanging, "close"), store.close()]);
  });

  it("answers a question as the mode text does, wherever the model fails", async () => {
    const { server, store } = await setUp();
    const onFallback = vi.fn();
    const vector = { body: { data: [{ embedding: wordVector("moon") }] } };
    server.replies.push(vector, refusal(500, "Away"));
    expect(await store.ask("How far is the moon?", { onFallback })).toMatchObject({
      mode: "no_evidence",
      warnings: [textOnly(/Away/)],
    });
    server.close();
    for (const question of ["What does the van need?", "How far is the moon?"])
      expect(await store.ask(question, { onFallback })).toEqual({
        ...(await store.ask(question, { mode: "text" })),
        warnings: [textOnly(/server is running/)],
      });
    expect(onFallback).toHaveBeenCalledTimes(3);
  });

  it("falls back on a store without vectors only while the model is down, and no other model has any", async () => {
    const where = await newDatabase();
    const folder = folderWith(FILES);
    await (await storeAt(where)).sync(reader, folder);
    const server = await startModelServer();
    const store = await storeAt(where, { embedder: openAiEmbedder({ model: "m", baseUrl: server.url }) });
    const onFallback = vi.fn();
    await expect(store.search("diesel", { onFallback })).rejects.toMatchObject({
      code: "not_found",
      message: expect.stringContaining("nor for any other"),
    });
    server.close();
    expect(paths(await store.search("diesel", { onFallback }))).toEqual(["van.md"]);
    expect(onFallback.mock.calls).toEqual([[textOnly(/server is running/)]]);
    await (await storeAt(where, { embedder: wordEmbedder({ model: "other" }) })).sync(reader, folder);
    await expect(store.search("diesel", { onFallback })).rejects.toThrow('only for "other"');
  });

  it.each(["rrf", "weighted"])("ranks a chunk that has no vector by its words, under %s", async (fusion) => {
    const where = await newDatabase();
    const store = await storeAt(where, { embedder: wordEmbedder() });
    await store.sync(reader, folderWith(numbered(20)), { collection: "old" });
    const fresh = {
      "best.md": "note on diesel",
      "next.md": "note on diesel prices at the pump",
      "weak.md": `note ${"filler ".repeat(50)}`,
    };
    await (await storeAt(where)).sync(reader, folderWith(fresh), { collection: "new" });
    for (const vectorWeight of [0.5, 0.9]) {
      const hits = await store.search("diesel note", { fusion, vectorWeight, limit: 30 });
      expect(paths(hits).slice(0, 2)).toEqual(["best.md", "next.md"]);
      expect(paths(hits).indexOf("weak.md")).toBeGreaterThan(10);
      expect(hits[0].score).toBeCloseTo(1);
    }
  });
});
