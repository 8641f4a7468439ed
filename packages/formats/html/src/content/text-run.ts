import type { Span } from "@citable/core";

/** A span's formatting. */
export type Style = Omit<Span, "text">;

/** The text of one block as it arrives, with whitespace collapsed as a browser does, and the lines that it lies on. */
export class TextRun {
  readonly spans: Span[] = [];
  length = 0;
  startLine = 0;
  endLine = 0;
  #style: Style | undefined;
  #gap = "";

  add(source: string, line: number, style: Style, preformatted = false): void {
    const first = source.search(/\S/);
    if (first >= 0) {
      this.startLine ||= line + newlines(source, first);
      this.endLine = Math.max(this.endLine, line + newlines(source, source.trimEnd().length));
    }
    if (preformatted) {
      this.#gap = source.endsWith("\n") ? "\n" : "";
      return void this.#append(source, style);
    }
    if (first !== 0) this.#gap ||= " ";
    if (first < 0) return;
    const text = source.replace(/[ \t\n\f\u00a0]{2,}|[\t\n\f\u00a0]/g, " ").trimStart();
    const words = text.trimEnd();
    if (this.length > 0 && this.#gap) this.#append(this.#gap, style === this.#style ? style : PLAIN);
    this.#append(words, style);
    this.#gap = words.length < text.length ? " " : "";
  }

  /** Starts a new line, if more text follows. */
  breakLine(): void {
    this.#gap = "\n";
  }

  /** Whether the last thing added was a line break. */
  get atLineStart(): boolean {
    return this.#gap === "\n";
  }

  #append(text: string, style: Style): void {
    const last = this.spans.at(-1);
    if (last && style === this.#style) last.text += text;
    else this.spans.push({ ...style, text });
    this.#style = style;
    this.length += text.length;
  }
}

/** No formatting. */
export const PLAIN: Style = {};

function newlines(text: string, end: number): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0 && at < end; at = text.indexOf("\n", at + 1)) count++;
  return count;
}
