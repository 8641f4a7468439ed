export type { EmbedContext, Embedder } from "@citable/core";
export type { Answer, AnswerSource, AskOptions, ChatModel } from "./answers/ask.js";
export type { ChunkQuery } from "./browse/chunks.js";
export type { Collection, CollectionQuery } from "./browse/collections.js";
export type { DocumentAddress } from "./browse/document.js";
export type { OutlineEntry, OutlineQuery } from "./browse/outline.js";
export type { SourceQuery, StoredSource } from "./browse/sources.js";
export type { DocumentVersion } from "./documents/address.js";
export type { PutOptions, PutResult } from "./documents/put.js";
export { StoreError, type StoreErrorCode } from "./errors.js";
export { type OpenAiChatOptions, openAiChat } from "./models/openai-chat.js";
export { type OpenAiEmbedderOptions, openAiEmbedder } from "./models/openai-embedder.js";
export {
  type FuseOptions,
  fuseRankings,
  type MmrOptions,
  maximalMarginalRelevance,
} from "./search/rankings.js";
export type { Hit, SearchOptions } from "./search/search.js";
export { openStore, type Store, type StoreOptions } from "./store.js";
export type { StoredChunk } from "./stored-chunk.js";
export type { ChangedSettings } from "./sync/change-cost.js";
export type { SyncEvent, SyncOptions, SyncResult } from "./sync/options.js";
export type { SyncSettings } from "./sync/settings.js";
export type { WatchOptions } from "./sync/watch.js";
export type { PruneOptions, PruneResult } from "./vectors/prune.js";
