import { ReaderError } from "@citable/core";
import { child, children, type OfficePackage, type Relationships, type XmlElement } from "@citable/ooxml";

/** What all slides share (ECMA-376 part 1, 19.2.1.26). */
export interface Presentation {
  file: OfficePackage;
  root: XmlElement;
  relationships: Relationships;
  /** In the order of the show. Undefined where the list points at nothing. */
  slideParts: (string | undefined)[];
}

/** Reads the main part. Slides that it does not list are leftovers that PowerPoint never shows. */
export async function openPresentation(file: OfficePackage): Promise<Presentation> {
  const part = await file.mainPart("ppt/presentation.xml");
  const root = await file.tree(part);
  if (root.name !== "p:presentation") {
    throw new ReaderError(
      "corrupt",
      `The file is not a presentation: its main part, ${part}, holds ${root.name}.`,
    );
  }
  const relationships = await file.relationships(part);
  const slideParts = children(child(root, "p:sldIdLst"), "p:sldId").map(
    ({ attributes }) => relationships.get(attributes["r:id"])?.target,
  );
  return { file, root, relationships, slideParts };
}
