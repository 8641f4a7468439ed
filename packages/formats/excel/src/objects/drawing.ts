import type { Block } from "@citable/core";
import {
  child,
  descendants,
  isOn,
  type OfficePackage,
  type Relationships,
  readChart,
  readDiagram,
  readMetafileText,
  readPicture,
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
  /** The ids of controls and embedded objects whose text comes from their VML. */
  readElsewhere: ReadonlySet<string | undefined>;
  /** Within `mc:AlternateContent`, which is where the twins of those stand. */
  mayBeTwin?: boolean;
}

/** Some programs copy a picture's automatic name into its description. */
const STOCK_NAME = /^(picture|image) \d+$/i;

/** A sheet's text boxes, charts, diagrams and pictures (ECMA-376 part 1, 20.5). */
export async function readDrawing(
  file: OfficePackage,
  part: string,
  sheet: string,
  readElsewhere: Drawing["readElsewhere"],
): Promise<Floating[]> {
  const drawing = { file, sheet, readElsewhere, links: await file.relationships(part) };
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
  if (isTwin(element, drawing)) return [];
  switch (element.name) {
    case "xdr:txBody":
    case "a:txBody":
      return readTextBody(element, links);
    case "xdr:pic":
      return picture(element, drawing);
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

function isTwin({ name, children }: XmlElement, { mayBeTwin, readElsewhere }: Drawing): boolean {
  if (!mayBeTwin || (name !== "xdr:sp" && name !== "xdr:pic")) return false;
  return readElsewhere.has(child(children[0], "xdr:cNvPr")?.attributes.id ?? "");
}

async function firstBranch(element: XmlElement, drawing: Drawing): Promise<Block[]> {
  // The fallback of a slicer or timeline only says that older versions of Excel cannot show it.
  const [frame] = descendants(element.children[0], "a:graphicData");
  if (/slicer$/i.test(frame?.attributes.uri ?? "")) return [];
  for (const branch of element.children) {
    const blocks = await blocksOf(branch, { ...drawing, mayBeTwin: true });
    if (blocks.length > 0 || frame?.attributes.uri?.endsWith("chartex")) return blocks;
  }
  return [];
}

async function picture(element: XmlElement, { file, links }: Drawing): Promise<Block[]> {
  const { descr, title } = child(element, "xdr:nvPicPr", "xdr:cNvPr")?.attributes ?? {};
  const alt = [descr, title].find((text) => text && !STOCK_NAME.test(text)) ?? "";
  const blip = descendants(element, "a:blip")[0]?.attributes;
  const link = links.get(blip?.["r:embed"] ?? blip?.["r:link"]);
  return [await readPicture(file, link, alt), ...(await readMetafileText(file, link))];
}
