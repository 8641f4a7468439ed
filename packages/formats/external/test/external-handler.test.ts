import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { DocumentReader } from "@citable/core";
import { externalHandler } from "@citable/external";
import { markdown } from "@citable/markdown";
import { build } from "tsup";
import { describe, expect, it, vi } from "vitest";
import { collect, folderWith } from "../../../../tests/support/reading.js";

const optionsFor = (script, args = ["{input}"], more = {}) => ({
  id: "notes",
  extensions: [".notes"],
  command: process.execPath,
  args: ["-e", script, ...args],
  readWith: markdown(),
  ...more,
});
const readerFor = (...given) => new DocumentReader({ handlers: [externalHandler(optionsFor(...given))] });
const NOTES = Buffer.from("# Plan\n\nShip it.\n");
const read = (reader, options = {}) => collect(reader.read(NOTES, { name: "a.notes", ...options }));
const PRINT = "process.stdout.write(fs.readFileSync(process.argv[1]))";

it.each([
  ["stdout", PRINT, ["{input}"]],
  ["a named file", "fs.copyFileSync(process.argv[1], process.argv[2].slice(3))", ["{input}", "to={output}"]],
  ["a folder", "fs.copyFileSync(process.argv[1], process.argv[2] + '/any.md')", ["{input}", "{outputDir}"]],
])("reads the output from %s, with its places and the original's path and hash", async (_, script, args) => {
  expect(await read(readerFor(script, args))).toMatchObject([
    {
      kind: "markdown",
      citation: "a.notes, lines 1-3, Plan",
      sourceHash: createHash("sha256").update(NOTES).digest("hex"),
    },
  ]);
});

it.skipIf(process.platform === "win32")("runs in a private folder and hides the file's name", async () => {
  const script = "console.log(path.basename(process.argv[1]), (fs.statSync('.').mode & 0o777).toString(8))";
  const [chunk] = await read(readerFor(script), { name: "-x $(echo hi) {output}.NOTES" });
  expect(chunk.text).toBe("input.notes 700");
});

it.each([
  [
    "a missing command",
    "",
    { command: "citable-no-such-converter" },
    "handler_missing",
    /converter was not found/,
  ],
  [
    "a failure",
    "console.error('x'.repeat(1e5), 'bad', process.argv[1]); process.exitCode = 3",
    {},
    "handler_failed",
    /^.{0,90}exit code 3.{0,1000} bad <temp>.input.notes$/,
  ],
  ["no output", "console.error('nothing to do')", {}, "handler_failed", /gave no output.*nothing to do/],
  [
    "endless output",
    "setInterval(() => console.log('x'.repeat(1e4)), 1)",
    { maxOutputBytes: 5e4 },
    "limit_exceeded",
    /maxOutputBytes/,
  ],
])("names %s", async (_, script, more, code, message) => {
  await expect(read(readerFor(script, ["{input}"], more))).rejects.toMatchObject({
    code,
    path: "a.notes",
    message: expect.stringMatching(message),
  });
});

it("does not guess among several output files", async () => {
  const script = "for (const name of ['/a.md', '/b.md']) fs.writeFileSync(process.argv[2] + name, 'x')";
  await expect(read(readerFor(script, ["{input}", "{outputDir}"]))).rejects.toThrow(/wrote 2 files/);
});

it.each([
  { args: ["in"] },
  { readWith: markdown },
  { timeoutMs: 0 },
  { shell: true },
  { outputExtension: "/x" },
])("refuses the option %o at once", (wrong) => {
  expect(() => externalHandler(optionsFor("", ["{input}"], wrong))).toThrow(Object.keys(wrong)[0]);
});

