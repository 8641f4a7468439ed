import { type Block, type Place, plainText, type Span } from "@citable/core";
import { Label, RecordRun } from "@citable/records";
import { cellsOf } from "./cells.js";
import { type Child, type Element, elementsOf, hasText, placeOf, textOf } from "./element.js";
import { gridOf } from "./grid.js";
import { attributesOf, sentenceOf, valueText } from "./sentence.js";
import { titleOf } from "./titles.js";
import { ITEMS, isBlock, PARAGRAPHS, PREFORMATTED, TITLES } from "./vocabulary.js";
import type { Writer } from "./writer.js";

/** Within a record, a shorter table would only break up its lines. */
const FEWEST_INNER_ROWS = 5;

interface Scope {
  element: Element;
  /** What its children's labels start with. The root and a section have none, as it would add nothing. */
  label: Label | undefined;
  title: Element | undefined;
  /** It is one of several namesakes. Its lines form a paragraph, which chunks keep whole. */
  isRecord: boolean;
  inRecord: boolean;
  /** The latest children of one name. */
  run?: { name: string; records: RecordRun };
}

/** Writes elements as sections, sentences, `label: value` lines, records and tables. */
export class Layout {
  readonly #writer: Writer;
  readonly #scopes: Scope[] = [];
  /** A list's item has begun, and its first text takes the bullet. */
  #bullet = false;

  constructor(writer: Writer) {
    this.#writer = writer;
  }

  /** Adds a whole child to the open element, or as the root. Text ends on `line`. */
  add(child: Child, line: number): void {
    const scope = this.#scopes.at(-1);
    if (typeof child === "string") {
      if (scope && child.trim() !== "") this.#looseText(scope, child, line);
    } else if (!scope) this.#write(child);
    else if (child !== scope.title) {
      if (scope.run?.name !== child.name) {
        this.#endRun();
        const title = () => new Label(child.name, scope.label).say();
        scope.run = {
          name: child.name,
          records: new RecordRun(this.#writer.block, title, scope.inRecord ? FEWEST_INNER_ROWS : undefined),
        };
      }
      const repeats = scope.element.streams || isRepeated(child);
      const cells = repeats ? cellsOf(child) : undefined;
      scope.run.records.add({ cells, place: placeOf(child), write: () => this.#write(child) });
    }
  }

  /** Starts an element that streams, with the children that it has so far. */
  open(element: Element): void {
    this.#endRun();
    this.#enter(element);
    for (const child of element.children) this.add(child, element.endLine);
  }

  close(): void {
    this.#endRun();
    const scope = this.#scopes.pop();
    if (scope?.isRecord) this.#writer.endRecord();
    if (scope?.title) this.#writer.closeSection(this.#scopes[0]?.element.name ?? scope.element.name);
  }

  #endRun(): void {
    const scope = this.#scopes.at(-1);
    scope?.run?.records.flush();
    if (scope) scope.run = undefined;
  }

  #write(element: Element): void {
    const grid = gridOf(element);
    if (grid) this.#preceded(element, grid);
    else if (PREFORMATTED.has(element.local) && hasText(element) && !element.holdsBlocks) {
      const content = textOf(element).replace(/^\n/, "").trimEnd();
      this.#preceded(element, { type: "code", content, location: placeOf(element) });
    } else this.#contents(element);
  }

  /** Writes a block that has no room for its element's attributes, with those before it. */
  #preceded(element: Element, block: Block): void {
    const attributes = attributesOf(element);
    const location = { ...placeOf(element), endLine: element.tagEndLine };
    if (attributes) this.#paragraph([{ text: `${element.name} (${attributes})` }], location, true);
    this.#writer.block(block);
  }

