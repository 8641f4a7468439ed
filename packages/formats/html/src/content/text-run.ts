import type { Span } from "@citable/core";
import type { Face } from "./formatting.js";

/** A span's formatting. */
export type Style = Omit<Span, "text">;

/** How a block's words are set, beyond what its spans say. */
export interface Look {
  /** In points, of its first words. */
  size: number;
  smallestSize: number;
  underline: boolean;
  capitals: boolean;
  align: Face["align"];
}

/** Signs that cling to the word after them, and to the word before. */
const OPENS = /[\p{Ps}\p{Pi}\p{Sc}/]$/u;
const CLOSES = /^(?:[\p{Pe}\p{Pf},;:!?%/]|\.)/u;
const WORD = /[\p{L}\p{N}]/u;

/** The text of one block as it arrives, with whitespace collapsed as a browser does, and the lines that it lies on. */
export class TextRun {
  readonly spans: Span[] = [];
  length = 0;
  startLine = 0;
  endLine = 0;
  look: Look | undefined;
  /** The size of the latest words that stand on the line. */
  lastSize: number | undefined;
  #style: Style | undefined;
  /** The latest piece. Looking at the end of a span that has grown by pieces would copy it whole each time. */
  #last = "";
  #gap = "";
  #isApart = false;

  add(source: string, line: number, style: Style, face?: Face): void {
    const first = this.#countLines(source, line);
    if (first !== 0) this.#gap ||= " ";
    if (first < 0) return;
    const text = source.replace(/[ \t\n\f\u00a0]{2,}|[\t\n\f\u00a0]/g, " ").trimStart();
    const words = text.trimEnd();
    if (this.#isApart && !style.script && !OPENS.test(this.#last.slice(-1)) && !CLOSES.test(words))
      this.#gap ||= " ";
    if (this.length > 0 && this.#gap) this.#append(this.#gap, style === this.#style ? style : PLAIN);
    this.#append(words, style);
    this.#gap = words.length < text.length ? " " : "";
    this.#isApart = false;
    if (face && !style.script && WORD.test(words)) this.#see(face);
  }

  /** Adds text with its whitespace. */
  addCode(source: string, line: number): void {
    if (source === "") return;
    this.#countLines(source, line);
    if (this.#gap === "\n" && !source.startsWith("\n")) this.#append("\n", PLAIN);
    this.#gap = "";
    this.#append(source, PLAIN);
  }

  /** Ends a line of code, even an empty one. */
  breakCode(): void {
    this.#append(`${this.#gap}\n`, PLAIN);
    this.#gap = "";
  }

  /** Starts a new line, if more text follows. */
  breakLine(): void {
    this.#gap = "\n";
  }

  /** Keeps the next word apart from the last, where the page parts them by layout and not by a space. */
  separate(): void {
    this.#isApart = true;
  }

  /** Whether the last thing added was a line break. */
  get atLineStart(): boolean {
    return this.#gap === "\n" || this.#last.endsWith("\n");
  }

  /** The text that was added last. */
  get lastPiece(): string {
    return this.#last;
  }

  /** Gives the position of the first character that is no space. */
  #countLines(source: string, line: number): number {
    const first = source.search(/\S/);
    if (first >= 0) {
      this.startLine ||= line + newlines(source, first);
      this.endLine = Math.max(this.endLine, line + newlines(source, source.trimEnd().length));
    }
    return first;
  }

  #see({ size, underline, capitals, align }: Face): void {
    this.lastSize = size;
    this.look ??= { size, smallestSize: size, underline, capitals, align };
    this.look.smallestSize = Math.min(this.look.smallestSize, size);
    // A clause's number often stands outside the line under its title.
    this.look.underline =
      underline && (this.look.underline || this.length - this.#last.length <= LONGEST_NUMBER);
    this.look.capitals &&= capitals;
  }

  #append(text: string, style: Style): void {
    const last = this.spans.at(-1);
    if (last && style === this.#style) last.text += text;
    else this.spans.push(style === PLAIN ? { text } : Object.assign({ text }, style));
    this.#style = style;
    this.#last = text;
    this.length += text.length;
  }
}

/** As in `Section 10.12. `. */
const LONGEST_NUMBER = 15;

/** No formatting. */
export const PLAIN: Style = {};

function newlines(text: string, end: number): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0 && at < end; at = text.indexOf("\n", at + 1)) count++;
  return count;
}
