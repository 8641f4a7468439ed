import { openAiEmbedder } from "@citable/store";
import { expect, it } from "vitest";
import { onEachDatabase } from "../../../../tests/support/databases.js";
import { refusal, startModelServer } from "../../../../tests/support/model-server.js";
import { embedMissing } from "../../src/vectors/embed-missing.js";
import { notesAt, numbered } from "./notes.js";

const NAN = refusal(500, "failed to encode response: json: unsupported value: NaN");
const HANG = () => "never answered";

onEachDatabase(({ newDatabase }) => {
  async function setUp(count, intercept, options = {}) {
    const notes = await notesAt(await newDatabase(), numbered(count));
    const server = await startModelServer({ intercept });
    const embedder = openAiEmbedder({ model: "m", baseUrl: server.url, ...options });
    const embed = (given = {}, by = embedder) => embedMissing(notes.database, by, "notes", given);
    return { ...notes, server, embed };
  }

  it.each([
    ["a 500", NAN],
    ["a lost connection", (response) => response.destroy()],
  ])("sets aside the passages that get %s, and pays for the others once", async (_, reply) => {
    const isBad = (text) => text === "note 3" || text === "note 12";
    const { server, embed } = await setUp(16, ({ input }) => (input.some(isBad) ? reply : undefined));
    const { embedded, pending, warnings } = await embed();
    expect([embedded, pending]).toEqual([14, 2]);
    expect(warnings.map(({ code, path }) => `${code} ${path}`).sort()).toEqual([
      "embedding_refused 12.md",
      "embedding_refused 3.md",
    ]);
    expect(server.texts.filter((text) => text !== "a")).toHaveLength(14);
    // Only the first batch is repeated, and each passage at fault once.
    const sent = server.requests.map(({ body }) => body.input.join()).filter((input) => input !== "a");
    expect(sent.length - new Set(sent).size).toBe(3);
  });

  it.each([
    ["breaks", NAN],
    ["hangs", HANG],
  ])("fails without halving when the server %s on everything", async (_, reply) => {
    const { server, embed } = await setUp(16, () => reply, { maxRetries: 0, timeoutMs: 300 });
    await expect(embed()).rejects.toMatchObject({ code: "model_failed" });
    expect(server.requests.map(({ body }) => body.input.length)).toEqual([16, 1]);
  });

  it("blames no passage for a short outage", async () => {
    const { server, embed } = await setUp(1);
    server.replies.push(...new Array(4).fill(refusal(502, "Away", { headers: { "retry-after": "0" } })));
    expect(await embed()).toMatchObject({ embedded: 1, pending: 0, warnings: [] });
  });

  it.each([
    ["times out", HANG],
    ["is refused", refusal(422, "Too many")],
  ])("shrinks a batch that %s, keeps the size and commits each batch", async (_, reply) => {
    const intercept = ({ input }) => (input.length > 5 ? reply : undefined);
    const { server, embed } = await setUp(24, intercept, { timeoutMs: 500, batchSize: 16 });
    const progress = [];
    expect((await embed({ onProgress: (done) => progress.push(done) })).embedded).toBe(24);
    expect(progress).toEqual([0, 4, 8, 12, 16, 20, 24]);
    expect(server.requests.filter(({ body }) => body.input.length > 5)).toHaveLength(2);
  });

  it("stops when the signal aborts, even if the embedder ignores it", async () => {
    const { embed } = await setUp(4);
    const stop = new AbortController();
    const deaf = { model: "deaf", embed: () => new Promise(() => stop.abort()) };
    await expect(embed({ signal: stop.signal }, deaf)).rejects.toMatchObject({ name: "AbortError" });
  });
});
