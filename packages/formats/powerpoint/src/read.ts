import type { Block, ReadContext, Source } from "@citable/core";
import { isDamage, OfficePackage, readProperties } from "@citable/ooxml";
import { openPresentation, type Presentation } from "./presentation.js";
import { readSlide } from "./slide.js";

/** The blocks of a presentation. One slide is in memory at a time. */
export async function* readPowerPoint(source: Source, context: ReadContext): AsyncIterable<Block> {
  const file = await OfficePackage.open(source, context);
  const presentation = await openPresentation(file);
  const properties = await readProperties(file);
  context.setMetadata({ ...properties, pageCount: presentation.slideParts.length });
  for (const [index, part] of presentation.slideParts.entries()) {
    context.throwIfAborted();
    yield* await slideOrWarning(presentation, part, index + 1);
  }
  if (!properties.language) context.setMetadata({ language: presentation.languages.commonest() });
}

async function slideOrWarning(
  presentation: Presentation,
  part: string | undefined,
  number: number,
): Promise<Block[]> {
  const unreadable = (cause: string): Block[] => [
    {
      type: "warning",
      code: "damaged_part",
      message: `Could not read slide ${number}. ${cause}`,
      location: { slide: number },
    },
  ];
  if (part === undefined) return unreadable("The presentation lists it, but not the part that holds it.");
  try {
    return await readSlide(presentation, part, number);
  } catch (error) {
    if (!isDamage(error)) throw error;
    return unreadable(error.message);
  }
}
