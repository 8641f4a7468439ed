import { type ContentBlock, type Place, plainText, type Span } from "@citable/core";
import type { Closer } from "../parse/open-elements.js";
import type { Tag } from "../parse/tokens.js";
import type { Face } from "./formatting.js";
import { type Look, PLAIN, type Style, TextRun } from "./text-run.js";

/** Markdown indents each level, so levels without limit would make text that grows with the square of the depth. */
const DEEPEST_LIST = 32;
/** An item's further paragraphs join it up to this length. Past it, the list is the frame of an article. */
const LONGEST_ITEM = 1000;

/** The kind of block under which boilerplate is kept. */
export type Margin = "pageHeader" | "pageFooter";

/** A block, and whether it lies in boilerplate. */
export interface Found {
  block: ContentBlock;
  margin?: Margin;
  look?: Look;
  /** What parts it from the block before: a printed page's end, or a line across the page. */
  after?: "pageBreak" | "rule";
  /** It is a link within the page, and nothing else. */
  isLink?: boolean;
  /** It names the panel or the macro that follows. */
  isLabel?: boolean;
  /** A tab's label, which waits for its panel and is then written there. */
  tab?: "waiting" | "moved";
}

/** What a flow asks of the page when a block ends. */
export interface Surroundings {
  readonly margin: Margin | undefined;
  place(startLine: number, endLine: number): Place;
}

/** What the text being gathered will become. */
export type Role =
  | { type: "paragraph"; keepWithNext?: boolean }
  | { type: "quote" }
  | { type: "heading"; level: number }
  | { type: "code"; language?: string };

/** Gathers the blocks of one container: the page, a table cell or a note. */
export class Flow {
  readonly found: Found[] = [];
  role: Role = { type: "paragraph" };
  /** What the next block comes after. */
  after: Found["after"];
  readonly #around: Surroundings;
  #run = new TextRun();
  #list: { level: number; nextMarker(value: string | undefined): string | undefined } | undefined;
  /** A list item that waits for its text. */
  #item: { level: number; marker?: string } | undefined;
  /** An icon's words, which wait to see whether the text beside it says them too. */
  #icon: { text: string; line: number; needsText: boolean } | undefined;
  /** The reading of a word, which waits for the word's end. */
  #reading = "";
  #readingLine = 0;

  constructor(around: Surroundings) {
    this.#around = around;
  }

  get isEmpty(): boolean {
    return this.#run.startLine === 0;
  }

  /** Whether a picture here would stand by itself, not in a sentence, heading or item. */
  get isBetweenBlocks(): boolean {
    return this.isEmpty && !this.#item && this.role.type === "paragraph";
  }

  /** The size of the words that the next ones would follow. */
  get lastSize(): number | undefined {
    return this.#run.lastSize;
  }

  get lastPiece(): string {
    return this.#run.lastPiece;
  }

  get atLineStart(): boolean {
    return this.#run.atLineStart;
  }

  /** How many characters the block being gathered has. */
  get length(): number {
    return this.#run.length;
  }