describe.skipIf(process.platform === "win32")("leaves no process and no folder", () => {
  /** A converter that starts a child, and another outside its process group, reports them, and never ends. */
  function stubborn() {
    const report = join(folderWith(), "report.json");
    const script = `
      const start = (detached) => child_process.spawn("sleep", ["60"], { detached }).pid;
      process.on("SIGTERM", () => {});
      fs.writeFileSync("report", JSON.stringify({ pids: [process.pid, start(false), start(true)], folder: process.cwd() }));
      fs.copyFileSync("report", ${JSON.stringify(report)});
      setTimeout(() => {}, 60000);`;
    const started = () => vi.waitFor(() => JSON.parse(readFileSync(report, "utf8")), 20_000);
    const gone = async () => {
      const { pids, folder } = await started();
      await vi.waitFor(
        () => expect([pids.filter(isRunning), existsSync(folder)]).toEqual([[], false]),
        10_000,
      );
    };
    return { script, started, gone };
  }

  function isRunning(pid) {
    try {
      process.kill(pid, 0);
      // A container may have nothing that collects ended orphans.
      return process.platform !== "linux" || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "latin1"));
    } catch {
      return false;
    }
  }

  it("at its deadline", async () => {
    const { script, gone } = stubborn();
    const reading = read(readerFor(script, ["{input}"], { timeoutMs: 2000 }));
    await expect(reading).rejects.toMatchObject({ code: "timeout" });
    await gone();
  });

  it("on abort", async () => {
    const { script, started, gone } = stubborn();
    const controller = new AbortController();
    void started().then(() => controller.abort());
    await expect(read(readerFor(script), { signal: controller.signal })).rejects.toMatchObject({
      code: "aborted",
    });
    await gone();
  });

  it("when the caller leaves the loop", async () => {
    const reader = readerFor(
      "for (let n = 0; n < 500; n++) console.log('# Part\\n\\n```\\n' + process.cwd() + '\\n```')",
    );
    let folder = "";
    for await (const chunk of reader.read(NOTES, { name: "a.notes" })) {
      folder = chunk.text.split("\n").at(-1);
      expect(existsSync(folder)).toBe(true);
      break;
    }
    expect([folder.includes("citable-convert-"), existsSync(folder)]).toEqual([true, false]);
  });

  /** A program that runs the converter, on a thread if asked, and obeys a line on its stdin. */
  async function host(script, onThread) {
    const folder = folderWith({
      "host.mjs": `
        import { isMainThread, Worker } from "node:worker_threads";
        import { openWorkspace } from "./workspace.mjs";
        const worker = isMainThread && ${onThread} && new Worker(new URL(import.meta.url));
        if (isMainThread) process.stdin.on("data", () => (worker ? worker.terminate() : process.exit()));
        if (!worker) {
          const workspace = await openWorkspace(new AbortController().signal);
          await workspace.run({ command: process.execPath, args: ["-e", ${JSON.stringify(script)}], env: process.env });
        }`,
    });
    await build({
      config: false,
      entry: { workspace: "packages/formats/external/src/process/workspace.ts" },
      outDir: folder,
      format: "esm",
      silent: true,
      outExtension: () => ({ js: ".mjs" }),
      esbuildOptions(options) {
        options.alias = { "@citable/core": "./packages/core/src/errors.ts" };
      },
    });
    return spawn(process.execPath, [join(folder, "host.mjs")], { stdio: ["pipe", "inherit", "inherit"] });
  }

  it.each(["SIGINT", "SIGTERM", "SIGKILL", "exit"])("when our process ends by %s", async (how) => {
    const { script, started, gone } = stubborn();
    const child = await host(script, false);
    await started();
    if (how === "exit") child.stdin.write("\n");
    else child.kill(how);
    expect(await once(child, "exit")).toEqual(how === "exit" ? [0, null] : [null, how]);
    await gone();
  });

  it("when its thread is terminated and the process lives on", async () => {
    const { script, started, gone } = stubborn();
    const child = await host(script, true);
    await started();
    child.stdin.write("\n");
    await gone();
    expect(child.kill()).toBe(true);
  });
});
