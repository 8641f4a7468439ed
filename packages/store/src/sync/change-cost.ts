import type { DocumentReader, Embedder, FoundFile } from "@citable/core";
import type { Database, Session } from "../database/database.js";
import { missingChunks } from "../vectors/missing.js";
import { FolderListing } from "./folder-listing.js";
import type { KnownSource } from "./known-sources.js";
import type { ReaderOptions } from "./options.js";
import { readSources } from "./read-sources.js";
import type { RemovalGuard } from "./removal-guard.js";
import { changesBetween, type SettingChange, type SyncSettings } from "./settings.js";

/** How a sync's settings differ from the last one's, and what that will cost. It is found without reading a file. */
export interface ChangedSettings {
  changes: SettingChange[];
  cost: {
    filesReadAgain: number;
    /** Files that the collection lacks, and whose extension a handler claims. */
    filesAdded: number;
    filesRemoved: number;
    /** Chunks with text from OCR, in files that will be read again without it. */
    ocrChunksDropped: number;
    /** An estimate: the chunks of the files that are read again, and those that lack a vector. Added files come on top. */
    passagesToEmbed: number;
  };
}

/** A sync that is about to start. */
export interface PlannedSync {
  database: Database;
  embedder: Embedder | undefined;
  reader: DocumentReader;
  collection: string;
  folder: string;
  readOptions: ReaderOptions;
  known: ReadonlyMap<string, KnownSource>;
  guard: RemovalGuard;
  /** Whether a file is one for the collection. */
  takes(found: FoundFile): Promise<boolean>;
  /** Whether a stored file will be read again although its bytes are the same. */
  isOutdated(known: KnownSource): boolean;
}

/** Nothing if the settings are the same. */
export async function changedSettings(
  sync: PlannedSync,
  before: SyncSettings | undefined,
  after: SyncSettings,
): Promise<ChangedSettings | undefined> {
  const { database, collection, known, reader } = sync;
  const hasOcr = reader.getCapabilities().some(({ locationFields }) => locationFields.includes("confidence"));
  const changes = before ? changesBetween(before, after) : [];
  if (changes.length === 0 && (before || hasOcr || known.size === 0)) return undefined;
  const recognised = hasOcr ? new Map() : await database.read((session) => ocrChunks(session, collection));
  // A collection from before settings were recorded still shows that it had OCR.
  if (!before && recognised.size > 0) changes.push({ name: "handler citable.ocr.pdf", before: {} });
  return changes.length > 0 ? { changes, cost: await costOf(sync, recognised) } : undefined;
}

/** Lists the folder as the sync will, and lets no file be opened. */
async function costOf(sync: PlannedSync, recognised: Map<number, number>): Promise<ChangedSettings["cost"]> {
  const { database, embedder, reader, collection, known } = sync;
  const extensions = reader.getCapabilities().flatMap((capability) => capability.extensions);
  const cost = { filesReadAgain: 0, filesAdded: 0, filesRemoved: 0, ocrChunksDropped: 0, passagesToEmbed: 0 };
  const listing = new FolderListing(known);
  const filter = async (found: FoundFile) => {
    if (!(await sync.takes(found))) return false;
    const source = listing.meet(found.path);
    const name = found.path.toLowerCase();
    // A stored file whose handler is gone keeps its rows.
    if (!source?.isMisnamed && !extensions.some((each) => name.endsWith(each))) return false;
    if (!source) cost.filesAdded++;
    else if (sync.isOutdated(source)) {
      cost.filesReadAgain++;
      cost.ocrChunksDropped += recognised.get(source.key) ?? 0;
      if (embedder) cost.passagesToEmbed += source.chunkCount;
    }
    return false;
  };
  for await (const { result } of readSources(reader, sync.folder, {
    ...sync.readOptions,
    countFiles: false,
    filter,
  }))
    if (result.status === "unlisted") listing.isComplete = false;
    else listing.meetUnexplored(result.path);
  cost.filesRemoved = sync.guard.judge(listing.gone()).allowed.length;
  if (embedder) {
    const missing = await database.read((session) => missingChunks(session, embedder.model, collection));
    const stored = [...known.values()].reduce((sum, { chunkCount }) => sum + chunkCount, 0);
    cost.passagesToEmbed = Math.min(stored, cost.passagesToEmbed + missing.length);
  }
  return cost;
}

/** By the source's key. Only OCR gives a location a confidence. */
async function ocrChunks(session: Session, collection: string): Promise<Map<number, number>> {
  const rows = await session.query<{ source: number; count: number }>(
    `SELECT source, count(*) AS count FROM citable_chunks
     WHERE collection = ? AND location LIKE '%"confidence":%' GROUP BY source`,
    [collection],
  );
  return new Map(rows.map(({ source, count }) => [source, count]));
}
