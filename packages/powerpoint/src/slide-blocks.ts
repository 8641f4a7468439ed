import type { Block } from "@citable/core";
import { child, descendants, joinLines, readTextBody, type XmlElement } from "@citable/ooxml";
import type { Slide } from "./slide.js";
import { readTable } from "./table.js";

/** The slide's title as a heading, then its text and tables. */
export async function readSlide(slide: Slide): Promise<Block[]> {
  const tree = child(slide.root, "p:cSld", "p:spTree");
  const shapes = descendants(tree, "p:sp").filter((shape) => roleOf(shape) !== "sldNum");
  const title = shapes.find((shape) => roleOf(shape) === "title" || roleOf(shape) === "ctrTitle");
  const textOf = (shape: XmlElement | undefined) => {
    const body = child(shape, "p:txBody");
    return body ? readTextBody(body, slide.relationships) : [];
  };
  const blocks: Block[] = [
    { type: "heading", level: 1, content: joinLines(textOf(title)) },
    ...shapes.filter((shape) => shape !== title).flatMap(textOf),
    ...descendants(tree, "a:tbl").map((table) => readTable(table, slide.relationships)),
  ];
  return blocks.map((block) => ({ ...block, location: { slide: slide.number } }));
}

function roleOf(shape: XmlElement): string | undefined {
  return child(shape, "p:nvSpPr", "p:nvPr", "p:ph")?.attributes.type;
}
