import type { Block } from "@citable/core";
import { joinLines } from "@citable/ooxml";
import { type Page, readLinked } from "./page.js";
import { isMargin } from "./shapes/placeholder.js";
import { hasWords, type Shape, shapesOf } from "./shapes/shape.js";
import { readShapeTree } from "./shapes/shape-tree.js";

/** A slide's speaker notes, and the headers and footers of the page that they are printed on. */
export async function readNotes(slide: Page): Promise<{ blocks: Block[]; margins: Shape[] }> {
  const shapes = await shapesOfNotesPage(slide);
  const blocks = shapes.flatMap((shape) => (isMargin(shape) ? [] : shape.blocks));
  const content = joinLines(blocks);
  const note: Block[] = content.length > 0 ? [{ type: "note", kind: "speaker", content }] : [];
  const figures = blocks.filter((block) => !("content" in block) && hasWords(block));
  return { blocks: [...note, ...figures], margins: shapes.filter(isMargin) };
}

/** The number in a notes part's name is not its slide's, so only the relationship can find it. */
async function shapesOfNotesPage(slide: Page): Promise<Shape[]> {
  const { presentation, warnings } = slide;
  const { file } = presentation;
  const [link] = slide.relationships.ofType("notesSlide");
  if (!link || !file.context.options.includePowerPointNotes) return [];
  return readLinked(slide, "the speaker notes", link.id, async (part) => {
    const [root, relationships] = [await file.tree(part), await file.relationships(part)];
    const name = `the notes page of ${slide.name}`;
    return shapesOf(await readShapeTree({ presentation, name, root, relationships, warnings }));
  });
}
