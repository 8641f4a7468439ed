import type { ContentBlock, Place, Warning } from "@citable/core";
import { base64Warning, withoutBase64 } from "@citable/records";
import { matchAt, newlinesIn, type Rewriter } from "./rewriting.js";

/** Neither has a space, so a link or attribute that held the data keeps its syntax. */
export const ADDRESS_STAND_IN = "data:…";
const BLOB_STAND_IN = "(binary-data)";

/** A `data:` address with less is an example in the text. The smallest GIF has more. */
const SHORTEST_PAYLOAD = 32;
/** Encoders wrap at 64 or 76 characters, and editors near that. A shorter line is the last, or is a word. */
const SHORTEST_LINE = 40;
/** A run of this many characters may be the start of bare base64. */
const BLOB_PROBE = 60;
/** Base64 has about one small letter to each capital. Paths and names in camel case have many more. */
const MOST_SMALL_LETTERS_PER_CAPITAL = 3;

const BREAK = String.raw`(?:[ \t]{0,8}\\?\n[ \t>]{0,80}| |\\r\\n|\\n|&#10;|&#xA;|%0D%0A|%0A)`;
const SIGN = String.raw`(?:[\w+/-]|%2[BF]|\\[/+_]|&#(?:43|47|x2[BF]);)`;
/** The address may itself be percent-encoded inside another, as a badge's logo is. */
const ADDRESS = new RegExp(
  String.raw`data(?::|%3A)([\w.+/;=%\\ -]{0,200}?)(?:;|%3B) ?base64(?:,|%2C)${BREAK}?(?=${SIGN}{${SHORTEST_PAYLOAD}}|${SIGN}{1,${SHORTEST_PAYLOAD}}${BREAK}${SIGN}{${SHORTEST_LINE}})`,
  "iy",
);
const SCHEME = /data(?::|%3A)/gi;
const RUN = new RegExp(`${SIGN}{1,256}`, "iy");
const PADDING = /(?:=|%3D|\\=|&#61;){1,2}/iy;
const NEXT_LINE = new RegExp(`(${BREAK})(${SIGN}{0,256})(={0,2})`, "iy");
const ENDS_ADDRESS = /[)>"'](?![\p{L}])| +["'(]| \d+[wx]\b/uy;
/** What follows an address in `srcset`. */
const SIZE = /^\d+[wx]$/;
const ENDS_LINE = /[ \t]{0,8}(?:\n|$)/y;
/** One long line, or several of one width. */
const BLOB = /[A-Za-z\d+/]{256}|([A-Za-z\d+/]{60,255})((?:(?:\n[ \t>]{0,80}|\\n)[A-Za-z\d+/]{60,255}){3,4})/y;
/** The end of a host's name, and the folders, in an address that leads up to the data. */
const FOLDERS = /(?:[a-z]{2,20}\/){1,8}/y;

/** The data being passed over. */
interface Payload {
  /** Characters so far, and those of them on the current line. */
  length: number;
  lineLength: number;
  /** Set once it has gone on to another line. */
  previousLineLength?: number;
}

/** Takes base64 out of Markdown before it is parsed, and keeps count of the lines that go with it. */
export class Base64Filter implements Rewriter {
  readonly lookahead = 4096;
  /** The lines of the filtered text that lost line breaks, each with the total lost up to its end. */
  readonly #joins: { line: number; total: number }[] = [];
  /** The lines that lost data other than a picture, for which alt text stands. */
  readonly #unreported: number[] = [];
  #reported = 0;
  #followsDot = false;
  #payload: Payload | undefined;
  #line: number;

  constructor(firstLine = 1) {
    this.#line = firstLine;
  }

  step(text: string, limit: number): { output: string; used: number } {
    let output = "";
    let at = 0;
    let scheme = -1;
    const keep = (end: number) => {
      const kept = text.slice(at, end);
      this.#line += newlinesIn(kept);
      if (kept) this.#followsDot = kept.endsWith(".");
      output += kept;
      at = end;
    };
    while (at < limit) {
      if (this.#payload) {
        at = this.#passOver(this.#payload, text, at);
        continue;
      }
      if (scheme < at) scheme = matchAt(SCHEME, text, at)?.index ?? text.length;
      keep(nextLongRun(text, at, Math.min(scheme, limit)));
      if (at === limit) break;
      const address = matchAt(ADDRESS, text, at);
      if (address) {
        if (!/^image/i.test(address[1] ?? "")) this.#unreported.push(this.#line);
        this.#join(address[0]);
        at += address[0].length;
      } else if (isBlobAt(text, at)) {
        if (this.#followsDot) keep(at + (matchAt(FOLDERS, text, at)?.[0].length ?? 0));
        this.#unreported.push(this.#line);
      } else {
        keep(at + (at === scheme ? 1 : BLOB_PROBE));
        continue;
      }
      output += address ? ADDRESS_STAND_IN : BLOB_STAND_IN;
      this.#payload = { length: 0, lineLength: 0 };
    }
    return { output, used: at };
  }

  /** Gives a block the lines that it has in the file, and the warnings for what it lost. Call it in order. */
  restore(block: ContentBlock): void {
    const warnings: Warning[] = [];
    for (; (this.#unreported[this.#reported] ?? Infinity) <= (block.location?.endLine ?? 0); this.#reported++)
      warnings.push(base64Warning(this.#inFile(this.#unreported[this.#reported] ?? 0)));
    if (warnings.length > 0) block.warnings = [...(block.warnings ?? []), ...warnings];
    if (this.#joins.length === 0) return;
    const rows = block.type === "table" ? [...(block.header ?? []), ...block.rows] : [];
    for (const { location } of [block, ...rows]) if (location) this.#restoreLines(location);
  }

  #restoreLines(place: Place): void {
    if (place.startLine !== undefined) place.startLine = this.#inFile(place.startLine);
    if (place.endLine !== undefined) place.endLine = this.#inFile(place.endLine + 1) - 1;
  }

  #inFile(line: number): number {
    let low = 0;
    for (let high = this.#joins.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if ((this.#joins[middle]?.line ?? line) < line) low = middle + 1;
      else high = middle;
    }
    return line + (this.#joins[low - 1]?.total ?? 0);
  }

  /** One step through the data: some of a line, a line break, or its end. */
  #passOver(payload: Payload, text: string, at: number): number {
    const run = matchAt(RUN, text, at)?.[0];
    if (run) {
      payload.length += run.length;
      payload.lineLength += run.length;
      return at + run.length;
    }
    const padding = matchAt(PADDING, text, at)?.[0] ?? "";
    const lineBreak = padding ? undefined : breakWithin(payload, text, at);
    if (lineBreak === undefined) {
      this.#payload = undefined;
      return at + padding.length;
    }
    this.#join(lineBreak);
    payload.previousLineLength = payload.lineLength;
    payload.lineLength = 0;
    return at + lineBreak.length;
  }

  #join(removed: string): void {
    if (!removed.includes("\n")) return;
    const last = this.#joins.at(-1);
    if (last?.line === this.#line) last.total++;
    else this.#joins.push({ line: this.#line, total: (last?.total ?? 0) + 1 });
  }
}

/** Where `BLOB_PROBE` characters of base64 next start, or `limit`. It looks back from each probe, and so skips most text. */
function nextLongRun(text: string, from: number, limit: number): number {
  for (let start = from; start < limit; ) {
    let at = start + BLOB_PROBE - 1;
    while (at >= start && isBase64(text.charCodeAt(at))) at--;
    if (at < start) return start;
    start = at + 1;
  }
  return limit;
}

/** A letter, a digit, `/` or `+`. */
function isBase64(code: number): boolean {
  return (
    (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || (code >= 47 && code <= 57) || code === 43
  );
}

function isBlobAt(text: string, at: number): boolean {
  const [sample, first, rest] = matchAt(BLOB, text, at) ?? [];
  if (!sample) return false;
  const lines = rest?.split(/\n[ \t>]*|\\n/).slice(1) ?? [];
  if (lines.slice(0, -1).some((line) => line.length !== lines[0]?.length)) return false;
  const joined = first ? [first, ...lines].join("\n") : sample;
  const count = (letters: RegExp) => joined.match(letters)?.length ?? 0;
  return (
    withoutBase64(joined) !== joined && count(/[a-z]/g) <= MOST_SMALL_LETTERS_PER_CAPITAL * count(/[A-Z]/g)
  );
}

/** The break at `at`, if what follows it is more of the data and not the document's next words. */
function breakWithin(payload: Payload, text: string, at: number): string | undefined {
  const [whole, lineBreak = "", run = "", padding = ""] = matchAt(NEXT_LINE, text, at) ?? [];
  if (whole === undefined || run + padding === "" || SIZE.test(run + padding)) return undefined;
  if (run.length >= SHORTEST_LINE) return lineBreak;
  const { length, lineLength, previousLineLength } = payload;
  const isWrapped = previousLineLength !== undefined;
  if (isWrapped ? lineLength < Math.min(previousLineLength, BLOB_PROBE) : lineBreak === " ") return undefined;
  const end = at + whole.length;
  if (matchAt(ENDS_ADDRESS, text, end))
    return isWrapped || (length + run.length + padding.length) % 4 === 0 ? lineBreak : undefined;
  const isComplete = (length + run.length + padding.length) % 4 === 0 && !run.startsWith("-");
  const isLast =
    isComplete && (padding !== "" || (isWrapped && (matchAt(ENDS_LINE, text, end) || text[end] === "\\")));
  return isLast ? lineBreak : undefined;
}