  #contents(element: Element): void {
    this.#bullet ||= ITEMS.has(element.local);
    if (isText(element)) this.#text(element);
    else {
      this.#enter(element);
      for (const child of element.children) this.add(child, element.endLine);
      this.close();
    }
    if (ITEMS.has(element.local)) this.#bullet = false;
  }

  #enter(element: Element): void {
    const parent = this.#scopes.at(-1);
    const title = titleOf(element);
    const isRecord = isRepeated(element) && !element.streams;
    const own = new Label(element.name, parent?.label);
    const inRecord = isRecord || parent?.inRecord === true;
    if (isRecord) this.#writer.endRecord();
    this.#scopes.push({ element, label: parent && !title ? own : undefined, title, isRecord, inRecord });
    const place = { ...placeOf(element), endLine: element.tagEndLine };
    if (title) this.#writer.openSection(sentenceOf(title.children), { ...place, endLine: title.endLine });
    const attributes =
      isBlock(element) && element.holdsBlocks ? attributesOf(element) : allAttributes(element);
    if (attributes) this.#line([{ text: `${own.say()} (${attributes})` }], place);
    const ofTitle = title && attributesOf(title);
    if (ofTitle) this.#line([{ text: `${title.name} (${ofTitle})` }], placeOf(title));
  }

  /** A value, a sentence, or sentences with blocks between them. */
  #text(element: Element): void {
    const place = placeOf(element);
    const isProse = element.escaped || PARAGRAPHS.has(element.local) || ITEMS.has(element.local);
    const attributes = isProse ? attributesOf(element) : allAttributes(element);
    const name = isProse ? "" : new Label(element.name, this.#scopes.at(-1)?.label).say();
    let lead = [name, attributes && `(${attributes})`].filter(Boolean).join(" ");
    const say = (spans: Span[], before?: Element, after?: Element): void => {
      const isEmpty = plainText(spans).trim() === "";
      if (isEmpty && !lead) return;
      const colon = isProse || (isEmpty && !after) ? " " : ": ";
      const content = lead ? [{ text: lead + colon }, ...spans] : spans;
      const lines = {
        startLine: before?.endLine ?? place.startLine,
        endLine: after?.startLine ?? place.endLine,
      };
      const location = element.escaped || before?.escaped || after?.escaped ? place : { ...place, ...lines };
      if (isProse || element.holdsBlocks)
        this.#paragraph(content, location, isEmpty || /^h\d$/.test(element.local));
      else this.#line(content, location);
      lead = "";
    };
    if (!isProse && elementsOf(element).length === 0) {
      say([{ text: valueText(textOf(element)) }]);
      return;
    }
    let inline: Child[] = [];
    let before: Element | undefined;
    for (const child of element.children) {
      if (typeof child === "string" || !isBlock(child)) {
        inline.push(child);
        continue;
      }
      say(sentenceOf(inline), before, child);
      this.#write(child);
      inline = [];
      before = child;
    }
    say(sentenceOf(inline), before);
  }

  #looseText(scope: Scope, text: string, endLine: number): void {
    this.#endRun();
    const startLine = Math.max(scope.element.startLine, endLine - text.split("\n").length + 1);
    this.#paragraph([{ text: valueText(text) }], { ...placeOf(scope.element), startLine, endLine }, false);
  }

  #paragraph(content: Span[], location: Place, keepWithNext: boolean): void {
    this.#writer.block({ type: this.#bullet ? "listItem" : "paragraph", content, location, keepWithNext });
    this.#bullet = false;
  }

  #line(content: Span[], location: Place): void {
    const scope = this.#scopes.at(-1);
    if (scope?.inRecord) this.#writer.recordLine(content, location);
    else this.#writer.block({ type: scope ? "listItem" : "paragraph", content, location });
  }
}

function isRepeated({ parent, name }: Element): boolean {
  return (parent?.counts?.get(name) ?? 0) > 1;
}

/** Whether it holds a value or sentences, as opposed to fields and sections. */
function isText(element: Element): boolean {
  if (element.escaped || !element.counts || hasText(element)) return true;
  const isProse = PARAGRAPHS.has(element.local) || ITEMS.has(element.local) || TITLES.has(element.local);
  return isProse && (element.local === "p" || element.counts.size === 1) && titleOf(element) === undefined;
}

function allAttributes(element: Element): string {
  return element.attributes.map(([name, value]) => `${name}: ${value || '""'}`).join(", ");
}
