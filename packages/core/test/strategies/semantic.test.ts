import { expect, it } from "vitest";
import { wordEmbedder } from "../../../../tests/support/model-server.js";
import { chunksOfBlocks } from "../../../../tests/support/reading.js";

const about = (topic, count) =>
  Array.from({ length: count }, (_, at) => `The ${topic} number n${at} here.`).join(" ");
const [CATS, TAX, RAIN] = [
  about("cat purrs softly", 10),
  about("tax falls due", 10),
  about("rain wets roads", 10),
];
const paragraph = (...parts) => ({ type: "paragraph", content: parts.join(" ") });
/** Each topic is an axis. */
const topics = {
  model: "topics",
  embed: async (texts) =>
    texts.map((text) => ["cat", "tax", "rain"].map((topic) => Number(text.includes(topic)))),
};

async function textsOf(blocks, settings = {}, options = {}) {
  const chunking = { strategy: "semantic", embedder: topics, ...settings };
  return (await chunksOfBlocks(blocks, { chunking, ...options })).map(({ text }) => text);
}

it("cuts where the topic changes, and at headings", async () => {
  const heading = { type: "heading", level: 1, content: "Weather" };
  expect(await textsOf([paragraph(CATS, TAX, RAIN), heading, paragraph(RAIN)])).toEqual([
    CATS,
    TAX,
    RAIN,
    `Weather\n\n${RAIN}`,
  ]);
});

it("leaves no chunk under minChars, at a section's start or end", async () => {
  const [start, end] = [about("rain", 1), about("cat", 1)];
  expect(await textsOf([paragraph(start, CATS, TAX, end)], { percentile: 50 })).toEqual([
    `${start} ${CATS}`,
    `${TAX} ${end}`,
  ]);
});

it("cuts at the greatest distance when only the limit forces it", async () => {
  expect(await textsOf([paragraph(CATS, TAX)], { percentile: 100 })).toHaveLength(1);
  expect(await textsOf([paragraph(CATS, TAX)], { percentile: 100 }, { maxChars: 500 })).toEqual([CATS, TAX]);
});

it("batches sentences across sections, and sends no rows or code", async () => {
  const inner = wordEmbedder();
  const sizes = [];
  const embed = (texts) => inner.embed(texts).finally(() => sizes.push(texts.length));
  const blocks = Array.from({ length: 40 }, (_, at) => [
    { type: "heading", level: 1, content: "Part" },
    paragraph(about(`topic${at}`, 2)),
    { type: "code", content: "run()" },
    { type: "table", rows: [{ cells: ["cell"] }] },
  ]);
  await textsOf(blocks.flat(), { embedder: { model: "counted", embed } });
  expect(sizes).toEqual([64, 16]);
  expect(inner.texts.filter((text) => !text.includes("topic"))).toEqual([]);
});

it.each([
  [() => Promise.reject(new Error("Out of quota.")), "failed: Out of quota."],
  [async () => [[1]], "gave 1 vectors for 10 texts"],
  [async (texts) => texts.map(() => [Number.NaN]), "something other than numbers"],
  [async (texts) => texts.map((_, at) => new Float32Array(at + 1)), "differ in length"],
])("names the file and the model when the embedder fails (%#)", async (embed, message) => {
  const error = await textsOf([paragraph(CATS)], { embedder: { model: "broken", embed } }).catch(
    (thrown) => thrown,
  );
  expect(error).toMatchObject({ name: "ReaderError", code: "embedding_failed", path: "a.mock" });
  expect(error.message).toMatch(new RegExp(`broken.*${message}`));
});

it("cancels the embedder's call with the read", async () => {
  const controller = new AbortController();
  let passed: AbortSignal | undefined;
  const embed = (_, { signal }) => {
    passed = signal;
    controller.abort();
    return new Promise(() => {});
  };
  const read = textsOf(
    [paragraph(CATS)],
    { embedder: { model: "slow", embed } },
    { signal: controller.signal },
  );
  await expect(read).rejects.toMatchObject({ code: "aborted" });
  expect(passed?.aborted).toBe(true);
});
