import { estimateTokens } from "@citable/core";
import { openAiEmbedder } from "@citable/store";
import { afterEach, describe, expect, it, vi } from "vitest";
import { refusal, startModelServer, wordVector } from "../../../../tests/support/model-server.js";
import { dot, unit } from "../../src/vectors/vector.js";

async function setUp(options = {}, serverOptions = {}) {
  const server = await startModelServer(serverOptions);
  const embedder = openAiEmbedder({ model: "small", baseUrl: server.url, ...options });
  const embed = (texts, context = {}) => embedder.embed(texts, { purpose: "document", ...context });
  return { server, embedder, embed };
}
const NOW = { headers: { "retry-after": "0" } };
const failed = (pattern) => ({ code: "model_failed", message: expect.stringMatching(pattern) });

afterEach(() => {
  vi.unstubAllEnvs();
});

describe("requests", () => {
  it("go in batches and ask for floats, and the answers are ordered by index", async () => {
    const { server, embed } = await setUp({ batchSize: 2, dimensions: 8 });
    const texts = ["one", "two two", "three three three"];
    expect(await embed(texts)).toEqual(texts.map((text) => wordVector(text, 8)));
    const common = { model: "small", encoding_format: "float", dimensions: 8 };
    expect(server.requests.map(({ body }) => body)).toEqual([
      { ...common, input: texts.slice(0, 2) },
      { ...common, input: texts.slice(2) },
    ]);
  });

  it("stay under 300,000 tokens", async () => {
    const { server, embed } = await setUp();
    expect(await embed(new Array(50).fill("語".repeat(6000)))).toHaveLength(50);
    const tokens = server.requests.map(({ body }) => estimateTokens(body.input.join("")));
    expect(tokens).toHaveLength(2);
    expect(Math.max(...tokens)).toBeLessThan(300_000);
  });

  it("hold no empty text, and are not made for no texts", async () => {
    const { server, embed } = await setUp();
    expect(await embed([])).toEqual([]);
    expect(await embed(["", "a"])).toHaveLength(2);
    expect(server.requests).toHaveLength(1);
  });

  it("carry the prefixes, which are part of the model's name", async () => {
    const { server, embedder, embed } = await setUp({
      documentPrefix: "d: ",
      queryPrefix: "q: ",
      dimensions: 8,
    });
    await embed(["a"]);
    await embed(["b"], { purpose: "query" });
    expect(server.texts).toEqual(["d: a", "q: b"]);
    expect(embedder.model).toBe('small dimensions=8 documentPrefix="d: " queryPrefix="q: "');
    expect((await setUp({ batchSize: 3, queryPrefix: "" })).embedder.model).toBe("small");
  });
});

describe("a text over the limit", () => {
  const long = `${"apple ".repeat(200)}${"pears ".repeat(200)}`;

  it.each([
    ["given", { maxInputTokens: 100 }, {}],
    ["that only the server knows", {}, { maxInputLength: 500 }],
  ])("%s gets the mean of its parts", async (_, options, serverOptions) => {
    const { server, embed } = await setUp(options, serverOptions);
    const [before, vector, after] = await embed(["before", long, "after"]);
    expect(server.texts.length).toBeGreaterThan(5);
    expect(server.texts.join("")).toBe(`before${long}after`);
    expect(dot(vector, unit(wordVector(long)))).toBeGreaterThan(0.99);
    expect([before, after]).toEqual([wordVector("before"), wordVector("after")]);
  });

  it("is never cut inside a character", async () => {
    const { server, embed } = await setUp({}, { maxInputLength: 40 });
    await embed(["𠀀".repeat(101)]);
    expect(server.texts.filter((text) => !/^𠀀+$/u.test(text))).toEqual([]);
    expect(server.texts.join("")).toBe("𠀀".repeat(101));
  });
});

