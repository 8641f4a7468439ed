import { isKnownEncoding } from "../text/encodings.js";
import { checkOptions } from "./check.js";
import { DEFAULTS, type FolderOptions, type ReadOptions, type ResolvedOptions } from "./options.js";
import { CHUNKING, resolveChunking } from "./resolve-chunking.js";
import {
  FLAG,
  FUNCTION,
  isText,
  LIMIT,
  matching,
  type Rule,
  rule,
  STRING,
  secret,
  TEXT,
  TEXTS,
  wholeFrom,
} from "./rules.js";

type AnyOptions = ReadOptions & FolderOptions;

const RULES: Record<keyof AnyOptions, Rule> = {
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
  password: secret(STRING),
  encoding: rule("a known encoding, such as utf-8 or windows-1252", (v) => isText(v) && isKnownEncoding(v)),
  root: TEXT,
  namespace: STRING,
  includeImageBytes: FLAG,
  includeWordFootnotes: FLAG,
  includeWordComments: FLAG,
  includeWordHidden: FLAG,
  includePowerPointNotes: FLAG,
  includePowerPointComments: FLAG,
  includePowerPointHidden: FLAG,
  excelHeadersInFirstRow: FLAG,
  excelChunkRows: LIMIT,
  excelSheetName: TEXT,
  excelA1Range: matching(
    "a range such as A1:F40, or a name",
    /^(.+!)?[$\p{L}\p{M}\p{N}_.\\]+(:[$a-z\d]+)?$/iu,
  ),
  includeExcelHidden: FLAG,
  includeExcelComments: FLAG,
  markdownChunkByHeadings: FLAG,
  pdfPages: matching(
    "pages such as 1-3,7,10-",
    /^(?: *(?:[1-9]\d*(?: *- *(?:[1-9]\d*)?)?|-[1-9]\d*) *(?:,(?!$)|$))+$/,
  ),
  includeHtmlBoilerplate: FLAG,
  csvDelimiter: matching("one or more characters on one line", /^[^\r\n]+$/),
  csvQuote: rule(
    "one character, or empty for none",
    (value) => typeof value === "string" && /^.?$/.test(value),
  ),
  csvEscape: matching("one character", /^.$/),
  csvHeadersInFirstRow: FLAG,
  csvSkipRows: wholeFrom(0, Infinity),
  recurse: FLAG,
  maxFiles: LIMIT,
  maxTotalBytes: LIMIT,
  skipSymlinks: FLAG,
  skipHidden: FLAG,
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

/** Checks the caller's options and fills in the defaults. A wrong name or value throws. */
export function resolveOptions(given: AnyOptions = {}): ResolvedOptions {
  const set = checkOptions(given, RULES);
  return Object.freeze({ ...DEFAULTS, ...Object.fromEntries(set), ...resolveChunking(given) });
}
