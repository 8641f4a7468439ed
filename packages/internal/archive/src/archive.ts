import { crc32 } from "node:zlib";
import { type ReadContext, ReaderError, type Source } from "@citable/core";
import { type FileName, messageOf } from "@citable/core/internal";
import yauzl from "yauzl";
import { directoryRecords } from "./directory.js";
import { entryNames } from "./entry-names.js";
import { deflate64Pieces, inflatedPieces, storedPieces } from "./inflate.js";
import { archiveLength, SourceReader } from "./source-reader.js";

/** What unpacks each compression method (PKWARE APPNOTE 4.4.5). */
const METHODS: Record<number, typeof inflatedPieces> = {
  0: storedPieces,
  8: inflatedPieces,
  9: deflate64Pieces,
};
const OTHER_METHODS: Record<number, string> = {
  1: "Shrink",
  6: "Implode",
  12: "bzip2",
  14: "LZMA",
  93: "Zstandard",
  95: "XZ",
  98: "PPMd",
};
const MADE_ON_UNIX = 3;
/** The top four bits of a Unix file mode. */
const LINK_MODE = 0b1010;

/** One file in a ZIP container. */
export interface ArchiveEntry {
  /** With forward slashes. */
  readonly name: string;
  /** The code page that its name was read in, where that is a guess. */
  readonly guessedEncoding?: string;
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
    const records: yauzl.Entry[] = [];
    for await (const record of directoryRecords(zip, source)) {
      context.countUnpacked({ entries: 1 });
      records.push(record);
    }
    const names = await entryNames(records, context.options.encoding);
    return names.flatMap((named, at) =>
      named.name.endsWith("/") ? [] : openEntry(named, records[at] as yauzl.Entry, zip, source, context),
    );
  } catch (error) {
    throw damaged("The file is truncated or damaged: its ZIP directory cannot be read", error);
  }
}

function openEntry(
  { name, guessedEncoding }: FileName,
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
    const unpack = methodOf(name, entry);
    reserve();
    let length = 0;
    let checksum = 0;
    try {
      const { fileDataStart } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
      for await (const piece of unpack(source, fileDataStart, entry.compressedSize, entry.uncompressedSize)) {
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
  return { name, guessedEncoding, isLink, reserve, stream, bytes };
}

/** Throws for an entry that cannot be unpacked. */
function methodOf(name: string, entry: yauzl.Entry): typeof inflatedPieces {
  if (entry.isEncrypted()) {
    throw new ReaderError(
      "encrypted",
      `The entry ${name} is encrypted. Unpack the archive with its password.`,
    );
  }
  const method = METHODS[entry.compressionMethod];
  if (!method) {
    throw new ReaderError(
      "unsupported_format",
      `The entry ${name} uses ZIP compression method ${entry.compressionMethod} (${OTHER_METHODS[entry.compressionMethod] ?? "unknown"}). Pack it again with Deflate.`,
    );
  }
  return method;
}

function damaged(what: string, error: unknown): ReaderError {
  if (error instanceof ReaderError) return error;
  const detail = messageOf(error);
  return new ReaderError("corrupt", `${what} (${detail.replace(/\.$/, "")}).`, { cause: error });
}
