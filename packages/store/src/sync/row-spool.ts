import { randomUUID } from "node:crypto";
import { type FileHandle, open, unlink } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import type { ChunkRow } from "./chunk-row.js";

const BATCH_CHARS = 2 ** 18;
/** Beyond this many batches, a file's rows wait on disk. */
const BATCHES_IN_MEMORY = 32;

/** Holds a file's rows until it has been read to its end, so that no transaction waits for a parser. */
export class RowSpool {
  readonly #held: ChunkRow[][] = [];
  readonly #spilledLengths: number[] = [];
  #batch: ChunkRow[] = [];
  #chars = 0;
  #file: FileHandle | undefined;

  async add(row: ChunkRow): Promise<void> {
    this.#batch.push(row);
    this.#chars += row.markdown.length + row.location.length;
    if (this.#chars < BATCH_CHARS) return;
    const batch = this.#batch;
    [this.#batch, this.#chars] = [[], 0];
    if (this.#held.length < BATCHES_IN_MEMORY) {
      this.#held.push(batch);
      return;
    }
    this.#file ??= await namelessFile();
    const bytes = serialize(batch);
    await this.#file.appendFile(bytes);
    this.#spilledLengths.push(bytes.length);
  }

  /** The rows in order. May be called more than once. */
  async *batches(): AsyncIterable<ChunkRow[]> {
    yield* this.#held;
    let position = 0;
    for (const length of this.#spilledLengths) {
      const bytes = Buffer.allocUnsafe(length);
      await this.#file?.read(bytes, 0, length, position);
      position += length;
      yield deserialize(bytes);
    }
    yield this.#batch;
  }

  async close(): Promise<void> {
    await this.#file?.close();
  }
}

/** Unlinked at once, so that a killed process leaves nothing behind. */
async function namelessFile(): Promise<FileHandle> {
  const path = join(tmpdir(), `citable-${randomUUID()}`);
  const file = await open(path, "ax+", 0o600);
  await unlink(path);
  return file;
}
