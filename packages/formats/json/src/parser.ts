import { ReaderError } from "@citable/core";
import type { Layout } from "./layout.js";
import type { Token } from "./tokenizer.js";
import type { Container, Value } from "./values.js";

/** Far past real data, and well within the stack. */
const DEEPEST = 500;
/** A container longer than this, in characters, hands its members on as they end instead of holding them. */
const LONGEST_HELD = 2 ** 18;
/** Bad lines past this many are counted in one warning. */
const MOST_LINE_WARNINGS = 100;
/** Python writes `NaN` and `Infinity`. */
const LITERAL = /^(?:true|false|null|NaN|[-+]?(?:Infinity|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?))$/;

interface Open {
  value: Container;
  offset: number;
  count: number;
  expects: "key" | ":" | "value" | ",";
  key: Token | undefined;
}

/** Builds values from tokens and gives them to the layout, whole if they are small and member by member if not. */
export class Parser {
  /** A fault ended the read. */
  stopped = false;
  readonly #layout: Layout;
  readonly #byLine: boolean;
  readonly #open: Open[] = [];
  /** How many of the open containers, from the outermost, the layout has opened too. */
  #streamed = 0;
  #documents = 0;
  /** The first document, until it is known whether it is the only one. */
  #first: Value | undefined;
  #inSequence = false;
  #hasValue = false;
  #lastLine = 1;
  #badLine = 0;
  #badLines = 0;

  /** With `byLine`, a fault costs its own line only. */
  constructor(layout: Layout, byLine: boolean) {
    this.#layout = layout;
    this.#byLine = byLine;
    if (byLine) this.#startSequence();
  }

  add(token: Token): void {
    if (this.stopped || token.line === this.#badLine) return;
    const cutShort = this.#byLine && token.opensLine && token.type === "{" && this.#open.length > 0;
    const fault = cutShort ? "the record is not closed" : this.#take(token);
    if (fault === undefined) this.#lastLine = token.line;
    else if (!this.#byLine) this.#stop(token.line, fault);
    else if (this.#open.length > 0 && token.line > this.#lastLine) {
      this.#skipRecord(this.#lastLine, "the record is not closed");
      this.add(token);
    } else this.#skipRecord(token.line, fault);
  }

  end(): void {
    const inner = this.#open.at(-1);
    if (inner) {
      const fault = `the file ends inside an ${inner.value.kind}`;
      if (this.#byLine) this.#skipRecord(this.#lastLine, fault);
      else this.#stop(this.#lastLine, fault);
    }
    this.#finish();
    const unnamed = this.#badLines - MOST_LINE_WARNINGS;
    if (unnamed > 0)
      this.#layout.warn(`${unnamed} more invalid lines were left out, the last being line ${this.#badLine}.`);
  }

  /** Gives the fault, if the token does not belong here. */
  #take(token: Token): string | undefined {
    const { type } = token;
    if (type === "fault") return token.text;
    const inner = this.#open.at(-1);
    // A language model's answer is often saved with its Markdown fence.
    if (!inner && type === "word" && token.text.startsWith("```")) return undefined;
    if (!inner) return type === "," && this.#documents > 0 ? undefined : this.#value(token, inner);
    const isObject = inner.value.kind === "object";
    const start = isObject ? "key" : "value";
    const closer = isObject ? "}" : "]";
    if (type === closer && (inner.expects === "," || inner.expects === start))
      return void this.#close(token.line);
    if (inner.expects === "value") return this.#value(token, inner);
    if (inner.expects === "key") {
      if (type !== "string" && type !== "word") return unexpected(token, "a key");
      inner.key = token;
      inner.expects = ":";
    } else if (type === inner.expects) inner.expects = type === ":" ? "value" : start;
    else return unexpected(token, inner.expects === ":" ? '":"' : `"," or "${closer}"`);
    return undefined;
  }

  #value(token: Token, parent: Open | undefined): string | undefined {
    const { type, text, line } = token;
    const opens = type === "{" || type === "[";
    if (parent && type === "word" && token.endsFile) return "the file ends inside a value";
    if (!opens && type !== "string" && !(type === "word" && LITERAL.test(text)))
      return unexpected(token, "a value");
    if (opens && this.#open.length === DEEPEST) {
      const fault = `values are nested over ${DEEPEST} deep`;
      if (this.#byLine) return fault;
      throw new ReaderError("limit_exceeded", `On line ${line}, ${fault}.`);
    }
    if (parent) parent.expects = ",";
    else if (this.#documents > 0) this.#startSequence();
    const key = parent?.key?.text ?? String(parent ? parent.count++ : this.#documents++);
    const startLine = parent?.key?.line ?? line;
    if (!opens) {
      this.#complete({ kind: type === "string" ? type : "literal", text, key, startLine, endLine: line });
    } else {
      this.#open.push({
        value: { kind: type === "{" ? "object" : "array", members: [], key, startLine, endLine: line },
        offset: token.offset,
        count: 0,
        expects: type === "{" ? "key" : "value",
        key: undefined,
      });
    }
    this.#streamLong(token.offset);
    return undefined;
  }

  #streamLong(offset: number): void {
    for (let next = this.#open[this.#streamed]; next; next = this.#open[++this.#streamed]) {
      if (offset - next.offset <= LONGEST_HELD) return;
      this.#layout.open(next.value);
      for (const member of next.value.members.splice(0)) this.#layout.add(member);
    }
  }

  #close(line: number, broken = false): void {
    const closed = this.#open.pop();
    if (!closed) return;
    closed.value.endLine = line;
    if (this.#streamed > this.#open.length) {
      this.#streamed--;
      this.#layout.close();
    } else if (!broken || closed.value.members.length > 0) this.#complete(closed.value);
  }

