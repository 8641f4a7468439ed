import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import { CLI, ROOT, SAMPLES } from "./support/cli.js";
import { folderWith } from "./support/reading.js";

const pages = [
  "README.md",
  "CONTRIBUTING.md",
  "SECURITY.md",
  ...readdirSync(join(ROOT, "docs"), { recursive: true }).map((name) => join("docs", name)),
]
  .filter((page) => page.endsWith(".md"))
  .map((page) => ({ page, text: readFileSync(join(ROOT, page), "utf8") }));

const fenced = (text, language) =>
  [...text.matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "gms"))].map(([, code]) => code);

/** A scratch folder with the samples where the docs expect them. */
function workspace() {
  const cwd = folderWith();
  cpSync(SAMPLES, join(cwd, "examples/documents"), { recursive: true });
  return cwd;
}

describe.each(pages)("$page", ({ page, text }) => {
  it("links to files that exist", () => {
    const links = [...text.replace(/`[^`]*`/g, "").matchAll(/]\((?!https?:|#)([^)#]+)/g)].map(
      ([, link]) => link,
    );
    expect(links.filter((link) => !existsSync(join(ROOT, dirname(page), link)))).toEqual([]);
  });

  for (const [at, code] of fenced(text, "ts").entries()) {
    it(`prints what program ${at + 1} says it prints`, () => {
      const cwd = workspace();
      writeFileSync(join(cwd, "example.mts"), code);
      const tsx = [join(ROOT, "node_modules/tsx/dist/cli.mjs"), "--tsconfig", join(ROOT, "tsconfig.json")];
      const { status, stdout, stderr } = spawnSync(process.execPath, [...tsx, "example.mts"], {
        cwd,
        encoding: "utf8",
      });
      expect(status, stderr).toBe(0);
      expect(stdout).toContain(/\/\/ prints: (.*)/.exec(code)?.[1]);
    });
  }

  // The commands of one block share a folder, since one may need what another wrote.
  for (const code of fenced(text, "sh")) {
    const commands = [...code.matchAll(/^(?:citable|npm start --silent --) (.*)/gm)];
    if (commands.length === 0) continue;
    it(`runs the block with ${commands[0][0]}`, () => {
      const cwd = workspace();
      for (const [line, args] of commands) {
        const command = `"${process.execPath}" "${CLI}" ${args}`;
        const { status, stderr } = spawnSync(command, { cwd, shell: true, encoding: "utf8" });
        expect(status, `${line}\n${stderr}`).toBe(0);
      }
    });
  }
});
