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
export { type ErrorCode, ReaderError } from "./errors.js";
export type { Handler, Metadata, ReadContext, Source } from "./handler.js";
export type { Box, Location, Place } from "./location.js";
export type { FolderOptions, ReadOptions } from "./options/options.js";
export { plainText } from "./render/rich-text.js";
export type { Warning, WarningCode } from "./warnings.js";
