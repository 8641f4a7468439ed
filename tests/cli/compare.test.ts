import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { citable, citableAsync, jsonLines, SAMPLES } from "../support/cli.js";
import { paragraph, seeded } from "../support/edits.js";
import { startModelServer } from "../support/model-server.js";
import { folderWith } from "../support/reading.js";

const random = seeded(3);
const PROSE = Array.from({ length: 120 }, () => paragraph(random)).join("\n\n");

const byStrategy = (stdout) =>
  Object.fromEntries(JSON.parse(stdout).strategies.map((each) => [each.strategy, each]));

describe("citable compare", () => {
  it("counts and measures the chunks that read gives", () => {
    const figures = byStrategy(
      citable(["compare", SAMPLES, "--json", "--max-chars", "600", "--edits", "0"]).stdout,
    );
    expect(Object.keys(figures)).toEqual(["structure", "page", "fixed", "sliding", "recursive"]);
    for (const name of ["structure", "sliding"]) {
      const sizes = jsonLines(citable(["read", SAMPLES, "--chunking", name, "--max-chars", "600"]).stdout)
        .filter(({ kind }) => kind !== "warning")
        .map(({ markdown }) => markdown.length);
      expect(figures[name]).toMatchObject({
        chunks: sizes.length,
        chars: { min: Math.min(...sizes), max: Math.max(...sizes) },
        newHashesPerEdit: null,
      });
    }
  });

  it("takes an option that only the PDF handler declares", () => {
    const file = join(folderWith({ "a.md": PROSE }), "a.md");
    const flags = ["--json", "--chunking", "structure", "--edits", "3", "--no-pdf-chunk-by-pages"];
    expect(byStrategy(citable(["compare", file, ...flags]).stdout).structure.edits).toBe(3);
  });

  it("shows that fixed cuts break sentences and move with every edit, the same on every run", () => {
    const file = join(folderWith({ "a.md": PROSE }), "a.md");
    const run = () =>
      citable(["compare", file, "--json", "--chunking", "structure", "--chunking", "fixed"]).stdout;
    const stdout = run();
    const { structure, fixed, ...others } = byStrategy(stdout);
    expect([structure.cleanBoundaries, structure.edits, others]).toEqual([1, 40, {}]);
    expect(structure.newHashesPerEdit.mean).toBeGreaterThan(0.9);
    expect(structure.newHashesPerEdit.mean).toBeLessThan(2);
    expect(fixed.cleanBoundaries).toBeLessThan(0.3);
    expect(fixed.newHashesPerEdit.mean).toBeGreaterThan(5);
    expect([run(), readFileSync(file, "utf8")]).toEqual([stdout, PROSE]);
  });

  it("counts one new hash for an edit inside a paragraph that is kept whole", () => {
    const folder = folderWith({ "a.md": PROSE.replaceAll("\n\n", " ") });
    const { stdout } = citable(["compare", folder, "--json", "--chunking", "structure", "--edits", "6"]);
    expect(byStrategy(stdout).structure.newHashesPerEdit).toMatchObject({ min: 1, max: 1 });
  });

  it("takes the ends of rows and list items for clean, with or without a full stop", () => {
    const lines = (line) => Array.from({ length: 200 }, (_, at) => line(at)).join("\n");
    const folder = folderWith({
      "a.csv": lines((at) => `item ${at},${at}`),
      "b.md": lines((at) => `${at + 1}. item ${at}`),
    });
    const { stdout } = citable([
      "compare",
      folder,
      "--json",
      "--chunking",
      "structure",
      "--max-chars",
      "300",
    ]);
    expect(byStrategy(stdout).structure).toMatchObject({ cleanBoundaries: 1, edits: 40 });
  });

  it("prints a table, gives each setting to the strategies that have it, and reports a file that fails", () => {
    const folder = folderWith({ "a.md": PROSE, "b.docx": "PK\u0003\u0004" });
    const { status, stdout, stderr } = citable(["compare", folder, "--chunk-size", "100", "--edits", "0"]);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/error: .*b.docx.*Compared on 1 file/s)]);
    expect(stdout).toMatch(/^ +structure +page +fixed +sliding +recursive\nChunks/);
    expect(stdout).toMatch(/most +\d{4} +\d{4,} +100 /);
  });

  it("adds semantic when there is a model, and embeds no text twice", async () => {
    const { url, texts } = await startModelServer();
    const folder = folderWith({ "a.md": PROSE.slice(0, 8000) });
    const model = ["--embedding-model", "words", "--embedding-url", url];
    const { stdout } = await citableAsync(["compare", folder, "--json", "--edits", "6", ...model]);
    expect(byStrategy(stdout).semantic.edits).toBe(6);
    expect(texts.length).toBeGreaterThan(20);
    expect(new Set(texts).size).toBe(texts.length);
  });

  it.each([[["-"]], [[SAMPLES, "--chunking", "best"]], [[SAMPLES, "--chunk-overlap", "5000"]]])(
    "refuses %j",
    (args) => {
      expect(citable(["compare", ...args])).toMatchObject({ status: 2, stdout: "" });
    },
  );
});
