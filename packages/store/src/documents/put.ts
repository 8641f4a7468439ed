import { createHash } from "node:crypto";
import {
  citedPathOf,
  type DocumentReader,
  type Embedder,
  type ReadOptions,
  type Warning,
} from "@citable/core";
import type { Database } from "../database/database.js";
import { StoreError } from "../errors.js";
import { NO_EMBEDDING } from "../sync/destination.js";
import type { SyncResult } from "../sync/options.js";
import { RowSpool } from "../sync/row-spool.js";
import { writeSource } from "../sync/write-source.js";
import { afterWrites } from "../text-index/write.js";
import { embedMissing } from "../vectors/embed-missing.js";
import { settleVectors, takeBackVectors } from "../vectors/prune.js";
import { checkVersion, type DocumentVersion, isOpenCollection, takeTurn } from "./address.js";
import { type ArchiveEntry, readWhole } from "./read-whole.js";

/** Which document to store, and how to read it. */
export interface PutOptions extends DocumentVersion, Omit<ReadOptions, "name" | "root" | "computeHashes"> {}

/** What storing a document did. */
export interface PutResult extends Pick<SyncResult, "chunks" | "embedded" | "embeddedTokens"> {
  /** A higher revision had been applied, so nothing was written. */
  superseded: boolean;
  warnings: Warning[];
  /** The files of an archive that gave chunks or warnings. */
  entries: ArchiveEntry[];
}

export type Bytes = Uint8Array | AsyncIterable<Uint8Array>;

const NEVER_SEEN = { stamp: null, hash: null, recipe: null };

/** Replaces a document whole, so that the rows do not depend on which of its versions came before. */
export async function put(
  database: Database,
  embedder: Embedder | undefined,
  reader: DocumentReader,
  bytes: Bytes,
  options: PutOptions,
): Promise<PutResult> {
  checkVersion(options);
  const { collection: given, name, revision, ...readOptions } = options;
  const [collection, path] = [given.normalize("NFC"), citedPathOf(name)];
  const file = measured(bytes);
  const chunks = reader.read(file.input, { ...readOptions, name, root: undefined, computeHashes: true });
  const exists = await database.read((session) => isOpenCollection(session, collection));

  const rows = new RowSpool();
  try {
    const { result, entries } = await readWhole(chunks, path, rows);
    const read = { rows, result: { ...result, ...file.facts() } };
    // Apart from the long transaction, which would keep every other first document of the collection waiting.
    if (!exists)
      await database.write((session) =>
        session.query("INSERT INTO citable_collections (name) VALUES (?) ON CONFLICT DO NOTHING", [
          collection,
        ]),
      );
    const counts = await database.write(async (session) =>
      (await takeTurn(session, collection, path, revision))
        ? writeSource(session, collection, read, NEVER_SEEN, options.signal)
        : undefined,
    );
    const { inserted = 0, deleted = 0, kept = 0 } = counts ?? {};
    await afterWrites(database, inserted + deleted);
    // Only a document that had chunks can have left vectors unused, and looking for those takes a scan of them all.
    await (deleted > 0 ? settleVectors : takeBackVectors)(database, { collection, path });
    const embedding =
      embedder && counts
        ? await embedMissing(database, embedder, collection, { source: path, signal: options.signal })
        : NO_EMBEDDING;
    return {
      superseded: !counts,
      chunks: { inserted, deleted, kept },
      warnings: [...result.warnings, ...embedding.warnings.map(({ code, message }) => ({ code, message }))],
      entries,
      embedded: embedding.embedded,
      embeddedTokens: embedding.tokens,
    };
  } finally {
    await rows.close();
  }
}

/** The bytes for the reader, and their hash and size once it has taken them. An archive's chunks have neither. */
function measured(bytes: Bytes) {
  if (!(bytes instanceof Uint8Array) && !(Symbol.asyncIterator in Object(bytes)))
    throw new StoreError("invalid_option", "The document must be bytes, or a stream of them.");
  const hash = createHash("sha256");
  let size = 0;
  const count = (piece: Uint8Array) => {
    hash.update(piece);
    size += piece.byteLength;
    return piece;
  };
  async function* counted(stream: AsyncIterable<Uint8Array>) {
    for await (const piece of stream) yield count(piece);
  }
  return {
    input: bytes instanceof Uint8Array ? count(bytes) : counted(bytes),
    facts: () => ({ sourceHash: hash.digest("hex"), sourceLengthBytes: size }),
  };
}
