import type { Block } from "@citable/core";
import { altText, child, isOn, type XmlElement } from "@citable/ooxml";
import { boxOf, insideGroup, type Placement } from "../layout/box.js";
import { type Page, warn } from "../page.js";
import { chosenBranch } from "./alternate-content.js";
import { looseText, readGraphic, readPictureOf } from "./graphics.js";
import { inheritanceOf, nonVisual } from "./placeholder.js";
import type { Group, Shape } from "./shape.js";
import { readTextShape } from "./text-shape.js";

/** What a group passes on to its members. */
interface Scope {
  page: Page;
  place: Placement;
  hidden: boolean;
}

/** The properties of a group, which stand among its members. */
const NOT_SHAPES = new Set(["p:nvGrpSpPr", "p:grpSpPr", "p:extLst"]);

/** The shapes of a page that `isWanted` accepts (ECMA-376 part 1, 19.3.1.45), in stored order. */
export function readShapeTree(
  page: Page,
  isWanted: (element: XmlElement) => boolean = () => true,
): Promise<(Shape | Group)[]> {
  const elements = child(page.root, "p:cSld", "p:spTree")?.children ?? [];
  return readMembers(elements.filter(isWanted), { page, place: (box) => box, hidden: false });
}

async function readMembers(elements: readonly XmlElement[], outer: Scope): Promise<(Shape | Group)[]> {
  const members: (Shape | Group)[] = [];
  for (const element of elements) {
    if (NOT_SHAPES.has(element.name)) continue;
    const hidden = outer.hidden || isOn(child(nonVisual(element), "p:cNvPr")?.attributes.hidden);
    const scope = hidden === outer.hidden ? outer : { ...outer, hidden };
    if (element.name === "mc:AlternateContent")
      members.push(...(await readMembers(chosenBranch(element), scope)));
    else if (element.name === "p:grpSp") members.push(await readGroup(element, scope));
    else members.push(await readShape(element, scope));
  }
  return members;
}

async function readGroup(group: XmlElement, scope: Scope): Promise<Group> {
  const transform = child(group, "p:grpSpPr", "a:xfrm");
  const members = await readMembers(group.children, { ...scope, place: insideGroup(transform, scope.place) });
  const description = placed({ role: "free", blocks: descriptionOf(group) }, transform, scope);
  return { members: [description, ...members] };
}

async function readShape(element: XmlElement, scope: Scope): Promise<Shape> {
  const { page } = scope;
  const inheritance = inheritanceOf(element, page);
  const transform = [element, ...inheritance.ancestors]
    .map((shape) => child(shape, "p:spPr", "a:xfrm") ?? child(shape, "p:xfrm"))
    .find((candidate) => child(candidate, "a:off"));
  const body = child(element, "p:txBody");
  const text = body && readTextShape(body, child(nonVisual(element), "p:cNvPr"), inheritance, page);
  if (!text) return placed({ role: "free", blocks: await readFigure(element, page) }, transform, scope);
  // A title or footer is one line, with no room for a description.
  const described = text.role === "body" || text.role === "free" ? descriptionOf(element) : [];
  return placed(
    { role: text.role, blocks: text.blocks.concat(described), type: text.type },
    transform,
    scope,
  );
}

async function readFigure(element: XmlElement, page: Page): Promise<Block[]> {
  switch (element.name) {
    case "p:pic":
      return readPictureOf(element, altOf(element), page);
    case "p:sp":
    case "p:cxnSp": {
      const fill = child(element, "p:spPr", "a:blipFill");
      return fill ? readPictureOf(fill, altOf(element), page) : descriptionOf(element);
    }
    case "p:graphicFrame":
      return [
        ...descriptionOf(element),
        ...(await readGraphic(child(element, "a:graphic", "a:graphicData"), page)),
      ];
    case "p:contentPart":
      warn(page, "unsupported_content", "handwriting", "It is stored as pen strokes.");
      return [];
    default:
      return looseText(element, page);
  }
}

function placed(
  shape: Omit<Shape, "box">,
  transform: XmlElement | undefined,
  { place, hidden }: Scope,
): Shape {
  const box = boxOf(transform);
  const blocks = hidden ? shape.blocks.map((block) => ({ ...block, location: { hidden } })) : shape.blocks;
  return { role: shape.role, blocks, type: shape.type, box: box && place(box) };
}

function descriptionOf(element: XmlElement): Block[] {
  const alt = altOf(element);
  return alt ? [{ type: "image", alt }] : [];
}

function altOf(element: XmlElement): string {
  return altText(child(nonVisual(element), "p:cNvPr"));
}
