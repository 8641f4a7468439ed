import type { Block } from "@citable/core";
import {
  descendants,
  readChart,
  readDiagram,
  readMetafileText,
  readPicture,
  readTextBody,
  type XmlElement,
} from "@citable/ooxml";
import { type Page, readLinked, warn } from "../page.js";
import { chosenBranch } from "./alternate-content.js";
import { readEmbeddedObject } from "./embedded-object.js";
import { readPreview } from "./object-preview.js";
import { readTable } from "./table.js";

/** The content of an `a:graphicData`: a table, a chart, SmartArt or an object from another program. */
export async function readGraphic(data: XmlElement | undefined, page: Page): Promise<Block[]> {
  const { file } = page.presentation;
  const [first] = data?.children ?? [];
  const content = first?.name === "mc:AlternateContent" ? chosenBranch(first)[0] : first;
  switch (content?.name) {
    case undefined:
      return [];
    case "a:tbl":
      return readTable(content, page.relationships);
    case "c:chart":
    case "cx:chart":
      return readLinked(page, "a chart", content.attributes["r:id"], (part) => readChart(file, part));
    case "dgm:relIds":
      return readLinked(page, "a SmartArt diagram", content.attributes["r:dm"], (part) =>
        readDiagram(file, part),
      );
    case "p:oleObj": {
      const blocks = await readEmbeddedObject(content, page);
      return blocks.length > 0 ? blocks : readPreview(content, data, page);
    }
    default: {
      const text = looseText(content, page);
      if (text.length === 0)
        warn(page, "unsupported_content", "an object", `Its kind, ${content?.name}, is unknown.`);
      return text;
    }
  }
}

/** The picture that an element shows or is filled with, and its text if it is a drawing that stores any. */
export async function readPictureOf(element: XmlElement, alt: string, page: Page): Promise<Block[]> {
  const { file } = page.presentation;
  const blip = descendants(element, "a:blip")[0]?.attributes;
  const link = page.relationships.get(blip?.["r:embed"] || blip?.["r:link"]);
  return [await readPicture(file, link, alt), ...(await readMetafileText(file, link))];
}

/** Whatever text an element of an unknown kind holds. */
export function looseText(element: XmlElement | undefined, page: Page): Block[] {
  if (!element) return [];
  if (element.children.some(({ name }) => name === "a:p")) return readTextBody(element, page.relationships);
  const inner = element.name === "mc:AlternateContent" ? chosenBranch(element) : element.children;
  const own: Block[] = element.text.trim() ? [{ type: "paragraph", content: element.text }] : [];
  return [...own, ...inner.flatMap((part) => looseText(part, page))];
}
