import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { completion, refusal, startModelServer } from "../../../../../tests/support/model-server.js";
import { visionOcr } from "../../src/vision/provider.js";

const KEY = "secret-key-123";
function imageOf(width, height) {
  const pixels = new Uint8Array(width * height).fill(200);
  const png = () =>
    sharp(pixels, { raw: { width, height, channels: 1 } })
      .png()
      .toBuffer();
  return { pixels, width, height, dpi: 200, png };
}

async function setUp(chat, options = {}) {
  const server = await startModelServer({ apiKey: KEY, chat });
  const provider = visionOcr({ model: "eyes", baseUrl: server.url, apiKey: KEY, ...options });
  const read = (image = imageOf(4, 2), signal = new AbortController().signal) =>
    provider.recognize(image, { signal });
  return { server, provider, read };
}

describe("vision OCR", () => {
  it("sends the page as a PNG with its instructions, and gives the text", async () => {
    const { server, provider, read } = await setUp(() => "# Invoice\n\nTotal 100");
    expect(await read()).toEqual({ type: "text", text: "# Invoice\n\nTotal 100" });
    expect(provider.deterministic).toBe(false);
    expect(server.chats).toMatchObject([
      {
        prompt: expect.stringContaining("Transcribe"),
        images: [{ type: "image/png", bytes: await imageOf(4, 2).png() }],
        body: { model: "eyes", temperature: 0 },
      },
    ]);
  });

  it("sends a smaller JPEG of a page that endpoints would refuse", async () => {
    const { server, read } = await setUp(() => "Plan");
    await read(imageOf(9000, 100));
    await read({ ...imageOf(40, 20), png: async () => new Uint8Array(4_000_000) });
    expect(
      await Promise.all(server.chats.map(({ images }) => sharp(images[0].bytes).metadata())),
    ).toMatchObject([
      { format: "jpeg", width: 3600, height: 40 },
      { format: "jpeg", width: 40, height: 20 },
    ]);
  });

  it.each([
    ["```markdown\n# Title\n```", "# Title"],
    ["```\r\nTitle\r\n```\r\n", "Title"],
    ["```markdown\nRun:\n```\nls\n```\n```", "Run:\n```\nls\n```"],
    ["Here is the transcription of the page:\n\n```text\nTitle\n```", "Title"],
    ["<think>A memo.</think>\nTitle", "Title"],
    ["A memo.\n</think>\n\nTitle", "Title"],
    [[{ type: "text", text: "Title" }], "Title"],
    ["[NO TEXT]", ""],
    ["```\n[NO TEXT]\n```", ""],
    ["The image appears to be blank.", ""],
    ["There is no visible text in this image.", ""],
  ])("takes %j as %j", async (content, text) => {
    const { read } = await setUp(() => completion(content));
    expect(await read()).toEqual({ type: "text", text });
  });

  it.each([
    "```python\nprint(1)\n```",
    "```\nls\n```\nThen:\n```\npwd\n```",
    "I'm sorry, I cannot attend on Monday.",
    "I cannot help feeling that the budget is short.",
    "This page is intentionally blank.",
  ])("leaves the page %j as it is", async (text) => {
    const { read } = await setUp(() => text);
    expect(await read()).toEqual({ type: "text", text });
  });

  it.each([
    [completion("Half a", { finishReason: "length" }), /stopped before the end.*maxOutputTokens/],
    [completion("<think>A memo"), /stopped before the end/],
    [completion(null, { refusal: `Not for ${KEY}.` }), /refused to read the page: Not for \[key]\.$/],
    [completion("Half a", { finishReason: "content_filter" }), /refused.*content filter/],
    [completion("I\u2019m sorry, but I can\u2019t assist with that."), /refused/],
    [completion("I am unable to read images."), /refused/],
    [completion(null), /empty answer/],
    [{ body: { hello: 1 } }, /no message/],
  ])("fails on the answer %#, which is not the page's text", async (reply, message) => {
    const { read } = await setUp(() => reply);
    await expect(read()).rejects.toMatchObject({
      name: "ReaderError",
      code: "handler_failed",
      message: expect.stringMatching(message),
    });
  });

  it("tries again after a rate limit", async () => {
    const { server, read } = await setUp(() => "Title");
    server.replies.push(refusal(429, "Slow down", { headers: { "retry-after-ms": "1" } }));
    expect(await read()).toMatchObject({ text: "Title" });
  });

  it("learns the form that a reasoning model wants", async () => {
    const chat = ({ body }) =>
      "temperature" in body ? refusal(400, "Unsupported value: 'temperature'.") : "Title";
    const { server, read } = await setUp(chat, { maxOutputTokens: 900 });
    await read();
    await read();
    expect(server.chats.map(({ body }) => [body.max_tokens, body.max_completion_tokens])).toEqual([
      [900, undefined],
      [undefined, 900],
      [undefined, 900],
    ]);
  });

  it("stops waiting when the signal aborts", async () => {
    const stop = new AbortController();
    const { server, read } = await setUp();
    server.replies.push(() => stop.abort(new Error("Stopped")));
    await expect(read(undefined, stop.signal)).rejects.toThrow("Stopped");
  });

  it("keeps a wrong key out of the error", async () => {
    const { read } = await setUp(undefined, { apiKey: "wrong-key-456" });
    const { message } = await read().catch((error) => error);
    expect(message).toMatch(/Bearer \[key].*Check the API key/);
    expect(message).not.toContain("wrong-key");
  });

  it("has a version that follows its settings, and not its key", async () => {
    const { server, provider } = await setUp();
    const versionWith = (more) => visionOcr({ model: "eyes", baseUrl: server.url, ...more }).version;
    expect(versionWith({ apiKey: "another", timeoutMs: 5 })).toBe(provider.version);
    expect(JSON.stringify(provider)).not.toContain(KEY);
    for (const change of [
      { model: "b" },
      { prompt: "OCR:" },
      { maxOutputTokens: 9 },
      { baseUrl: `${server.url}/b` },
    ])
      expect(versionWith(change)).not.toBe(provider.version);
  });

  it.each([
    [undefined, /must be an object/],
    [{}, /model is required/],
    [{ model: "eyes", maxOutputTokens: 0 }, /maxOutputTokens must be a whole number/],
    [{ model: "eyes", key: "x" }, /no option key/],
  ])("refuses the options %j at once", (options, message) => {
    expect(() => visionOcr(options)).toThrow(message);
  });
});
