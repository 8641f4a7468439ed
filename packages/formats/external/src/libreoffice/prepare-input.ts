import { writeFile } from "node:fs/promises";
import { type ArchiveEntry, listArchive } from "@citable/archive";
import { type ReadContext, ReaderError, type Source } from "@citable/core";
import { CompoundFile } from "@citable/core/internal";
import type { Application } from "./applications.js";
import { freezeDoc } from "./freeze/doc.js";
import { freezeOpenDocumentPart } from "./freeze/open-document.js";
import { freezeRtf } from "./freeze/rtf.js";
import { freezeXls, isEncryptedXls } from "./freeze/xls.js";
import { freezeXlsbSheet } from "./freeze/xlsb.js";
import { writeZip } from "./write-zip.js";

/** What LibreOffice is to be told of its input. Left to guess, it reads a damaged file as plain text. */
export interface Input {
  importFilter: string;
  /** It opens only if its password is Excel's default one. */
  isEncrypted?: boolean;
}

const OPEN_DOCUMENT_FILTERS = { Writer: "writer8", Calc: "calc8", Impress: "impress8" };
/** The size of Word 97's file information block, and the flag in it for encryption ([MS-DOC] 2.5.2). */
const FIB_BYTES = 900;
const FIB_ENCRYPTED = 0x100;
/** Word 6 and 95 have lower version numbers. */
const FIRST_WORD_97 = 106;
/** In the Current User stream of an encrypted presentation ([MS-PPT] 2.3.2). */
const ENCRYPTED_TOKEN = Buffer.from("dfc4d1f3", "hex");

/** The error for a file that needs a password. */
export function passwordError(): ReaderError {
  return new ReaderError(
    "encrypted",
    "The file is password-protected, and LibreOffice cannot be given a password. Save a copy without it.",
  );
}

/** Writes the copy that LibreOffice gets: one that shows what was saved, and asks nothing of the clock or of other files. */
export async function prepareInput(
  application: Application,
  source: Source,
  path: string,
  context: ReadContext,
): Promise<Input> {
  const head = Buffer.from(await source.read(0, 256)).toString("latin1");
  if (head.startsWith("PK")) return preparePackage(application, source, path, context);
  const bytes = Buffer.from(await source.bytes());
  if (application.name === "Writer" && /^(\xef\xbb\xbf)?\s*\{\\rtf/.test(head)) {
    await writeFile(path, freezeRtf(bytes.subarray(head.indexOf("{"))));
    return { importFilter: "Rich Text Format" };
  }
  const input = head.startsWith("\xd0\xcf\x11\xe0")
    ? await prepareCompound(application, await CompoundFile.open(source), bytes)
    : prepareBare(application, bytes);
  if (!input) throw notReadable(application);
  await writeFile(path, bytes);
  return input;
}

async function prepareCompound(
  { name }: Application,
  file: CompoundFile,
  copy: Buffer,
): Promise<Input | undefined> {
  if (name === "Writer") return prepareDoc(file, copy);
  if (name === "Calc") {
    const streamName = file.has("Workbook") ? "Workbook" : "Book";
    const stream = await file.read(streamName);
    if (stream.length === 0) return undefined;
    const importFilter = streamName === "Book" ? "MS Excel 95" : "MS Excel 97";
    if (isEncryptedXls(stream)) return { importFilter, isEncrypted: true };
    freezeXls(stream);
    await file.writeInto(copy, streamName, stream);
    return { importFilter };
  }
  if ((await file.read("Current User")).subarray(12, 16).equals(ENCRYPTED_TOKEN)) throw passwordError();
  return (await file.read("PowerPoint Document")).length > 0
    ? { importFilter: "MS PowerPoint 97" }
    : undefined;
}

async function prepareDoc(file: CompoundFile, copy: Buffer): Promise<Input | undefined> {
  const fib = await file.read("WordDocument");
  if (fib.length < FIB_BYTES) return undefined;
  if (fib.readUInt16LE(10) & FIB_ENCRYPTED) throw passwordError();
  if (fib.readUInt16LE(2) < FIRST_WORD_97) return { importFilter: "MS WinWord 6.0" };
  await freezeDoc(file, fib, copy);
  return { importFilter: "MS Word 97" };
}

/** Excel 2 to 4, and some exporters, write the records with no compound file around them. */
function prepareBare({ name }: Application, bytes: Buffer): Input | undefined {
  if (name !== "Calc" || bytes[0] !== 0x09 || ![0, 2, 4, 8].includes(bytes[1] ?? -1)) return undefined;
  return { importFilter: "MS Excel 4.0", isEncrypted: isEncryptedXls(bytes) };
}

async function preparePackage(
  application: Application,
  source: Source,
  path: string,
  context: ReadContext,
): Promise<Input> {
  const entries = await listArchive(source, context);
  const entryNamed = (wanted: string) => entries.find(({ name }) => name === wanted);
  const isBinaryWorkbook = application.name === "Calc" && entryNamed("xl/workbook.bin") !== undefined;
  if ((await entryNamed("META-INF/manifest.xml")?.bytes())?.includes("encryption-data"))
    throw passwordError();
  if (!isBinaryWorkbook && !entryNamed("content.xml")) throw notReadable(application);

  async function* frozen(entry: ArchiveEntry): AsyncIterable<Uint8Array> {
    // A sheet's styles hold its page margins, whose fields the Excel adapter leaves out.
    const parts = application.name === "Calc" ? /(^|\/)content\.xml$/ : /(^|\/)(content|styles)\.xml$/;
    if (parts.test(entry.name)) yield* freezeOpenDocumentPart(entry.stream(), context);
    else if (/^xl\/worksheets\/[^/]+\.bin$/.test(entry.name)) yield freezeXlsbSheet(await entry.bytes());
    else yield* entry.stream();
  }
  await writeZip(
    path,
    entries.map((entry) => ({ name: entry.name, pieces: () => frozen(entry) })),
  );
  return {
    importFilter: isBinaryWorkbook ? "Calc MS Excel 2007 Binary" : OPEN_DOCUMENT_FILTERS[application.name],
  };
}

function notReadable({ name }: Application): ReaderError {
  const what = { Writer: "a text document", Calc: "a workbook", Impress: "a presentation" }[name];
  return new ReaderError(
    "corrupt",
    `The file is damaged, or is not ${what} in the format that its name says.`,
  );
}
