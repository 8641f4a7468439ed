import type { Attributes } from "./events.js";

/** An XML element. OOXML has no mixed content, so text and children are kept apart. */
export interface XmlElement {
  readonly name: string;
  readonly attributes: Attributes;
  readonly children: XmlElement[];
  /** The element's own text, without its children's. */
  text: string;
}

/** The element reached by taking the first child of each name in turn. */
export function child(element: XmlElement | undefined, ...names: string[]): XmlElement | undefined {
  let found = element;
  for (const name of names) found = found?.children.find((candidate) => candidate.name === name);
  return found;
}

/** The children of one name. */
export function children(element: XmlElement | undefined, name: string): XmlElement[] {
  return element?.children.filter((candidate) => candidate.name === name) ?? [];
}

/** The outermost elements of one name at any depth, in document order. */
export function descendants(element: XmlElement | undefined, name: string): XmlElement[] {
  const found: XmlElement[] = [];
  const visit = (parent: XmlElement) => {
    for (const candidate of parent.children) {
      if (candidate.name === name) found.push(candidate);
      else visit(candidate);
    }
  };
  if (element) visit(element);
  return found;
}

/** An attribute of type `xsd:boolean` or `ST_OnOff`. */
export function isOn(value: string | undefined): boolean {
  return value === "1" || value === "true" || value === "on";
}
