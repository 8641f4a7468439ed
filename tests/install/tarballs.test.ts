import { copyFileSync, cpSync, existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { packageNamed, packages } from "../../scripts/workspace.mjs";
import { citable, ROOT, SAMPLES } from "../support/cli.js";
import {
  DOCUMENTS,
  expectDocuments,
  install,
  node,
  pack,
  project,
  readingProgram,
  run,
  scratch,
  shell,
  workerProgram,
} from "./project.js";

const READER = "const reader = new DocumentReader({ handlers: [word(), pdf()] });";
const IMPORTS = `import { DocumentReader } from "@citable/core";
import { pdf } from "@citable/pdf";
import { word } from "@citable/word";
${READER}`;
const REQUIRES = `const { DocumentReader } = require("@citable/core");
const { pdf } = require("@citable/pdf");
const { word } = require("@citable/word");
${READER}`;
const TYPED = `${readingProgram(IMPORTS)}
// @ts-expect-error The types must be real, and not any.
export const wrong: number = word().id;`;

const folders = packages.map(({ shortName }) => shortName);
const tarballs = scratch();
const tools = project();
const tool = (name) => `"${join(tools, "node_modules", ".bin", name)}"`;
const host = project({
  "import.mjs": readingProgram(IMPORTS),
  "require.cjs": readingProgram(REQUIRES),
  "on-worker.mjs": workerProgram(IMPORTS),
  "typed.mts": TYPED,
  "typed.cts": TYPED,
});

function tarball(folder) {
  const { name, version } = packageNamed(folder).manifest;
  return join(tarballs, `${name.replace("@", "").replace("/", "-")}-${version}.tgz`);
}

beforeAll(async () => {
  await Promise.all([
    pack(tarballs, "./packages/**"),
    install(tools, "publint@0.3.25", "@arethetypeswrong/cli@0.18.5", "esbuild@0.28.2"),
  ]);
  // The registry would supply archive and ooxml, which Word depends on.
  await install(host, ...["core", "word", "pdf", "archive", "ooxml"].map(tarball), "@types/node@20");
});

describe("core and two adapters", () => {
  it("install nothing of the other formats", () => {
    expect(readdirSync(join(host, "node_modules/@citable")).sort()).toEqual([
      "archive",
      "core",
      "ooxml",
      "pdf",
      "word",
    ]);
    const others = ["marked", "papaparse", "htmlparser2", "commander", "pdfjs-dist"];
    expect(others.filter((name) => existsSync(join(host, "node_modules", name)))).toEqual([]);
  });

  it.each(["import.mjs", "require.cjs", "on-worker.mjs"])(
    "read a docx and a PDF from %s",
    async (program) => {
      expectDocuments(await node(host, program, ...DOCUMENTS));
    },
  );

  it("give import and require the same ReaderError", async () => {
    const same = `import("@citable/core").then(({ ReaderError }) =>
      console.log(ReaderError.name, ReaderError === require("@citable/core").ReaderError))`;
    expect(await node(host, "-e", same)).toBe("ReaderError true\n");
  });

  it("compile and run from TypeScript, as ESM and as CommonJS", async () => {
    const flags = ["--strict", "--module", "node16", "--target", "es2022", "--types", "node"];
    await node(host, join(ROOT, "node_modules/typescript/bin/tsc"), ...flags, "typed.mts", "typed.cts");
    for (const program of ["typed.mjs", "typed.cjs"])
      expectDocuments(await node(host, program, ...DOCUMENTS));
  });

  it("are all that bootstrapHost finds", async () => {
    const list = `require("@citable/core").bootstrapHost().then(({ manifestJson }) => console.log(manifestJson))`;
    const packages = JSON.parse(await node(host, "-e", list)).handlers.map((handler) => handler.package);
    expect(packages.sort()).toEqual(["@citable/core", "@citable/pdf", "@citable/word"]);
  });
});

describe("a program bundled as docs/install.md says", () => {
  const manual = readFileSync(join(ROOT, "docs/install.md"), "utf8");
  const [esm, cjs] = manual.match(/^npx esbuild (?:.*\\\n)*.*/gm);
  const elsewhere = scratch();

  async function bundle(command, name) {
    copyFileSync(join(host, "import.mjs"), join(host, "app.mjs"));
    rmSync(join(host, "out"), { recursive: true, force: true });
    await shell(host, command.replace("npx esbuild", tool("esbuild")).replaceAll("\\\n", ""));
    const folder = join(elsewhere, name);
    cpSync(join(host, "out"), folder, { recursive: true });
    return folder;
  }

  it.each([
    ["app.mjs", esm],
    ["app.cjs", cjs],
  ])("reads a docx and a PDF as %s, with no node_modules", async (program, command) => {
    const folder = await bundle(command, program);
    await expect(node(folder, "-e", 'require("yauzl")')).rejects.toThrow("Cannot find module");
    expectDocuments(await node(folder, program, ...DOCUMENTS));
  });

  it("says what to do when pdfium.wasm was left behind", async () => {
    const folder = await bundle(esm, "incomplete");
    rmSync(join(folder, "pdfium.wasm"));
    await expect(node(folder, "app.mjs", ...DOCUMENTS)).rejects.toThrow("pdfium.wasm copied beside it");
  });
});

describe("core and the store", () => {
  const searcher = project();

  it("search a database with no adapter installed", async () => {
    await install(searcher, ...["core", "store", "openai"].map(tarball));
    expect(readdirSync(join(searcher, "node_modules/@citable")).sort()).toEqual(["core", "openai", "store"]);
    citable(["sync", SAMPLES, "--db", join(searcher, "index.db")]);
    const search = `require("@citable/store").openStore("index.db", { readOnly: true })
      .then((store) => store.search("energy use by site")).then(([hit]) => console.log(hit.citation))`;
    expect(await node(searcher, "-e", search)).toContain("energy-report.pdf, p. 1");
  });
});

describe("every package together", () => {
  const all = project();

  const OPTIONAL = ["ocr", "external", "server"];
  const scan = join(ROOT, "docs/view.png");

  it("gives the CLI, which reads the samples as the checkout does", async () => {
    await install(all, ...folders.filter((folder) => !OPTIONAL.includes(folder)).map(tarball));
    expect(await shell(all, `npx --no citable read "${SAMPLES}" --root "${SAMPLES}"`)).toBe(
      citable(["read", SAMPLES, "--root", SAMPLES]).stdout,
    );
  });

  it("has no OCR until that is installed, and says so", async () => {
    const absent = ["@citable/ocr", "@citable/external", "tesseract.js", "@tesseract.js-data"];
    expect(absent.filter((name) => existsSync(join(all, "node_modules", name)))).toEqual([]);
    await expect(shell(all, `npx --no citable read "${scan}" --ocr`)).rejects.toThrow(
      "npm install @citable/ocr",
    );
    await install(all, ...folders.map(tarball));
    expect(await shell(all, `npx --no citable read "${scan}" --ocr --libreoffice`)).toContain("heat pumps");
    const ids = `require("citable").bootstrapHost().then(({ manifest }) => console.log(manifest.handlers.map(({ id }) => id)))`;
    const found = await node(all, "-e", ids);
    expect([found.includes("citable.ocr.pdf"), found.includes("citable.pdf")]).toEqual([true, false]);
  });
});

describe.each(folders)("the tarball of %s", (folder) => {
  it("holds the licence and a README, and no sources", async () => {
    const files = (await run(tarballs, "tar", "-tzf", tarball(folder))).split(/\r?\n/);
    expect(files).toEqual(expect.arrayContaining(["package/LICENSE", "package/README.md"]));
    expect(files.filter((file) => /^package\/(src|test)\//.test(file))).toEqual([]);
  });

  it("passes publint and arethetypeswrong", async () => {
    const [, types] = await Promise.all([
      shell(tools, `${tool("publint")} run --strict "${tarball(folder)}"`),
      shell(tools, `${tool("attw")} --profile strict --no-definitely-typed "${tarball(folder)}"`),
    ]);
    expect(types).toContain("No problems found");
  });
});
