import type { Place } from "@citable/core";

/** An element with its place. One that streams gives its children away as they end. */
export interface Element {
  /** As written, with its prefix. */
  name: string;
  /** In lower case, without its prefix. */
  local: string;
  attributes: [name: string, value: string][];
  children: Child[];
  parent: Element | undefined;
  /** Its position among siblings of the same name, from 1. */
  position: number;
  /** How many children of each name have begun. */
  counts?: Map<string, number>;
  startLine: number;
  /** Where its opening tag ends. */
  tagEndLine: number;
  endLine: number;
  streams?: boolean;
  /** It comes from escaped HTML, and is cited as the element that holds that. */
  escaped?: boolean;
  /** A paragraph, list, table or the like lies somewhere within. */
  holdsBlocks?: boolean;
}

/** What an element holds. */
export type Child = Element | string;

/** An element with no children yet. */
export function newElement(name: string, parent: Element | undefined, line: number): Element {
  const local = name.slice(name.indexOf(":") + 1).toLowerCase();
  return {
    name,
    local,
    attributes: [],
    children: [],
    parent,
    position: 1,
    startLine: line,
    tagEndLine: line,
    endLine: line,
  };
}

/** The children that are elements. */
export function elementsOf(element: Element): Element[] {
  return element.children.filter((child) => typeof child !== "string");
}

/** Whether text stands directly in the element. */
export function hasText(element: Element): boolean {
  return element.children.some((child) => typeof child === "string" && child.trim() !== "");
}

/** All the text within, as it stands. */
export function textOf(child: Child): string {
  return typeof child === "string" ? child : child.children.map(textOf).join("");
}

/** The value of an attribute, under any prefix. */
export function attributeOf(element: Element, local: string): string | undefined {
  return element.attributes.find(([name]) => name === local || name.endsWith(`:${local}`))?.[1];
}

/** The element's path and lines. */
export function placeOf(element: Element): Place {
  return { pointer: pathOf(element), startLine: element.startLine, endLine: element.endLine };
}

/** A step has a position wherever a namesake exists, or may yet come. */
function pathOf({ name, parent, position, escaped }: Element): string {
  const above = parent ? pathOf(parent) : "";
  if (escaped) return above;
  const repeats = position > 1 || parent?.streams || (parent?.counts?.get(name) ?? 0) > 1;
  return repeats ? `${above}/${name}[${position}]` : `${above}/${name}`;
}
