import { open, stat } from "node:fs/promises";
import { UsageError } from "../exit.js";

const JSON_LINES = /\.(jsonl|ndjson)$/i;
/** Enough to hold the first chunk of any splitter. */
const SNIFFED_BYTES = 1024 * 1024;

/** Whether the path holds chunks, or documents that are to be read first. */
export async function inputKind(
  path: string,
  flags: { as?: "chunks" | "document"; name?: string },
): Promise<"chunks" | "document" | "folder"> {
  if (path === "-")
    return flags.as ?? (flags.name === undefined || JSON_LINES.test(flags.name) ? "chunks" : "document");
  const stats = await stat(path).catch(({ code }: NodeJS.ErrnoException) => {
    throw new UsageError(
      `${path}: ${code === "ENOENT" ? "No such file or folder." : `It cannot be opened (${code}).`}`,
    );
  });
  if (stats.isDirectory()) {
    if (flags.as) throw new UsageError(`--as is for a file or stdin, and ${path} is a folder.`);
    return "folder";
  }
  if (flags.as) return flags.as;
  return JSON_LINES.test(path) || !stats.isFile() || (await startsWithChunk(path)) ? "chunks" : "document";
}

async function startsWithChunk(path: string): Promise<boolean> {
  const file = await open(path);
  try {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(SNIFFED_BYTES));
    const [line = ""] = buffer.toString("utf8", 0, bytesRead).trimStart().split("\n", 1);
    return typeof JSON.parse(line).text === "string";
  } catch {
    return false;
  } finally {
    await file.close();
  }
}
