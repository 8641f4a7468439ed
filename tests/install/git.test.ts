import { appendFileSync, cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, it } from "vitest";
import { citable, ROOT, SAMPLES } from "../support/cli.js";
import {
  copyWorkingTree,
  DOCUMENTS,
  expectDocuments,
  follow,
  install,
  node,
  project,
  readingProgram,
  refusalOf,
  run,
  SCAN,
  scratch,
  shell,
  workerProgram,
} from "./project.js";

const IMPORTS = readingProgram('import { createReader } from "citable";\nconst reader = createReader();');
const TYPED = `${IMPORTS}
// @ts-expect-error The types must be real, and not any.
export const wrong: number = reader.getCapabilities();`;

const README = readFileSync(join(ROOT, "README.md"), "utf8");
const [, FIRST_PROGRAM] = /^```ts\n(.*?)^```/ms.exec(README);

const repository = scratch();
const elsewhere = scratch();
const host = project({
  "first.mjs": FIRST_PROGRAM,
  "import.mjs": IMPORTS,
  "require.cjs": readingProgram('const reader = require("citable").createReader();'),
  "on-worker.mjs": workerProgram('import { createReader } from "citable";\nconst reader = createReader();'),
  "typed.mts": TYPED,
  "typed.cts": TYPED,
});
const doctorOn = async (subject) =>
  (await shell(host, "npx --no citable doctor")).split("\n").find((line) => line.includes(subject));
const readSamples = () => citable(["read", SAMPLES, "--root", SAMPLES]).stdout;

beforeAll(async () => {
  await copyWorkingTree(repository);
  const settings = ["user.name=Test", "user.email=test@example.com", "commit.gpgsign=false"];
  await run(repository, "git", "init", "--quiet");
  await run(repository, "git", "add", "--all");
  await run(
    repository,
    "git",
    ...settings.flatMap((setting) => ["-c", setting]),
    "commit",
    "-qm",
    "Working tree",
  );
});

