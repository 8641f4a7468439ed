import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { chunksWith, writer } from "../../packages/audit/test/samples.js";
import { citable, SAMPLES } from "../support/cli.js";
import { folderWith } from "../support/reading.js";

const linesOf = (chunks) => chunks.map((chunk) => `${JSON.stringify(chunk)}\n`).join("");
const CLEAN = linesOf(chunksWith());

function audit(args, files = {}, { cwd = folderWith(files), ...options } = {}) {
  const run = citable(["audit", "--out", "out", ...args], { cwd, ...options });
  const written = (extension) => readFileSync(join(cwd, `out/ingestion_audit.${extension}`), "utf8");
  return { ...run, cwd, written, report: () => JSON.parse(written("json")) };
}

it("writes three reports and a summary, and exits 0 on clean chunks", () => {
  const { status, stdout, cwd, report, written } = audit(["c.jsonl"], { "c.jsonl": CLEAN });
  expect([status, readdirSync(join(cwd, "out")).length]).toEqual([0, 3]);
  expect(Object.keys(report())).toEqual([
    "schema_version",
    "metadata",
    "executive_summary",
    "checks",
    "interpretation_note",
  ]);
  expect(stdout).toContain("PASS: 100 chunks; 0 FAIL, 0 WARN, 11 PASS (2 of them not checked).");
  for (const text of [stdout, written("md"), written("html")])
    expect(text).toContain(report().interpretation_note);
});

it("exits 1 when the manifest lists a page that has no chunk", () => {
  const files = { "c.jsonl": CLEAN, "m.json": '\uFEFF[{ "source": "a.pdf", "pages": 26 }]' };
  const { status, written } = audit(["c.jsonl", "--manifest", "m.json"], files);
  expect([status, written("md")]).toEqual([1, expect.stringContaining("Page 26.")]);
});

it("reads stdin, and names a bad line", () => {
  const { status, stdout, report } = audit(["-"], {}, { input: `${CLEAN}oops\n` });
  expect([status, report().executive_summary.overall_status]).toEqual([0, "WARN"]);
  expect(stdout).toContain("Bad line 101: It is not valid JSON.");
});

it("tells chunks from a document by the first line, unless --as says", () => {
  const typeOf = (...args) =>
    JSON.parse(audit([...args, "--json"], { "c.txt": CLEAN }).stdout).metadata.input_type;
  expect([typeOf("c.txt"), typeOf("c.txt", "--as", "document")]).toEqual(["jsonl", "document"]);
});

it("audits a document from stdin as from its path", () => {
  const file = join(SAMPLES, "energy-report.pdf");
  const piped = audit(["-", "--name", "energy-report.pdf"], {}, { input: readFileSync(file) }).report();
  expect(piped.checks).toEqual(audit([file]).report().checks);
  expect(piped.checks[3].metrics.covered_pages).toBeGreaterThan(0);
});

it("audits a folder with the flags of read, the same each time, and leaves its own reports out", () => {
  const { text } = writer();
  const args = [".", "--max-chars", "300", "--chunking", "recursive", "--exclude", "c.txt", "-q"];
  const first = audit(args, { "a.txt": text(20), "in/b.txt": text(20), "c.txt": "" });
  const before = ["json", "md", "html"].map(first.written);
  const again = audit(args, {}, { cwd: first.cwd, env: { TZ: "Pacific/Kiritimati", LC_ALL: "tr_TR.UTF-8" } });
  expect([again.status, again.stdout, ["json", "md", "html"].map(again.written)]).toEqual([0, "", before]);
  expect(before.join()).not.toContain(first.cwd);
  const { checks } = again.report();
  expect(checks[4].summary).toContain("0 over 300 characters");
  expect(checks[7].metrics.largest_sources.map(({ source }) => source).sort()).toEqual(["a.txt", "in/b.txt"]);
});

it("lays --threshold over --thresholds", () => {
  const files = { "c.jsonl": CLEAN, "t.json": '{ "chunk_length": { "min_chars": 5, "max_chars": 9 } }' };
  const { report } = audit(
    ["c.jsonl", "--thresholds", "t.json", "--threshold", "chunk_length.max_chars=99"],
    files,
  );
  expect(report().checks[4].summary).toContain("0 under 5 characters, 100 over 99 characters");
});

it.each([
  [["absent.jsonl"], "absent.jsonl: No such file or folder."],
  [["c.jsonl", "--manifest", "absent.json"], "--manifest absent.json: No such file."],
  [["c.jsonl", "--manifest", "c.jsonl"], "is not valid JSON"],
  [["c.jsonl", "--threshold", "chunk_length.most=3"], "no option most"],
  [["c.jsonl", "--threshold", "max_chars"], "check.name=number"],
  [["c.jsonl", "--max-chars", "500"], "--threshold chunk_length.max_chars"],
  [["c.jsonl", "--out", "c.jsonl"], "cannot be made a folder"],
  [[".", "--max-chars", "0"], "--max-chars"],
])("exits 2 and writes nothing for %j", (args, message) => {
  const { status, stderr, cwd } = audit(args, { "c.jsonl": CLEAN });
  expect([status, stderr, existsSync(join(cwd, "out"))]).toEqual([
    2,
    expect.stringContaining(message),
    false,
  ]);
});
