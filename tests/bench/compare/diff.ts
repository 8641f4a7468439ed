import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Chunk } from "@citable/core";
import type { Reading } from "./readings.js";

/** A unified diff of two readings: of their Markdown and places, or of every field if those are equal. */
export function diffOf(before: Reading, after: Reading): string {
  return diffBy(outlineOf, before, after) || diffBy((chunk) => JSON.stringify(chunk, null, 1), before, after);
}

/** Leaves out the counters, since one new block would change them in every later chunk. */
function outlineOf({
  citation,
  location: { path, blockIndex, sourceBlockIndex, ...place },
  warnings,
  markdown,
}: Chunk) {
  const notes = warnings.map(({ code, message }) => `[${code}] ${message}`);
  return [`=== ${citation}`, `at ${JSON.stringify(place)}`, ...notes, markdown].join("\n");
}

function diffBy(show: (chunk: Chunk) => string, ...sides: Reading[]): string {
  const cwd = mkdtempSync(join(tmpdir(), "citable-diff-"));
  try {
    for (const [at, { chunks, messages }] of sides.entries())
      writeFileSync(join(cwd, `${at}`), `${[...messages, ...chunks.map(show)].join("\n")}\n`);
    const flags = ["--no-index", "--no-ext-diff", "--no-color", "--text", "--histogram", "--unified=2"];
    const { stdout } = spawnSync("git", ["diff", ...flags, "0", "1"], {
      cwd,
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    });
    return stdout.slice(stdout.indexOf("\n@@") + 1);
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
