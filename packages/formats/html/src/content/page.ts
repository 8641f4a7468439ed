import { type Place, ReaderError } from "@citable/core";
import { BLOCKS, headingLevel, UNSHOWN } from "../parse/elements.js";
import type { Closer, ElementSink } from "../parse/open-elements.js";
import type { Tag } from "../parse/tokens.js";
import { Cascade, type Element } from "../style/cascade.js";
import { rulesOf } from "../style/rules.js";
import { Visibility } from "../style/visibility.js";
import { Confluence } from "../widgets/confluence.js";
import { isPlaceholder, isStockPrompt, openChoice } from "../widgets/forms.js";
import { type Host, oneLine } from "../widgets/host.js";
import { Icons } from "../widgets/icons.js";
import { Panels } from "../widgets/panels.js";
import { Listings, languageOf } from "./code.js";
import { extentOf, flatten } from "./flatten.js";
import { Flow, type Found, type Margin } from "./flow.js";
import { address, Formatting } from "./formatting.js";
import { publishingRole, type Region, regionOf } from "./landmarks.js";
import { Formula } from "./mathml.js";
import { PageMetadata } from "./page-metadata.js";
import { Places } from "./places.js";
import { endPrintedPage } from "./printed-pages.js";
import { openStructure } from "./structure.js";
import { withoutSymbolFont } from "./symbols.js";
import { Table } from "./table.js";

/** Each cell or note hands its blocks to the one around it, so depth multiplies the work. */
const DEEPEST_CONTAINER = 256;
/** KaTeX draws each formula a second time beside its MathML. MediaWiki, Sphinx and MkDocs put a link in each heading. */
const FURNITURE = new Set<string | undefined>(["katex-html", "mw-editsection", "headerlink"]);
const EVERY_SCREEN = /(?:^|,)\s?(?:all|screen)\s*(?:,|$)/i;
const PAGE_NUMBER = /^[[{(]?(?:p(?:age|g)?\.? ?)?(\d+|[ivxlcdm]+)[\]})]?$/i;

/** Turns a page's elements into blocks. */
export class Page implements ElementSink, Host {
  readonly head = new PageMetadata();
  readonly body = new Flow(this);
  /** How many characters of text the page shows and hides. */
  readonly characters = { shown: 0, hidden: 0 };
  readonly #formatting = new Formatting();
  readonly #places = new Places();
  readonly #cascade = new Cascade();
  readonly #visibility = new Visibility();
  readonly #panels = new Panels(this);
  readonly #icons = new Icons(this);
  readonly #confluence = new Confluence(this);
  readonly #listings = new Listings();
  /** In a book, a number alone before a page break is more likely that of a part. */
  readonly #isChapter: boolean;
  #flow = this.body;
  /** What ends each open cell, note or tab, outermost first. */
  readonly #containers: (() => void)[] = [];
  #region: Region;
  #table: Table | undefined;
  #formula: Formula | undefined;
  #inPageBreak = false;
  #inRuby = false;
  #hasBody = false;
  #noscripts = 0;
  /** While set, text goes here and elements count for nothing. */
  #diverted: ((text: string) => void) | undefined;

  constructor(isChapter: boolean) {
    this.#isChapter = isChapter;
    this.#region = { inContent: isChapter };
  }

  get flow(): Flow {
    return this.#flow;
  }

