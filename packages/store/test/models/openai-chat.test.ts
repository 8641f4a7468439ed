import { expect, it } from "vitest";
import { completion, refusal, startModelServer } from "../../../../tests/support/model-server.js";
import { openAiChat } from "../../src/models/openai-chat.js";

async function setUp(options = {}) {
  const server = await startModelServer({ apiKey: "right-key", chat: () => "Hello" });
  const model = openAiChat({ model: "small", baseUrl: server.url, apiKey: "right-key", ...options });
  return { server, chat: () => model.chat({ instructions: "Be brief.", prompt: "Greet." }) };
}

it("sends the model and the messages, and nothing that a server might refuse", async () => {
  const { server, chat } = await setUp();
  expect(await chat()).toEqual({ text: "Hello", isCutShort: false });
  expect(server.requests[0].body).toEqual({
    model: "small",
    messages: [
      { role: "system", content: "Be brief." },
      { role: "user", content: "Greet." },
    ],
  });
});

it.each([
  [
    { body: { ...completion("a").body, usage: { prompt_tokens: 9, completion_tokens: 2 } } },
    { usage: { inputTokens: 9, outputTokens: 2 } },
  ],
  [completion("a", { finishReason: "length" }), { isCutShort: true }],
  [completion("a", { finishReason: "content_filter" }), { isCutShort: true }],
  [completion(null, { refusal: "No." }), { text: "" }],
  [completion([{ type: "thinking" }, { type: "text", text: "a" }]), { text: "a" }],
  [refusal(429, "Slow down", { headers: { "retry-after": "0" } }), { text: "Hello" }],
])("reads reply %#", async (reply, expected) => {
  const { server, chat } = await setUp();
  server.replies.push(reply);
  expect(await chat()).toMatchObject(expected);
});

it("fails on an answer of the wrong shape, and on a wrong key without showing it", async () => {
  const { server, chat } = await setUp({ apiKey: "wrong-key" });
  server.replies.push({ body: { ok: true } });
  await expect(chat()).rejects.toMatchObject({
    code: "model_failed",
    message: expect.stringContaining("no message"),
  });
  await expect(chat()).rejects.toMatchObject({
    code: "model_failed",
    message: expect.not.stringContaining("wrong-key"),
  });
});

it("refuses wrong options", () => {
  expect(() => openAiChat({})).toThrow("model is required");
  expect(() => openAiChat({ model: "small", temperature: 0 })).toThrow("no option temperature");
});
