import { type ContentBlock, type Place, plainText, type Span } from "@citable/core";
import type { Closer } from "../parse/open-elements.js";
import type { Tag } from "../parse/tokens.js";
import { PLAIN, type Style, TextRun } from "./text-run.js";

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
  readonly #around: Surroundings;
  #run = new TextRun();
  #list: { level: number; nextMarker(value: string | undefined): string | undefined } | undefined;
  /** A list item that waits for its text. */
  #item: { level: number; marker?: string } | undefined;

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

  text(text: string, line: number, style: Style): void {
    const isCode = this.role.type === "code";
    this.#run.add(text, line, isCode ? PLAIN : style, isCode);
  }

  /** Two breaks in a row part paragraphs, as pages without `<p>` intend. */
  lineBreak(): void {
    if (this.role.type === "code") this.text("\n", 0, PLAIN);
    else if (this.role.type === "heading") this.text(" ", 0, PLAIN);
    else if (this.#run.atLineStart) this.boundary();
    else this.#run.breakLine();
  }

  /** The edge of an element such as `<p>` or `<div>`. */
  boundary(): void {
    if (this.role.type === "code") {
      if (!this.#run.atLineStart) this.lineBreak();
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
      this.flush();
      this.#item = undefined;
    };
  }

  add(block: ContentBlock): void {
    this.found.push({ block, margin: this.#around.margin });
  }

  /** Ends the block being gathered. */
  flush(): void {
    const { spans, startLine, endLine } = this.#run;
    if (spans.length > 0) this.#run = new TextRun();
    if (startLine === 0) return;
    this.add(this.#blockOf(spans, this.#around.place(startLine, endLine)));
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
