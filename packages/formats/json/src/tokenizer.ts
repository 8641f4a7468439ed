/** A piece of JSON syntax. A `word` is anything unquoted, and a `fault`'s text says what is wrong. */
export interface Token {
  type: "{" | "}" | "[" | "]" | ":" | "," | "string" | "word" | "fault";
  text: string;
  line: number;
  /** Characters before it in the file. */
  offset: number;
  /** It stands in its line's first column. */
  opensLine: boolean;
  /** The file ends with its last character, so a number may have lost digits. */
  endsFile: boolean;
}

const WORD = /[^\s{}[\]:,"]*/y;
const STRING_RUN = { '"': /[^"\\\n]*/y, "'": /[^'\\\n]*/y };
const ESCAPES: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };
const UNFINISHED = -1;

/** Splits JSON with comments into tokens, wherever the pieces of text happen to end. */
export class Tokenizer {
  line = 1;
  readonly #emit: (token: Token) => void;
  readonly #byLine: boolean;
  #text = "";
  #offset = 0;
  #lineOffset = 0;
  #retryLength = 0;
  #ended = false;

  /** With `byLine`, a stray `/*` cannot swallow the lines after its own. */
  constructor(emit: (token: Token) => void, byLine: boolean) {
    this.#emit = emit;
    this.#byLine = byLine;
  }

  write(piece: string): void {
    this.#text += piece;
    if (this.#text.length >= this.#retryLength) this.#scan();
  }

  end(): void {
    this.#ended = true;
    this.#scan();
  }

  #scan(): void {
    let at = 0;
    while (at < this.#text.length) {
      const next = this.#step(at);
      if (next === UNFINISHED) break;
      at = next;
    }
    this.#text = this.#text.slice(at);
    this.#offset += at;
    // Waiting for twice as much keeps a very long token linear.
    this.#retryLength = this.#text.length * 2;
  }

  #step(at: number): number {
    const char = this.#text.charAt(at);
    switch (char) {
      case "\n":
        this.line++;
        this.#lineOffset = this.#offset + at + 1;
        return at + 1;
      case "{":
      case "}":
      case "[":
      case "]":
      case ":":
      case ",":
        return this.#token(char, char, at, at + 1);
      case '"':
      case "'":
        return this.#string(char, at);
      case "/":
        return this.#comment(at);
      default:
        // Control characters include RFC 7464's record separator, and joined files keep their byte-order marks.
        return char <= " " || char.trim() === "" ? at + 1 : this.#word(at);
    }
  }

  #word(at: number): number {
    const end = endOf(WORD, this.#text, at);
    if (end === this.#text.length && !this.#ended) return UNFINISHED;
    const word = this.#text.slice(at, end);
    const comment = word.indexOf("/");
    const text = comment > 0 ? word.slice(0, comment) : word;
    return this.#token("word", text, at, at + text.length);
  }

  #string(quote: '"' | "'", at: number): number {
    const text = this.#text;
    let end = endOf(STRING_RUN[quote], text, at + 1);
    while (text[end] === "\\" && end + 1 < text.length && text[end + 1] !== "\n")
      end = endOf(STRING_RUN[quote], text, end + 2);
    if (text[end] === quote) return this.#token("string", unescaped(text.slice(at + 1, end)), at, end + 1);
    if (text[end] === "\\") end++;
    if (end < text.length) return this.#token("fault", "a string has no closing quote", at, end);
    return this.#ended ? this.#token("fault", "the file ends inside a string", at, end) : UNFINISHED;
  }

  #comment(at: number): number {
    const text = this.#text;
    const kind = text[at + 1];
    if (kind !== "/" && kind !== "*") return this.#word(at);
    const newline = kind === "/" || this.#byLine ? text.indexOf("\n", at) : -1;
    if (kind === "/") return newline >= 0 ? newline : this.#ended ? text.length : UNFINISHED;
    const reach = newline >= 0 ? newline : text.length;
    const length = text.slice(at, reach).indexOf("*/", 2);
    if (length < 0) {
      return newline >= 0 || this.#ended
        ? this.#token("fault", "a comment is not closed", at, reach)
        : UNFINISHED;
    }
    for (let inside = at; inside < at + length; inside++) if (text[inside] === "\n") this.line++;
    return at + length + 2;
  }

  #token(type: Token["type"], text: string, at: number, end: number): number {
    const offset = this.#offset + at;
    const endsFile = this.#ended && end === this.#text.length;
    this.#emit({ type, text, line: this.line, offset, opensLine: offset === this.#lineOffset, endsFile });
    return end;
  }
}

function endOf(run: RegExp, text: string, at: number): number {
  run.lastIndex = at;
  run.test(text);
  return run.lastIndex;
}

/** An escape that JSON lacks, as in a hand-typed Windows path, keeps its backslash. */
function unescaped(raw: string): string {
  if (!raw.includes("\\")) return raw;
  return raw.replace(/\\(?:u([\da-fA-F]{4})|(["'\\/bfnrt]))/g, (_, hex: string | undefined, char: string) =>
    hex ? String.fromCharCode(Number.parseInt(hex, 16)) : (ESCAPES[char] ?? char),
  );
}
