import { child, descendants, type OfficePackage, type Relationships, type XmlElement } from "@citable/ooxml";

/** A slide layout or a slide master. */
export interface Template {
  root: XmlElement;
  relationships: Relationships;
  placeholders: XmlElement[];
}

/** The layouts and masters that slides use, each parsed once. */
export class Templates {
  readonly #byPart = new Map<string, Template | undefined>();

  constructor(private readonly file: OfficePackage) {}

  /** The layout and master behind the slide that has these relationships. A damaged one warns once. */
  async behind(slide: Relationships): Promise<{ layout?: Template; master?: Template }> {
    const layout = await this.#open(slide.ofType("slideLayout")[0]?.target, "a slide layout");
    const master = await this.#open(layout?.relationships.ofType("slideMaster")[0]?.target, "a slide master");
    return { layout, master };
  }

  async #open(part: string | undefined, what: string): Promise<Template | undefined> {
    if (part === undefined) return undefined;
    if (!this.#byPart.has(part))
      this.#byPart.set(part, await this.file.orWarn(what, () => this.#parse(part)));
    return this.#byPart.get(part);
  }

  async #parse(part: string): Promise<Template> {
    const root = await this.file.tree(part);
    const placeholders = descendants(root, "p:sp").filter((shape) =>
      child(shape, "p:nvSpPr", "p:nvPr", "p:ph"),
    );
    return { root, placeholders, relationships: await this.file.relationships(part) };
  }
}
