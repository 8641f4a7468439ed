import {
  asksForInput,
  child,
  descendants,
  isStockPrompt,
  type OfficePackage,
  type Relationships,
  type XmlElement,
} from "@citable/ooxml";
import { flag, value } from "../values.js";

/** The id of the built-in style of prompts, which Word translates. */
const PROMPT_STYLE =
  /^(?:placeholder ?text|platzhaltertext|textedelespacerserv|textodelmarcadordeposicin|testosegnaposto|tekstvantijdelijkeaanduiding|textodoespaoreservado)\d*$/i;

/** The prompts that a document's content controls show until they are filled in (ECMA-376 part 1, 17.5.2.25). */
export class Placeholders {
  /** By name, the paragraphs of each prompt in the glossary. */
  readonly #prompts = new Map<string | undefined, Set<string>>();
  readonly #allPrompts = new Set<string>();

  static async read(file: OfficePackage, relationships: Relationships): Promise<Placeholders> {
    const placeholders = new Placeholders();
    const [glossary] = relationships.ofType("glossaryDocument");
    if (!glossary || !file.has(glossary.target)) return placeholders;
    await file.orWarn("the prompts of the document's form fields", async () => {
      for await (const batch of file.trees(glossary.target, (name) => name === "w:docPart"))
        for (const part of batch) placeholders.#add(part);
    });
    return placeholders;
  }

  /**
   * Whether a control within one paragraph shows only its prompt. Its flag is not proof: programs that fill in
   * templates often leave it set, and templates put their fixed labels in such controls too.
   */
  isUnfilled(control: XmlElement): boolean {
    const [properties, content] = [child(control, "w:sdtPr"), child(control, "w:sdtContent")];
    const text = typedText(content);
    if (text === "" || child(properties, "w14:checkbox")) return false;
    if (isStockPrompt(text)) return true;
    if (!flag(properties, "w:showingPlcHdr")) return false;
    if (this.#promptOf(properties)?.has(text) === false) return false;
    const passesForText =
      child(properties, "w15:appearance")?.attributes["w15:val"] === "hidden" ||
      flag(properties, "w:temporary");
    return !passesForText || asksForInput(text) || descendants(content, "w:r").some(hasPromptStyle);
  }

  /** Whether a block that comes after a control's properties, and may lie outside the control, looks like its prompt. */
  mayPrompt(properties: XmlElement, block: XmlElement): boolean {
    if (!flag(properties, "w:showingPlcHdr")) return false;
    const text = typedText(block);
    return (
      this.#promptOf(properties)?.has(text) ??
      (isStockPrompt(text) || descendants(block, "w:r").some(hasPromptStyle) || /^\[.*]$/.test(text))
    );
  }

  /** Whether a run is a prompt that has lost its control. The style is not proof: text typed over a prompt may keep it. */
  isStrayPrompt(run: XmlElement): boolean {
    if (!hasPromptStyle(run)) return false;
    const text = typedText(run);
    return (
      this.#allPrompts.has(text) || isStockPrompt(text) || /^(?:\[.*]|(?:click|enter|choose) .*)$/i.test(text)
    );
  }

  #promptOf(properties: XmlElement | undefined): ReadonlySet<string> | undefined {
    return this.#prompts.get(value(properties, "w:placeholder", "w:docPart"));
  }

  #add(part: XmlElement): void {
    const properties = child(part, "w:docPartPr");
    if ((value(properties, "w:category", "w:gallery") ?? "placeholder") !== "placeholder") return;
    const texts = descendants(part, "w:p").map(typedText).filter(Boolean);
    this.#prompts.set(value(properties, "w:name"), new Set(texts));
    for (const text of texts) this.#allPrompts.add(text);
  }
}

/** Blocks, rows or cells from a control that may be unfilled, with the control moved into each of their paragraphs. */
export function underControl(element: XmlElement, properties: XmlElement | undefined): XmlElement {
  if (!properties || !flag(properties, "w:showingPlcHdr")) return element;
  if (element.name !== "w:p")
    return { ...element, children: element.children.map((inner) => underControl(inner, properties)) };
  const own = element.children.filter(({ name }) => name === "w:pPr");
  const content = wrapper("w:sdtContent", element.children.slice(own.length));
  return { ...element, children: [...own, wrapper("w:sdt", [properties, content])] };
}

function wrapper(name: string, children: readonly XmlElement[]): XmlElement {
  return { name, attributes: {}, children, text: "" };
}

function hasPromptStyle(run: XmlElement): boolean {
  const style = value(run, "w:rPr", "w:rStyle");
  return style !== undefined && PROMPT_STYLE.test(style);
}

function typedText(element: XmlElement | undefined): string {
  const pieces = descendants(element, "w:t").map(({ text }) => text);
  return pieces.join("").replace(/\s+/g, " ").trim();
}
