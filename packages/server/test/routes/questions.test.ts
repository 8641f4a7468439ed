import { describe, expect, it, onTestFinished } from "vitest";
import { onEachDatabase } from "../../../../tests/support/databases.js";
import { completion, refusal, startModelServer } from "../../../../tests/support/model-server.js";
import { hasPostgres, startPostgres } from "../../../../tests/support/postgres.js";
import { until } from "../../../../tests/support/server.js";
import { describedApi, failureOf } from "../described-api.js";

const FILES = {
  "fees.md": "# Fees\n\nInvoices are due in thirty days.",
  "keys.txt": "Spare keys hang in the office.",
};
const QUESTION = { question: "When are invoices due?" };

async function metric(api, name) {
  const line = (await api.get("/metrics")).text.split("\n").find((each) => each.startsWith(`${name} `));
  return line && Number(line.split(" ").at(-1));
}

onEachDatabase(({ newDatabase }) => {
  it("finds no evidence in an empty store, and passages once it has some", async () => {
    const api = await describedApi({ db: await newDatabase() });
    for (const filter of [{}, { collection: "default" }]) {
      const { body } = await api.post("/query", { ...QUESTION, ...filter });
      expect(body).toMatchObject({ mode: "no_evidence", sources: [] });
      expect((await api.post("/search", { query: "invoices", ...filter })).body).toEqual({ hits: [] });
    }
    await api.ingest(FILES);
    const [hit] = (await api.post("/search", { query: "invoices", kind: ["markdown"], limit: 1 })).body.hits;
    expect((await api.post("/query", QUESTION)).body).toMatchObject({
      mode: "passages",
      sources: [
        {
          filename: "fees.md",
          chunk_id: hit.id,
          citation: hit.citation,
          snippet: expect.stringContaining("thirty"),
        },
      ],
    });
    expect((await api.post("/query", { ...QUESTION, path: "keys.txt" })).body.mode).toBe("no_evidence");
    expect((await api.post("/query", { question: "invoices\0 due" })).status).toBe(200);
    expect(failureOf(await api.post("/query", { ...QUESTION, collection: "none" }))).toEqual([
      404,
      "not_found",
    ]);
    expect((await api.post("/query", { ...QUESTION, path: ["a\0"] })).status).toBe(422);
    expect(failureOf(await api.post("/search", { query: "x", mode: "vector" }))).toEqual([
      422,
      "invalid_option",
    ]);
  });
});

