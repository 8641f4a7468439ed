import type { ReadOptionDeclarations } from "./declaration.js";

const FLAG = { type: "boolean" } as const;
const ON = { ...FLAG, default: true };
const OFF = { ...FLAG, default: false };
const text = (expected: string, pattern: RegExp) => ({ type: "string" as const, expected, pattern });
const outerText = (expected: string, pattern: RegExp) => ({
  ...text(expected, pattern),
  outerFileOnly: true,
});

/**
 * The format options of version 0.1.0, where every reader took them and every handler got their defaults, whichever
 * adapters were there. Each stands in where no registered handler declares its name. Never add to this list or
 * change it: an option's home is its adapter's `readOptions`.
 */
export const LEGACY_OPTIONS = {
  includeWordFootnotes: ON,
  includeWordComments: OFF,
  includeWordHidden: ON,
  includePowerPointNotes: ON,
  includePowerPointComments: OFF,
  includePowerPointHidden: ON,
  excelHeadersInFirstRow: FLAG,
  excelChunkRows: { type: "integer", min: 1, default: 200 },
  excelSheetName: outerText("a string that is not empty", /./s),
  excelA1Range: outerText(
    "a range such as A1:F40, or a name",
    /^(.+!)?[$\p{L}\p{M}\p{N}_.\\]+(:[$a-z\d]+)?$/iu,
  ),
  includeExcelHidden: ON,
  includeExcelComments: ON,
  markdownChunkByHeadings: ON,
  pdfPages: outerText(
    "pages such as 1-3,7,10-",
    /^(?: *(?:[1-9]\d*(?: *- *(?:[1-9]\d*)?)?|-[1-9]\d*) *(?:,(?!$)|$))+$/,
  ),
  password: { type: "string", secret: true, changesChunks: false },
  includeHtmlBoilerplate: OFF,
  csvDelimiter: text("one or more characters on one line", /^[^\r\n]+$/),
  csvQuote: text("one character, or empty for none", /^.?$/),
  csvEscape: text("one character", /^.$/),
  csvHeadersInFirstRow: FLAG,
  csvSkipRows: { type: "integer" },
} satisfies ReadOptionDeclarations;

type Legacy = typeof LEGACY_OPTIONS;
type ValueOf<Name extends keyof Legacy> = {
  boolean: boolean;
  string: string;
  integer: number;
}[Legacy[Name]["type"]];
type Defaulted = {
  [Name in keyof Legacy]: Legacy[Name] extends { default: unknown } ? Name : never;
}[keyof Legacy];

/** Their types as a handler gets them, for a program that imports no adapter. */
export type LegacyOptions = { [Name in Defaulted]: ValueOf<Name> } & {
  [Name in Exclude<keyof Legacy, Defaulted>]?: ValueOf<Name>;
};