  text(text: string, line: number, style: Style, face?: Face): void {
    if (this.role.type === "code") return void this.#run.addCode(text, line);
    if (this.#icon && /\S/.test(text)) {
      if (text.trim().toLowerCase() === this.#icon.text.toLowerCase()) this.#icon = undefined;
      else this.#writeIcon();
    }
    this.#run.add(text, line, style, face);
  }

  /** Says what an icon or a check box stands for. With `needsText`, only if the block has some text besides. */
  icon(text: string, line: number, needsText = false): void {
    if (this.role.type === "code") return;
    this.#endIcon();
    if (text.length === 1 || this.lastPiece.toLowerCase() !== text.toLowerCase())
      this.#icon = { text, line, needsText };
  }

  #endIcon(): void {
    if (this.#icon?.needsText && this.isEmpty) this.#icon = undefined;
    else this.#writeIcon();
  }

  #writeIcon(): void {
    if (!this.#icon) return;
    this.#run.separate();
    this.#run.add(this.#icon.text, this.#icon.line, PLAIN);
    this.#run.separate();
    this.#icon = undefined;
  }

  /** Adds to the ruby reading of the word being written. */
  addReading(text: string, line: number): void {
    this.#readingLine = line;
    const isSpaced = this.#reading !== "" && /\p{sc=Latin}/u.test(text);
    this.#reading += isSpaced ? ` ${text}` : text;
  }

  /** Writes the reading after its word, so that the word itself stays whole. */
  endReading(): void {
    if (this.#reading === "") return;
    const text = `(${this.#reading})`;
    this.#reading = "";
    this.text(text, this.#readingLine, PLAIN);
  }

  /** Keeps the words on either side apart. */
  separate(): void {
    this.#run.separate();
  }

  /** Two breaks in a row part paragraphs, as pages without `<p>` intend. */
  lineBreak(): void {
    this.endReading();
    if (this.#icon) this.#endIcon();
    if (this.role.type === "code") this.#run.breakCode();
    else if (this.role.type === "heading") this.text(" ", 0, PLAIN);
    else if (this.#run.atLineStart) this.boundary();
    else this.#run.breakLine();
  }

  /** The edge of an element such as `<p>` or `<div>`. */
  boundary(): void {
    this.endReading();
    if (this.role.type === "code") {
      if (!this.#run.atLineStart) this.#run.breakLine();
    } else if (this.role.type === "heading") this.lineBreak();
    else if (this.#item && this.#run.length < LONGEST_ITEM) this.#run.breakLine();
    else this.flush();
  }

  enter(role: Role): Closer {
    this.flush();
    const outer = this.role;
    this.role = role;
    return () => {
      this.flush();
      this.role = outer;
    };
  }

  enterList(nextMarker: (value: string | undefined) => string | undefined): Closer {
    this.flush();
    const outer = this.#list;
    this.#list = { level: Math.min(DEEPEST_LIST, (outer?.level ?? -1) + 1), nextMarker };
    return () => {
      this.flush();
      this.#list = outer;
    };
  }

  enterItem({ attributes }: Tag): Closer {
    this.flush();
    this.#item = { level: this.#list?.level ?? 0, marker: this.#list?.nextMarker(attributes.value) };
    return () => {
      this.end();
      this.#item = undefined;
    };
  }

  /** Ends the block being gathered, where no text will follow an icon that waits. */
  end(): void {
    this.#endIcon();
    this.flush();
  }

  add(block: ContentBlock, look?: Look, isLink = false): void {
    const label =
      block.type === "heading" && this.found.at(-1)?.isLabel ? this.found.pop()?.block : undefined;
    this.found.push({ block, margin: this.#around.margin, look, isLink, after: this.after });
    this.after = undefined;
    // A heading starts a chunk, and would leave the label in the one before.
    if (
      block.type === "heading" &&
      label?.type === "paragraph" &&
      plainText(label.content) !== plainText(block.content)
    ) {
      const { startLine, endLine } = block.location ?? {};
      this.add({ ...label, location: { ...label.location, startLine, endLine } });
    }
  }

  /** Gives the break that waits to the block at this position, which a layout table put there. */
  claimBreak(at: number): void {
    const first = this.found[at];
    if (!first) return;
    first.after ??= this.after;
    this.after = undefined;
  }

  /** Ends the block being gathered. */
  flush(): void {
    this.endReading();
    // An icon in an element of its own, before an item's text, belongs to that text.
    if (!this.isEmpty || this.#icon?.needsText) this.#endIcon();
    const { spans, startLine, endLine, look } = this.#run;
    if (spans.length > 0) this.#run = new TextRun();
    if (startLine === 0) return;
    const isLink = spans.length === 1 && spans[0]?.href?.startsWith("#");
    this.add(this.#blockOf(spans, this.#around.place(startLine, endLine)), look, isLink);
    this.#item = undefined;
  }

  #blockOf(content: Span[], location: Place): ContentBlock {
    const { role } = this;
    if (role.type === "code")
      return {
        ...role,
        content: plainText(content)
          .replace(/^\s*\n/, "")
          .trimEnd(),
        location,
      };
    if (role.type === "paragraph" && !role.keepWithNext && !this.#item)
      return { type: "paragraph", content, location };
    if (role.type !== "heading")
      return this.#item
        ? { type: "listItem", ...this.#item, content, location }
        : { ...role, content, location };
    const title = content
      .filter((span) => !isPermalink(span))
      .map(({ bold, ...span }) => withoutSelfLink(span));
    if (this.#item?.marker) title.unshift({ text: `${this.#item.marker} ` });
    if (location.blockAnchor) location.headingSlug = location.blockAnchor;
    return { ...role, content: title, location };
  }
}

/** The sign that site generators put beside a heading. */
function isPermalink({ href, text }: Span): boolean {
  return href?.includes("#") === true && /^[\s#¶§🔗\u200b\p{Co}]*$/u.test(text);
}

function withoutSelfLink(span: Span): Span {
  return span.href?.startsWith("#") ? { ...span, href: undefined } : span;
}
