import type { CompoundFile } from "@citable/core/internal";

/** Where the FIB's pairs of offset and length begin ([MS-DOC] 2.5.1). */
const PAIRS_AT = 154;
/** The pairs that list the fields of the body, headers, footnotes, comments, endnotes and text boxes (2.5.6). */
const FIELD_LISTS = [16, 17, 18, 19, 48, 57, 59];
const FIELD_BEGIN = 0x13;
/** Dates, times, the file's name, the user's, and whatever is included from elsewhere (2.9.90). */
const LIVE_TYPES = new Set([21, 22, 23, 25, 29, 30, 31, 32, 36, 45, 46, 55, 60, 61, 62, 67, 68]);
/** A field of which LibreOffice keeps the stored result. */
const QUOTE = 35;

/** Makes the fields in a copy of a Word 97-2003 document keep the results that they were saved with. */
export async function freezeDoc(file: CompoundFile, fib: Buffer, copy: Buffer): Promise<void> {
  const name = fib.readUInt16LE(10) & 0x200 ? "1Table" : "0Table";
  const table = await file.read(name);
  for (const pair of FIELD_LISTS) {
    const start = fib.readUInt32LE(PAIRS_AT + pair * 8);
    const list = table.subarray(start, start + fib.readUInt32LE(PAIRS_AT + pair * 8 + 4));
    // One more 4-byte position than there are marks, and then the 2-byte marks (2.8.25).
    const count = Math.floor((list.length - 4) / 6);
    for (let at = (count + 1) * 4; at + 2 <= list.length; at += 2) {
      const isBegin = (list.readUInt8(at) & 0x1f) === FIELD_BEGIN;
      if (isBegin && LIVE_TYPES.has(list.readUInt8(at + 1))) list[at + 1] = QUOTE;
    }
  }
  await file.writeInto(copy, name, table);
}
