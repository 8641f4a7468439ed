import type { Tag, TokenSink } from "./tokens.js";

/** Longer text, such as a bundled script, goes on in parts, so that memory stays flat. */
const LONGEST_HELD_CHARS = 64 * 1024;

/** Joins text that the tokenizer cut at the end of a piece, so that no rule takes half a word for a whole one. */
export class WholeText implements TokenSink {
  #held = "";
  #line = 1;
  #end = 0;

  constructor(private readonly sink: TokenSink) {}

  /** Takes text as written, with its position in the file. */
  textAt(position: number, text: string, line: number): void {
    if (position !== this.#end || this.#held.length > LONGEST_HELD_CHARS) this.flush();
    if (this.#held === "") this.#line = line;
    this.#held += text;
    this.#end = position + text.length;
  }

  /** Passes on the text that is held. */
  flush(): void {
    if (this.#held !== "") this.sink.text(this.#held, this.#line);
    this.#held = "";
  }

  start(tag: Tag, selfClosing: boolean): void {
    this.flush();
    this.sink.start(tag, selfClosing);
  }

  end(name: string): void {
    this.flush();
    this.sink.end(name);
  }

  text(text: string, line: number): void {
    this.flush();
    this.sink.text(text, line);
  }

  cdata(text: string, line: number): void {
    this.flush();
    this.sink.cdata(text, line);
  }

  unclosedComment(line: number): void {
    this.flush();
    this.sink.unclosedComment(line);
  }

  inForeignContent(): boolean {
    return this.sink.inForeignContent();
  }
}
