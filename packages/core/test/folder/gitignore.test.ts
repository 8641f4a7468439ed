import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { DocumentReader } from "@citable/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { folderWith } from "../../../../tests/support/reading.js";

const detailed = (folder, options) =>
  new DocumentReader().readFolderDetailed(folder, {
    root: folder,
    gitignore: true,
    skipHidden: false,
    ...options,
  });
const pathsIn = async (folder, options) =>
  (await detailed(folder, options)).files.map(({ path }) => path).sort();
const filled = (paths) => Object.fromEntries(paths.map((path) => [path, "Text"]));

describe("the gitignore option", () => {
  it("leaves out ignored files and lock files, and is off by default", async () => {
    const folder = folderWith({
      ".gitignore": "\ufeff*.log\r\n.*\r\n",
      ...filled(["a.txt", "a.log", "b.LOG", "app/pnpm-lock.yaml"]),
    });
    expect(await pathsIn(folder)).toEqual(["a.txt", "b.LOG"]);
    expect(await pathsIn(folder, { gitignore: undefined })).toHaveLength(5);
  });

  it("takes rules from above the folder only within a repository", async () => {
    const files = { ".gitignore": "a.txt", ...filled(["docs/a.txt", "docs/b.txt"]) };
    expect(await pathsIn(join(folderWith(files), "docs"))).toEqual(["a.txt", "b.txt"]);
    expect(await pathsIn(join(folderWith({ ...files, ".git/HEAD": "" }), "docs"))).toEqual(["b.txt"]);
  });

  it("gives a worktree within the folder its own rules", async () => {
    const folder = folderWith({
      ".gitignore": "a.txt",
      ".git/info/exclude": "b.txt",
      ".git/worktrees/inner/commondir": "../..\n",
      "inner/.git": "gitdir: ../.git/worktrees/inner\n",
      ...filled(["inner/a.txt", "inner/b.txt"]),
    });
    expect(await pathsIn(folder)).toEqual([".gitignore", "inner/a.txt"]);
  });

  it("says so when the folder itself is ignored", async () => {
    const folder = folderWith({ ".git/HEAD": "", ".gitignore": "out/", "out/docs/a.txt": "Text" });
    expect(await detailed(join(folder, "out/docs"))).toMatchObject({
      files: [],
      warnings: [{ code: "folder_ignored" }],
    });
  });

  it.skipIf(spawnSync("git", ["--version"]).error)("lists what git lists", async () => {
    const folders = ["", "out/", "src/", "src/out/", "src/out/src/", "[a] b/", "[a] b/out/"];
    const files = filled(
      folders.flatMap((folder) => ["a.txt", "b.log", "#c.txt"].map((name) => folder + name)),
    );
    const glob = fc.constantFrom(
      ..."*.log|a.txt|/a.txt|out|out/|/out/|out/ |out/*|out/**|**/out|src/**/a.txt|*|*/|/*|**|[ab].*|\\#c.txt|#c.txt|src/out|*/b.log|/|".split(
        "|",
      ),
    );
    const rules = fc
      .array(
        fc.tuple(fc.constantFrom("", "!"), glob).map((parts) => parts.join("")),
        { maxLength: 3 },
      )
      .map((lines) => lines.join("\n"));
    const places = [
      ".git/info/exclude",
      ...["", "src/", "src/out/", "[a] b/"].map((folder) => `${folder}.gitignore`),
    ];
    const env = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: "1" };
    await fc.assert(
      fc.asyncProperty(
        fc.record(Object.fromEntries(places.map((place) => [place, rules]))),
        async (written) => {
          const root = folderWith({ ...files, ...written });
          execFileSync("git", ["init", "-q"], { cwd: root, env });
          for (const cwd of [root, join(root, "src")]) {
            const listed = execFileSync(
              "git",
              ["-c", "core.ignoreCase=false", "ls-files", "-zo", "--exclude-standard"],
              { cwd, env },
            );
            expect(await pathsIn(cwd)).toEqual(`${listed}`.split("\0").filter(Boolean).sort());
          }
        },
      ),
      { seed: 3, numRuns: 20 },
    );
  });
});
