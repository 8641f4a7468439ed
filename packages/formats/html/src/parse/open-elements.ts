import { type ReadContext, ReaderError } from "@citable/core";
import {
  BLOCKS,
  FORMATTING,
  headingLevel,
  RAW_TEXT,
  SCOPES,
  TABLE_PARTS,
  UNSHOWN,
  VOID,
} from "./elements.js";
import type { Tag, TokenSink } from "./tokens.js";

/** Far past any page that leaves a tag open on each line, and still a few megabytes. */
const DEEPEST = 50_000;

/** CDATA in these is meant as text, whatever the file is called. */
const CDATA_HOLDERS = ["pre", "code", "ac:structured-macro", "ac:macro", "ac:plain-text-body", "ac:link"];

/** What to do when an element ends. */
export type Closer = (() => void) | undefined;

/** Takes a page's elements, each ended once. */
export interface ElementSink {
  open(tag: Tag): Closer;
  text(text: string, line: number): void;
  /** Takes text that a browser would pass over as a comment. */
  unshown(text: string): void;
}

interface Open {
  key: string;
  line: number;
  close: Closer;
  /** Positions of the nearest elements at or below this one that stop a search, so that none walks the stack. */
  scope: number;
  block: number;
  itemScope: number;
}

/** Supplies the tags that a page implies, and ignores those that a browser would (WHATWG HTML, 13.2.6). */
export class OpenElements implements TokenSink {
  readonly #stack: Open[] = [];
  readonly #positions = new Map<string, number[]>();
  readonly #sink: ElementSink;
  readonly #context: ReadContext;
  readonly #isXml: boolean;
  /** The page calls itself XHTML, though it may be tag soup. */
  #isXhtml = false;

  constructor(sink: ElementSink, context: ReadContext, isXml: boolean) {
    this.#sink = sink;
    this.#context = context;
    this.#isXml = isXml;
  }

