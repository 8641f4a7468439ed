import { exec, execFile } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, expect } from "vitest";
import { PNPM } from "../../scripts/prepare.mjs";
import { citable, jsonLines, ROOT, SAMPLES } from "../support/cli.js";

export const DOCUMENTS = ["service-agreement.docx", "energy-report.pdf"].map((name) => join(SAMPLES, name));

/** Without what npm and vitest set, which would lead a project back to the checkout. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(NODE_PATH|NODE_ENV|INIT_CWD|npm_config_local_prefix|npm_(package|lifecycle)_.*)$/.test(name),
  ),
);

function stdoutOf(running) {
  return running.then(
    ({ stdout }) => stdout,
    (error) => Promise.reject(new Error(`${error.message}\n${error.stdout}`)),
  );
}

/** What a program prints. A failure throws, with all its output. */
export const run = (cwd, program, ...args) =>
  stdoutOf(promisify(execFile)(program, args, { cwd, env, maxBuffer: 2 ** 28 }));

/** The same for a command line. */
export const shell = (cwd, line) => stdoutOf(promisify(exec)(line, { cwd, env, maxBuffer: 2 ** 28 }));

export const node = (cwd, ...args) => run(cwd, process.execPath, ...args);

export const install = (cwd, ...specs) =>
  shell(
    cwd,
    `npm install --no-audit --no-fund --prefer-offline ${specs.map((spec) => `"${spec}"`).join(" ")}`,
  );

/** A folder outside the checkout, removed after the file's tests. */
export function scratch(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "citable-install-")));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

export const project = (files = {}) => scratch({ "package.json": '{ "private": true }', ...files });

/** Packs the workspace packages that a pnpm filter matches. */
export async function pack(destination, ...filters) {
  const chosen = filters.map((filter) => `--filter "${filter}"`).join(" ");
  await shell(ROOT, `npx --yes ${PNPM} ${chosen} pack --pack-destination "${destination}"`);
}

/** A program that prints, as JSON Lines, the chunks of the files that it is given. `setup` makes `reader`. */
export const readingProgram = (setup, moreOptions = "") => `${setup}
(async () => {
  for (const file of process.argv.slice(2)) {
    for await (const chunk of reader.read(file, { root: ${JSON.stringify(SAMPLES)}, ${moreOptions} })) {
      console.log(JSON.stringify(chunk));
    }
  }
})();
`;

/** Takes WebAssembly from the calling thread, so that a PDF is read on a worker or not at all. */
export const workerProgram = (setup) =>
  readingProgram(`${setup}\nglobalThis.WebAssembly = undefined;`, "timeoutMs: 60000");

/** The output must hold the docx and the PDF, chunk for chunk as the checkout reads them. */
export function expectDocuments(output) {
  expect(output).toContain("Managed Hosting Service Agreement");
  expect(output).toContain("Energy report 2025");
  expect(jsonLines(output)).toEqual(jsonLines(citable(["read", ...DOCUMENTS, "--root", SAMPLES]).stdout));
}
