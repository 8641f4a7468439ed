import { plainText } from "@citable/core";
import type { OfficePackage, Relationships } from "@citable/ooxml";
import type { Comment } from "./comments.js";
import { type Floating, readDrawing } from "./drawing.js";
import { readLegacyShapes } from "./legacy-shapes.js";

/** All that lies over a sheet's cells, with the comments on empty cells, from the top down. */
export async function readFloating(
  file: OfficePackage,
  sheet: string,
  links: Relationships,
  comments: Iterable<Comment>,
): Promise<Floating[]> {
  let found: Floating[] = [];
  for (const { target } of links.ofType("drawing"))
    found = found.concat(await readDrawing(file, target, sheet));
  // Newer files store each form control twice.
  const drawn = new Set(found.map(wordsOf));
  for (const { target } of links.ofType("vmlDrawing")) {
    const shapes = await readLegacyShapes(file, target, sheet);
    found = found.concat(shapes.filter((shape) => !drawn.has(wordsOf(shape))));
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

function wordsOf({ blocks }: Floating): string {
  return blocks
    .map((block) => ("content" in block ? plainText(block.content) : ""))
    .join("")
    .replace(/\s/g, "");
}
