import { Directory } from "../compound-file/directory.js";
import { HEADER_BYTES, Sectors } from "../compound-file/sectors.js";
import type { Source } from "../handler.js";
import { readBuffer } from "../input/read-buffer.js";
import { CONTENT, type ContentType } from "./content-types.js";

const WINDOW_BYTES = 66 * 1024;
/** A document has a dozen top-level entries, and a message a few hundred. */
const MOST_ENTRIES = 1024;
const MOST_DIRECTORY_SECTORS = 4096;

/** How their names start. A NUL stands for the end of the name. */
const STREAMS: readonly (readonly [string, ContentType])[] = [
  ["EncryptedPackage", CONTENT.encryptedOffice],
  ["EncryptionInfo", CONTENT.encryptedOffice],
  ["__substg1.0_", CONTENT.msg],
  ["PowerPoint Document", CONTENT.ppt],
  ["WordDocument", CONTENT.doc],
  ["Workbook\0", CONTENT.xls],
  ["Book\0", CONTENT.xls],
];

/** Tells compound files apart by their top-level streams, since an embedded document brings streams of its own. */
export async function sniffCompoundFile(source: Source, head: Buffer): Promise<ContentType> {
  if (head.length < HEADER_BYTES) return CONTENT.compound;
  const sectors = new Sectors(source, head);
  const directory = new Directory(sectors, head, MOST_DIRECTORY_SECTORS);
  const root = await directory.root();
  const names = root ? (await directory.childrenOf(root, MOST_ENTRIES)).map(({ name }) => `${name}\0`) : [];
  const found = STREAMS.find(([stream]) => names.some((name) => name.startsWith(stream.toLowerCase())));
  if (found || names.length > 0) return found?.[1] ?? CONTENT.compound;
  // The directory is damaged, and the names may still be near its start or an end of the file.
  for (const position of [sectors.positionOf(directory.firstSector), source.size - WINDOW_BYTES, 0]) {
    const window = await readBuffer(source, position, WINDOW_BYTES);
    const near = STREAMS.find(([name]) => window.includes(Buffer.from(name, "utf16le")));
    if (near) return near[1];
  }
  return CONTENT.compound;
}
