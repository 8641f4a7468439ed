import { type Block, plainText } from "@citable/core";
import { type OfficePackage, type Relationships, readPreviewText, tickBoxText } from "@citable/ooxml";
import type { Comment } from "./comments.js";
import { type Floating, readDrawing } from "./drawing.js";
import type { LegacyShape } from "./legacy-shapes.js";
import { type SheetBox, tickBoxOf } from "./tick-boxes.js";

/** What a sheet stores in the manner of Excel 2007. Newer files store each of these again, in their drawing. */
export interface Legacy {
  shapes: readonly LegacyShape[];
  /** Those that were read with the cells. */
  boxes: readonly SheetBox[];
  /** The programs behind embedded objects, by shape. */
  objects: ReadonlyMap<string, string>;
}

/** All that lies over a sheet's cells, with the comments on empty cells, from the top down. */
export async function readFloating(
  file: OfficePackage,
  sheet: string,
  links: Relationships,
  { shapes, boxes, objects }: Legacy,
  comments: Iterable<Comment>,
): Promise<Floating[]> {
  const inCells = new Set(boxes.map(({ shape }) => shape));
  const readElsewhere = new Set([
    ...objects.keys(),
    ...shapes.filter((shape) => inCells.has(shape) || tickBoxOf(shape)).map(({ id }) => id),
    // A form control without VML has its caption only in the drawing.
    ...boxes.filter(({ text }) => text.includes(" ")).map(({ id }) => id),
  ]);
  let found: Floating[] = [];
  for (const { target } of links.ofType("drawing"))
    found = found.concat(await readDrawing(file, target, sheet, readElsewhere));
  const drawn = new Set(found.map(({ blocks }) => wordsOf(blocks)).filter(Boolean));
  for (const shape of shapes.filter((each) => !inCells.has(each))) {
    const blocks = await blocksOf(file, shape, objects.get(shape.id ?? ""));
    const { anchor, hidden } = shape;
    const area = anchor && { top: anchor.top, left: anchor.left, bottom: anchor.top, right: anchor.left };
    if (blocks.length > 0 && !drawn.has(wordsOf(blocks))) found.push({ area, hidden, blocks });
  }
  for (const comment of comments) {
    found.push({
      area: comment,
      hidden: false,
      blocks: comment.notes.map((note) => ({ type: "note", ...note })),
    });
  }
  return found.sort(
    (a, b) => (a.area?.top ?? 0) - (b.area?.top ?? 0) || (a.area?.left ?? 0) - (b.area?.left ?? 0),
  );
}

async function blocksOf(
  file: OfficePackage,
  shape: LegacyShape,
  program: string | undefined,
): Promise<Block[]> {
  if (program !== undefined) return readPreviewText(file, shape.picture, program);
  const box = tickBoxOf(shape);
  const content = box ? tickBoxText(box) : shape.caption;
  return content ? [{ type: "paragraph", content }] : [];
}

function wordsOf(blocks: readonly Block[]): string {
  return blocks
    .map((block) => ("content" in block ? plainText(block.content) : ""))
    .join("")
    .replace(/\s/g, "");
}
