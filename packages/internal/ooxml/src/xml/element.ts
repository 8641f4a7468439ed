import type { Attributes } from "./listener.js";

/** An XML element. OOXML has no mixed content, so text and children are kept apart. */
export interface XmlElement {
  readonly name: string;
  readonly attributes: Attributes;
  readonly children: readonly XmlElement[];
  /** The element's own text, without its children's. */
  readonly text: string;
}

/** The element reached by taking the first child of each name in turn. */
export function child(element: XmlElement | undefined, ...names: string[]): XmlElement | undefined {
  let found = element;
  for (let at = 0; found !== undefined && at < names.length; at++)
    found = firstNamed(found.children, names[at]);
  return found;
}

function firstNamed(elements: readonly XmlElement[], name: string | undefined): XmlElement | undefined {
  // Readers spend much of their time here before V8 has optimised them, when an index beats an iterator.
  for (let at = 0; at < elements.length; at++) {
    const element = elements[at];
    if (element?.name === name) return element;
  }
  return undefined;
}

/** The children of one name. */
export function children(element: XmlElement | undefined, name: string): XmlElement[] {
  return element?.children.filter((candidate) => candidate.name === name) ?? [];
}

/** The outermost elements of one name at any depth, in document order. */
export function descendants(element: XmlElement | undefined, name: string): XmlElement[] {
  const found: XmlElement[] = [];
  if (element) gather(element.children, name, found);
  return found;
}

function gather(elements: readonly XmlElement[], name: string, found: XmlElement[]): void {
  for (let at = 0; at < elements.length; at++) {
    const element = elements[at];
    if (element?.name === name) found.push(element);
    else if (element?.children.length) gather(element.children, name, found);
  }
}

/** An attribute of type `xsd:boolean` or `ST_OnOff`. */
export function isOn(value: string | undefined): boolean {
  return value === "1" || value === "true" || value === "on";
}
