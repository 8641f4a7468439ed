import type { FolderOptions, ReadOptions } from "@citable/core";
import { type Command, InvalidArgumentError, Option } from "commander";
import { showPage } from "./page-progress.js";

export type Options = ReadOptions & FolderOptions;

/** An API option, what follows its flag, and its help. `on` and `off` are switches, named for their default. */
type Flag = readonly [name: keyof Options, takes: "on" | "off" | "unset" | `<${string}>`, help: string];

interface FlagGroup {
  title: string;
  flags: readonly Flag[];
}

export const CHUNK_FLAGS: FlagGroup = {
  title: "Chunks:",
  flags: [
    ["maxChars", "<n>", "longest chunk, in characters (default: 2000)"],
    ["maxTokens", "<n>", "longest chunk, in estimated tokens; a hard limit"],
    [
      "oversize",
      "<keep|split>",
      "what to do with a code block, Markdown paragraph or row over the limit (default: keep)",
    ],
    ["maxTableRows", "<n>", "most table rows in a chunk (default: 200)"],
    ["excelChunkRows", "<n>", "most rows of a sheet in a chunk (default: 200)"],
    ["markdownChunkByHeadings", "on", "do not start a chunk at each Markdown heading"],
    ["root", "<folder>", "make paths, and so ids, relative to this folder"],
    ["namespace", "<text>", "keep ids apart from those of equal paths elsewhere"],
    ["computeHashes", "on", "leave out sourceHash, contentHash and chunkHash"],
  ],
};

export const INPUT_FLAGS: FlagGroup = {
  title: "Input:",
  flags: [
    ["name", "<file name>", "the name of stdin, which also tells its format"],
    ["password", "<text>", "opens encrypted PDFs (or set CITABLE_PASSWORD)"],
    ["encoding", "<name>", "the encoding of text files and ZIP names (default: detect it)"],
    ["maxInputBytes", "<n>", "refuse larger files (default: each handler's own limit)"],
    [
      "maxInflatedBytes",
      "<n>",
      "most bytes that a file may inflate to (default: 100 times its size, at least 256 MiB)",
    ],
    ["maxArchiveEntries", "<n>", "most entries in a file (default: 200000)"],
    ["maxArchiveDepth", "<n>", "most levels of files within files (default: 8)"],
    ["timeoutMs", "<n>", "give up on a file after this long"],
  ],
};

export const FOLDER_FLAGS: FlagGroup = {
  title: "Folders:",
  flags: [
    ["extensions", "<list>", "read only these, such as pdf,docx"],
    ["include", "<glob>", "read only files that match; may be repeated"],
    ["exclude", "<glob>", "pass over files and folders that match; may be repeated"],
    ["recurse", "on", "do not read subfolders"],
    ["skipSymlinks", "on", "follow symbolic links"],
    ["skipHidden", "on", "read dot-folders, node_modules, recycle bins, and lock and temporary files too"],
    ["gitignore", "off", "pass over what git ignores, and package lock files"],
    ["deterministicOrder", "on", "take files in the order that the system lists them"],
    ["maxFiles", "<n>", "stop, with a warning, after this many files"],
    ["maxTotalBytes", "<n>", "stop, with a warning, before this many bytes"],
    ["concurrency", "<n>", "threads that read files; the output is the same (default: from the cores)"],
  ],
};

export const FORMAT_FLAGS: FlagGroup = {
  title: "Formats:",
  flags: [
    ["includeWordFootnotes", "on", "leave out Word footnotes and endnotes"],
    ["includeWordComments", "off", "read Word comments"],
    ["includeWordHidden", "on", "leave out text that Word hides"],
    ["includePowerPointNotes", "on", "leave out speaker notes"],
    ["includePowerPointComments", "off", "read comments on slides"],
    ["includePowerPointHidden", "on", "leave out hidden slides and shapes"],
    ["excelSheetName", "<name>", "read this sheet only"],
    ["excelA1Range", "<range>", "read these cells only, such as A1:F40"],
    [
      "excelHeadersInFirstRow",
      "unset",
      "take each table's first row as its header, or with --no-, none (default: find it)",
    ],
    ["includeExcelHidden", "on", "leave out hidden sheets, rows and columns"],
    ["includeExcelComments", "on", "leave out cell comments"],
    ["pdfPages", "<pages>", "read these pages only, such as 1-3,7,10-"],
    ["pdfChunkByPages", "on", "let chunks run across pages, so that an edited PDF keeps most of them"],
    ["includeHtmlBoilerplate", "off", "keep navigation, page headers and footers in HTML and EPUB"],
    ["csvDelimiter", "<character>", "what separates fields; \\t or tab for a tab (default: find it)"],
    ["csvQuote", "<character>", "what encloses fields; empty for nothing (default: find it)"],
    ["csvEscape", "<character>", "what escapes a quote inside quotes (default: find it)"],
    [
      "csvHeadersInFirstRow",
      "unset",
      "take the first row as the header, or with --no-, none (default: find it)",
    ],
    ["csvSkipRows", "<n>", "rows above the table, read as text (default: find them)"],
  ],
};

