import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { citable, SAMPLES } from "../support/cli.js";
import { folderWith } from "../support/reading.js";

const written = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".md"))
    .sort();

it("writes each file under its path in the folder, with its extension kept", () => {
  const cwd = folderWith({ "in/a/b.txt": "# Words", "in/skip.png": "?", "single.txt": "One" });
  expect(citable(["convert", "in", "single.txt", "--out", "out"], { cwd }).status).toBe(0);
  expect(written(join(cwd, "out"))).toEqual([join("a", "b.txt.md"), "single.txt.md"]);
  expect(readFileSync(join(cwd, "out/a/b.txt.md"), "utf8")).toBe("\\# Words\n");
});

it("writes the document alone to stdout", () => {
  const file = join(SAMPLES, "onboarding.md");
  expect(citable(["convert", file]).stdout).toBe(readFileSync(file, "utf8"));
});

it("does not convert its own output", () => {
  const cwd = folderWith({ "a.txt": "Words" });
  for (const _ of [1, 2]) citable(["convert", ".", "--out", "out"], { cwd });
  expect(written(cwd)).toEqual([join("out", "a.txt.md")]);
});

it("refuses to write two files to one name", () => {
  const cwd = folderWith({ "x/a.txt": "First", "y/a.txt": "Second" });
  const { status, stderr } = citable(["convert", "x/a.txt", "y/a.txt", "--out", "out"], { cwd });
  expect([status, readFileSync(join(cwd, "out/a.txt.md"), "utf8")]).toEqual([1, "First\n"]);
  expect(stderr).toContain("already holds x/a.txt");
});
