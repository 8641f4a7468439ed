import { join } from "node:path";
import { createReader } from "citable";
import { expect, it } from "vitest";
import { citable, citableAsync, jsonLines, SAMPLES } from "../support/cli.js";
import { startModelServer, wordEmbedder } from "../support/model-server.js";
import { collect, folderWith } from "../support/reading.js";

/** A time limit sends every file that can go to a worker thread. */
const ON_THREADS = ["read", SAMPLES, "--root", SAMPLES, "--jobs", "2", "--timeout-ms", "60000"];
const here = (options) =>
  collect(createReader().readFolder(SAMPLES, { root: SAMPLES, concurrency: 1, ...options }));
const wordsOf = (chunks) =>
  new Set(
    chunks.flatMap(({ text, location }) =>
      (text.match(/\p{L}+/gu) ?? []).map((word) => `${location.path} ${word}`),
    ),
  );

it.each([
  ["--chunking page", { chunking: "page" }],
  [
    "--chunking fixed --chunk-unit words --chunk-size 60 --chunk-overlap 10",
    { chunking: { strategy: "fixed", unit: "words", size: 60, overlap: 10 } },
  ],
  [
    "--chunking sliding --chunk-window 500 --chunk-stride 300",
    { chunking: { strategy: "sliding", window: 500, stride: 300 } },
  ],
  [
    "--chunking recursive --chunk-separator \\n\\n --chunk-separator , --max-chars 400",
    { chunking: { strategy: "recursive", separators: ["\n\n", ","] }, maxChars: 400 },
  ],
])("gives with %s, on threads, the API's chunks and every word of the samples", async (flags, options) => {
  const { status, stdout } = citable([...ON_THREADS, ...flags.split(" ")]);
  const [chunks, usual] = [await here(options), await here({})];
  expect([status, jsonLines(stdout)]).toEqual([0, chunks]);
  expect(chunks).not.toEqual(usual);
  expect(wordsOf(chunks)).toEqual(wordsOf(usual));
});

it("takes the model of semantic from the embedding flags", async () => {
  const { url } = await startModelServer();
  const flags = `--chunking semantic --chunk-percentile 60 --chunk-min-chars 50 --embedding-model m --embedding-url ${url}`;
  const { status, stdout } = await citableAsync([...ON_THREADS, ...flags.split(" ")]);
  const chunking = { strategy: "semantic", embedder: wordEmbedder(), percentile: 60, minChars: 50 };
  expect([status, jsonLines(stdout)]).toEqual([0, await here({ chunking })]);
});

it.each([
  ["--chunking best", "Allowed choices are structure, page"],
  ["--chunk-size 9", "--chunk-size needs --chunking fixed, not structure"],
  ["--chunking sliding --chunk-overlap 9", "--chunk-overlap needs --chunking fixed or recursive"],
  ["--chunking fixed --chunk-size 9 --chunk-overlap 9", "--chunk-overlap must be less than the size"],
  ["--chunking fixed --chunk-size 900 --max-chars 500", "--chunk-size must be at most --max-chars (500)"],
  ["--chunking semantic", "needs --embedding-model"],
])("takes %s for a wrong call", (flags, message) => {
  const { status, stdout, stderr } = citable(["read", SAMPLES, ...flags.split(" ")]);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(message);
});

it("syncs a file again when the strategy changes, and only then", () => {
  const folder = folderWith({ "docs/a.txt": "one two three four five six" });
  const sync = (...flags) =>
    JSON.parse(
      citable(["sync", join(folder, "docs"), "--db", join(folder, "a.db"), "--json", ...flags]).stdout,
    );
  const fixed = ["--chunking", "fixed", "--chunk-unit", "words", "--chunk-size", "2"];
  expect(sync().chunks).toMatchObject({ inserted: 1 });
  expect(sync(...fixed).chunks).toMatchObject({ inserted: 3, deleted: 1 });
  expect(sync(...fixed).sources).toMatchObject({ unchanged: 1 });
});
