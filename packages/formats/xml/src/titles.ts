import { type Element, elementsOf, hasText, textOf } from "./element.js";
import { isBlock, STYLES, TITLES } from "./vocabulary.js";

const LONGEST_TITLE = 250;
/** Where these hold a title, it names a figure or a cited work, and not a section. */
const NOT_SECTIONS = /caption|citation|^fig|^table|^bibl|^(?:head|image|title-group)$/;

/** The child that plainly names the element: its only title, short, with nothing but single values before it. */
export function titleOf(element: Element): Element | undefined {
  if (element.escaped || NOT_SECTIONS.test(element.local) || hasText(element)) return undefined;
  const children = elementsOf(element);
  const at = children.findIndex((child) => TITLES.has(child.local));
  const title = children[at];
  if (!title || children.length < 2 || (element.counts?.get(title.name) ?? 0) > 1) return undefined;
  if (children.slice(0, at).some((child) => child.counts || isBlock(child))) return undefined;
  const isText = hasText(title) || elementsOf(title).every((child) => STYLES.has(child.local));
  const { length } = textOf(title).trim();
  if (!isText || title.holdsBlocks || length === 0 || length > LONGEST_TITLE) return undefined;
  return isFormOfAddress(textOf(title)) ? undefined : title;
}

function isFormOfAddress(text: string): boolean {
  return /^(?:mrs?|ms|mx|miss|dr|prof)\.?$/i.test(text.trim());
}
