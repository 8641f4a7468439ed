import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createReader } from "citable";
import JSZip from "jszip";
import Database from "libsql";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { sync } from "../examples/upsert.js";
import { ROOT, SAMPLES } from "./support/cli.js";
import { folderWith } from "./support/reading.js";

/** Runs an example as its README says to. */
const run = (name, ...args) =>
  spawnSync(process.execPath, [join(ROOT, "node_modules/tsx/dist/cli.mjs"), `examples/${name}.ts`, ...args], {
    cwd: ROOT,
    encoding: "utf8",
  });

function outputOf(name, ...args) {
  const { status, stdout, stderr } = run(name, ...args);
  expect(status, stderr).toBe(0);
  return stdout;
}

it("gives each example's command in the README", () => {
  const readme = readFileSync(join(ROOT, "examples/README.md"), "utf8");
  const examples = readdirSync(join(ROOT, "examples")).filter((name) => name.endsWith(".ts"));
  expect(examples.filter((name) => !readme.includes(`npx tsx examples/${name}`))).toEqual([]);
});

describe("prompt", () => {
  it("cites the clause that answers the question first", () => {
    const [, first] = outputOf("prompt").split(/^\[\d+] /m);
    expect(first).toMatch(/^service-agreement\.docx, clauses 3 to 3\.2, 3\. Fees\n/);
    expect(first).toContain("3.2 Late payments bear interest at 4% a year.");
  });

  it("keeps warnings out of the prompt", () => {
    const folder = folderWith({ "a.txt": "The file is late.", "b.docx": "" });
    const { stdout, stderr } = run("prompt", "Which file is empty?", folder);
    expect(stdout.match(/^\[\d+] .*/gm)).toEqual(["[1] a.txt, line 1"]);
    expect(stderr).toContain("b.docx");
  });
});

describe("upsert", () => {
  const GUIDE = "# One\n\nFirst.\n\n# Two\n\nSecond.\n\n# Three\n\nThird.\n";
  const NOTHING = { added: 0, moved: 0, deleted: 0 };

  function zipOf(entries) {
    const zip = new JSZip();
    for (const [name, content] of Object.entries(entries)) zip.file(name, content);
    return zip.generateAsync({ type: "nodebuffer" });
  }

  /** A folder that has been synced once. */
  async function synced(files) {
    const logged = vi.spyOn(console, "error").mockImplementation(() => {});
    const root = folderWith(files);
    const db = new Database(":memory:");
    onTestFinished(() => {
      db.close();
      logged.mockRestore();
    });
    const again = (options) => sync(db, createReader().readFolderDocuments(root, { root, ...options }));
    await again();
    return {
      root,
      again,
      logged,
      write: (name, content) => writeFileSync(join(root, name), content),
      rows: () => db.prepare("SELECT citation, markdown FROM chunks ORDER BY citation").raw().all(),
      changes: () => db.prepare("SELECT total_changes() AS n").get().n,
    };
  }

  it("fills a database file, and writes nothing on the next run", () => {
    const file = join(folderWith(), "chunks.db");
    const { added } = JSON.parse(outputOf("upsert", SAMPLES, file));
    expect(JSON.parse(outputOf("upsert", SAMPLES, file))).toEqual(NOTHING);
    const db = new Database(file);
    const stored = db.prepare("SELECT count(*) AS chunks, count(DISTINCT file) AS files FROM chunks").get();
    db.close();
    expect(stored).toMatchObject({ chunks: added, files: readdirSync(SAMPLES).length });
  });

  it("writes only the edited chunk and the one that the edit moved", async () => {
    const { again, write, rows, changes } = await synced({ "guide.md": GUIDE, "other.txt": "Other." });
    const before = changes();
    write("guide.md", GUIDE.replace("Second.", "Second.\n\nMore."));
    expect(await again()).toEqual({ added: 1, moved: 1, deleted: 1 });
    expect(changes() - before).toBe(3);
    expect(rows()).toEqual([
      ["guide.md, lines 1-3, One", "# One\n\nFirst."],
      ["guide.md, lines 11-13, Three", "# Three\n\nThird."],
      ["guide.md, lines 5-9, Two", "# Two\n\nSecond.\n\nMore."],
      ["other.txt, line 1", "Other."],
    ]);
  });

  it("deletes the chunks of a removed file and of an emptied one", async () => {
    const { root, again, write, rows } = await synced({ "a.md": GUIDE, "b.txt": "Beta", "c.txt": "Gamma" });
    rmSync(join(root, "a.md"));
    write("b.txt", "");
    expect(await again()).toEqual({ ...NOTHING, deleted: 4 });
    expect(rows()).toEqual([["c.txt, line 1", "Gamma"]]);
  });

  it("keeps the chunks of a file that fails, and says so", async () => {
    const word = readFileSync(join(SAMPLES, "service-agreement.docx"));
    const { again, write, rows, logged } = await synced({ "a.docx": word });
    const before = rows();
    write("a.docx", word.subarray(0, 100));
    expect(await again()).toEqual(NOTHING);
    expect(rows()).toEqual(before);
    expect(logged).toHaveBeenCalledWith(expect.stringContaining("a.docx: corrupt"));
  });

  it("takes no file for gone after an incomplete listing", async () => {
    const { root, again } = await synced({ "a.txt": "Alpha", "b.txt": "Beta", "c.txt": "Gamma" });
    rmSync(join(root, "c.txt"));
    expect(await again({ maxFiles: 1 })).toEqual(NOTHING);
    expect(await again()).toEqual({ ...NOTHING, deleted: 1 });
  });

  it("deletes nothing when the folder is missing", async () => {
    const { root, again, rows } = await synced({ "a.txt": "Alpha" });
    rmSync(root, { recursive: true });
    await expect(again()).rejects.toMatchObject({ code: "not_found" });
    expect(rows()).toHaveLength(1);
  });

  it("keeps the files behind a link that is not followed", async () => {
    const { root, again } = await synced({ "sub/a.txt": "Alpha" });
    const elsewhere = join(folderWith(), "sub");
    renameSync(join(root, "sub"), elsewhere);
    symlinkSync(elsewhere, join(root, "sub"), "junction");
    expect(await again()).toEqual(NOTHING);
  });

  it("follows an archive's entries, and keeps those that fail", async () => {
    const inner = await zipOf({ "deep.txt": "Deep" });
    const entries = { "edited.txt": "Old", "removed.txt": "Removed", "inner.zip": inner };
    const { root, again, write, rows } = await synced({ "a.zip": await zipOf(entries) });
    write("a.zip", await zipOf({ "edited.txt": "New", "inner.zip": inner.subarray(0, 20) }));
    expect(await again()).toEqual({ added: 1, moved: 0, deleted: 2 });
    expect(rows()).toEqual([
      ["a.zip::edited.txt, line 1", "New"],
      ["a.zip::inner.zip::deep.txt, line 1", "Deep"],
    ]);
    rmSync(join(root, "a.zip"));
    await again();
    expect(rows()).toEqual([]);
  });
});

