import {
  type Block,
  type CodeBlock,
  type Place,
  plainText,
  type ReadContext,
  type Span,
} from "@citable/core";
import type { Embedded, Item, PageRange, Paragraph, Table } from "../items.js";
import { Clauses } from "./clauses.js";
import { tidy, withMarker } from "./flatten.js";
import { HeadingLevels, headingLevel } from "./heading-levels.js";
import type { PagePlaces } from "./page-places.js";
import { testimoniumIn } from "./signatures.js";
import { TableBlocks, withoutBold } from "./table-block.js";

/** The deepest level of a Word list, from 0. */
const MAX_LIST_DEPTH = 8;

/** Turns the body's items into located blocks. */
export class BlockWriter {
  readonly #clauses = new Clauses();
  readonly #tables = new TableBlocks();
  readonly #levels = new HeadingLevels();
  /** Signatures without a title lie under no heading, least of all the last clause's. */
  #isInSignatures = false;
  /** The list items that the next one may nest under, outermost first. */
  #listItems: Paragraph[] = [];
  #headingLevel = 0;
  /** Each line of code is a paragraph, so a block of code waits for its end. */
  #code: CodeBlock | undefined;

  constructor(
    private readonly context: ReadContext,
    private readonly pages: PagePlaces,
  ) {}

  /** The blocks of the next item, which must be loaded. */
  *write(item: Item): Iterable<Block> {
    this.pages.observe([item]);
    if (item.kind === "paragraph" && isCode(item)) return this.#addCode(item);
    yield* this.end();
    switch (item.kind) {
      case "notice":
        return this.context.warn(item.code, item.message);
      case "paragraph":
        return yield* this.#paragraph(this.#levels.place(item));
      case "embedded":
        return yield* this.#embedded(item);
      case "table":
        yield* this.#table(item);
    }
  }

  /** What was still held back. */
  end(): Block[] {
    const code = this.#code;
    this.#code = undefined;
    return code ? [code] : [];
  }

  #place(pages: PageRange, hidden: boolean): Place {
    const clause = this.#clauses.current;
    const place = { ...this.pages.of(pages), ...(clause && { clause }), ...(hidden && { hidden }) };
    return this.#isInSignatures ? { ...place, headingPath: [] } : place;
  }

  #table(table: Table): Block[] {
    this.#listItems = [];
    const testimonium = testimoniumIn(table);
    const opensSignatures =
      testimonium && !this.#levels.holdsSignatures(testimonium) && this.#openSignatures();
    const blocks = this.#tables.of(table, (pages, hidden) => this.#place(pages, hidden));
    return blocks.map((block, at) => (opensSignatures && at === 0 ? { ...block, cut: "before" } : block));
  }

  /** False if they are open already. */
  #openSignatures(): boolean {
    const wasOpen = this.#isInSignatures;
    this.#isInSignatures = true;
    this.#clauses.end();
    return !wasOpen;
  }

  #addCode(line: Paragraph): void {
    const text = plainText(line.spans);
    if (this.#code) this.#code.content += `\n${text}`;
    else if (line.text)
      this.#code = { type: "code", content: text, location: this.#place(line.pages, line.hidden) };
  }

  #embedded({ blocks = [], page }: Embedded): Block[] {
    return blocks.map((block) => {
      const location = this.#place({ first: page, last: page }, block.location?.hidden ?? false);
      return { ...block, location };
    });
  }

  #paragraph(paragraph: Paragraph): Block[] {
    const { position, role, outlineLevel } = paragraph;
    const level = headingLevel(paragraph);
    this.#clauses.enter(paragraph, level);
    const opensSignatures = paragraph.division === "testimonium" && this.#openSignatures();
    if (level !== undefined || (position?.marker && outlineLevel)) this.#isInSignatures = false;
    const location = this.#place(paragraph.pages, paragraph.hidden);
    const content = tidy(paragraph.spans);
    if (opensSignatures) return [{ type: "paragraph", content, location, cut: "before" }];
    if (level !== undefined) return [this.#heading(level, withMarker(paragraph), location)];
    if (position?.marker && outlineLevel && outlineLevel <= this.#headingLevel) {
      // Without a heading of its own, this clause would be cited under its neighbour's.
      const heading = this.#heading(outlineLevel, [{ text: position.marker }], location);
      return [heading, { type: "paragraph", content, location }];
    }
    if (position && content.length > 0) {
      return [{ type: "listItem", level: this.#nest(paragraph), marker: position.marker, content, location }];
    }
    this.#listItems = [];
    if (role === "quote") return [{ type: "quote", content, location }];
    const keepWithNext = paragraph.keepWithNext && (role === "caption" || paragraph.bold);
    return [
      { type: "paragraph", content: withMarker(paragraph), location, ...(keepWithNext && { keepWithNext }) },
    ];
  }

  #heading(level: number, spans: readonly Span[], location: Place): Block {
    this.#listItems = [];
    this.#headingLevel = level;
    const isAllItalic = spans.every((span, index) => span.italic || index === 0) && spans.at(-1)?.italic;
    const content = spans.map((span) => ({
      ...withoutBold(span),
      ...(isAllItalic && { italic: false }),
      text: span.text.replace(/\s+/g, " "),
    }));
    return { type: "heading", level, content, location };
  }

  /** Within one list the levels say how items nest, and between lists the indents do. */
  #nest(item: Paragraph): number {
    const isOuter = ({ position, indent }: Paragraph) =>
      position &&
      item.position &&
      position.list === item.position.list &&
      position.level !== item.position.level
        ? position.level < item.position.level
        : indent < item.indent && position?.list !== item.position?.list;
    const level = this.#listItems.findLastIndex(isOuter) + 1;
    this.#listItems = [...this.#listItems.slice(0, Math.min(level, MAX_LIST_DEPTH)), item];
    return this.#listItems.length - 1;
  }
}

/** A code block holds plain text only, so a line with a number or a note stays a paragraph. */
function isCode({ role, position, spans }: Paragraph): boolean {
  return role === "code" && !position && !spans.some((span) => span.note);
}
