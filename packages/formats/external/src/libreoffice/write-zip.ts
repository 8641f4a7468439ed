import { open } from "node:fs/promises";
import { crc32 } from "node:zlib";
import { ReaderError } from "@citable/core";

/** The most that fits without the ZIP64 extension. */
const MOST_BYTES = 2 ** 32 - 2 ** 24;
const MOST_ENTRIES = 0xfffe;

/** One file to pack. */
export interface ZipEntry {
  name: string;
  pieces(): AsyncIterable<Uint8Array>;
}

/** Writes a ZIP file without compression (PKWARE APPNOTE 4.3). */
export async function writeZip(path: string, entries: readonly ZipEntry[]): Promise<void> {
  const file = await open(path, "w");
  let end = 0;
  const append = async (bytes: Uint8Array) => {
    if (end + bytes.length > MOST_BYTES || entries.length > MOST_ENTRIES)
      throw new ReaderError("limit_exceeded", "The file unpacks to more than can be handed to LibreOffice.");
    await file.writev([bytes], end);
    end += bytes.length;
  };
  try {
    const directory: Buffer[] = [];
    for (const entry of entries) {
      const name = Buffer.from(entry.name);
      const start = end;
      end += 30 + name.length;
      let checksum = 0;
      for await (const piece of entry.pieces()) {
        if (piece.length > 0) checksum = crc32(piece, checksum);
        await append(piece);
      }
      const size = end - start - 30 - name.length;
      // Version 2.0, names in UTF-8, stored, and dated 1 January 1980.
      const shared = [shorts(20, 0x800, 0, 0, 0x21), longs(checksum, size, size), shorts(name.length, 0)];
      await file.writev([longs(0x04034b50), ...shared, name], start);
      directory.push(longs(0x02014b50), shorts(20), ...shared, shorts(0, 0, 0), longs(0, start), name);
    }
    const listing = Buffer.concat(directory);
    const counts = shorts(0, 0, entries.length, entries.length);
    await append(Buffer.concat([listing, longs(0x06054b50), counts, longs(listing.length, end), shorts(0)]));
  } finally {
    await file.close();
  }
}

const shorts = (...values: number[]) => Buffer.from(values.flatMap((value) => [value, value >>> 8]));
const longs = (...values: number[]) => shorts(...values.flatMap((value) => [value, value >>> 16]));
