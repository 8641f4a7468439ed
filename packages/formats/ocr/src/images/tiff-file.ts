import { damaged } from "./header.js";

/** Bytes in one value of the types that are read here: BYTE, SHORT, LONG, RATIONAL and LONG8. */
const TYPE_BYTES: Readonly<Record<number, number>> = { 1: 1, 3: 2, 4: 4, 5: 8, 16: 8 };
const RATIONAL = 5;
const BIG_TIFF = 43;
/** The decoder takes a directory with more entries for a wrong offset. */
const MOST_ENTRIES = 4096;

/** The description of one picture in a TIFF file. */
export interface Directory {
  /** A tag's numbers, or none if it is absent. Throws `corrupt` if they lie outside the file. */
  values(tag: number, most?: number): number[];
  /** Rewrites the file's links so that it holds this picture alone, until the next call for another. */
  isolate(): Buffer;
}

/**
 * The chain of directories (TIFF 6.0, section 2, and BigTIFF), and whether it breaks off. The decoder would stop
 * at a break in silence, and walk the whole chain again for every page.
 */
export function directoriesOf(file: Buffer): { directories: Directory[]; isBroken: boolean } {
  const isLittle = file[0] === 0x49;
  const view = new DataView(file.buffer, file.byteOffset, file.length);

  function read(at: number, bytes: number): number {
    if (at + bytes > file.length) throw damaged("TIFF", "its tags run past the end of the file");
    if (bytes === 8) return Number(view.getBigUint64(at, isLittle));
    return isLittle ? file.readUIntLE(at, bytes) : file.readUIntBE(at, bytes);
  }

  const [linkBytes, countBytes, entryBytes] = read(2, 2) === BIG_TIFF ? [8, 8, 20] : [4, 2, 12];

  function link(at: number, target: number): void {
    if (linkBytes === 8) view.setBigUint64(at, BigInt(target), isLittle);
    else view.setUint32(at, target, isLittle);
  }

  function valuesAt(entry: number, most: number): number[] {
    const [type, count] = [read(entry + 2, 2), read(entry + 4, linkBytes)];
    const bytes = TYPE_BYTES[type];
    if (!bytes) return [];
    const field = entry + 4 + linkBytes;
    const start = count * bytes <= linkBytes ? field : read(field, linkBytes);
    const values: number[] = [];
    for (let at = start; values.length < Math.min(count, most); at += bytes)
      values.push(type === RATIONAL ? read(at, 4) / read(at + 4, 4) : read(at, bytes));
    return values;
  }

  const directoryAt = (start: number, end: number): Directory => ({
    values(tag, most = Infinity) {
      for (let entry = start + countBytes; entry < end; entry += entryBytes)
        if (read(entry, 2) === tag) return valuesAt(entry, most);
      return [];
    },
    isolate() {
      link(linkBytes, start);
      link(end, 0);
      return file;
    },
  });

  const directories: Directory[] = [];
  const seen = new Set<number>();
  // A link back to an earlier directory ends the chain: every page in the loop has been found.
  for (let start = read(linkBytes, linkBytes); start !== 0 && !seen.has(start); ) {
    seen.add(start);
    const entries = start + countBytes <= file.length ? read(start, countBytes) : 0;
    const end = start + countBytes + entries * entryBytes;
    if (entries === 0 || entries > MOST_ENTRIES || end + linkBytes > file.length)
      return { directories, isBroken: true };
    directories.push(directoryAt(start, end));
    start = read(end, linkBytes);
  }
  return { directories, isBroken: false };
}
