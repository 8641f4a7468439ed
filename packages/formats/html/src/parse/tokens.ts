import { Tokenizer } from "htmlparser2";
import { remembering } from "./remembering.js";
import { WholeText } from "./whole-text.js";

/** A start tag, with names in lower case. */
export interface Tag {
  readonly name: string;
  readonly attributes: Record<string, string | undefined>;
  readonly line: number;
}

/** Takes a page's tokens as written. */
export interface TokenSink {
  start(tag: Tag, selfClosing: boolean): void;
  end(name: string): void;
  text(text: string, line: number): void;
  cdata(text: string, line: number): void;
  unclosedComment(line: number): void;
  inForeignContent(): boolean;
}

/** htmlparser2's tokenizer with line numbers. Its parser is passed over: each tag costs it the depth of the page. */
export function tokenize(receiver: TokenSink): { write(text: string): void; end(): void } {
  const sink = new WholeText(receiver);
  const window = new TextWindow();
  const nameOf = remembering(sharedName);
  let tag: Tag = { name: "", attributes: {}, line: 1 };
  let attribute = "";
  let value = "";
  let ended = false;
  const pass = (_start: number, end: number) => void window.lineAt(end);
  const tokenizer = new Tokenizer(
    { recognizeSelfClosing: true },
    {
      onopentagname(start, end) {
        const line = window.lineAt(start);
        tag = { name: nameOf(window.slice(start, end)), attributes: {}, line };
      },
      onattribname(start, end) {
        attribute = nameOf(window.slice(start, end));
      },
      onattribdata(start, end) {
        window.lineAt(start);
        value += window.slice(start, end);
      },
      onattribentity(codePoint) {
        value += String.fromCodePoint(codePoint);
      },
      onattribend() {
        tag.attributes[attribute] ??= value;
        value = "";
      },
      onopentagend: () => sink.start(tag, false),
      onselfclosingtag: () => sink.start(tag, true),
      onclosetag(start, end) {
        window.lineAt(start);
        sink.end(nameOf(window.slice(start, end)));
      },
      ontext(start, end) {
        // The tokenizer offers the stump of a tag as text when the file is cut inside it.
        if (start < 0 || (ended && window.slice(start - 1, start) === "<")) return;
        const line = window.lineAt(start);
        sink.textAt(start, window.slice(start, end), line);
      },
      ontextentity: (codePoint, end) => sink.text(String.fromCodePoint(codePoint), window.lineAt(end - 1)),
      oncdata(start, end, offset) {
        const line = window.lineAt(start);
        sink.cdata(window.slice(start, end - offset), line);
      },
      oncomment(start, end) {
        if (ended) sink.unclosedComment(window.lineAt(start));
        pass(start, end);
      },
      ondeclaration: pass,
      onprocessinginstruction: pass,
      onend() {},
      isInForeignContext: () => sink.inForeignContent(),
    },
  );
  return {
    write(text) {
      window.add(text);
      tokenizer.write(text);
    },
    end() {
      ended = true;
      tokenizer.end();
      sink.flush();
    },
  };
}

/** A name in lower case, as a property's key. V8 keeps one copy of each, so that every later test of it is quick. */
function sharedName(written: string): string {
  return Object.keys({ [written.toLowerCase()]: true })[0] ?? "";
}

/** The pieces of text that tokens may still refer to, addressed by position in the whole. */
class TextWindow {
  readonly #pieces: string[] = [];
  #offset = 0;
  #line = 1;
  /** The first newline of the first piece that is not yet counted, or -1. */
  #newline = -1;

  add(piece: string): void {
    if (this.#pieces.push(piece) === 1) this.#newline = piece.indexOf("\n");
  }

  /** The line of a position. Text before it may be forgotten. */
  lineAt(position: number): number {
    for (let piece = this.#pieces[0]; piece !== undefined; piece = this.#pieces[0]) {
      while (this.#newline >= 0 && this.#offset + this.#newline < position) {
        this.#line++;
        this.#newline = piece.indexOf("\n", this.#newline + 1);
      }
      if (position < this.#offset + piece.length) break;
      this.#offset += piece.length;
      this.#pieces.shift();
      this.#newline = this.#pieces[0]?.indexOf("\n") ?? -1;
    }
    return this.#line;
  }

  slice(start: number, end: number): string {
    let text = "";
    let offset = this.#offset;
    for (const piece of this.#pieces) {
      if (offset >= end) break;
      text += piece.slice(Math.max(0, start - offset), end - offset);
      offset += piece.length;
    }
    return text;
  }
}