describe("host", () => {
  it("starts from the manifest that it saved, with those handlers only, and in no older versions", () => {
    const file = join(folderWith(), "manifest.json");
    expect(outputOf("host", file)).toContain("service-agreement.docx, clauses 3 to 3.2, 3. Fees");

    const manifest = JSON.parse(readFileSync(file, "utf8"));
    const word = manifest.handlers.find(({ id }) => id === "citable.word");
    writeFileSync(file, JSON.stringify({ ...manifest, handlers: [word] }));
    expect(outputOf("host", file)).toMatch(/^Started with citable\.word\n.*3\. Fees/s);

    writeFileSync(file, JSON.stringify({ ...manifest, handlers: [{ ...word, version: "0.0.1" }] }));
    expect(run("host", file)).toMatchObject({ status: 0, stderr: expect.stringContaining("and was 0.0.1") });

    writeFileSync(file, JSON.stringify({ ...manifest, handlers: [{ ...word, version: "99.0.0" }] }));
    expect(run("host", file)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("99.0.0 in the manifest"),
    });
  });
});

describe("subtitles", () => {
  it("cites cues by time and line", () => {
    expect(outputOf("subtitles").trim()).toBe(
      "[safety.srt, 00:00:01 to 00:00:05, lines 3-7]\nCheck the forks before each shift.\n\nReport any leak to the shift lead.",
    );
  });

  it("names the line of a file that is not subtitles", () => {
    const { status, stderr } = run("subtitles", join(folderWith({ "a.srt": "1\r\nHello" }), "a.srt"));
    expect(status).toBe(1);
    expect(stderr).toContain("a.srt: Line 2 is outside any cue.");
  });
});

describe("mammoth", () => {
  it("applies the style map, keeps the table, and cites no line of the HTML", () => {
    const output = outputOf("mammoth");
    expect(output).toContain("service-agreement.docx, Managed Hosting Service Agreement > Fees]\n## Fees");
    expect(output).toContain("\n> No interest runs on an amount");
    expect(output).toContain("| Critical | No orders can be placed | 15 minutes | 4 hours |");
    expect(output).not.toMatch(/, lines? \d/);
  });
});
