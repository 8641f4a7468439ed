import type { Block } from "@citable/core";
import {
  child,
  descendants,
  isOn,
  type OfficePackage,
  type Relationships,
  readChart,
  readDiagram,
  readTextBody,
  type XmlElement,
} from "@citable/ooxml";
import type { Area } from "../a1.js";

/** Something that floats over the cells. */
export interface Floating {
  /** The cells under it. A chart sheet has none. */
  area?: Area;
  hidden: boolean;
  blocks: Block[];
}

interface Drawing {
  file: OfficePackage;
  links: Relationships;
  sheet: string;
}

/** Some programs copy a picture's automatic name into its description. */
const STOCK_NAME = /^(picture|image) \d+$/i;
const IMAGE_TYPES: Readonly<Record<string, string>> = { jpg: "jpeg", tif: "tiff", svg: "svg+xml" };

/** A sheet's text boxes, charts, diagrams and pictures (ECMA-376 part 1, 20.5). */
export async function readDrawing(file: OfficePackage, part: string, sheet: string): Promise<Floating[]> {
  const drawing = { file, sheet, links: await file.relationships(part) };
  const found: Floating[] = [];
  await file.orWarn(`the drawings on sheet "${sheet}"`, async () => {
    for await (const batch of file.trees(part, (_, above) => above.length === 1)) {
      for (const anchor of batch) {
        const blocks = await blocksOf(anchor, drawing);
        const hidden = isOn(descendants(anchor, "xdr:cNvPr")[0]?.attributes.hidden) && !isControl(anchor);
        if (blocks.length > 0) found.push({ area: areaOf(anchor), hidden, blocks });
      }
    }
  });
  return found;
}

/** A form control's shape is marked hidden because its twin in VML is the one drawn. */
function isControl(anchor: XmlElement): boolean {
  return descendants(anchor, "a14:compatExt").length > 0;
}

function areaOf(anchor: XmlElement): Area | undefined {
  const [from] = descendants(anchor, "xdr:from");
  const [to = from] = descendants(anchor, "xdr:to");
  if (!from) return undefined;
  const at = (corner: XmlElement | undefined, name: string) =>
    Math.max(0, Number(child(corner, name)?.text) || 0) + 1;
  const [top, left] = [at(from, "xdr:row"), at(from, "xdr:col")];
  return { top, left, bottom: Math.max(top, at(to, "xdr:row")), right: Math.max(left, at(to, "xdr:col")) };
}

async function blocksOf(element: XmlElement, drawing: Drawing): Promise<Block[]> {
  const { file, links, sheet } = drawing;
  const readPart = async (what: string, id: string | undefined, read: typeof readChart) => {
    const part = links.get(id)?.target ?? `named ${id}`;
    return (await file.orWarn(`${what} on sheet "${sheet}"`, () => read(file, part))) ?? [];
  };
  switch (element.name) {
    case "xdr:txBody":
    case "a:txBody":
      return readTextBody(element, links);
    case "xdr:pic":
      return [await picture(element, drawing)];
    case "c:chart":
    case "cx:chart":
      return readPart("a chart", element.attributes["r:id"], readChart);
    case "dgm:relIds":
      return readPart("a diagram", element.attributes["r:dm"], readDiagram);
    case "a:t":
      return [{ type: "paragraph", content: element.text }];
    case "mc:AlternateContent":
      return firstBranch(element, drawing);
    default: {
      const blocks: Block[][] = [];
      for (const inner of element.children) blocks.push(await blocksOf(inner, drawing));
      return blocks.flat();
    }
  }
}

async function firstBranch(element: XmlElement, drawing: Drawing): Promise<Block[]> {
  // The fallback of a slicer or timeline only says that older versions of Excel cannot show it.
  const [frame] = descendants(element.children[0], "a:graphicData");
  if (/slicer$/i.test(frame?.attributes.uri ?? "")) return [];
  for (const branch of element.children) {
    const blocks = await blocksOf(branch, drawing);
    if (blocks.length > 0 || frame?.attributes.uri?.endsWith("chartex")) return blocks;
  }
  return [];
}

async function picture(element: XmlElement, { file, links, sheet }: Drawing): Promise<Block> {
  const { descr, title } = child(element, "xdr:nvPicPr", "xdr:cNvPr")?.attributes ?? {};
  const alt = [descr, title].find((text) => text && !STOCK_NAME.test(text)) ?? "";
  const blip = descendants(element, "a:blip")[0]?.attributes;
  const link = links.get(blip?.["r:embed"] ?? blip?.["r:link"]);
  if (!link || link.external) return { type: "image", alt, src: link?.target };
  const extension = link.target.slice(link.target.lastIndexOf(".") + 1).toLowerCase();
  const bytes = file.context.options.includeImageBytes
    ? await file.orWarn(`a picture on sheet "${sheet}"`, () => file.bytes(link.target))
    : undefined;
  return { type: "image", alt, mediaType: `image/${IMAGE_TYPES[extension] ?? extension}`, bytes };
}
