import { FENCE, type LineKind, lineKind, TABLE_RULE } from "./line-kind.js";

export interface Line {
  text: string;
  kind: LineKind;
  /** It follows a blank line, or is the first. */
  opensBlock: boolean;
  /** It is a table's header, or the rule under it. */
  isHeader: boolean;
}

/** How a chunk's text is laid out. */
export interface Layout {
  /** The lines that are not blank. */
  lines: Line[];
  /** `data` is mostly tables, code or records. */
  form: "prose" | "data" | "slide";
}

interface Hints {
  source: string | undefined;
  /** Citable's chunks only. */
  kind?: string;
  markdown?: string;
}

const DATA_KINDS = ["csv", "excel", "json", "xml"];
const DATA_FILE =
  /\.(?:csv|tsv|xlsx?|xlsm|ods|jsonl?|ndjson|xml|ya?ml|toml|ini|log|sql|[jt]sx?|py|java|c|h|cpp|cs|go|rs|rb|sh|css)$/i;
const SLIDE_FILE = /\.(?:pptx?|pptm|ppsx|odp)$/i;

export const isData = (kind: LineKind) => kind === "table" || kind === "code" || kind === "record";

export function layoutOf(text: string, { source = "", kind, markdown }: Hints): Layout {
  const lines = linesOf(text);
  const marked = markdown === undefined || markdown === text ? lines : linesOf(markdown);
  if (marked !== lines) adoptEdges(lines, marked);
  markHeaders(lines, markdown !== undefined && marked.some(isNamedHeader));
  if (kind === "powerpoint" || SLIDE_FILE.test(source)) return { lines, form: "slide" };
  const isDataFile = DATA_KINDS.includes(kind ?? "") || DATA_FILE.test(source);
  return { lines, form: isDataFile || isMostlyData(marked) ? "data" : "prose" };
}

function linesOf(text: string): Line[] {
  const lines: Line[] = [];
  let [opensBlock, isFenced] = [true, false];
  for (const line of text.split(/\r\n?|\n/)) {
    const isBlank = line.trim() === "";
    const isFence = FENCE.test(line);
    if (isFence) isFenced = !isFenced;
    if (!isBlank)
      lines.push({
        text: line,
        kind: isFence || isFenced ? "code" : lineKind(line),
        opensBlock,
        isHeader: false,
      });
    opensBlock = isBlank;
  }
  return lines;
}

/** Plain text loses the marks of headings, code and one-column tables, which the Markdown still has. */
function adoptEdges(lines: Line[], marked: Line[]): void {
  for (const at of [0, -1]) {
    const [line, kind] = [lines.at(at), marked.at(at)?.kind];
    if (line && kind && kind !== "prose" && kind !== "record") line.kind = kind;
  }
}

function isMostlyData(lines: Line[]): boolean {
  let balance = 0;
  for (const { text, kind } of lines)
    if (kind !== "heading") balance += isData(kind) ? text.length : -text.length;
  return balance > 0;
}

const isRule = (line: Line | undefined) => line?.kind === "table" && TABLE_RULE.test(line.text.slice(0, 200));

const isNamedHeader = (line: Line, at: number, lines: Line[]) =>
  isRule(lines[at + 1]) && /[^\s|]/.test(line.text);

const NUMBER_CELL = /(?:^|[\t|,;]) *-?\d[\d.]* *(?:$|[\t|,;])/;

/** A table's first row is a header if a rule follows it or it holds no number. */
function markHeaders(lines: Line[], isDeclared: boolean): void {
  for (const [at, line] of lines.entries()) {
    if (line.kind !== "table") continue;
    const next = lines[at + 1];
    const opensTable = (line.opensBlock || lines[at - 1]?.kind !== "table") && next?.kind === "table";
    line.isHeader =
      isRule(line) || isRule(next) || (opensTable && (isDeclared || !NUMBER_CELL.test(line.text)));
  }
}

/** What a chunk says, for comparing: without table headers, letter case or runs of white space. */
export function comparableText({ lines }: Layout): string {
  const body = lines.filter((line) => !line.isHeader);
  return folded((body.length > 0 ? body : lines).map((line) => line.text).join(" "));
}

export const folded = (text: string) =>
  text
    .toLowerCase()
    .replace(/\s{2,}|[^\S ]/g, " ")
    .trim();
