import { copyFileSync, cpSync, existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { LINTERS } from "../../scripts/release/check.mjs";
import { tarballOf } from "../../scripts/release/tarballs.mjs";
import { packageNamed, packages } from "../../scripts/workspace.mjs";
import { citable, ROOT, SAMPLES } from "../support/cli.js";
import {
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

const tarball = (folder) => tarballOf(packageNamed(folder).manifest, tarballs);

beforeAll(async () => {
  await Promise.all([
    shell(ROOT, `npm run pack -- "${tarballs}"`),
    install(tools, ...LINTERS, "esbuild@0.28.2"),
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

describe("core alone", () => {
  const lean = project();

  it("starts from a saved manifest after the advice, which names what the adapter needs", async () => {
    await install(lean, tarball("core"));
    const save =
      'require("@citable/core").bootstrapHost().then(({ manifestJson }) => console.log(manifestJson))';
    const manifest = JSON.parse(await node(host, "-e", save));
    manifest.handlers = manifest.handlers.filter(({ id }) => id === "citable.word");
    const start = `require("@citable/core").bootstrapHost({ manifest: process.argv[1] })
      .then(({ reader }) => reader.readDocument(process.argv[2]))
      .then(({ markdown }) => console.log(markdown), ({ message }) => console.log(message))`;
    const started = () => node(lean, "-e", start, JSON.stringify(manifest), DOCUMENTS[0]);
    await follow(lean, await started());
    expect(await started()).toContain("Managed Hosting Service Agreement");
  });

  it("gets EPUB by the command in that package's README", async () => {
    const readme = await run(tarballs, "tar", "-xzOf", tarball("epub"), "package/README.md");
    await follow(tarballs, readme.replace("/path/to/project", `"${lean}"`));
    expect(await node(lean, "-p", 'require("@citable/epub").epub().id')).toBe("citable.epub\n");
  });
});

describe("every package together", () => {
  const all = project();

  const OPTIONAL = ["ocr", "external", "server"];

  it("gives the CLI, which reads the samples as the checkout does", async () => {
    await install(all, ...folders.filter((folder) => !OPTIONAL.includes(folder)).map(tarball));
    expect(await shell(all, `npx --no citable read "${SAMPLES}" --root "${SAMPLES}"`)).toBe(
      citable(["read", SAMPLES, "--root", SAMPLES]).stdout,
    );
  });

  it("has no OCR until that is installed, and says so", async () => {
    const absent = ["@citable/ocr", "@citable/external", "tesseract.js", "@tesseract.js-data"];
    expect(absent.filter((name) => existsSync(join(all, "node_modules", name)))).toEqual([]);
    const read = `npx --no citable read "${SCAN}" --ocr --libreoffice`;
    const doctor = await shell(all, "npx --no citable doctor");
    await follow(all, doctor.slice(doctor.indexOf(".xlsb")));
    await follow(all, await refusalOf(all, read));
    await install(all, tarball("server"));
    expect(await shell(all, read)).toContain("heat pumps");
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