  start(tag: Tag, selfClosing: boolean): void {
    const { name } = tag;
    if (name === "html" && tag.attributes.xmlns?.endsWith("/xhtml")) this.#isXhtml = true;
    if (name === "html" || name === "head" || name === "body") return void this.#sink.open(tag);
    if (TABLE_PARTS.has(name)) {
      if (this.#last("table") < 0) return void this.#sink.text(" ", tag.line);
      this.#prepareTablePart(tag);
    } else this.#endImplied(name);
    if (VOID.has(name) || (selfClosing && this.#mayBeEmpty(tag))) this.#sink.open(tag)?.();
    else this.#push(tag);
  }

  #mayBeEmpty(tag: Tag): boolean {
    const { name } = tag;
    if (this.#isXml || RAW_TEXT.has(name) || UNSHOWN.has(name)) return true;
    return /^(svg|math|time)$|:/.test(name) || isPageMarker(tag) || this.inForeignContent();
  }

  end(name: string): void {
    const at = this.#last(keyOf(name));
    const top = this.#stack.at(-1);
    if (!top || at < 0) {
      if (name === "p" || name === "br") this.#sink.open({ name, attributes: {}, line: 0 })?.();
    } else if (name === "table" || name === "template") this.#popTo(at);
    else if (TABLE_PARTS.has(name)) {
      if (at > this.#last("table")) this.#popTo(at);
    } else if (
      at === this.#stack.length - 1 ||
      at >= (BLOCKS.has(name) || /^(button|select|noscript|svg)$/.test(name) ? top.scope : top.block)
    )
      this.#popTo(at);
    else if (FORMATTING.has(name) && at > top.scope) this.#endInPlace(at);
  }

  text(text: string, line: number): void {
    this.#sink.text(text, line);
  }

  cdata(text: string, line: number): void {
    const isText =
      this.#isXml ||
      this.#isXhtml ||
      this.inForeignContent() ||
      CDATA_HOLDERS.some((name) => this.#last(name) >= 0);
    if (isText) this.#sink.text(text, line);
    else this.#sink.unshown(text);
  }

  unclosedComment(line: number): void {
    this.#warnUnclosed("comment", line);
  }

  inForeignContent(): boolean {
    return this.#last("svg") >= 0 || this.#last("math") >= 0;
  }

  /** Ends whatever the file left open. */
  finish(): void {
    const swallower = this.#stack.find(({ key }) => RAW_TEXT.has(key) || UNSHOWN.has(key));
    if (swallower) this.#warnUnclosed(`<${swallower.key}>`, swallower.line);
    this.#popTo(0);
  }

  #warnUnclosed(what: string, line: number): void {
    this.#context.warn(
      "damaged_part",
      `The ${what} on line ${line} is never closed, so the rest of the file is not read as part of the page.`,
    );
  }

  #endImplied(name: string): void {
    if (name === "a") this.end("a");
    else if (name === "option" || name === "optgroup") this.#endWithin("option", "block");
    else if (name === "rt" || name === "rp") for (const key of ["rt", "rp"]) this.#endWithin(key, "block");
    else if (name === "button") this.#endWithin("button", "scope");
    if (!BLOCKS.has(name)) return;
    if (name === "li" || name === "dt" || name === "dd") this.#endWithin(keyOf(name), "itemScope");
    this.#endWithin("p", "scope");
    if (name === "table") this.#endWithin("table", "scope");
    if (headingLevel(name) && this.#stack.at(-1)?.key === "h1") this.#popTo(this.#stack.length - 1);
  }

  #endWithin(key: string, limit: "scope" | "block" | "itemScope"): void {
    const at = this.#last(key);
    if (at >= 0 && at >= (this.#stack.at(-1)?.[limit] ?? 0)) this.#popTo(at);
  }

  #prepareTablePart({ name, line }: Tag): void {
    const table = this.#last("table");
    const group = Math.max(table, this.#last("tbody"));
    if (name !== "td" && name !== "th") return void this.#popTo((name === "tr" ? group : table) + 1);
    const row = this.#last("tr");
    this.#popTo(Math.max(row, group) + 1);
    if (row < group) this.#push({ name: "tr", attributes: {}, line });
  }

  #push(tag: Tag): void {
    const at = this.#stack.length;
    if (at >= DEEPEST)
      throw new ReaderError("limit_exceeded", `Elements nest more than ${DEEPEST} deep on line ${tag.line}.`);
    const { name, line } = tag;
    const key = keyOf(name);
    const below = this.#stack.at(-1) ?? { scope: -1, block: -1, itemScope: -1 };
    const isBlock = BLOCKS.has(name) || SCOPES.has(name) || TABLE_PARTS.has(name);
    this.#stack.push({
      key,
      line,
      close: this.#sink.open(tag),
      scope: SCOPES.has(name) ? at : below.scope,
      block: isBlock ? at : below.block,
      itemScope: isBlock && name !== "div" && name !== "p" && name !== "address" ? at : below.itemScope,
    });
    const positions = this.#positions.get(key);
    if (positions) positions.push(at);
    else this.#positions.set(key, [at]);
  }

  #last(key: string): number {
    return this.#positions.get(key)?.at(-1) ?? -1;
  }

  #popTo(length: number): void {
    while (this.#stack.length > length) {
      this.#endInPlace(this.#stack.length - 1);
      this.#stack.pop();
    }
  }

  /** Ends an element and leaves those opened within it open, as for `<b><p></b>`. */
  #endInPlace(at: number): void {
    const open = this.#stack[at];
    if (!open) return;
    this.#positions.get(open.key)?.pop();
    open.close?.();
    open.key = "";
    open.close = undefined;
  }
}

/** Left open, as a browser leaves it, a marker would take every later number for its own. */
function isPageMarker({ attributes }: Tag): boolean {
  return `${attributes.role} ${attributes["epub:type"]}`.includes("pagebreak");
}

/** Elements that end one another share a key. */
function keyOf(name: string): string {
  if (name === "th") return "td";
  if (name === "dt") return "dd";
  if (name === "thead" || name === "tfoot") return "tbody";
  return headingLevel(name) ? "h1" : name;
}
