import { StoreError } from "@citable/store";
import type { Database } from "@citable/store/internal";

/** The most of a file that is held in memory, and sent in one statement. */
const PART_BYTES = 2 ** 20;

/** Where a file's bytes are kept. */
export interface FileAddress {
  batch: string;
  position: number;
}

/** The same bytes in parts of one size, but for the last. */
export async function* inParts(bytes: AsyncIterable<Uint8Array>): AsyncIterable<Buffer> {
  let part = Buffer.allocUnsafe(PART_BYTES);
  let filled = 0;
  for await (const piece of bytes) {
    for (let at = 0; at < piece.length; ) {
      const taken = piece.subarray(at, at + PART_BYTES - filled);
      part.set(taken, filled);
      at += taken.length;
      filled += taken.length;
      if (filled < PART_BYTES) continue;
      yield part;
      [part, filled] = [Buffer.allocUnsafe(PART_BYTES), 0];
    }
  }
  if (filled > 0) yield part.subarray(0, filled);
}

/** A file's bytes, a part at a time. Throws if one is missing, so that a file is never read short. */
export async function* storedBytes(
  database: Database,
  { batch, position, size }: FileAddress & { size: number },
): AsyncIterable<Uint8Array> {
  for (let start = 0; start < size; ) {
    const [part] = await database.read((session) =>
      session.query<{ bytes: Uint8Array | ArrayBuffer }>(
        "SELECT bytes FROM citable_server_parts WHERE batch = ? AND position = ? AND start = ?",
        [batch, position, start],
      ),
    );
    if (!part)
      throw new StoreError("not_found", `The upload's bytes from ${start} on are gone. Upload it again.`);
    start += part.bytes.byteLength;
    yield part.bytes instanceof Uint8Array ? part.bytes : new Uint8Array(part.bytes);
  }
}