const ALL_FLAGS = [CHUNK_FLAGS, INPUT_FLAGS, FOLDER_FLAGS, FORMAT_FLAGS].flatMap((group) => group.flags);

/** An option's name as its flag has it. */
export const kebab = (name: string) => name.replace(/[A-Z]/g, "-$&").toLowerCase();

export function addFlags(
  command: Command,
  groups: readonly FlagGroup[],
  without: (keyof Options)[] = [],
): void {
  for (const { title, flags } of groups) {
    for (const option of flags.filter(([name]) => !without.includes(name)).flatMap(optionsOf))
      command.addOption(option.helpGroup(title));
  }
}

/** A switch is accepted both ways, and its help shows the way that changes something. */
function optionsOf([name, takes, help]: Flag): Option[] {
  const flag = kebab(name);
  if (!takes.startsWith("<")) {
    return [
      new Option(`--${flag}`, help).hideHelp(takes === "on"),
      new Option(`--no-${flag}`, help).hideHelp(takes !== "on"),
    ];
  }
  const option = new Option(`${name === "concurrency" ? "--jobs, " : ""}--${flag} ${takes}`, help);
  if (takes === "<n>") return [option.argParser(wholeNumber)];
  if (takes === "<character>") return [option.argParser((text) => text.replace(/^(\\t|tab)$/, "\t"))];
  if (takes === "<glob>") return [option.argParser(repeated)];
  if (takes === "<list>")
    return [option.argParser((list, held: string[] = []) => [...held, ...list.split(",")])];
  return [option];
}

export const repeated = (value: string, held: string[] = []) => [...held, value];

export function decimal(text: string): number {
  if (!/^(\d+\.?\d*|\.\d+)$/.test(text)) throw new InvalidArgumentError("It must be a number.");
  return Number(text);
}

export function wholeNumber(text: string): number {
  if (!/^\d[\d_]*$/.test(text)) throw new InvalidArgumentError("It must be a whole number.");
  return Number(text.replaceAll("_", ""));
}

/** The API options that a command's flags set. */
export function optionsFrom(command: Command): Options {
  const given = command.opts();
  const options: Options = Object.fromEntries(ALL_FLAGS.map(([name]) => [name, given[name]]));
  if (given.ocr && !given.quiet) options.onPage = showPage;
  return { ...options, password: options.password ?? process.env.CITABLE_PASSWORD };
}

const OPTION_NAMES = new RegExp(
  `(?<![\\w/.-])(?:${ALL_FLAGS.map(([name]) => name)
    .filter((name) => /[A-Z]/.test(name))
    .join("|")})\\b(?!\\.\\w)`,
  "g",
);

/** A message from the API, with its options named as flags. */
export function inFlagWords(message: string): string {
  return message
    .replace(/Set (\w+) to false/, (_, name) => `Pass --no-${kebab(name)}`)
    .replace(/Set oversize to "split"/, "Pass --oversize split")
    .replace(
      /(?<![\w/.-])chunking\.(unit|size|overlap|window|stride|separator|percentile|minChars)s?\b/g,
      (_, name) => `--chunk-${kebab(name)}`,
    )
    .replace(/^The option ([a-zA-Z]+) /, (_, name) => `The option --${kebab(name)} `)
    .replace(
      /the (password|encoding|collection|takeOver|allowRemovals) option/g,
      (_, name) => `--${kebab(name)}`,
    )
    .replace(/more than maxRemovals/, "more than --max-removals")
    .replace(OPTION_NAMES, (name) => `--${kebab(name)}`);
}
