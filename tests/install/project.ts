import { exec, execFile } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, expect } from "vitest";
import { citable, jsonLines, ROOT, SAMPLES } from "../support/cli.js";

export const SCAN = join(ROOT, "docs/view.png");
export const DOCUMENTS = ["service-agreement.docx", "energy-report.pdf"].map((name) => join(SAMPLES, name));

/** Without what npm and vitest set, which would lead a project back to the checkout. */
const inherited = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(NODE_PATH|NODE_ENV|INIT_CWD|npm_config_local_prefix|npm_(package|lifecycle)_.*)$/.test(name),
  ),
);
const env = { ...inherited, npm_config_audit: "false", npm_config_prefer_offline: "true" };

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
  shell(cwd, `npm install --no-fund ${specs.map((spec) => `"${spec}"`).join(" ")}`);

/** A folder outside the checkout, removed after the file's tests. */
export function scratch(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "citable-install-")));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

export const project = (files = {}) => scratch({ "package.json": '{ "private": true }', ...files });

/** Copies what a commit of the working tree would hold, so that changes are tested before they are committed. */
export async function copyWorkingTree(destination) {
  const listed = await run(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of listed.split("\0")) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(destination, file));
  }
}

/** The message of a command line that must fail. */
export const refusalOf = (cwd, line) =>
  shell(cwd, line).then(
    () => expect.unreachable(`${line} did not fail`),
    (error) => error.message,
  );

/** Runs the install command that a message advises, word for word. */
export async function follow(cwd, message) {
  const [command] = /(?:npm install|npx pnpm\S+ --dir) .*?(?=`|, then|$)/m.exec(message) ?? [];
  expect(command, message).toBeDefined();
  await shell(cwd, command);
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
