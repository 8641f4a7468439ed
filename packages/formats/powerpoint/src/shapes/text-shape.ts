import type { Block } from "@citable/core";
import {
  asksForInput,
  child,
  children,
  descendants,
  isOn,
  isStockPrompt,
  readTextBody,
  type XmlElement,
} from "@citable/ooxml";
import type { Page } from "../page.js";
import { type Inheritance, isMargin, placeholderOf, type Role } from "./placeholder.js";
import type { Shape } from "./shape.js";

/** Hundredths of a point, where no style gives a size. */
const DEFAULT_SIZE = 1800;

/** The text of a shape, or undefined if it has none. `properties` is the shape's `p:cNvPr`. */
export function readTextShape(
  body: XmlElement,
  properties: XmlElement | undefined,
  inheritance: Inheritance,
  page: Page,
): Omit<Shape, "box"> | undefined {
  const role = roleOf(body, inheritance.role);
  const blocks = readTextBody(
    withoutFields(body, isMargin({ role })),
    page.relationships,
    inheritance.styles,
  );
  if (blocks.length === 0 || showsPrompt(body, inheritance)) return undefined;
  const link = page.relationships.get(child(properties, "a:hlinkClick")?.attributes["r:id"]);
  return {
    role,
    blocks: link?.external && link.target ? blocks.map((block) => linked(block, link.target)) : blocks,
    type: typeOf(body, inheritance),
  };
}

/** PowerPoint stores no text in an unfilled placeholder, but programs that copy a layout's shapes store its prompt. */
function showsPrompt(body: XmlElement, { role, ancestors }: Inheritance): boolean {
  if (role === "free") return false;
  const text = typedText(body);
  const isPromptOf = (ancestor: XmlElement) =>
    typedText(child(ancestor, "p:txBody")) === text &&
    ((isOn(placeholderOf(ancestor)?.hasCustomPrompt) && asksForInput(text)) ||
      isStockPrompt(typedText(child(ancestor, "p:txBody", "a:p"))));
  return isStockPrompt(text) || ancestors.some(isPromptOf);
}

function typedText(element: XmlElement | undefined): string {
  const pieces = descendants(element, "a:t").map(({ text }) => text);
  return pieces.join("");
}

/** A plain text box whose one line holds the slide's number is a footer in all but name. */
function roleOf(body: XmlElement, role: Role): Role {
  if (role !== "free" || !body.children.some((paragraph) => child(paragraph, "a:fld"))) return role;
  const lines = children(body, "a:p").filter((paragraph) => descendants(paragraph, "a:t").length > 0);
  const isNumbered = children(lines[0], "a:fld").some(({ attributes }) => attributes.type === "slidenum");
  return lines.length === 1 && isNumbered ? "sldNum" : role;
}

/** The slide's number, and today's date in a margin, would change chunks that nobody edited. */
function withoutFields(body: XmlElement, inMargin: boolean): XmlElement {
  const isGenerated = ({ name, attributes: { type = "" } }: XmlElement) =>
    name === "a:fld" && (type === "slidenum" || (inMargin && type.startsWith("datetime")));
  if (!body.children.some((paragraph) => paragraph.children.some(isGenerated))) return body;
  return {
    ...body,
    children: body.children.map((paragraph) => ({
      ...paragraph,
      children: paragraph.children.filter((run) => !isGenerated(run)),
    })),
  };
}

function linked(block: Block, href: string): Block {
  if (block.type !== "paragraph" && block.type !== "listItem") return block;
  const spans = typeof block.content === "string" ? [{ text: block.content }] : block.content;
  return { ...block, content: spans.map((span) => ({ href, ...span })) };
}

/** The type in which the text starts. */
function typeOf(body: XmlElement, { styles }: Inheritance): Shape["type"] {
  const first = descendants(body, "a:r").find((run) => child(run, "a:t")?.text.trim());
  const chain = [
    child(first, "a:rPr"),
    child(body, "a:p", "a:pPr", "a:defRPr"),
    ...[child(body, "a:lstStyle"), ...styles].map((style) => child(style, "a:lvl1pPr", "a:defRPr")),
  ];
  const nearest = (name: string) =>
    chain.find((link) => link?.attributes[name] !== undefined)?.attributes[name];
  return { size: (Number(nearest("sz")) || DEFAULT_SIZE) / 100, bold: isOn(nearest("b")) };
}
