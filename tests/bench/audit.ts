// Times `citable audit` on generated chunks of about 1,000 characters: npx tsx tests/bench/audit.ts [chunks] [case]
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writer } from "../../packages/audit/test/samples.js";
import { CLI } from "../support/cli.js";
import { paragraph } from "../support/edits.js";
import { measureOnce, shown } from "./measure.js";

const [count = "100000", only = ""] = process.argv.slice(2);
const { text, edited, random, word } = writer();
const one = text(14);
const families = Array.from({ length: 20 }, () => text(14));

/** Every hundredth chunk is a near copy of the one 50 before it, so the pairs found can be held against those planted. */
function planted(make) {
  let original = "";
  return (at) => {
    if (at % 100 === 0) original = make();
    return at % 100 === 0 ? original : at % 100 === 50 ? edited(original, 3) : make();
  };
}

const CASES = {
  "distinct, 1% planted": planted(() => text(14)),
  "45 words in all, 1% planted": planted(() =>
    Array.from({ length: 12 }, () => paragraph(random))
      .join(" ")
      .slice(0, 1000),
  ),
  "all identical": () => one,
  "all nearly identical": () => edited(one, 2),
  "20 families of near copies": (at) => edited(families[at % 20], 2),
  "all just under the threshold": () => edited(one, 10),
  "table rows": () =>
    Array.from(
      { length: 24 },
      () => `| ${word()} | in stock | ${Math.floor(random() * 1e6)} | ${word()} |`,
    ).join("\n"),
};

const folder = mkdtempSync(join(tmpdir(), "citable-bench-audit-"));
try {
  console.log(
    `| ${count} chunks | Time, peak memory | Redundant chunks | Search capped |\n|---|---|---|---|`,
  );
  for (const [name, make] of Object.entries(CASES).filter(([name]) => name.includes(only))) {
    const input = join(folder, "chunks.jsonl");
    const file = openSync(input, "w");
    for (let at = 0; at < Number(count); at++) {
      const chunk = {
        chunk_id: `c${at}`,
        source: `${Math.floor(at / 200)}.pdf`,
        page: (at % 200) + 1,
        text: make(at),
      };
      writeSync(file, `${JSON.stringify(chunk)}\n`);
    }
    closeSync(file);
    const run = measureOnce([CLI, "audit", input, "--out", folder]);
    if (run.complaints) throw new Error(run.complaints);
    const { checks } = JSON.parse(readFileSync(join(folder, "ingestion_audit.json"), "utf8"));
    const { metrics } = checks.find(({ check }) => check === "duplicate_chunks");
    console.log(`| ${name} | ${shown(run)} | ${metrics.redundant_chunks} | ${metrics.search_was_capped} |`);
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