  get #isContained(): boolean {
    return this.#containers.length > 0;
  }

  get margin(): Margin | undefined {
    return this.#region.margin;
  }

  place(startLine: number, endLine: number): Place {
    return this.#places.place(startLine, endLine);
  }

  /** The ids that no text follows, to which a book's contents may point all the same. */
  placeOfEnd(): Place | undefined {
    return this.#places.rest();
  }

  text(text: string, line: number): void {
    if (this.#diverted) return void this.#diverted(text);
    if (this.#formula) return void this.#formula.text(text);
    const number = this.#inPageBreak ? PAGE_NUMBER.exec(text.trim())?.[1] : undefined;
    if (number) return void this.#places.turnPage(number, !this.#flow.isEmpty);
    const words = text.trim();
    const { length } = words;
    if (this.#listings.passesOver(text) || isStockPrompt(words, this.#isContained || !this.#flow.isEmpty))
      return;
    const { face } = this.#formatting;
    const style = this.#formatting.styleOfText(length);
    this.characters.shown += length;
    if (length > 0) this.#places.reachText();
    if (!this.#inRuby) this.#flow.endReading();
    this.#flow.text(withoutSymbolFont(text, face.symbolFont), line, style, face);
  }

  unshown(text: string): void {
    if (this.#diverted) this.#diverted(text);
    else this.#countHidden(text);
  }

  open(tag: Tag): Closer {
    const { name, attributes } = tag;
    if (name === "html" || name === "meta") return void this.head.see(tag);
    if (name === "head") return undefined;
    if (name === "body") return void this.#enterBody(tag);
    if (name === "style") return this.#enterStyleSheet(tag);
    if (name === "title") return this.#enterTitle();
    if (UNSHOWN.has(name) || FURNITURE.has(attributes.class)) return this.#divert(() => {});
    if (this.#diverted) return undefined;
    if (this.#formula) return this.#formula.open(tag);
    const element = this.#cascade.open(tag);
    if (this.#isChapter && !element.isBare) this.#places.pass(tag);
    const close = this.#enter(element);
    if (name === "noscript") this.#noscripts++;
    return () => {
      close?.();
      if (name === "noscript") this.#noscripts--;
      element.isOpen = false;
    };
  }

  #enter(element: Element): Closer {
    if (isPlaceholder(element)) return this.#divert(() => {});
    if (this.#visibility.hides(element) && !this.#panels.reveals(element) && !this.#icons.reveals(element))
      return this.#hide(element);
    const region = this.#enterRegion(element);
    const panel = this.#panels.open(element);
    const content = this.#enterContent(element);
    const format = this.#formatting.open(element, this.#flow.lastSize);
    const icon = this.#diverted ? undefined : this.#icons.open(element);
    const numbers = this.#listings.openGutter(element, this.#flow);
    const pageBreak = this.#isChapter || this.#isContained ? undefined : element.inline.pageBreak;
    if (pageBreak === "before") endPrintedPage(this.body);
    if (!region && !panel && !format && !icon && !numbers && pageBreak !== "after") return content;
    return () => {
      numbers?.();
      icon?.();
      format?.();
      content?.();
      panel?.();
      region?.();
      if (pageBreak === "after") endPrintedPage(this.body);
    };
  }

  /** The body never ends, so only the first may set the type. */
  #enterBody(tag: Tag): void {
    if (this.#hasBody) return;
    if (this.#isChapter) this.#places.pass(tag);
    this.#hasBody = true;
    const body = this.#cascade.open(tag);
    body.css = { size: body.css.size };
    this.#formatting.open(body, undefined);
  }

  #enterStyleSheet({ attributes: { media } }: Tag): Closer {
    const isConditional = this.#noscripts > 0 || (!!media && !EVERY_SCREEN.test(media));
    return this.gather((sheet) => {
      for (const rule of rulesOf(sheet, isConditional)) {
        this.#cascade.add(rule);
        this.#visibility.add(rule);
      }
    });
  }

  #enterTitle(): Closer {
    return this.gather((title) =>
      this.#region.inDrawing ? this.#icons.addTitle(title) : this.head.add("title", title),
    );
  }

  #divert(to: (text: string) => void): Closer {
    if (this.#diverted && this.#diverted !== this.#countHidden) return undefined;
    const outer = this.#diverted;
    this.#diverted = to;
    return () => {
      if (this.#diverted === to) this.#diverted = outer;
      else if (!outer) this.#diverted = undefined;
    };
  }

  readonly #countHidden = (text: string): void => {
    this.characters.hidden += text.trim().length;
  };

  #hide(tag: Element): Closer {
    // Books hide notes so that reading systems show them on demand.
    if (tag.attributes.id && publishingRole(tag)?.endsWith("note")) return this.#enterContent(tag);
    const keepsItsColumn = /^t[dh]$/.test(tag.name) && /visibility/i.test(tag.attributes.style ?? "");
    if (keepsItsColumn) this.#table?.addCell(tag, []);
    const isBoilerplate = (regionOf(tag, this.#region) ?? this.#region).margin;
    return this.#divert(isBoilerplate ? () => {} : this.#countHidden);
  }

  gather(use: (text: string) => void): Closer {
    let all = "";
    const close = this.#divert((text) => {
      all += text;
    });
    return () => {
      close?.();
      use(all);
    };
  }

  #enterRegion(tag: Tag): Closer {
    const outer = this.#region;
    if (tag.name === "h1" && outer.mayBeTitle) {
      this.#flow.flush();
      this.#region = { inContent: true };
    }
    const inner = tag.name === "svg" ? { ...outer, inDrawing: true } : regionOf(tag, outer);
    if (!inner) return undefined;
    const switchTo = (region: Region) => {
      if (region.margin !== this.margin) this.#flow.flush();
      this.#region = region;
    };
    switchTo(inner);
    return () => switchTo(outer);
  }

  #enterContent(tag: Element): Closer {
    const { name } = tag;
    const role = tag.isBare ? undefined : publishingRole(tag);
    if (role === "pagebreak") return this.#enterPageBreak(tag);
    if (role && BLOCKS.has(name)) return this.#enterNote(tag, role);
    if (name.startsWith("ac:") || name.startsWith("ri:")) return this.#confluence.open(tag);
    if (this.#listings.takes(tag)) return this.#listings.openTablePart(tag, this.#flow);
    if (name === "table") return this.#enterTable(tag);
    if (name === "ruby" || (name === "rt" && this.#inRuby)) return this.#enterRuby(tag);
    if (name === "time" && /^\d{4}-\d\d-\d\d$/.test(tag.attributes.datetime ?? ""))
      return this.#enterTime(tag);
    if (name === "button" && this.#flow.role.type === "code")
      return this.gather((text) => /^\s*copy(?: code)?\s*$/i.test(text) || this.text(text, tag.line));
    if (name === "option" && this.#table && this.#isContained) return openChoice(tag, this);
    const close = this.#enterTablePart(tag) ?? openStructure(tag, this.#flow);
    const isOwn = headingLevel(name) > 0 || name === "p";
    if (!tag.isBare && (this.#flow.isEmpty || isOwn || name === "a" || name === "span"))
      this.#places.see(tag, !this.#flow.isEmpty ? "within" : isOwn ? "own" : "before");
    if (name === "img" || name === "image") this.#addImage(tag);
    if (name === "math" || name.endsWith(":math")) return this.#enterFormula(tag);
    if (name === "code" && this.#flow.role.type === "code") this.#flow.role.language ??= languageOf(tag);
    return close;
  }

  #enterRuby({ name, line }: Tag): Closer {
    if (name === "rt") return this.gather((reading) => this.#flow.addReading(oneLine(reading), line));
    this.#inRuby = true;
    return () => {
      this.#inRuby = false;
    };
  }

  /** Confluence leaves the element empty, and draws the date from its attribute. */
  #enterTime(tag: Element): Closer {
    const close = openStructure(tag, this.#flow);
    const { shown } = this.characters;
    return () => {
      if (this.characters.shown === shown) this.text(tag.attributes.datetime ?? "", tag.line);
      close?.();
    };
  }

  #enterPageBreak(tag: Tag): Closer {
    const label = tag.attributes.title ?? tag.attributes["aria-label"];
    if (label) this.#places.turnPage(PAGE_NUMBER.exec(label.trim())?.[1] ?? label, !this.#flow.isEmpty);
    if (BLOCKS.has(tag.name)) this.#flow.boundary();
    this.#inPageBreak = true;
    return () => {
      this.#inPageBreak = false;
    };
  }

  #enterNote(tag: Tag, kind: "footnote" | "endnote"): Closer {
    const close = this.contain(tag, (found) => {
      if (found.length > 0)
        this.#flow.add({ type: "note", kind, content: flatten(found), location: extentOf(found) });
    });
    this.#places.see(tag, "note");
    return close;
  }

  contain({ line }: Tag, use: (found: Found[]) => void): Closer {
    const depth = this.#containers.length;
    if (depth >= DEEPEST_CONTAINER)
      throw new ReaderError(
        "limit_exceeded",
        `Tables or notes nest more than ${DEEPEST_CONTAINER} deep on line ${line}.`,
      );
    const outer = this.#flow;
    const inner = new Flow(this);
    outer.flush();
    this.#flow = inner;
    const end = () => {
      inner.end();
      this.#flow = outer;
      use(inner.found);
    };
    this.#containers.push(end);
    // A link that is a tab may end before a container within it does.
    return () => {
      while (this.#containers[depth] === end) this.#containers.pop()?.();
    };
  }

  /** Text misplaced in a table goes to the flow around it, and so comes before the table, as in a browser. */
  #enterTable(tag: Tag): Closer {
    const outer = this.#table;
    const table = new Table(tag, this.#flow);
    this.#flow.flush();
    this.#places.see(tag, "before");
    this.#table = table;
    const flow = this.#flow;
    return () => {
      const first = flow.found.length;
      table.end();
      flow.claimBreak(first);
      this.#table = outer;
    };
  }

  #enterTablePart(tag: Tag): Closer {
    const table = this.#table;
    if (!table) return undefined;
    switch (tag.name) {
      case "tr":
        return void table.startRow();
      case "td":
      case "th":
        return this.contain(tag, (found) => table.addCell(tag, found));
      case "caption":
        return this.contain(tag, (found) => table.addCaption(found));
      case "thead":
      case "tbody":
      case "tfoot":
        return table.enterGroup(tag);
      default:
        return undefined;
    }
  }

  #enterFormula({ attributes, line }: Tag): Closer {
    const formula = new Formula();
    this.#formula = formula;
    return () => {
      this.#formula = undefined;
      const latex = (formula.latex || attributes.alttext) ?? "";
      this.#flow.text(latex, line, { math: attributes.display === "block" ? "display" : "inline" });
    };
  }

  #addImage({ attributes, line }: Tag): void {
    const alt = attributes.alt?.replace(/\s+/g, " ").trim() ?? "";
    const src = address(attributes.src);
    if (alt) this.#places.reachText();
    if (!this.#flow.isBetweenBlocks) {
      if (alt) this.#flow.text(` ${alt} `, line, this.#formatting.style);
    } else if (alt) this.#flow.add({ type: "image", alt, src, location: this.place(line, line) });
    else if (src && !this.#isContained)
      this.#flow.add({ type: "image", alt, src, location: { startLine: line, endLine: line } });
  }
}
