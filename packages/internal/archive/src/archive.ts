import { isUtf8 } from "node:buffer";
import { crc32 } from "node:zlib";
import { type ReadContext, ReaderError, type Source } from "@citable/core";
import { messageOf } from "@citable/core/internal";
import yauzl from "yauzl";
import { inflatedPieces, storedPieces } from "./inflate.js";
import { archiveLength, SourceReader } from "./source-reader.js";

const STORED = 0;
const DEFLATED = 8;
/** PKWARE APPNOTE 4.4.5. */
const OTHER_METHODS: Record<number, string> = {
  1: "Shrink",
  6: "Implode",
  9: "Deflate64",
  12: "bzip2",
  14: "LZMA",
  93: "Zstandard",
  95: "XZ",
  98: "PPMd",
};
const UTF8_FLAG = 0x800;
const MADE_ON_UNIX = 3;
/** The top four bits of a Unix file mode. */
const LINK_MODE = 0b1010;

/** One file in a ZIP container. */
export interface ArchiveEntry {
  /** With forward slashes. */
  readonly name: string;
  /** A symbolic link, whose bytes are the path that it points to. */
  readonly isLink: boolean;
  /** Counts the size that it declares towards the read's limits now, so that a bomb is refused before it inflates. */
  reserve(): void;
  /** The inflated bytes, checked against their CRC. Each entry counts once towards the read's limits. */
  stream(): AsyncIterable<Uint8Array>;
  bytes(): Promise<Buffer>;
}

/** The files in a ZIP container, in stored order. Holds nothing open: the entries read from `source`. */
export async function listArchive(source: Source, context: ReadContext): Promise<ArchiveEntry[]> {
  const entries: ArchiveEntry[] = [];
  try {
    const zip = await yauzl.fromRandomAccessReaderPromise(
      new SourceReader(source),
      await archiveLength(source),
      {
        autoClose: false,
        decodeStrings: false,
        validateEntrySizes: false,
      },
    );
    for await (const entry of zip.eachEntry()) {
      context.countUnpacked({ entries: 1 });
      const name = entryName(entry);
      if (!name.endsWith("/")) entries.push(openEntry(name, entry, zip, source, context));
    }
  } catch (error) {
    throw damaged("The file is truncated or damaged: its ZIP directory cannot be read", error);
  }
  return entries;
}

/** Many archivers write UTF-8 without setting its flag, and other encodings are almost never valid UTF-8. */
function entryName(entry: yauzl.Entry): string {
  const flags = isUtf8(entry.fileNameRaw) ? UTF8_FLAG : entry.generalPurposeBitFlag;
  return yauzl.getFileNameLowLevel(flags, entry.fileNameRaw, entry.extraFields, false);
}

function openEntry(
  name: string,
  entry: yauzl.Entry,
  zip: yauzl.ZipFile,
  source: Source,
  context: ReadContext,
): ArchiveEntry {
  let counted = 0;
  const countUpTo = (length: number) => {
    context.countUnpacked({ bytes: Math.max(0, length - counted) });
    counted = Math.max(counted, length);
  };
  const reserve = () => countUpTo(entry.uncompressedSize);

  async function* stream(): AsyncIterable<Uint8Array> {
    refuseUnreadable(name, entry);
    reserve();
    let length = 0;
    let checksum = 0;
    try {
      const { fileDataStart } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
      const pieces =
        entry.compressionMethod === STORED
          ? storedPieces(source, fileDataStart, entry.compressedSize)
          : inflatedPieces(source, fileDataStart, entry.compressedSize, entry.uncompressedSize);
      for await (const piece of pieces) {
        length += piece.length;
        countUpTo(length);
        checksum = crc32(piece, checksum);
        yield piece;
      }
    } catch (error) {
      throw damaged(`The entry ${name} is damaged`, error);
    }
    if (checksum !== entry.crc32) {
      throw new ReaderError("corrupt", `The entry ${name} is damaged: its checksum does not match.`);
    }
  }

  async function bytes(): Promise<Buffer> {
    const pieces: Uint8Array[] = [];
    for await (const piece of stream()) pieces.push(piece);
    return Buffer.concat(pieces);
  }

  const isLink =
    entry.versionMadeBy >> 8 === MADE_ON_UNIX && entry.externalFileAttributes >>> 28 === LINK_MODE;
  return { name, isLink, reserve, stream, bytes };
}

function refuseUnreadable(name: string, entry: yauzl.Entry): void {
  if (entry.isEncrypted()) {
    throw new ReaderError(
      "encrypted",
      `The entry ${name} is encrypted. Unpack the archive with its password.`,
    );
  }
  if (entry.compressionMethod !== STORED && entry.compressionMethod !== DEFLATED) {
    throw new ReaderError(
      "unsupported_format",
      `The entry ${name} uses ZIP compression method ${entry.compressionMethod} (${OTHER_METHODS[entry.compressionMethod] ?? "unknown"}). Pack it again with Deflate.`,
    );
  }
}

function damaged(what: string, error: unknown): ReaderError {
  if (error instanceof ReaderError) return error;
  const detail = messageOf(error);
  return new ReaderError("corrupt", `${what} (${detail.replace(/\.$/, "")}).`, { cause: error });
}
