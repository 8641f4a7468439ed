import { hash } from "node:crypto";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { startModelServer } from "../../../../../tests/support/model-server.js";
import { folderWith } from "../../../../../tests/support/reading.js";
import { cached } from "../../src/cache.js";
import { visionOcr } from "../../src/vision/provider.js";

const IMAGE = {
  pixels: new Uint8Array(8),
  width: 4,
  height: 2,
  dpi: 200,
  png: async () => new Uint8Array(8),
};

async function readOnce(reply) {
  const server = await startModelServer({ chat: () => reply });
  const folder = folderWith();
  const provider = cached(visionOcr({ model: "eyes", baseUrl: server.url }), folder);
  const read = async () => (await provider.recognize(IMAGE, { signal: new AbortController().signal })).text;
  const first = await read();
  /** Replaces the page's entry with one as version 0.1.0 wrote it. */
  function cacheAsReleased(text) {
    const [prefix] = readdirSync(folder);
    const [key] = readdirSync(join(folder, prefix));
    const json = JSON.stringify({ type: "text", text });
    writeFileSync(join(folder, prefix, key), `${hash("sha256", key + json)}\n${json}`);
  }
  return { server, read, first, cacheAsReleased };
}

it("has the version under which 0.1.0 cached its pages", () => {
  expect(visionOcr({ model: "eyes", baseUrl: "http://localhost:11434/v1" }).version).toBe(
    "eyes b0cffd24bbbd251e",
  );
});

it.each([
  ["# Invoice", "# Invoice"],
  ["", ""],
  ["A table, it seems.\n</think>\n\n```markdown\n# Invoice\n```", "# Invoice"],
  ["Nothing here.\n</think>\n[NO TEXT]", ""],
])("gives the cached %j as %j, and does not ask again", async (text, page) => {
  const { server, read, cacheAsReleased } = await readOnce("Fresh");
  cacheAsReleased(text);
  expect([await read(), server.chats.length]).toEqual([page, 1]);
});

it("asks again where only reasoning was cached", async () => {
  const { read, cacheAsReleased } = await readOnce("Fresh");
  cacheAsReleased("Let me see.\n</think>");
  expect(await read()).toBe("Fresh");
});

it("does not cut a page twice", async () => {
  const { read, first } = await readOnce("Hmm.\n</think>\nClosing tags\n</think>\nend a thought.");
  expect([first, await read()]).toEqual(Array(2).fill("Closing tags\n</think>\nend a thought."));
});
