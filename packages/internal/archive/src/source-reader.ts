import type { Source } from "@citable/core";
import yauzl from "yauzl";

const END_RECORD = Buffer.from("PK\x05\x06", "latin1");
const END_RECORD_BYTES = 22;
const LONGEST_COMMENT = 0xffff;

/** Lets yauzl read headers from a source. */
export class SourceReader extends yauzl.RandomAccessReader {
  constructor(private readonly source: Source) {
    super();
  }

  override read(
    buffer: Buffer,
    offset: number,
    length: number,
    position: number,
    done: (error: Error | null, bytesRead?: number) => void,
  ): void {
    this.source.read(position, length).then((bytes) => {
      buffer.set(bytes, offset);
      done(null, bytes.length);
    }, done);
  }
}

/** The archive's length without the padding that mail gateways and uploads append, which yauzl refuses. */
export async function archiveLength(source: Source): Promise<number> {
  const start = Math.max(0, source.size - END_RECORD_BYTES - LONGEST_COMMENT);
  const bytes = await source.read(start, source.size - start);
  const tail = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const at = tail.lastIndexOf(END_RECORD);
  if (at < 0 || at + END_RECORD_BYTES > tail.length) return source.size;
  return Math.min(source.size, start + at + END_RECORD_BYTES + tail.readUInt16LE(at + 20));
}
