import { inspect } from "node:util";
import { ReaderError } from "../errors.js";
import { isKnownEncoding } from "../text/encodings.js";
import { DEFAULTS, type FolderOptions, type ReadOptions, type ResolvedOptions } from "./options.js";

type AnyOptions = ReadOptions & FolderOptions;

interface Rule {
  expected: string;
  accepts(value: unknown): boolean;
}

const rule = (expected: string, accepts: Rule["accepts"]): Rule => ({ expected, accepts });
const isText = (value: unknown): value is string => typeof value === "string" && value !== "";
const matching = (expected: string, pattern: RegExp) => rule(expected, (v) => isText(v) && pattern.test(v));
const wholeFrom = (least: number) =>
  rule(
    `a whole number of at least ${least}`,
    (v) => v === Infinity || (Number.isInteger(v) && Number(v) >= least),
  );

const FLAG = rule("true or false", (value) => typeof value === "boolean");
const COUNT = wholeFrom(1);
const TEXT = rule("a string that is not empty", isText);
const STRING = rule("a string", (value) => typeof value === "string");
const TEXTS = rule("an array of strings", (value) => Array.isArray(value) && value.every(isText));
const FUNCTION = rule("a function", (value) => typeof value === "function");

const RULES: Record<keyof AnyOptions, Rule> = {
  name: TEXT,
  maxChars: COUNT,
  maxTokens: COUNT,
  countTokens: FUNCTION,
  oversize: matching('"keep" or "split"', /^(keep|split)$/),
  maxTableRows: COUNT,
  computeHashes: FLAG,
  maxInputBytes: COUNT,
  maxInflatedBytes: COUNT,
  maxArchiveEntries: COUNT,
  maxArchiveDepth: wholeFrom(0),
  timeoutMs: COUNT,
  signal: rule("an AbortSignal", (value) => typeof (value as AbortSignal | null)?.aborted === "boolean"),
  password: STRING,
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
  excelChunkRows: COUNT,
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
  csvSkipRows: wholeFrom(0),
  recurse: FLAG,
  maxFiles: COUNT,
  maxTotalBytes: COUNT,
  skipSymlinks: FLAG,
  skipHidden: FLAG,
  deterministicOrder: FLAG,
  extensions: TEXTS,
  include: TEXTS,
  exclude: TEXTS,
  concurrency: rule("a whole number of at least 1", (value) => Number.isInteger(value) && Number(value) >= 1),
  onProgress: FUNCTION,
  countFiles: FLAG,
  includeChunks: FLAG,
  includeMarkdown: FLAG,
};

/** Checks the caller's options and fills in the defaults. A wrong name or value throws. */
export function resolveOptions(given: AnyOptions = {}): ResolvedOptions {
  if (typeof given !== "object" || given === null) {
    throw new ReaderError("invalid_option", `The options must be an object, not ${inspect(given)}.`);
  }
  const set = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [name, value] of set) check(name, value);
  const maxChars = given.maxTokens === undefined ? DEFAULTS.maxChars : Infinity;
  return Object.freeze({ ...DEFAULTS, maxChars, ...Object.fromEntries(set) });
}

function check(name: string, value: unknown): void {
  if (!Object.hasOwn(RULES, name)) {
    const spelling = name.toLowerCase().replace(/[-_]/g, "");
    const near = Object.keys(RULES).find((known) => known.toLowerCase().startsWith(spelling));
    throw new ReaderError(
      "invalid_option",
      `There is no option ${name}.${near ? ` Did you mean ${near}?` : ""}`,
    );
  }
  const { expected, accepts } = RULES[name as keyof AnyOptions];
  if (accepts(value)) return;
  const shown = name === "password" ? `a ${typeof value}` : inspect(value, { depth: 1, maxStringLength: 60 });
  throw new ReaderError("invalid_option", `The option ${name} must be ${expected}, not ${shown}.`);
}