  #complete(value: Value): void {
    this.#hasValue = true;
    const parent = this.#open.at(-1);
    if (!parent && !this.#inSequence) this.#first = value;
    else if (parent && this.#open.length > this.#streamed) parent.value.members.push(value);
    else this.#layout.add(value);
  }

  /** Several documents are read as the items of one array. */
  #startSequence(): void {
    if (this.#inSequence) return;
    this.#inSequence = true;
    this.#layout.open({ kind: "array", members: [], key: "", startLine: 1, endLine: 1 });
    if (this.#first) this.#layout.add(this.#first);
    this.#first = undefined;
  }

  #skipRecord(line: number, fault: string): void {
    const from = this.#open[0]?.value.startLine ?? line;
    if (this.#open.length === 0) this.#documents++;
    const loss = this.#streamed > 0 ? "the rest of it was left out" : "it was left out";
    this.#open.length = this.#streamed;
    while (this.#open.length > 0) this.#close(line);
    this.#badLine = line;
    const subject = from < line ? `The record on lines ${from} to ${line}` : `Line ${line}`;
    if (++this.#badLines <= MOST_LINE_WARNINGS)
      this.#layout.warn(`${subject} is not valid JSON, so ${loss}: ${fault}.`);
  }

  #stop(line: number, fault: string): void {
    const message = `The JSON breaks on line ${line}: ${fault}.`;
    if (!this.#hasValue) throw new ReaderError("corrupt", message);
    this.stopped = true;
    while (this.#open.length > 0) this.#close(this.#lastLine, true);
    this.#finish();
    this.#layout.warn(`${message} Only what came before was read.`);
  }

  #finish(): void {
    if (this.#first) this.#layout.add(this.#first);
    if (this.#inSequence) this.#layout.close();
    this.#first = undefined;
    this.#inSequence = false;
  }
}

function unexpected(token: Token, wanted: string): string {
  return `expected ${wanted} and found ${JSON.stringify(token.text.slice(0, 30))}`;
}
