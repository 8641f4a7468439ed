import type { Block } from "@citable/core";
import {
  altText,
  child,
  descendants,
  readChart,
  readDiagram,
  readTextBody,
  type XmlElement,
} from "@citable/ooxml";
import type { Item } from "../items.js";
import { activeX, embedded, embeddedObject, picture, preview, relatedPart } from "./embedded.js";
import type { Line } from "./line.js";
import { chosenBranch } from "./markup.js";
import { floatingStory, notice, type Story } from "./story.js";

const OBJECTS = new Set(["o:OLEObject", "w:objectEmbed", "w:objectLink", "w:control"]);

/** What the shapes of one graphic share. */
interface Graphic {
  line: Line;
  /** The description of its only picture. */
  alt: string;
  /** Where it holds an object or a control, the id of the picture that shows that. */
  previewId: string | undefined;
}

/** A `w:drawing`, `w:pict` or `w:object`: whatever it says follows the paragraph that anchors it. */
export function readGraphic(element: XmlElement, line: Line): void {
  const { story } = line;
  const field = story.fields.current;
  if (field?.inOuterCode) return;
  if (field) field.hasResult = true;
  story.pages.fill();

  const alt = altText(descendants(element, "wp:docPr")[0]);
  const isLonePicture = descendants(element, "a:graphicData")[0]?.children[0]?.name === "pic:pic";
  if (alt && !isLonePicture) line.attached.push(picture(alt, undefined, story));
  const previewId = element.children.some(({ name }) => OBJECTS.has(name))
    ? (descendants(element, "v:imagedata")[0]?.attributes["r:id"] ??
      descendants(element, "a:blip")[0]?.attributes["r:embed"])
    : undefined;
  for (const item of readShape(element, { line, alt: isLonePicture ? alt : "", previewId })) {
    if (item.kind === "notice") line.warn(item.code, item.message);
    else line.attached.push(item);
  }
}

/** DrawingML (ECMA-376 part 1, 20.4) and VML (part 4, 19.1). An element that is not listed is searched. */
function readShape(element: XmlElement, graphic: Graphic): Item[] {
  const { line, alt, previewId } = graphic;
  const { story } = line;
  const { attributes } = element;
  const within = (parts: readonly XmlElement[]) => parts.flatMap((part) => readShape(part, graphic));
  switch (element.name) {
    case "mc:AlternateContent":
      return within(chosenBranch(element));
    case "w:txbxContent":
    case "wne:txbxContent":
      return line.readFlow(element.children, floatingStory(story)).flat();
    case "pic:pic": {
      const blip = descendants(element, "a:blip")[0]?.attributes;
      const description = alt || altText(child(element, "pic:nvPicPr", "pic:cNvPr"));
      return [pictureIn(graphic, description, blip?.["r:embed"] || blip?.["r:link"])];
    }
    case "c:chart":
    case "cx:chart":
      return [relatedPart("a chart", attributes["r:id"], story, readChart)];
    case "dgm:relIds":
      return [relatedPart("a SmartArt diagram", attributes["r:dm"], story, readDiagram)];
    case "a:txBody":
      return [given(readTextBody(element, story.relationships), story)];
    case "a:t":
      return [given([{ type: "paragraph", content: element.text }], story)];
    case "v:shapetype":
      return [];
    case "v:textpath":
      return attributes.string ? [given([{ type: "paragraph", content: attributes.string }], story)] : [];
    case "o:OLEObject":
    case "w:objectEmbed":
    case "w:objectLink":
      return embeddedObject(element, previewId, story);
    case "w:control":
      return [activeX(element, story)];
    case "w:contentPart":
    case "w14:contentPart":
      return [notice("unsupported_content", "Handwriting was left out.")];
    default:
      return [...vmlPicture(element, graphic), ...within(element.children)];
  }
}

function vmlPicture(shape: XmlElement, graphic: Graphic): Item[] {
  if (!shape.name.startsWith("v:")) return [];
  const id = child(shape, "v:imagedata")?.attributes["r:id"];
  const alt = altText({ ...shape, attributes: { descr: shape.attributes.alt } });
  // Word copies a text box's or WordArt's own words into `alt`.
  const repeatsText = child(shape, "v:textbox") ?? child(shape, "v:textpath");
  return id || (alt && !repeatsText) ? [pictureIn(graphic, alt, id)] : [];
}

function pictureIn({ line, previewId }: Graphic, alt: string, id: string | undefined): Item {
  return (id === previewId ? preview : picture)(alt, id, line.story);
}

function given(blocks: Block[], story: Story): Item {
  return embedded(story, async () => blocks);
}