describe("a question", () => {
  it("gets 422 unless it is a string with something in it", async () => {
    const api = await describedApi();
    const questions = ["", " \n\u00a0", null, 42, true, ["fees"], {}, "x".repeat(10_001)];
    const bodies = [undefined, null, {}, [], "fees", { ...QUESTION, chatModel: "x" }];
    for (const body of [...bodies, ...questions.map((question) => ({ question }))])
      expect(failureOf(await api.post("/query", body))).toEqual([422, "invalid_request"]);
    const headers = { "content-type": "application/json" };
    expect((await api.call("POST", "/query", { headers })).status).toBe(422);
    expect(failureOf(await api.call("POST", "/query", { headers, body: "{" }))).toEqual([400, "bad_request"]);
    expect((await api.post("/query", { question: " " })).body.error.message).toBe(
      'The field "question" must not be blank.',
    );
  });

  it("is answered by the models, whose tokens are counted and whose failure is a 502", async () => {
    const apiKey = "the-model-key";
    const usage = { prompt_tokens: 70, completion_tokens: 5 };
    const chat = () => ({ body: { ...completion("In thirty days [1].").body, usage } });
    const models = await startModelServer({ apiKey, chat });
    const api = await describedApi({
      args: ["--chat-model", "writer", "--chat-url", models.url, "--embedding-url", models.url],
      env: { CITABLE_EMBEDDING_MODEL: "words", CITABLE_CHAT_KEY: apiKey, CITABLE_EMBEDDING_KEY: apiKey },
    });
    expect((await api.post("/query", QUESTION)).body.mode).toBe("no_evidence");
    await api.ingest(FILES);
    expect((await api.post("/query", QUESTION)).body).toMatchObject({
      answer: "In thirty days [1].",
      mode: "generated",
      sources: [{ filename: "fees.md" }],
    });
    expect(await metric(api, 'citable_model_tokens_total{kind="chat_input"}')).toBe(70);
    expect(await metric(api, 'citable_model_tokens_total{kind="chat_output"}')).toBe(5);
    expect(await metric(api, 'citable_model_tokens_total{kind="embedding"}')).toBeGreaterThan(0);
    expect(await metric(api, "citable_ingest_embedding_tokens")).toBeGreaterThan(0);

    models.replies.push(refusal(401, `Incorrect API key provided: ${apiKey}.`));
    const failed = await api.post("/query", QUESTION);
    expect(failureOf(failed)).toEqual([502, "model_failed"]);
    expect(await metric(api, 'citable_http_errors_total{route="/query",code="model_failed"}')).toBe(1);
    expect(failed.text + api.output.stdout).not.toContain(apiKey);
    const count = 'citable_http_request_duration_seconds_count{method="POST",route="/query",status="200"}';
    expect(await metric(api, count)).toBe(2);
  });

  it("is answered by full text while the first vectors are still being made", async () => {
    const models = await startModelServer();
    const api = await describedApi({ args: ["--embedding-model", "words", "--embedding-url", models.url] });
    const embedding = new Promise((resolve) => models.replies.push(resolve));
    await api.upload({ "fees.md": FILES["fees.md"] });
    await embedding;
    expect((await api.post("/query", QUESTION)).body.sources).toMatchObject([{ filename: "fees.md" }]);
    expect((await api.post("/search", { query: "invoices", mode: "vector" })).status).toBe(404);
  });

  it("is answered by full text, with a warning, while the embedder hangs or is away", async () => {
    const models = await startModelServer();
    const api = await describedApi({
      args: [
        "--embedding-model",
        "words",
        "--embedding-url",
        models.url,
        "--embedding-query-timeout-ms",
        "1000",
      ],
    });
    await api.ingest(FILES);
    expect((await api.post("/search", { query: "invoices" })).body).not.toHaveProperty("warnings");
    models.requests.length = 0;
    models.replies.push(() => "never answered", refusal(400, "No"));
    const warnings = [{ code: "text_only", message: expect.stringContaining("no answer within 1000 ms") }];
    expect((await api.post("/search", { query: "invoices" })).body).toMatchObject({
      hits: [{ location: { path: "fees.md" } }],
      warnings,
    });
    expect((await api.post("/query", QUESTION)).body).toMatchObject({
      sources: [{ filename: "fees.md" }],
      warnings,
    });
    expect(models.requests).toHaveLength(1);
    expect(await metric(api, "citable_text_only_searches_total")).toBe(2);
    expect(failureOf(await api.post("/search", { query: "invoices", mode: "vector" }))).toEqual([
      502,
      "model_failed",
    ]);
    expect(await api.stop()).toBe(0);
  });

  it("stops asking the model when its client leaves", async () => {
    const models = await startModelServer();
    const api = await describedApi({ args: ["--chat-model", "writer", "--chat-url", models.url] });
    await api.ingest(FILES);
    const client = new AbortController();
    const dropped = new Promise((resolve) =>
      models.replies.push((response) => {
        response.on("close", resolve);
        client.abort();
      }),
    );
    await expect(api.post("/query", QUESTION, { signal: client.signal })).rejects.toThrow("aborted");
    await dropped;
    await api.stop();
    expect(api.logs().filter(({ level }) => level === "error")).toEqual([]);
  });

  it.skipIf(!hasPostgres)(
    "gets 503 while the database is away, and an answer when it is back",
    { tags: ["slow"] },
    async () => {
      const postgres = await startPostgres();
      onTestFinished(postgres.remove);
      const api = await describedApi({ db: await postgres.newDatabase() });
      const { id } = await api.ingest(FILES);
      await postgres.halt("fast");
      for (const answer of [
        await api.post("/query", QUESTION),
        await api.upload(FILES),
        await api.get(`/batches/${id}`),
        await api.call("DELETE", "/documents/fees.md"),
        await api.get("/health"),
      ]) {
        expect([...failureOf(answer), answer.headers.get("retry-after")]).toEqual([
          503,
          "database_failed",
          "5",
        ]);
        expect(answer.text).not.toContain("postgres://");
      }
      expect(await metric(api, "citable_database_up")).toBe(0);
      await postgres.start();
      await until(async () => (await api.get("/health")).status === 200);
      expect((await api.post("/query", QUESTION)).body.mode).toBe("passages");
      await postgres.halt("fast");
      expect(await api.stop()).toBe(0);
    },
  );
});
