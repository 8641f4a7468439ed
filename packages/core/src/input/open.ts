import { readFileSync, statSync } from "node:fs";
import { open, readFile } from "node:fs/promises";
import { fileSystemError, ReaderError } from "../errors.js";
import type { Deadline } from "../read/deadline.js";
import type { NamedInput } from "./input.js";
import { checkSize, fileSource, memorySource, type OpenSource } from "./source.js";
import { spool } from "./spool.js";

/** A file up to this size is read at once: fewer system calls, and a save during the read cannot tear it. */
const SLURP_BYTES = 4 * 2 ** 20;
/** Up to this size, the trips to Node's thread pool take longer than parsing the file. */
const SYNCHRONOUS_BYTES = 256 * 1024;

/** Opens any input as a source, refusing one over `maxBytes` before reading more of it than that. */
export async function openInput(
  input: NamedInput,
  maxBytes: number,
  deadline: Deadline,
): Promise<OpenSource> {
  if (input.route === "stream") return spool(input.path, input.stream, maxBytes, deadline);
  if (input.route === "bytes") {
    checkSize(input.bytes.length, maxBytes);
    return memorySource(input.path, input.bytes);
  }
  try {
    return await openFile(input.path, input.file, maxBytes, deadline);
  } catch (error) {
    throw fileSystemError(error);
  }
}

async function openFile(
  path: string,
  file: string,
  maxBytes: number,
  deadline: Deadline,
): Promise<OpenSource> {
  const stats = statSync(file);
  if (stats.isDirectory())
    throw new ReaderError("invalid_input", "This is a folder. Read it with readFolder.");
  checkSize(stats.size, maxBytes);
  if (stats.isFile() && stats.size <= SLURP_BYTES) {
    return memorySource(path, stats.size <= SYNCHRONOUS_BYTES ? readFileSync(file) : await readFile(file));
  }
  const handle = await open(file, "r");
  if (stats.isFile()) return fileSource(path, handle, stats.size);
  const pipe = handle.createReadStream();
  return spool(path, pipe, maxBytes, deadline).finally(() => pipe.destroy());
}