describe("an install from a git URL", () => {
  beforeAll(() => follow(host, README.replace("file:///path/to/citable", pathToFileURL(repository).href)));

  it("runs the README's first program after the README's command", async () => {
    expect(await node(host, "first.mjs")).toContain(/\/\/ prints: (.*)/.exec(FIRST_PROGRAM)[1]);
  });

  it("reads every sample through the CLI", async () => {
    const output = await shell(host, `npx --no citable read "${SAMPLES}" --root "${SAMPLES}"`);
    expect(output).toContain("Energy report 2025");
    expect(output).toBe(readSamples());
  });

  it.each(["import.mjs", "require.cjs", "on-worker.mjs"])(
    "reads a docx and a PDF from %s",
    async (program) => {
      expectDocuments(await node(host, program, ...DOCUMENTS));
    },
  );

  it("syncs through the CLI, and searches through citable/store", async () => {
    await shell(host, `npx --no citable sync "${SAMPLES}" --db index.db`);
    const search = `require("citable/store").openStore("index.db")
      .then((store) => store.search("energy use by site")).then(([hit]) => console.log(hit.citation))`;
    expect(await node(host, "-e", search)).toContain("energy-report.pdf, p. 1");
  });

  it("holds no OCR engine, and says what to install", async () => {
    expect(existsSync(join(host, "node_modules/tesseract.js"))).toBe(false);
    await expect(shell(host, `npx --no citable read "${SCAN}" --ocr`)).rejects.toThrow("npm install");
  });

  it("has types for ESM and CommonJS", async () => {
    await install(host, "@types/node@20");
    const flags = ["--noEmit", "--strict", "--module", "node16", "--target", "es2022", "--types", "node"];
    const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
    expect(await node(host, tsc, ...flags, "typed.mts", "typed.cts")).toBe("");
  });

  it("lets bootstrapHost find the handlers that createReader has", async () => {
    const list = `const { bootstrapHost, createReader } = require("citable");
      const ids = (reader) => reader.getCapabilities().map(({ id }) => id).sort();
      bootstrapHost().then(({ reader }) => console.log(JSON.stringify([ids(reader), ids(createReader())])))`;
    const [found, expected] = JSON.parse(await node(host, "-e", list));
    expect(found).toContain("citable.word");
    expect(found).toEqual(expected);
  });

  it("holds the conformance kit and the schemas", async () => {
    const kit = await node(host, "-p", 'Object.keys(require("citable/testing")).length');
    expect(Number(kit)).toBeGreaterThan(0);
    expect(await node(host, "-p", 'require("citable/schemas/chunk.schema.json").$schema')).toContain(
      "json-schema.org",
    );
  });

  it("can be bundled with the command in docs/install.md", async () => {
    const [command] = readFileSync(join(ROOT, "docs/install.md"), "utf8").match(
      /^npx esbuild (?:.*\\\n)*.*/m,
    );
    await shell(host, command.replace("npx esbuild app.mjs", "npx --yes esbuild@0.28.2 app=import.mjs"));
    cpSync(join(host, "out"), elsewhere, { recursive: true });
    expectDocuments(await node(elsewhere, "app.mjs", ...DOCUMENTS));
  });

  it("gives the LangChain loader once its peer is installed", async () => {
    expect(existsSync(join(host, "node_modules/@langchain/core"))).toBe(false);
    await follow(host, await doctorOn("@langchain/core"));
    const load = `const { CitableLoader } = require("citable/langchain");
      new CitableLoader(process.argv[1]).load().then(([first]) => console.log(first.pageContent))`;
    expect(await node(host, "-e", load, DOCUMENTS[0])).toContain("Managed Hosting Service Agreement");
  });

  it("asks for no package that it holds", async () => {
    expect(await doctorOn(".xlsb")).not.toContain("npm install");
    const load =
      'require("citable").loadHandlers("@citable/ocr").catch(({ message }) => console.log(message))';
    const [, entry] = /import its handlers from "(.*?)"/.exec(await node(host, "-e", load));
    expect(await node(host, "-p", `require("${entry}").ocr()[0].id`)).toBe("citable.ocr.pdf\n");
  });

  it("reads a scan after the advice of --ocr and of doctor", async () => {
    await follow(host, await refusalOf(host, `npx --no citable read "${SCAN}" --ocr`));
    await follow(host, await doctorOn(".png"));
    expect(await shell(host, `npx --no citable read "${SCAN}" --ocr`)).toContain("heat pumps");
    expect(await doctorOn(".png")).not.toContain("npm install");
  });

  it("gets the second PDF engine by advice that was given in another folder", async () => {
    const read = `"${join(host, "node_modules/.bin/citable")}" read "${DOCUMENTS[1]}" --pdf-engine pdfjs`;
    await follow(elsewhere, await refusalOf(elsewhere, read));
    expect(await shell(elsewhere, read)).toContain("Energy report 2025");
  });
});

describe("a fresh clone", () => {
  it("prints the samples' chunks, and nothing else, on npm start", async () => {
    expect(await shell(repository, "npm start --silent")).toBe(readSamples());
  });

  it("reads another language after the CLI's advice", async () => {
    const read = `npm start --silent -- read "${SCAN}" --ocr --ocr-language deu`;
    await follow(repository, await refusalOf(repository, read));
    expect(await shell(repository, read)).toContain("Energy report");
  });

  it("gives a host elsewhere one of its packages, by the advice", async () => {
    const other = project({ "note.csv": "a,b\n1,2\n" });
    const read = `node "${join(repository, "dist/cli.js")}" read note.csv --handler @citable/external`;
    await follow(other, await refusalOf(other, read));
    expect(await shell(other, read)).toContain("note.csv");
  });

  it("builds only what a change has put out of date", async () => {
    const built = async (line) => /^Building (.*)/m.exec(await shell(repository, `${line} 2>&1`))?.[1];
    const start = "npm start -- --version";
    await built(start);
    expect(await built(start)).toBeUndefined();
    appendFileSync(join(repository, "packages/formats/csv/src/index.ts"), "// Edited\n");
    expect(await built("npm test -- csv/test/records")).toBeUndefined();
    expect(await built("npm test -- tests/cli/convert")).toBe("root");
    expect(await built(start)).toBe("csv");
  });
});
