import { spawnSync } from "node:child_process";
import {
  closeSync,
  createReadStream,
  openSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join, resolve } from "node:path";
import type { Chunk } from "@citable/core";
import { cachedFolder } from "./cache.js";

/** What the CLI gave for one file. A file without chunks may still have warnings and errors. */
export interface Reading {
  chunks: Chunk[];
  messages: string[];
}

/** Runs `citable read` on a folder, unless this build has read these files with these flags before. */
export async function readingsOf(cli: string, given: string, flags: string[], isFresh: boolean) {
  const folder = resolve(given);
  const args = [
    cli,
    "read",
    folder,
    "--root",
    folder,
    ...flags.filter((flag) => !/^(-q|--quiet)$/.test(flag)),
  ];
  const key = [args, process.version, stampsOf(folder)];
  const output = cachedFolder("read", key, (into) => run(args, into), isFresh);

  const readings = new Map<string, Reading>();
  const readingOf = (path: string) => {
    const file = path.split("::")[0];
    return readings.get(file) ?? (readings.set(file, { chunks: [], messages: [] }).get(file) as Reading);
  };
  // readline would also end a line at U+2028, which JSON leaves unescaped.
  let open = "";
  for await (const piece of createReadStream(join(output, "chunks.jsonl"), "utf8")) {
    const lines = (open + piece).split("\n");
    open = lines.pop() ?? "";
    for (const line of lines) {
      const chunk: Chunk = JSON.parse(line);
      readingOf(chunk.location.path).chunks.push(chunk);
    }
  }
  const said = readFileSync(join(output, "stderr.txt"), "utf8");
  for (const [, level, path, message] of said.matchAll(/^(warning|error): (.+?): (.*)$/gm))
    readingOf(path).messages.push(`${level}: ${message}`);
  return readings;
}

function stampsOf(folder: string) {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .sort()
    .map((path) => {
      const stats = statSync(join(folder, path), { throwIfNoEntry: false });
      return [path, stats?.size, stats?.mtimeMs, stats?.ctimeMs];
    });
}

function run(args: string[], into: string): void {
  const chunks = openSync(join(into, "chunks.jsonl"), "w");
  const { stderr } = spawnSync(process.execPath, args, {
    stdio: ["ignore", chunks, "pipe"],
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  closeSync(chunks);
  // A crash and an unreadable file both exit with 1. Only a run that reached its end writes the summary.
  if (!/^Read \d+ files? /m.test(stderr)) throw new Error(`${args.join(" ")} did not finish:\n${stderr}`);
  writeFileSync(join(into, "stderr.txt"), stderr);
}
