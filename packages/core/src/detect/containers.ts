import type { Source } from "../handler.js";
import { readBuffer } from "../input/read-buffer.js";
import { CONTENT, type ContentType, ZIPPED } from "./content-types.js";

const WINDOW_BYTES = 66 * 1024;
const MOST_DIRECTORY_BYTES = 2 * 2 ** 20;

/** Tells the formats stored as ZIP apart by their `mimetype` entry or their part names. */
export async function sniffZip(source: Source, head: Buffer): Promise<ContentType> {
  const start = head.toString("latin1", 30, 200);
  const declared =
    start.startsWith("mimetype") && Object.values(ZIPPED).find((type) => start.includes(type.mediaType));
  if (declared) return declared;
  const names = await zipNames(source);
  const has = (pattern: RegExp) => names.some((name) => pattern.test(name));
  if (has(/^(\[Content_Types]\.xml|_rels\/\.rels)$/i)) {
    if (has(/^word\/document\d*\.xml$/i)) return CONTENT.docx;
    if (has(/^xl\/workbook\.xml$/i)) return CONTENT.xlsx;
    if (has(/^xl\/workbook\.bin$/i)) return CONTENT.xlsb;
    if (has(/^ppt\/presentation\.xml$/i)) return CONTENT.pptx;
  }
  return has(/^META-INF\/container\.xml$/) ? CONTENT.epub : CONTENT.zip;
}

/** The first names in the central directory (PKWARE APPNOTE 4.3.12 and 4.3.16), or none if it is damaged. */
async function zipNames(source: Source): Promise<string[]> {
  const tail = await readBuffer(source, source.size - WINDOW_BYTES, WINDOW_BYTES);
  const end = tail.lastIndexOf("PK\x05\x06", undefined, "latin1");
  if (end < 0 || end + 22 > tail.length) return [];
  const length = Math.min(tail.readUInt32LE(end + 12), MOST_DIRECTORY_BYTES);
  const directory = await readBuffer(source, tail.readUInt32LE(end + 16), length);
  const names: string[] = [];
  for (let at = 0; at + 46 <= directory.length && directory.readUInt32LE(at) === 0x02014b50; ) {
    const nameEnd = at + 46 + directory.readUInt16LE(at + 28);
    names.push(directory.toString("latin1", at + 46, nameEnd).replaceAll("\\", "/"));
    at = nameEnd + directory.readUInt16LE(at + 30) + directory.readUInt16LE(at + 32);
  }
  return names;
}
