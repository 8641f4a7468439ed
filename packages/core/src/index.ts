export type {
  Block,
  CodeBlock,
  ContentBlock,
  HeadingBlock,
  ImageBlock,
  ListItemBlock,
  MarginBlock,
  Note,
  NoteBlock,
  ParagraphBlock,
  QuoteBlock,
  RichText,
  Span,
  TableBlock,
  TableCell,
  TableRow,
  WarningBlock,
} from "./blocks.js";
export { type DiscoveredHandler, type DiscoveryOptions, discoverHandlers } from "./bootstrap/discover.js";
export { bootstrapHost, type Host, type HostOptions, type HostProfile } from "./bootstrap/host.js";
export { loadHandlers } from "./bootstrap/load.js";
export type { HandlerUpgrade } from "./bootstrap/restore.js";
export type { Chunk, ChunkTable } from "./chunk.js";
export { defineHandler } from "./define-handler.js";
export type { ParsedDocument, Section } from "./document/document.js";
export type { EmbedContext, Embedder } from "./embedder.js";
export { type ErrorCode, ReaderError } from "./errors.js";
export type { FolderResult, ProgressEvent, SourceDocument, SourceResult } from "./folder/results.js";
export type { Handler, InnerFile, Metadata, ReadContext, Source } from "./handler.js";
export { citedPathOf } from "./input/cited-path.js";
export type { Input } from "./input/input.js";
export type { Box, Location, Place } from "./location.js";
export type { Capability, CapabilityFilter, CapabilityManifest } from "./manifest.js";
export { chunkLimits } from "./options/chunk-limits.js";
export type { Chunking } from "./options/chunking.js";
export type { FolderOptions, FoundFile, PageProgress, ReadOptions } from "./options/options.js";
export { DocumentReader } from "./reader.js";
export { plainText } from "./render/rich-text.js";
export { readLines } from "./text/read-lines.js";
export { readText } from "./text/read-text.js";
export { estimateTokens } from "./tokens.js";
export type { Warning, WarningCode } from "./warnings.js";
