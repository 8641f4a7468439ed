import { openAiChat, openAiEmbedder } from "@citable/store";
import { createReader } from "citable";
import { describe, expect, it } from "vitest";
import { refusal, startModelServer, wordVector } from "../../../../tests/support/model-server.js";
import { dot, unit } from "../../src/vectors/vector.js";

const plain = (status, text) => (response) => response.writeHead(status).end(text);
const olderVllm = (message) => ({ status: 400, body: { object: "error", message, param: null, code: 400 } });
const tei = (status, message) => ({ status, body: { message, code: status, type: "Validation" } });
const fastApi = (msg) => ({
  status: 422,
  body: { detail: [{ loc: ["body", "input"], msg, input: "secret" }] },
});
const texts = (count) => Array.from({ length: count }, (_, at) => `Note number ${at}.`);

async function setUp(intercept, options = {}) {
  const server = await startModelServer({ intercept });
  const embedder = openAiEmbedder({ model: "small", baseUrl: server.url, ...options });
  const sizes = () => server.requests.splice(0).map(({ body }) => body.input.length);
  return { server, embedder, sizes, embed: (given) => embedder.embed(given, { purpose: "document" }) };
}

describe("an error's words", () => {
  it.each([
    [olderVllm("No such adapter"), "400 No such adapter"],
    [{ status: 400, body: { detail: "Not a model" } }, "400 Not a model"],
    [fastApi("Field required"), "422 Field required"],
    [{ status: 400, body: { error: "Bad Request", message: "No input" } }, "400 Bad Request: No input"],
    [{ status: 400, body: [{ error: { code: 400, message: "Bad name" } }] }, "400 Bad name"],
    [{ status: 400, body: { why: 7 } }, '400 {"why":7}'],
    [{ status: 400, body: "Quoted" }, "400 Quoted"],
    [plain(400, "Not JSON"), "400 Not JSON"],
    [plain(400, ""), "400 status code (no body)"],
  ])("are read from shape %#", async (reply, words) => {
    const { embed } = await setUp(() => reply);
    await expect(embed(["a"])).rejects.toThrow(`failed: ${words}.`);
  });

  it.each([
    tei(422, "Input validation error: `inputs` must have less than 512 tokens. Given: 565"),
    olderVllm("This model's maximum context length is 512 tokens."),
    olderVllm("Input id 1 has 9000 tokens, exceeding max 8192 tokens."),
    fastApi("String should have at most 500 characters"),
    plain(400, "input is too long"),
  ])("split a long text: %#", async (reply) => {
    const { embed } = await setUp(({ input }) =>
      input.some(({ length }) => length > 500) ? reply : undefined,
    );
    const long = `${"apple ".repeat(200)}${"pears ".repeat(200)}`;
    const [before, vector] = await embed(["before", long]);
    expect(before).toEqual(wordVector("before"));
    expect(dot(vector, unit(wordVector(long)))).toBeGreaterThan(0.99);
  });
});

describe("a limit on the batch", () => {
  it.each([
    tei(413, "batch size 64 > maximum allowed batch size 20"),
    tei(422, "batch size 64 > maximum allowed batch size 20"),
    olderVllm("Too many tokens overall, split into more batches."),
    refusal(400, "Nicht so viele"),
    plain(504, "Gateway Time-out"),
    () => "never answered",
  ])("is learnt: %#", async (reply) => {
    const { embed, sizes } = await setUp(({ input }) => (input.length > 20 ? reply : undefined), {
      timeoutMs: 500,
    });
    expect(await embed(texts(64))).toEqual(texts(64).map((text) => wordVector(text)));
    expect(sizes()).toEqual([64, 32, 16, 16, 16, 16]);
    await embed(texts(40));
    expect(sizes()).toEqual([16, 16, 8]);
  });

  it("does not stop semantic chunking, with our embedder or a user's own", async () => {
    const { embedder } = await setUp(({ input }) => (input.length > 10 ? tei(422, "Too many") : undefined));
    const capped = (most) => ({
      model: "own",
      async embed(given) {
        if (given.length > most) throw new Error("Too many");
        return given.map((text) => wordVector(text));
      },
    });
    const read = async (given) => {
      const options = { name: "a.txt", chunking: { strategy: "semantic", embedder: given } };
      const cut = [];
      for await (const { text } of createReader().read(Buffer.from(texts(150).join(" ")), options))
        cut.push(text);
      return cut;
    };
    const expected = await read(capped(Infinity));
    expect(expected.join(" ")).toContain("number 149");
    expect([await read(embedder), await read(capped(10))]).toEqual([expected, expected]);
  });
});

describe("a model with no system role", () => {
  async function chatWith(reply) {
    const intercept = ({ messages }) => (messages[0].role === "system" ? reply : undefined);
    const server = await startModelServer({ intercept });
    const model = openAiChat({ model: "small", baseUrl: server.url, maxRetries: 0 });
    return { server, chat: () => model.chat({ instructions: "Be brief.", prompt: "Greet." }) };
  }

  it.each([
    olderVllm("System role not supported"),
    olderVllm("Conversation roles must alternate user/assistant/user/assistant/..."),
    refusal(400, "Unsupported value: 'messages[0].role' does not support 'system' with this model."),
    refusal(500, "Only user, assistant and tool roles are supported, got system"),
    { status: 400, body: [{ error: { message: "Developer instruction is not enabled for this model" } }] },
  ])("gets the instructions in the user's message from then on: %#", async (reply) => {
    const { server, chat } = await chatWith(reply);
    for (const _ of [1, 2]) expect((await chat()).text).toBe("Be brief.\n\nGreet.");
    expect(server.requests.map(({ body }) => body.messages.length)).toEqual([2, 1, 1]);
  });

  it("is not assumed after another refusal", async () => {
    const { chat } = await chatWith(refusal(400, "The prompt was filtered"));
    await expect(chat()).rejects.toThrow("filtered");
  });
});
