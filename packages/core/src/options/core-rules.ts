import { isKnownEncoding } from "../text/encodings.js";
import type { FolderOptions, ReadOptions } from "./options.js";
import { CHUNKING } from "./resolve-chunking.js";
import {
  FLAG,
  FUNCTION,
  isText,
  LIMIT,
  matching,
  type Rule,
  rule,
  STRING,
  TEXT,
  TEXTS,
  wholeFrom,
} from "./rules.js";

/** The options that only a folder read looks at. */
export const FOLDER_RULES = {
  recurse: FLAG,
  maxFiles: LIMIT,
  maxTotalBytes: LIMIT,
  skipSymlinks: FLAG,
  skipHidden: FLAG,
  gitignore: FLAG,
  deterministicOrder: FLAG,
  extensions: TEXTS,
  include: TEXTS,
  exclude: TEXTS,
  filter: FUNCTION,
  concurrency: wholeFrom(1, Number.MAX_VALUE),
  onProgress: FUNCTION,
  countFiles: FLAG,
  includeChunks: FLAG,
  includeMarkdown: FLAG,
};

/** The options that core itself reads. Handlers declare the others. */
export const CORE_RULES: Record<
  Exclude<keyof (ReadOptions & FolderOptions), keyof CitableReadOptions>,
  Rule
> = {
  name: TEXT,
  chunking: CHUNKING,
  maxChars: LIMIT,
  maxTokens: LIMIT,
  countTokens: FUNCTION,
  oversize: matching('"keep" or "split"', /^(keep|split)$/),
  maxTableRows: LIMIT,
  computeHashes: FLAG,
  maxInputBytes: LIMIT,
  maxInflatedBytes: LIMIT,
  maxArchiveEntries: LIMIT,
  maxArchiveDepth: wholeFrom(0, Infinity),
  timeoutMs: LIMIT,
  signal: rule("an AbortSignal", (value) => typeof (value as AbortSignal | null)?.aborted === "boolean"),
  onPage: FUNCTION,
  encoding: rule("a known encoding, such as utf-8 or windows-1252", (v) => isText(v) && isKnownEncoding(v)),
  root: TEXT,
  namespace: STRING,
  includeImageBytes: FLAG,
  ...FOLDER_RULES,
};
