import { ReaderError } from "@citable/core";
import { decodeHTMLStrict } from "entities/decode";

/** Real entities are names, symbols and standard clauses. */
const LONGEST_ENTITY = 2 ** 16;
const DEEPEST_ENTITY = 20;
/** All expansions together may add this many characters, plus a multiple of what has been read. */
const EXPANSION = { free: 2 ** 20, perCharacter: 10 };
const DECLARATION = /<!--[\s\S]*?(?:-->|$)|<!ENTITY\s+([^\s%<]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g;
const REFERENCE = /&([^\s&;]+);/g;

/** Expands the document's own entities and HTML's. It never looks outside the document. */
export class Entities {
  /** An external entity's value is undefined. */
  readonly #declared = new Map<string, string | undefined>();
  readonly #expanded = new Map<string, string>();
  readonly #warn: (message: string) => void;
  #total = 0;

  constructor(warn: (message: string) => void) {
    this.#warn = warn;
  }

  /** Takes the declarations in a DOCTYPE's internal subset. The first of a name holds (XML 1.0, 4.2). */
  declare(doctype: string): void {
    for (const [, name, double, single] of doctype.matchAll(DECLARATION))
      if (name && !this.#declared.has(name)) this.#declared.set(name, double ?? single);
  }

  /** The text for a reference at the given line and offset. */
  resolve(name: string, line: number, offset: number): string {
    const text = this.#expand(name, line, 0);
    this.#total += text.length;
    if (this.#total > EXPANSION.free + offset * EXPANSION.perCharacter) throw refusal(name, line);
    return text;
  }

  #expand(name: string, line: number, depth: number): string {
    const known = this.#expanded.get(name);
    if (known !== undefined) return known;
    if (depth > DEEPEST_ENTITY) throw refusal(name, line);
    const value = this.#declared.get(name);
    const text = value === undefined ? this.#undeclared(name, line) : this.#fill(name, value, line, depth);
    this.#expanded.set(name, text);
    return text;
  }

  #fill(name: string, value: string, line: number, depth: number): string {
    let length = value.length;
    return value.replace(/<\/?[A-Za-z][^<>]*>/g, "").replace(REFERENCE, (_, inner: string) => {
      const text = this.#expand(inner, line, depth + 1);
      length += text.length;
      this.#total += text.length;
      if (length > LONGEST_ENTITY || (depth > 0 && this.#total > EXPANSION.free * EXPANSION.perCharacter))
        throw refusal(name, line);
      return text;
    });
  }

  #undeclared(name: string, line: number): string {
    const reference = `&${name};`;
    const external = this.#declared.has(name);
    const text = external ? reference : decodeHTMLStrict(reference);
    if (text !== reference) return text;
    const cause = external ? "is external, and no other file is ever opened" : "is not declared in this file";
    this.#warn(`The entity ${reference} on line ${line} ${cause}. It is left as written.`);
    return reference;
  }
}

function refusal(name: string, line: number): ReaderError {
  return new ReaderError(
    "limit_exceeded",
    `The entity &${name}; on line ${line} refers to itself or expands to far more text than the file holds.`,
  );
}
