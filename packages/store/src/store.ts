import type { DocumentReader, Embedder } from "@citable/core";
import { rule } from "@citable/core/internal";
import { type Answer, type AskOptions, ask } from "./answers/ask.js";
import { type ChunkQuery, getChunks } from "./browse/chunks.js";
import {
  type Collection,
  type CollectionQuery,
  checkCollections,
  listCollections,
} from "./browse/collections.js";
import { getOutline, type OutlineEntry, type OutlineQuery } from "./browse/outline.js";
import { listSources, type SourceQuery, type StoredSource } from "./browse/sources.js";
import type { Database } from "./database/database.js";
import { migrate } from "./database/migrate.js";
import { openDatabase } from "./database/open-database.js";
import { MIGRATIONS } from "./database/schema.js";
import type { DocumentVersion } from "./documents/address.js";
import { type Bytes, type PutOptions, type PutResult, put } from "./documents/put.js";
import { remove } from "./documents/remove.js";
import { StoreError } from "./errors.js";
import { checkOptions, FLAG } from "./option-rules.js";
import { QueryEmbedder } from "./search/query-embedder.js";
import { type Hit, type SearchOptions, search } from "./search/search.js";
import type { StoredChunk } from "./stored-chunk.js";
import { removeCollection } from "./sync/collection.js";
import type { SyncOptions, SyncResult } from "./sync/options.js";
import { syncFolder, syncText } from "./sync/sync-folder.js";
import { type WatchOptions, watchFolder } from "./sync/watch.js";
import { type PruneOptions, type PruneResult, pruneVectors } from "./vectors/prune.js";

/** How to open a store. */
export interface StoreOptions {
  /** Gives chunks their vectors in a sync, and joins them to full text in a search. */
  embedder?: Embedder;
  /** Open a store that exists, and refuse to change it. Default false. */
  readOnly?: boolean;
}

/** Chunks in a database. Every method throws `StoreError`. */
export interface Store {
  /** Brings a collection into step with a folder, and writes only what changed. */
  sync(reader: DocumentReader, folder: string | URL, options?: SyncOptions): Promise<SyncResult>;
  /** Syncs now and after each change, until the signal aborts or the loop is left. */
  watch(reader: DocumentReader, folder: string | URL, options?: WatchOptions): AsyncIterable<SyncResult>;
  /** Stores one document that comes from no folder, in place of any of that name. A failed read throws, and changes nothing. */
  put(reader: DocumentReader, bytes: Bytes, options: PutOptions): Promise<PutResult>;
  /** Deletes a document that `put` stored, and says whether it did. */
  remove(document: DocumentVersion): Promise<boolean>;
  /** Answers a question from the chunks that a search finds, with its sources. */
  ask(question: string, options?: AskOptions): Promise<Answer>;
  /** The chunks that best answer a question, best first. */
  search(query: string, options?: SearchOptions): Promise<Hit[]>;
  /** The collections, in order of name. */
  listCollections(query?: CollectionQuery): Promise<Collection[]>;
  /** The files, in order of collection and path. */
  listSources(query?: SourceQuery): Promise<StoredSource[]>;
  /** A chunk with its neighbours, or a document, a page or a section, in reading order. */
  getChunks(query: ChunkQuery): Promise<StoredChunk[]>;
  /** The sections of a document, in reading order. */
  getOutline(document: OutlineQuery): Promise<OutlineEntry[]>;
  /** Deletes a collection with all that it holds, and says whether there was one. */
  removeCollection(name: string): Promise<boolean>;
  /** Deletes the vectors that no chunk uses, which are otherwise kept for 30 days. */
  pruneVectors(options?: PruneOptions): Promise<PruneResult>;
  close(): Promise<void>;
}

const EMBEDDER = rule("an object with a model's name and an embed function", (value) => {
  const { model, embed } = Object(value) as Partial<Embedder>;
  return typeof model === "string" && model !== "" && typeof embed === "function";
});

/** Opens a SQLite file or a `postgres://` URL, and creates or migrates the schema. */
export async function openStore(where: string | URL, options: StoreOptions = {}): Promise<Store> {
  checkOptions(options, { embedder: EMBEDDER, readOnly: FLAG });
  const create = !options.readOnly;
  const database = await openDatabase(where, { create });
  try {
    await migrate(database, MIGRATIONS, { create });
  } catch (error) {
    await database.close();
    throw error;
  }
  return storeOn(options.readOnly ? readOnly(database) : database, options.embedder);
}

function storeOn(database: Database, embedder: Embedder | undefined): Store {
  const queries = embedder && new QueryEmbedder(embedder);
  const find: Store["search"] = (query, options = {}) => search(database, queries, query, options);
  return {
    sync: (reader, folder, options = {}) => syncFolder(database, embedder, reader, folder, options),
    watch: (reader, folder, options = {}) =>
      watchFolder(folder, database.file, options, (given) =>
        syncText(database, embedder, reader, folder, given),
      ),
    put: (reader, bytes, options) => put(database, embedder, reader, bytes, options),
    remove: (document) => remove(database, document),
    ask: (question, options = {}) => ask(find, question, options, embedder !== undefined),
    search: find,
    listCollections: (query) => database.read((session) => listCollections(session, query)),
    listSources: (query = {}) =>
      database.read(async (session) => {
        const sources = await listSources(session, query);
        await checkCollections(session, query.collection);
        return sources;
      }),
    getChunks: (query) => database.read((session) => getChunks(session, query)),
    getOutline: (document) => database.read((session) => getOutline(session, document)),
    removeCollection: (name) => removeCollection(database, name),
    pruneVectors: (options) => pruneVectors(database, options),
    close() {
      queries?.close();
      return database.close();
    },
  };
}

function readOnly(database: Database): Database {
  const write = () =>
    Promise.reject(new StoreError("read_only", `${database.name} is open for reading only.`));
  return {
    dialect: database.dialect,
    name: database.name,
    file: database.file,
    read: database.read.bind(database),
    write,
    loadExtension: database.loadExtension?.bind(database),
    close: database.close.bind(database),
  };
}
