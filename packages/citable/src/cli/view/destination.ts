import { type BigIntStats, fstatSync, statSync } from "node:fs";
import { mkdir, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { UsageError } from "../exit.js";
import { BatchedOutput } from "../output.js";

/** The file to write, or undefined for stdout. Throws where writing would destroy the input. */
export function destinationOf(out: string | undefined, input: string, name: string): string | undefined {
  const file = out ?? (process.stdout.isTTY ? `${name}.html` : "-");
  if (file === "-") return undefined;
  if (file === "") throw new UsageError("--out needs the name of a file.");
  const existing = statsOf(file);
  if (existing?.isDirectory() || /[/\\]$/.test(file))
    throw new UsageError(`${file} is a folder. Give --out the name of a file.`);
  // Compared by identity, since links and letter case give one file many names.
  const source = statsOf(input);
  if (existing?.isFile() && existing.dev === source?.dev && existing.ino === source.ino)
    throw new UsageError(`${file} is the file being read. Give --out another name.`);
  return file;
}

/** Writes a page piece by piece. */
export async function save(destination: string | undefined, pieces: Iterable<string>): Promise<void> {
  if (destination !== undefined) {
    await mkdir(dirname(destination), { recursive: true });
    return writeFile(destination, pieces);
  }
  const output = new BatchedOutput();
  for (const piece of pieces) await output.add(piece);
  await output.flush();
}

function statsOf(path: string): BigIntStats | undefined {
  try {
    return path === "-" ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true });
  } catch {
    // The read or the write that follows says what is wrong.
    return undefined;
  }
}
