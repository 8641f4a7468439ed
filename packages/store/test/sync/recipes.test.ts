import { DocumentReader, defineHandler } from "@citable/core";
import { csv } from "@citable/csv";
import { externalHandler, libreOffice } from "@citable/external";
import { markdown } from "@citable/markdown";
import { ocr } from "@citable/ocr";
import { pdf } from "@citable/pdf";
import { word } from "@citable/word";
import { zip } from "@citable/zip";
import { expect, it, onTestFinished } from "vitest";
import { storeAt } from "../../../../tests/support/databases.js";
import { folderWith, mockHandler } from "../../../../tests/support/reading.js";
import core from "../../../core/package.json" with { type: "json" };
import { zipOf } from "./notes.js";

const TABLE = "part,count\nbolt,4\n";

/** Its files are CSV inside, as a Word file may hold a workbook. */
const embedding = mockHandler(async function* (source, context) {
  yield* context.readEmbedded(await source.bytes(), "inner.csv");
});

const HANDLERS = [csv(), markdown(), zip(), embedding];

/** Syncs a folder, and gives a function that syncs it again with some handlers replaced and lists what was read. */
async function synced() {
  const store = await storeAt(":memory:");
  const folder = folderWith({
    "a.csv": TABLE,
    "a.md": "# Notes",
    "a.mock": TABLE,
    "no-extension": "Plain words.",
    "notes.zip": await zipOf({ "b.md": "# More", "b.memo": "Unread." }),
    "tables.zip": await zipOf({ "inner.zip": await zipOf({ "B.CSV": TABLE }) }),
  });
  async function readWith(replacements, options) {
    const reader = new DocumentReader({ handlers: HANDLERS });
    for (const handler of replacements) reader.registerHandler(handler, { replaceExisting: true });
    const read = [];
    const onProgress = ({ status, path }) => status === "changed" && read.push(path);
    await store.sync(reader, folder, { ...options, onProgress });
    return read;
  }
  await readWith([]);
  return readWith;
}

const ALL = ["a.csv", "a.md", "a.mock", "no-extension", "notes.zip", "tables.zip"];
const WITH_CSV = ["a.csv", "a.mock", "tables.zip"];
const reading = (fields) =>
  defineHandler({ id: "new", kind: "new", extensions: [], read: () => [], ...fields });

it.each([
  ["nothing", [], []],
  ["a handler's version", [{ ...csv(), version: "9.0.0" }], WITH_CSV],
  ["a handler's parser", [{ ...csv(), dependencies: { papaparse: "9.0.0" } }], WITH_CSV],
  ["the archive handler's version", [{ ...zip(), version: "9.0.0" }], ["notes.zip", "tables.zip"]],
  ["the set of handlers for other formats", [pdf(), word()], []],
  ["the handler for an entry that none read", [reading({ extensions: [".memo"] })], ["notes.zip"]],
  [
    "the handler that content chooses",
    [reading({ mediaTypes: ["text/plain"] })],
    ["no-extension", "notes.zip"],
  ],
])("reads again only the files that it bears on, when %s has changed", async (_, replacements, expected) => {
  const readWith = await synced();
  expect(await readWith(replacements)).toEqual(expected);
  expect(await readWith(replacements)).toEqual([]);
});

it.each([
  [{ maxChars: 500 }, ALL],
  [{ maxChars: 2000, password: "secret", concurrency: 1 }, []],
  [{ csvDelimiter: "," }, WITH_CSV],
  // The mock handler declares no options, so it may be looking at this one.
  [{ pdfPages: "1" }, ["a.mock"]],
])("reads again only the files that %o bears on", async (options, expected) => {
  expect(await (await synced())([], options)).toEqual(expected);
});

it("reads every file again under a new version of core", async () => {
  const readWith = await synced();
  const { version } = core;
  onTestFinished(() => void Object.assign(core, { version }));
  core.version = "9.0.0";
  expect(await readWith([])).toEqual(ALL);
});

it("reads every file again when forced, and only then", async () => {
  const readWith = await synced();
  expect(await readWith([], { force: true })).toEqual(ALL);
  expect(await readWith([])).toEqual([]);
});

it("sees the handler under one that wraps it", () => {
  const under = (inner) => ({ ...inner.dependencies, [inner.package]: inner.version });
  for (const handler of ocr()) expect(handler.dependencies).toMatchObject(under(pdf()));
  expect(libreOffice()[0].dependencies).toMatchObject(under(word()));
  const converter = (...args) =>
    externalHandler({ id: "x", extensions: [".x"], command: "convert", args, readWith: markdown() });
  expect(converter("{input}").dependencies).toMatchObject(under(markdown()));
  expect(converter("{input}", "--other").dependencies).not.toEqual(converter("{input}").dependencies);
});