describe("retries", () => {
  it("follow a rate limit, a server's error and a lost connection, and heed Retry-After", async () => {
    const { server, embed } = await setUp();
    server.replies.push(
      (response) => response.destroy(),
      refusal(429, "Slow down", { headers: { "retry-after": "1" } }),
      refusal(503, "Busy", { headers: { "retry-after": new Date(0).toUTCString() } }),
    );
    const start = performance.now();
    expect(await embed(["a"])).toEqual([wordVector("a")]);
    expect(performance.now() - start).toBeGreaterThan(1300);
    expect(server.requests).toHaveLength(4);
  });

  it("end, and say how many there were", async () => {
    const { server, embed } = await setUp({ maxRetries: 2 });
    server.replies.push(...new Array(3).fill(refusal(500, "Broken", NOW)));
    await expect(embed(["a"])).rejects.toMatchObject(
      failed(/"small" at http.* after 3 attempts: 500 Broken/),
    );
  });

  it.each([
    [refusal(401, "Incorrect API key", NOW), /No key was sent/],
    [refusal(429, "You exceeded your quota", { code: "insufficient_quota", ...NOW }), /quota is spent/],
    [refusal(404, "No such model", NOW), /model's name/],
    [refusal(429, "Slow down", { headers: { "retry-after": "3600" } }), /in 3600 seconds/],
    [{ body: { hello: 1 } }, /no list of embeddings/],
    [{ body: { data: [] } }, /0 vectors for 1 texts/],
    [{ body: { data: [{ index: 1, embedding: [1] }] } }, /not numbered from 0/],
    [{ body: { data: [{ index: 0, embedding: [1, null] }] } }, /holds null/],
    [{ body: { data: [{ index: 0, embedding: [1, 2] }] } }, /2 dimensions when asked for 8/],
  ])("are not made where they cannot help: %#", async (reply, pattern) => {
    const { server, embed } = await setUp({ dimensions: 8 });
    server.replies.push(reply);
    await expect(embed(["a"])).rejects.toMatchObject(failed(pattern));
    expect(server.requests).toHaveLength(1);
  });

  it("stop waiting when the signal aborts", async () => {
    const { server, embed } = await setUp();
    server.replies.push(refusal(429, "Slow down", { headers: { "retry-after": "100" } }));
    await expect(embed(["a"], { signal: AbortSignal.timeout(300) })).rejects.toMatchObject({
      name: "TimeoutError",
    });
  });

  it("time out on an answer that stalls after its headers", async () => {
    const { server, embed } = await setUp({ timeoutMs: 200, maxRetries: 0 });
    server.replies.push((response) =>
      response.writeHead(200, { "content-type": "application/json" }).write("{"),
    );
    await expect(embed(["a"])).rejects.toMatchObject(failed(/no answer within 200 ms/));
  });

  it("name a server that is not running", async () => {
    const { server, embed } = await setUp({ maxRetries: 0 });
    server.close();
    await expect(embed(["a"])).rejects.toMatchObject(failed(/ECONNREFUSED.*server is running/));
  });
});

describe("the key", () => {
  it("of the environment goes only to the address of the environment", async () => {
    const [configured, other] = [await startModelServer(), await startModelServer()];
    vi.stubEnv("OPENAI_BASE_URL", configured.url);
    for (const name of ["API_KEY", "ADMIN_KEY", "ORG_ID", "PROJECT_ID"])
      vi.stubEnv(`OPENAI_${name}`, `private-${name}`);
    vi.stubEnv("OPENAI_CUSTOM_HEADERS", "X-Token: private-token");
    for (const { url } of [configured, other])
      await openAiEmbedder({ model: "small", baseUrl: url }).embed(["a"], { purpose: "query" });
    expect(configured.requests[0].headers.authorization).toBe("Bearer private-API_KEY");
    expect(other.requests[0].headers).not.toHaveProperty("authorization");
    expect(JSON.stringify(other.requests)).not.toContain("private");
  });

  it("is sent when given, and is in no error, even if the server quotes it", async () => {
    expect(await (await setUp({ apiKey: "right" }, { apiKey: "right" })).embed(["a"])).toHaveLength(1);
    const error = await (await setUp({ apiKey: "mistyped-1" }, { apiKey: "right" }))
      .embed(["a"])
      .catch((e) => e);
    expect(error).toMatchObject(failed(/Bearer \[key\]\. Check the API key/));
    expect(JSON.stringify([error.stack, error.cause])).not.toContain("mistyped");
  });
});

it.each([
  [{ model: undefined }, /model is required/],
  [{ baseUrl: "localhost:11434" }, /http or https URL/],
  [{ batchSize: 2049 }, /from 1 to 2048/],
  [{ apiKey: "two\nlines" }, /^The API key holds/],
])("refuses the options %j", async (options, pattern) => {
  await expect(setUp(options)).rejects.toMatchObject({
    code: "invalid_option",
    message: expect.stringMatching(pattern),
  });
});
