import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createReader } from "citable";
import { expect, it } from "vitest";
import { CLI, citable, jsonLines, ROOT, SAMPLES } from "../support/cli.js";
import { collect, folderWith } from "../support/reading.js";

it("writes the API's chunks as JSON Lines, and a summary on stderr", async () => {
  const { status, stdout, stderr } = citable(["read", SAMPLES, "--root", SAMPLES, "--max-chars", "500"]);
  const chunks = await collect(createReader().readFolder(SAMPLES, { root: SAMPLES, maxChars: 500 }));
  expect([status, jsonLines(stdout)]).toEqual([0, chunks]);
  expect(stderr).toContain(`Read ${readdirSync(SAMPLES).length} files into ${chunks.length} chunks`);
});

it("writes the same bytes in another time zone and locale, from a moved folder", () => {
  const moved = join(folderWith(), "moved");
  cpSync(SAMPLES, moved, { recursive: true });
  const here = citable(["read", SAMPLES, "--root", SAMPLES], { env: { TZ: "UTC", LC_ALL: "C" } });
  const there = citable(["read", ".", "--root", ".", "--jobs", "2"], {
    cwd: moved,
    env: { TZ: "Pacific/Kiritimati", LC_ALL: "tr_TR.UTF-8" },
  });
  expect(here.stdout.length).toBeGreaterThan(10_000);
  expect(there.stdout).toBe(here.stdout);
});

it.each(readdirSync(SAMPLES))("reads %s from stdin as from its path, with no warning", (name) => {
  const fromPath = citable(["read", name], { cwd: SAMPLES });
  expect(fromPath.stderr).toMatch(/^Read 1 file .* 0 warnings, 0 failed/);
  expect(citable(["read", "-", "--name", name], { input: readFileSync(join(SAMPLES, name)) }).stdout).toBe(
    fromPath.stdout,
  );
});

it("exits 1 when a file fails, and still writes the rest", () => {
  const cwd = folderWith({ "in/bad.docx": "not a document", "in/good.txt": "Words", "in/photo.png": "?" });
  const { status, stdout, stderr } = citable(["read", "gone.pdf", "in"], { cwd });
  expect([status, jsonLines(stdout).map((chunk) => chunk.kind)]).toEqual([1, ["warning", "text"]]);
  expect(stderr).toMatch(
    /error: gone\.pdf: No such file.*\nerror: in\/bad\.docx: .*\[corrupt]\n.*2 failed, 1 skipped \(1 \.png\)/,
  );
});

it("warns of a reached limit in the words of its flag", () => {
  const { status, stderr } = citable(["read", SAMPLES, "--max-files", "1"]);
  expect([status, stderr]).toEqual([0, expect.stringContaining("the limit --max-files (1)")]);
});

it.each([
  [["read"], /missing required argument/],
  [["read", ".", "--max-chars", "many"], /--max-chars/],
  [["read", ".", "--max-chars", "0"], /--max-chars must be/],
  [["read", ".", "--colour"], /unknown option/],
  [["reed"], /Did you mean read/],
])("exits 2 for %j", (args, message) => {
  expect(citable(args)).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});

it("ends quietly when the pipe is closed", async () => {
  const cwd = folderWith({ "long.txt": "A paragraph of some words.\n\n".repeat(100_000) });
  const child = spawn(process.execPath, [CLI, "read", "long.txt"], { cwd });
  child.stdout.once("data", () => child.stdout.destroy());
  const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, "exit")]);
  expect([status, stderr.join("")]).toEqual([0, ""]);
});

it.runIf(process.platform === "linux")("shows a listing and a progress bar on a terminal", () => {
  const command = `"${process.execPath}" "${CLI}" read . --include '*.md'`;
  const { stdout } = spawnSync("script", ["-qec", command, "/dev/null"], {
    cwd: SAMPLES,
    encoding: "utf8",
    env: { TERM: "xterm", PATH: process.env.PATH },
  });
  expect(stdout).toContain("░ 0/1 onboarding.md");
  expect(stdout).toContain("onboarding.md, lines 19-27, Depot onboarding guide > Shifts");
  expect(stdout).not.toContain("chunkHash");
});

it("reads a PDF with the engine that is asked for", () => {
  const [pdfium, pdfjs] = ["pdfium", "pdfjs"].map((engine) =>
    jsonLines(citable(["read", "energy-report.pdf", "--pdf-engine", engine], { cwd: SAMPLES }).stdout),
  );
  expect(pdfjs.map((chunk) => chunk.markdown)).toEqual(pdfium.map((chunk) => chunk.markdown));
  expect(citable(["manifest", "--pdf-engine", "pdfjs", "--no-indented"]).stdout).toContain(
    '"options":{"engine":"pdfjs"}',
  );
});

it("prints the manifest", () => {
  expect(JSON.parse(citable(["manifest"]).stdout)).toEqual(createReader().getCapabilityManifest());
});

it("runs through npm start with nothing but results on stdout", { tags: ["slow"] }, () => {
  const { stdout } = spawnSync("npm start --silent", { cwd: ROOT, shell: true, encoding: "utf8" });
  expect(stdout).toBe(citable(["read", SAMPLES, "--root", SAMPLES]).stdout);
});
