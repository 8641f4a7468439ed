import { child, type XmlElement } from "@citable/ooxml";
import { endFlow, readBlockElements, readFlow } from "../content/flow.js";
import { TRANSPARENT } from "../content/markup.js";
import type { Story } from "../content/story.js";
import type { Item } from "../items.js";
import { TableReader } from "../tables/table-reader.js";

/** Reads the main part a paragraph or table row at a time, so that memory does not grow with the document. */
export class BodyReader {
  /** Each section's `w:sectPr`, as far as the body has been read. */
  readonly sections: XmlElement[] = [];
  #table: { serial: number; reader: TableReader } | undefined;

  constructor(
    private readonly part: string,
    private readonly story: Story,
  ) {}

  /** The body's items, in batches that do not depend on how the bytes arrive. Call `end` afterwards, even when this throws. */
  async *read(): AsyncIterable<Item[]> {
    const { file } = this.story.document;
    let tableCount = 0;
    /** For each element of the coming batch, the table that it is a part of. */
    const owners: (number | undefined)[] = [];
    const select = (name: string, ancestors: readonly string[]) => {
      const inTable = ancestors.includes("w:tbl");
      if (ancestors.length === 0 || name === "w:body" || TRANSPARENT.has(name)) return false;
      if (name === "w:tbl" && !inTable) {
        tableCount++;
        return false;
      }
      owners.push(inTable ? tableCount : undefined);
      return true;
    };
    for await (const elements of file.trees(this.part, select)) {
      file.context.throwIfAborted();
      const serials = owners.splice(0, elements.length);
      for (const [index, element] of elements.entries()) {
        const items = this.#add(element, serials[index]);
        if (items.length > 0) yield items;
      }
    }
  }

  /** What was still held back. */
  end(): Item[] {
    return [...this.#endTable(), ...endFlow(this.story)];
  }

  #add(element: XmlElement, serial: number | undefined): Item[] {
    if (serial === undefined) {
      const section = element.name === "w:sectPr" ? element : child(element, "w:pPr", "w:sectPr");
      if (section) this.sections.push(section);
      return [...this.#endTable(), ...readBlockElements([element], this.story)];
    }
    if (this.#table?.serial === serial) return this.#table.reader.add(element);
    const before = this.end();
    this.#table = { serial, reader: new TableReader(this.story, readFlow) };
    return [...before, ...this.#table.reader.add(element)];
  }

  #endTable(): Item[] {
    const items = this.#table?.reader.end() ?? [];
    this.#table = undefined;
    return items;
  }
}
