import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, it } from "vitest";
import { citable, ROOT, SAMPLES } from "../support/cli.js";
import {
  DOCUMENTS,
  expectDocuments,
  install,
  node,
  project,
  readingProgram,
  run,
  scratch,
  shell,
  workerProgram,
} from "./project.js";

const IMPORTS = readingProgram('import { createReader } from "citable";\nconst reader = createReader();');
const TYPED = `${IMPORTS}
// @ts-expect-error The types must be real, and not any.
export const wrong: number = reader.getCapabilities();`;

const repository = scratch();
const elsewhere = scratch();
const host = project({
  "import.mjs": IMPORTS,
  "require.cjs": readingProgram('const reader = require("citable").createReader();'),
  "on-worker.mjs": workerProgram('import { createReader } from "citable";\nconst reader = createReader();'),
  "typed.mts": TYPED,
  "typed.cts": TYPED,
});
const readSamples = () => citable(["read", SAMPLES, "--root", SAMPLES]).stdout;

// The working tree is committed afresh, so that changes are tested before they are committed.
beforeAll(async () => {
  const listed = await run(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of listed.split("\0")) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(repository, file));
  }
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
  beforeAll(() => install(host, `git+${pathToFileURL(repository)}`, "@types/node@20"));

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
    const scan = join(ROOT, "docs/view.png");
    await expect(shell(host, `npx --no citable read "${scan}" --ocr`)).rejects.toThrow("npm install");
  });

  it("has types for ESM and CommonJS", async () => {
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
    await install(host, "@langchain/core@1");
    const load = `const { CitableLoader } = require("citable/langchain");
      new CitableLoader(process.argv[1]).load().then(([first]) => console.log(first.pageContent))`;
    expect(await node(host, "-e", load, DOCUMENTS[0])).toContain("Managed Hosting Service Agreement");
  });
});

describe("a fresh clone", () => {
  it("prints the samples' chunks, and nothing else, on npm start", async () => {
    expect(await shell(repository, "npm start --silent")).toBe(readSamples());
  });
});
