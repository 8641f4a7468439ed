import { ReaderError } from "@citable/core";
import { base64Warning, withoutBase64 } from "@citable/records";
import { SaxesParser } from "saxes";
import { withAmpersands } from "./ampersands.js";
import { type Child, type Element, newElement } from "./element.js";
import { Entities } from "./entities.js";
import { unescapeHtml } from "./escaped-html.js";
import { Layout } from "./layout.js";
import { isBlock } from "./vocabulary.js";
import type { Writer } from "./writer.js";

/** libxml2's default, so few real documents pass it. */
const DEEPEST = 256;
/** An element longer than this, in characters, hands its children on as they end instead of holding them. */
const LONGEST_HELD = 2 ** 19;
const FEEDS = new Set(["rss", "feed", "rdf"]);
/** Breaches of the standard that leave no doubt about the content. */
const HARMLESS =
  /only one root|XML declaration|xml declaration|disallowed character\.|malformed comment|"\]\]>" is disallowed|expected one of|version number|encoding value|no whitespace between|inappropriately located doctype|malformed character entity/;

class Malformed extends Error {}

/** Builds elements and gives them to the layout, whole if they are small and child by child if not. */
export class Parser {
  /** A fault ended the read. */
  stopped = false;
  readonly #saxes = new SaxesParser({ position: true, xmlns: false });
  readonly #layout: Layout;
  readonly #writer: Writer;
  readonly #open: { element: Element; offset: number }[] = [];
  /** How many of the open elements, from the outermost, the layout has opened too. */
  #streamed = 0;
  readonly #roots = new Map<string, number>();
  #tagLine = 1;
  #hasContent = false;
  /** saxes reports a closing tag before it finds that the name is wrong. */
  #lastClosed: Element | undefined;

  constructor(writer: Writer) {
    this.#writer = writer;
    this.#layout = new Layout(writer);
    const saxes = this.#saxes;
    const entities = new Entities((message) => this.#warnOfEntity(message));
    saxes.ENTITIES = new Proxy(
      {},
      { get: (_, name) => entities.resolve(String(name), saxes.line, saxes.position) },
    );
    saxes.on("doctype", (doctype) => entities.declare(doctype));
    // The name's end has been read, and that may be a newline.
    saxes.on("opentagstart", () => {
      this.#tagLine = saxes.column === 0 ? saxes.line - 1 : saxes.line;
    });
    saxes.on("opentag", ({ name, attributes }) => this.#begin(name, attributes));
    saxes.on("text", (text) => this.#text(text));
    saxes.on("cdata", (text) => this.#text(text));
    saxes.on("closetag", () => this.#close());
    saxes.on("error", ({ message }) => {
      if (!HARMLESS.test(message)) throw new Malformed(message.replace(/^\d+:\d+: |\.$/g, ""));
    });
  }

  write(text: string): void {
    this.#guarded(() => this.#saxes.write(text));
  }

  end(): void {
    const inner = this.#open.at(-1)?.element;
    // saxes holds text back until it sees the next tag.
    this.#guarded(() => (inner ? this.#saxes.write("<") : this.#saxes.close()));
    if (inner && !this.stopped)
      this.#stop(`the file ends inside <${inner.name}>, which opens on line ${inner.startLine}`);
  }

  #guarded(parse: () => void): void {
    try {
      parse();
    } catch (error) {
      if (!(error instanceof Malformed)) throw error;
      const unclosed = error.message === "unexpected close tag" ? this.#lastClosed : undefined;
      this.#stop(
        unclosed
          ? `the closing tag does not match <${unclosed.name}> on line ${unclosed.startLine}`
          : error.message,
      );
    }
  }

  #stop(fault: string): void {
    const message = `The XML breaks on line ${this.#saxes.line}: ${fault}.`;
    if (!this.#hasContent) throw new ReaderError("corrupt", message);
    this.stopped = true;
    while (this.#open.length > 0) this.#close();
    this.#writer.out.push({ code: "damaged_part", message: `${message} Only what came before was read.` });
  }

  #begin(name: string, attributes: Record<string, string>): void {
    if (this.#open.length === DEEPEST)
      throw new ReaderError(
        "limit_exceeded",
        `On line ${this.#tagLine}, elements are nested over ${DEEPEST} deep.`,
      );
    const parent = this.#open.at(-1)?.element;
    const element = newElement(name, parent, this.#tagLine);
    element.tagEndLine = this.#saxes.line;
    if (parent) parent.counts ??= new Map();
    const counts = parent?.counts ?? this.#roots;
    element.position = (counts.get(name) ?? 0) + 1;
    counts.set(name, element.position);
    for (const [key, value] of Object.entries(attributes)) {
      if (key !== "xmlns" && !key.startsWith("xmlns:"))
        element.attributes.push([key, this.#clean(value, element)]);
    }
    this.#hasContent ||= element.attributes.length > 0;
    this.#open.push({ element, offset: this.#saxes.position });
    this.#streamLong();
  }

  #text(text: string): void {
    const element = this.#open.at(-1)?.element;
    if (!element) return;
    this.#hasContent ||= text.trim() !== "";
    this.#append(element, this.#clean(text, element));
  }

  #clean(raw: string, element: Element): string {
    const whole = withAmpersands(raw);
    const text = withoutBase64(whole);
    if (text !== whole) this.#writer.warnAt(element.startLine, base64Warning(element.startLine));
    return text;
  }

  #warnOfEntity(message: string): void {
    this.#writer.warnAt(this.#saxes.line, { code: "unsupported_content", message });
  }

  /** The newest element is always held, as it may prove to be a single value. */
  #streamLong(): void {
    while (this.#streamed < this.#open.length - 1) {
      const next = this.#open[this.#streamed];
      if (!next || this.#saxes.position - next.offset <= LONGEST_HELD) return;
      next.element.streams = true;
      next.element.endLine = this.#saxes.line;
      this.#streamed++;
      this.#layout.open(next.element);
      next.element.children = [];
    }
  }

  #close(): void {
    const root = this.#open[0]?.element;
    const element = this.#open.pop()?.element;
    if (!root || !element) return;
    this.#lastClosed = element;
    element.endLine = this.#saxes.line;
    if (element.streams) {
      this.#streamed--;
      this.#layout.close();
      return;
    }
    if (!element.counts) unescapeHtml(element, FEEDS.has(root.local));
    if (element.parent && isBlock(element)) element.parent.holdsBlocks = true;
    this.#append(element.parent, element);
  }

  #append(parent: Element | undefined, child: Child): void {
    if (parent && !parent.streams) parent.children.push(child);
    else this.#layout.add(child, this.#saxes.line);
  }
}
