import { afterAside, CDATA_END, CDATA_START, UNFINISHED } from "./asides.js";
import { type Input, literalAt, textAt } from "./characters.js";
import { MalformedXml, overLimit } from "./faults.js";
import type { XmlListener } from "./listener.js";
import { PrefixScopes } from "./prefix-scopes.js";
import { afterSpace, type Name, startTagAt } from "./start-tag.js";

/** Far above real documents, and low enough that readers may recurse over a tree. */
const MAX_DEPTH = 600;
/** One text or tag is held whole. Base64 pictures inside XML stay well below this. */
const MAX_TOKEN_BYTES = 128 * 2 ** 20;

const EXCLAMATION = 0x21;
const SLASH = 0x2f;
const LESS = 0x3c;
const GREATER = 0x3e;
const QUESTION = 0x3f;

/**
 * Turns UTF-8 XML into a listener's events, and throws `MalformedXml` at the first fault in its structure.
 * Slips that leave the structure sound pass: control characters, unknown entities, a misplaced declaration.
 */
export class Scanner {
  readonly #part: string;
  readonly #listener: XmlListener;
  readonly #scopes = new PrefixScopes();
  readonly #open: Name[] = [];
  #hasRoot = false;
  /** Input from the start of an unfinished token. */
  #held: Uint8Array[] = [];
  /** An unfinished token is tried again once it has doubled, which keeps a long one linear. */
  #bytesUntilRetry = 0;
  #bytesSinceTag = 0;

  constructor(part: string, listener: XmlListener) {
    this.#part = part;
    this.#listener = listener;
  }

  write(piece: Uint8Array): void {
    this.#held.push(piece);
    this.#bytesUntilRetry -= piece.length;
    this.#bytesSinceTag += piece.length;
    if (this.#bytesUntilRetry <= 0 || this.#bytesSinceTag > MAX_TOKEN_BYTES) this.catchUp();
    if (this.#bytesSinceTag > MAX_TOKEN_BYTES)
      throw overLimit(this.#part, "holds a single text of over 128 MB");
  }

  /** Whether some input has not been looked at yet. */
  get isBehind(): boolean {
    return this.#held.length > 1;
  }

  /** Checks that the document is complete. Call it after the last piece, once caught up. */
  end(): void {
    const unclosed = this.#open.at(-1);
    if (unclosed) throw new MalformedXml(`it ends inside <${unclosed.text}>`);
    if (!this.#hasRoot) throw new MalformedXml("it has no root element");
    for (const rest of this.#held) requireBlank(Buffer.from(rest).toString());
  }

  /** Scans all the input so far. */
  catchUp(): void {
    const only = this.#held.length === 1 ? this.#held[0] : undefined;
    const bytes = only ? Buffer.from(only.buffer, only.byteOffset, only.length) : Buffer.concat(this.#held);
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const done = this.#scan({ bytes, view, latin1: bytes.toString("latin1") });
    this.#held = done < bytes.length ? [bytes.subarray(done)] : [];
    this.#bytesUntilRetry = bytes.length - done;
  }

  /** Gives the position of the first token that is unfinished. */
  #scan(input: Input): number {
    const { bytes } = input;
    const last = bytes.length - 1;
    let at = 0;
    while (at < last) {
      const second = bytes[at + 1];
      let next: number;
      if (bytes[at] !== LESS) next = this.#text(input, at);
      else if (second === SLASH) next = this.#endTag(bytes, at);
      else if (second === EXCLAMATION || second === QUESTION) next = this.#aside(input, at);
      else next = this.#startTag(input, at);
      if (next === UNFINISHED) break;
      at = next;
    }
    return at;
  }

  #text(input: Input, start: number): number {
    const end = input.latin1.indexOf("<", start);
    if (end < 0) return UNFINISHED;
    if (this.#open.length > 0) this.#listener.text(textAt(input, start, end));
    else requireBlank(literalAt(input, start, end));
    return end;
  }

  #startTag(input: Input, start: number): number {
    const tag = startTagAt(input, start);
    if (tag === undefined) return UNFINISHED;
    const depth = this.#open.length + 1;
    if (depth === 1 && this.#hasRoot) throw new MalformedXml("it has a second root element");
    if (depth > MAX_DEPTH) throw overLimit(this.#part, `nests more than ${MAX_DEPTH} elements deep`);
    this.#hasRoot = true;
    this.#bytesSinceTag = 0;
    const scopes = this.#scopes;
    if (tag.declares) scopes.enter(tag.attributes, depth);
    this.#listener.open(scopes.name(tag.name.text), scopes.attributes(tag.attributes));
    if (tag.isEmpty) this.#close(tag.name);
    else this.#open.push(tag.name);
    return start + tag.length;
  }

  #endTag(bytes: Buffer, start: number): number {
    const open = this.#open;
    const name = open[open.length - 1];
    if (name === undefined) throw new MalformedXml("an end tag closes nothing");
    const expected = name.bytes;
    let at = start + 2;
    let matched = 0;
    for (; at < bytes.length && matched < expected.length && bytes[at] === expected[matched]; at++) matched++;
    at = afterSpace(bytes, at);
    if (at === bytes.length) return UNFINISHED;
    // The element is given even under the wrong end tag: all that it holds was sound.
    open.pop();
    this.#close(name);
    if (matched < expected.length || bytes[at] !== GREATER)
      throw new MalformedXml(`<${name.text}> is closed by another element's end tag`);
    return at + 1;
  }

  #close(name: Name): void {
    this.#listener.close(this.#scopes.name(name.text));
    this.#scopes.leave(this.#open.length + 1);
  }

  #aside(input: Input, start: number): number {
    const end = afterAside(input.latin1, start);
    if (end !== UNFINISHED && input.latin1.startsWith(CDATA_START, start)) {
      if (this.#open.length === 0) throw new MalformedXml("it has text outside its root element");
      this.#listener.text(literalAt(input, start + CDATA_START.length, end - CDATA_END.length));
    }
    return end;
  }
}

function requireBlank(text: string): void {
  if (/[^ \t\r\n\ufeff]/.test(text)) throw new MalformedXml("it has text outside its root element");
}
