import { plainText } from "@citable/core";
import { type Element, elementsOf, hasText, textOf } from "./element.js";
import { sentenceOf, valueText } from "./sentence.js";
import { isBlock, STYLES } from "./vocabulary.js";

/** Elements nested deeper than this within a record read better as lines than as columns. */
const DEEPEST_COLUMN = 3;

/** A record's attributes and values by column, such as `price.currency`, unless it is prose or too deep. */
export function cellsOf(record: Element): Map<string, string> | undefined {
  const cells = new Map<string, string>();
  const put = (name: string, text: string) =>
    cells.set(name, cells.has(name) ? `${cells.get(name)}; ${text}` : text);
  const fill = (element: Element, path: string, depth: number): boolean => {
    if (element.holdsBlocks || depth > DEEPEST_COLUMN) return false;
    const below = (name: string) => (path ? `${path}.${name}` : name);
    const children = elementsOf(element);
    const isValue = children.length === 0 || hasText(element);
    // Columns would not show which values of a repeated group belong together.
    const repeats = (element.parent?.counts?.get(element.name) ?? 0) > 1;
    if (depth > 0 && repeats && element.attributes.length + (isValue ? 1 : children.length) > 1) return false;
    if (isValue) {
      if (depth === 0 && (children.length > 0 || element.attributes.length === 0)) return false;
      // A cell is plain text, which has no place for a link's address.
      if (children.some((child) => !STYLES.has(child.local))) return false;
      const text =
        children.length > 0 ? plainText(sentenceOf(element.children)).trim() : valueText(textOf(element));
      if (depth > 0 && (text || element.attributes.length === 0)) put(path, text);
      for (const [name, value] of element.attributes) put(below(name), value);
      if (depth === 0 && text) put(element.name, text);
      return true;
    }
    for (const [name, value] of element.attributes) put(below(name), value);
    return children.every((child) => fill(child, below(child.name), depth + 1));
  };
  return !isBlock(record) && !record.escaped && fill(record, "", 0) ? cells : undefined;
}
