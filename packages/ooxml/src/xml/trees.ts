import type { XmlElement } from "./element.js";
import { overLimit, parseEvents, type XmlListener } from "./events.js";

/** Bounds the memory of one tree. Parts that grow with the document are read as many small trees. */
const MAX_TREE_ELEMENTS = 2_000_000;
const MAX_TREE_CHARS = 128 * 2 ** 20;

/** Whether to build the element that opens here. `ancestors` are the names above it, outermost first. */
export type Selector = (name: string, ancestors: readonly string[]) => boolean;

/** The selected elements of a part, each with all that it holds, in batches as the input arrives. */
export async function* parseTrees(
  part: string,
  pieces: AsyncIterable<Uint8Array>,
  select: Selector,
): AsyncIterable<XmlElement[]> {
  const ancestors: string[] = [];
  const building: XmlElement[] = [];
  const done: XmlElement[] = [];
  let elements = 0;
  let chars = 0;

  const listener: XmlListener = {
    open(name, attributes) {
      if (building.length === 0) {
        if (!select(name, ancestors)) return void ancestors.push(name);
        elements = chars = 0;
      }
      if (++elements > MAX_TREE_ELEMENTS)
        throw overLimit(part, "holds an element with over two million others");
      const element: XmlElement = { name, attributes, children: [], text: "" };
      building.at(-1)?.children.push(element);
      building.push(element);
    },
    close() {
      const element = building.pop();
      if (!element) ancestors.pop();
      else if (building.length === 0) done.push(element);
    },
    text(text) {
      const element = building.at(-1);
      if (!element) return;
      chars += text.length;
      if (chars > MAX_TREE_CHARS) throw overLimit(part, "holds an element with over 128 MB of text");
      element.text += text;
    },
  };

  for await (const _ of parseEvents(part, pieces, listener)) {
    if (done.length > 0) yield done.splice(0);
  }
}
