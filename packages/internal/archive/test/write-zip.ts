import { crc32 } from "node:zlib";

/**
 * An archive with exactly the bytes given, which JSZip will not write. Each entry has a `name`, and may have `content`,
 * `flags`, `extra`, and a `method` with its `packed` bytes. The count of entries wraps, as there is no Zip64.
 */
export function writeZip(entries) {
  const [files, directory] = [[], []];
  let offset = 0;
  for (const entry of entries) {
    const { flags = 0, method = 0, extra = Buffer.alloc(0) } = entry;
    const [name, content] = [Buffer.from(entry.name), Buffer.from(entry.content ?? "")];
    const packed = entry.packed ?? content;
    const shared = [
      [2, 21],
      [2, flags],
      [2, method],
      [4, 0],
      [4, crc32(content)],
      [4, packed.length],
      [4, content.length],
      [2, name.length],
    ];
    files.push(fields([4, 0x04034b50], ...shared, [2, 0]), name, packed);
    directory.push(
      fields([4, 0x02014b50], [2, 21], ...shared, [2, extra.length], [6, 0], [4, 0], [4, offset]),
      name,
      extra,
    );
    offset += 30 + name.length + packed.length;
  }
  const records = Buffer.concat(directory);
  const count = [2, entries.length % 2 ** 16];
  const end = fields([4, 0x06054b50], [4, 0], count, count, [4, records.length], [4, offset], [2, 0]);
  return Buffer.concat([Buffer.concat(files), records, end]);
}

function fields(...sized) {
  const bytes = Buffer.alloc(sized.reduce((sum, [size]) => sum + size, 0));
  sized.reduce((at, [size, value]) => bytes.writeUIntLE(value, at, size), 0);
  return bytes;
}
