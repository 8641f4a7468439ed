import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { folderWith } from "../support/reading.js";
import { changeOf } from "./compare/changes.js";

const chunk = (text: string, more = {}) => ({
  id: text,
  text,
  markdown: text,
  tables: [],
  location: { path: "a.md" },
  citation: "a.md",
  warnings: [],
  ...more,
});

test.each([
  [[], [chunk("a b"), chunk("c")], [2, 0, 0]],
  [["cuts"], [chunk("a"), chunk("b c")], [0, 2, 2]],
  [
    ["text", "markdown"],
    [chunk("a b"), chunk("d")],
    [1, 1, 1],
  ],
  [["markdown"], [chunk("a b"), chunk("c", { id: "new", markdown: "*c*" })], [1, 1, 1]],
  [["tables"], [chunk("a b"), chunk("c", { tables: [{ columns: ["x"], rows: [["c"]] }] })], [2, 0, 0]],
  [
    ["heading paths"],
    [chunk("a b"), chunk("c", { location: { path: "a.md", headingPath: ["A"] } })],
    [2, 0, 0],
  ],
  [["locations"], [chunk("a b"), chunk("c", { location: { path: "a.md", page: 2 } })], [2, 0, 0]],
  [["warnings"], [chunk("a b"), chunk("c", { warnings: [{ code: "oversize" }] })], [2, 0, 0]],
  [["order, ids or token estimates"], [chunk("a b"), chunk("c", { tokenEstimate: 9 })], [2, 0, 0]],
])("a change to %j is named as that alone", (aspects, chunks, [kept, added, gone]) => {
  const before = { chunks: [chunk("a b"), chunk("c")], messages: [] };
  expect(changeOf(before, { chunks, messages: [] })).toEqual({ kept, added, gone, aspects });
});

const SCRIPT = fileURLToPath(new URL("compare.ts", import.meta.url));
const TSX = createRequire(import.meta.url).resolve("tsx/cli");

/** A stand-in for the CLI. It gives one chunk: these words, and then the flags that it was passed. */
const cliSaying = (words: string) => `const text = ["${words}", ...process.argv.slice(6)].join(" ");
  console.log(JSON.stringify({ ...${JSON.stringify(chunk(""))}, id: text, text, markdown: text }));
  console.error("Read 1 file into 1 chunk");`;

test("a commit is compared with the work tree, each built once and outside it", () => {
  const cwd = folderWith({
    "package.json": "{}",
    "cli.js": cliSaying("old"),
    "scripts/start.mjs": 'import { cpSync } from "node:fs"; cpSync("cli.js", "dist/cli.js");',
    "docs/a.md": "",
  });
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"];
  for (const args of [["init"], ["add", "."], [...author, "commit", "-m", "Start"]])
    execFileSync("git", args, { cwd, stdio: "ignore" });
  const env = { ...process.env, XDG_CACHE_HOME: folderWith() };
  const compare = (...flags: string[]) =>
    spawnSync(process.execPath, [TSX, SCRIPT, "HEAD", ".", "docs", ...flags], { cwd, env, encoding: "utf8" });

  expect(compare()).toMatchObject({
    status: 0,
    stdout: "0 of 1 files changed: hashes 1 kept, 0 new, 0 gone\n",
  });

  writeFileSync(join(cwd, "cli.js"), cliSaying("new"));
  const { status, stdout, stderr } = compare("--diff", "--max-chars", "500");
  expect(status).toBe(1);
  expect(stdout).toContain("a.md: hashes 0 kept, 1 new, 1 gone; changed: text, markdown\n");
  expect(stdout).toContain("-old --max-chars 500\n+new --max-chars 500\n");
  expect(stderr.match(/^Building \S+/gm)).toEqual(["Building ."]);
  expect(existsSync(join(cwd, "dist"))).toBe(false);

  writeFileSync(join(cwd, "cli.js"), 'throw new Error("Broken");');
  expect(compare()).toMatchObject({ status: 2, stderr: expect.stringContaining("did not finish") });
});
