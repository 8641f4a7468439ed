import { isAscii, isUtf8 } from "node:buffer";
import { crc32 } from "node:zlib";
import { decodeFileNames, type FileName } from "@citable/core/internal";
import type yauzl from "yauzl";

const UTF8_FLAG = 0x800;
/** Info-ZIP's Unicode Path field (APPNOTE 4.6.9): a version, the CRC of the stored name, and the name in UTF-8. */
const UNICODE_PATH = 0x7075;

/** The name of each record, with forward slashes. `encoding` is the caller's, for names that declare none. */
export async function entryNames(
  records: readonly yauzl.Entry[],
  encoding: string | undefined,
): Promise<FileName[]> {
  const declared = records.map(declaredName);
  const undeclared = records.filter((_, at) => declared[at] === undefined).map((each) => each.fileNameRaw);
  const decoded = (await decodeFileNames(undeclared, encoding)).values();
  return declared.map((known) => {
    const { name, guessedEncoding }: FileName =
      known === undefined ? (decoded.next().value as FileName) : { name: known };
    // Only once it is decoded: in Shift-JIS, GBK and Big5, the byte of a backslash also ends many characters.
    return { name: name.replaceAll("\\", "/"), guessedEncoding };
  });
}

function declaredName({ fileNameRaw, extraFields, generalPurposeBitFlag }: yauzl.Entry): string | undefined {
  // Some archivers set the flag on names in their own code page.
  if (generalPurposeBitFlag & UTF8_FLAG && isUtf8(fileNameRaw)) return fileNameRaw.toString();
  const field = extraFields.find(
    ({ id, data }) =>
      id === UNICODE_PATH && data.length > 5 && data[0] === 1 && data.readUInt32LE(1) === crc32(fileNameRaw),
  );
  if (field) return field.data.toString("utf8", 5);
  return isAscii(fileNameRaw) ? fileNameRaw.toString() : undefined;
}
