import { ReaderError } from "@citable/core";
import { child, children, type OfficePackage, type XmlElement } from "@citable/ooxml";
import { readAuthors } from "./comments.js";
import { LanguageTally } from "./language.js";
import type { Box } from "./layout/box.js";
import { Margins } from "./margins.js";
import { Templates } from "./templates.js";

/** Ten inches by seven and a half, in EMU, for files that give no size. */
const USUAL_SIZE = { cx: 9_144_000, cy: 6_858_000 };

/** What all slides share (ECMA-376 part 1, 19.2.1.26). */
export interface Presentation {
  file: OfficePackage;
  /** In the order of the show. Undefined where the list points at nothing. */
  slideParts: (string | undefined)[];
  /** The area of a slide. */
  bounds: Box;
  defaultTextStyle: XmlElement | undefined;
  /** The names of those who commented, by id. */
  authors: ReadonlyMap<string | undefined, string | undefined>;
  templates: Templates;
  margins: Margins;
  languages: LanguageTally;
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
  const { cx, cy } = child(root, "p:sldSz")?.attributes ?? {};
  return {
    file,
    slideParts: children(child(root, "p:sldIdLst"), "p:sldId").map(
      ({ attributes }) => relationships.get(attributes["r:id"])?.target,
    ),
    bounds: { left: 0, top: 0, right: Number(cx) || USUAL_SIZE.cx, bottom: Number(cy) || USUAL_SIZE.cy },
    defaultTextStyle: child(root, "p:defaultTextStyle"),
    authors: file.context.options.includePowerPointComments
      ? await readAuthors(file, relationships)
      : new Map(),
    templates: new Templates(file),
    margins: new Margins(),
    languages: new LanguageTally(),
  };
}
