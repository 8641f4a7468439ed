import type { OfficePackage, Relationships, XmlElement } from "@citable/ooxml";
import type { Presentation } from "./presentation.js";

/** One slide, parsed. */
export interface Slide {
  file: OfficePackage;
  number: number;
  root: XmlElement;
  relationships: Relationships;
}

/** Throws `corrupt` when the slide's own part is damaged. */
export async function openSlide({ file }: Presentation, part: string, number: number): Promise<Slide> {
  return { file, number, root: await file.tree(part), relationships: await file.relationships(part) };
}
