import type { XmlElement } from "./element.js";
import { parseEvents } from "./events.js";
import { overLimit } from "./faults.js";
import type { Attributes, XmlListener } from "./listener.js";

/** Bounds the memory of one tree. Parts that grow with the document are read as many small trees. */
const MAX_TREE_ELEMENTS = 2_000_000;
const MAX_TREE_CHARS = 128 * 2 ** 20;

/** Whether to build the element that opens here. `ancestors` are the names above it, outermost first. */
export type Selector = (name: string, ancestors: readonly string[]) => boolean;

interface Growing extends XmlElement {
  children: XmlElement[];
  text: string;
}

/** Shared by all leaves. It is cut from a list of objects so that V8 sees one kind of array in every element. */
const NO_CHILDREN: XmlElement[] = [{ name: "", attributes: {}, children: [], text: "" }].slice(1);

class TreeBuilder implements XmlListener {
  readonly done: XmlElement[] = [];
  readonly #ancestors: string[] = [];
  readonly #parents: Growing[] = [];
  #current: Growing | undefined;
  #elements = 0;
  #chars = 0;

  constructor(
    private readonly part: string,
    private readonly select: Selector,
  ) {}

  open(name: string, attributes: Attributes): void {
    const parent = this.#current;
    if (parent === undefined) {
      if (!this.select(name, this.#ancestors)) return void this.#ancestors.push(name);
      this.#elements = this.#chars = 0;
    }
    if (++this.#elements > MAX_TREE_ELEMENTS)
      throw overLimit(this.part, "holds an element with over two million others");
    const element: Growing = { name, attributes, children: NO_CHILDREN, text: "" };
    this.#current = element;
    if (parent === undefined) return;
    this.#parents.push(parent);
    if (parent.children === NO_CHILDREN) parent.children = [element];
    else parent.children.push(element);
  }

  close(): void {
    const element = this.#current;
    if (element === undefined) return void this.#ancestors.pop();
    this.#current = this.#parents.pop();
    if (this.#current === undefined) this.done.push(element);
  }

  text(text: string): void {
    if (this.#current === undefined) return;
    this.#chars += text.length;
    if (this.#chars > MAX_TREE_CHARS) throw overLimit(this.part, "holds an element with over 128 MB of text");
    this.#current.text += text;
  }
}

/** The selected elements of a part, each with all that it holds, in batches as the input arrives. */
export async function* parseTrees(
  part: string,
  pieces: AsyncIterable<Uint8Array>,
  select: Selector,
): AsyncIterable<XmlElement[]> {
  const builder = new TreeBuilder(part, select);
  for await (const _ of parseEvents(part, pieces, builder)) {
    if (builder.done.length > 0) yield builder.done.splice(0);
  }
}
