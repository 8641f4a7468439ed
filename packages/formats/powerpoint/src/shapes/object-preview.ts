import type { Block } from "@citable/core";
import { descendants, readPreviewText, type XmlElement } from "@citable/ooxml";
import { type Page, readLinked } from "../page.js";

/** The text of the drawing that stands for a `p:oleObj` on the slide. `frame` holds the object in all its forms. */
export async function readPreview(
  object: XmlElement,
  frame: XmlElement | undefined,
  page: Page,
): Promise<Block[]> {
  const { file } = page.presentation;
  const { progId, spid } = object.attributes;
  const [blip] = descendants(frame, "a:blip");
  if (blip) return readPreviewText(file, page.relationships.get(blip.attributes["r:embed"]), progId);

  // PowerPoint 2007 keeps the preview in a VML part.
  const [drawing] = page.relationships.ofType("vmlDrawing");
  if (!drawing || spid === undefined) return [];
  return readLinked(page, "the preview of an object", drawing.id, async (part) => {
    const shapes = descendants(await file.tree(part), "v:shape");
    const shape = shapes.find(({ attributes }) => attributes.id === spid || attributes["o:spid"] === spid);
    const id = descendants(shape, "v:imagedata")[0]?.attributes["o:relid"];
    return readPreviewText(file, (await file.relationships(part)).get(id), progId);
  });
}
