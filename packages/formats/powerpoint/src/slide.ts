import type { Block, Place, TableRow, Warning } from "@citable/core";
import { child, descendants, isOn, joinLines } from "@citable/ooxml";
import { readComments } from "./comments.js";
import { arrange } from "./layout/arrange.js";
import { areaOf } from "./layout/box.js";
import { findTitle } from "./layout/title.js";
import { readNotes } from "./notes.js";
import { type Page, warn } from "./page.js";
import type { Presentation } from "./presentation.js";
import { readPictureOf } from "./shapes/graphics.js";
import { isMargin } from "./shapes/placeholder.js";
import { type Group, hasWords, type Shape, shapesOf } from "./shapes/shape.js";
import { readShapeTree } from "./shapes/shape-tree.js";

/** A picture that covers more than this share of a slide is its content, not an ornament beside the title. */
const LARGE_PICTURE = 0.25;

/** One slide: its title, its shapes in reading order, its notes and comments, then margin text not yet given. */
export async function readSlide(presentation: Presentation, part: string, number: number): Promise<Block[]> {
  const { file, templates, margins, languages } = presentation;
  const root = await file.tree(part);
  const hidden = !isOn(root.attributes.show ?? "1");
  const place: Place = hidden ? { slide: number, hidden } : { slide: number };
  if (hidden && !file.context.options.includePowerPointHidden) {
    const message = `Slide ${number} is hidden and was left out.`;
    return [{ type: "warning", code: "hidden_content", message, location: place }];
  }

  const relationships = await file.relationships(part);
  const behind = await templates.behind(relationships);
  const slide: Page = { presentation, name: `slide ${number}`, root, relationships, ...behind, warnings: [] };
  languages.add(root);
  const members = await readShapeTree(slide);
  const shown = [...readContent(slide, members), ...(await readBackground(slide))];
  const notes = await readNotes(slide);
  const comments = await readComments(slide);
  const repeated = await margins.newOn(
    slide,
    [...shapesOf(members).filter(isMargin), ...notes.margins],
    hidden,
  );
  if (hidden)
    slide.warnings.push({ code: "hidden_content", message: `Slide ${number} is hidden in the show.` });
  reportUnread(slide, shown, shapesOf(members), number);
  const own = withWarnings([...shown, ...notes.blocks, ...comments], slide.warnings);
  return [...own, ...repeated].map((block) => located(block, place));
}

function readContent(slide: Page, members: readonly (Shape | Group)[]): Block[] {
  const { bounds, file } = slide.presentation;
  const isHidden = ({ blocks }: Shape) =>
    blocks.some(hasWords) && blocks.every(({ location }) => location?.hidden);
  const keepsHidden = file.context.options.includePowerPointHidden;
  if (shapesOf(members).some(isHidden)) {
    const message = `Hidden shapes on ${slide.name} were ${keepsHidden ? "read" : "left out"}.`;
    slide.warnings.push({ code: "hidden_content", message });
  }
  const isContent = (shape: Shape) => !isMargin(shape) && (keepsHidden || !isHidden(shape));
  const title = findTitle(shapesOf(members).filter(isContent), bounds);
  const body = arrange(members, bounds, (shape) => shape !== title && isContent(shape)).flatMap(
    ({ blocks }) => blocks,
  );
  if (!title) return body;
  const location = title.blocks[0]?.location;
  return [{ type: "heading", level: 1, content: joinLines(title.blocks), location }, ...body];
}

/** Decks converted from PDF often hold each page as the slide's background. */
async function readBackground(slide: Page): Promise<Block[]> {
  const fill = child(slide.root, "p:cSld", "p:bg", "p:bgPr", "a:blipFill");
  return fill ? readPictureOf(fill, "", slide) : [];
}

function reportUnread(slide: Page, shown: readonly Block[], shapes: readonly Shape[], number: number): void {
  if (descendants(child(slide.root, "p:cSld", "p:controls"), "p:control").length > 0) {
    warn(slide, "unsupported_content", "the form controls", "They are stored in a binary ActiveX format.");
  }
  if (shown.some(({ type }) => type !== "image" && type !== "heading")) return;
  const isTitled = shown[0]?.type === "heading";
  const isLargePicture = ({ box, blocks: [first] }: Shape) =>
    first?.type === "image" &&
    !first.alt &&
    box &&
    areaOf(box) > areaOf(slide.presentation.bounds) * LARGE_PICTURE;
  if (isTitled && !shapes.some(isLargePicture)) return;
  if (shown.length > 0) {
    const message = `Slide ${number} holds only ${isTitled ? "a title and " : ""}pictures. Any text in them was not read.`;
    slide.warnings.push({ code: "scanned_page", message });
  } else if (slide.warnings.length === 0) {
    slide.warnings.push({ code: "empty_page", message: `Slide ${number} holds no text.` });
  }
}

/** Warnings go on the slide's first chunk, or stand in its place. */
function withWarnings(blocks: readonly Block[], warnings: readonly Warning[]): readonly Block[] {
  const index = blocks.findIndex(hasWords);
  const first = blocks[index];
  if (!first || first.type === "warning") {
    return [...blocks, ...warnings.map((warning): Block => ({ type: "warning", ...warning }))];
  }
  if (warnings.length === 0) return blocks;
  return blocks.with(index, { ...first, warnings: [...warnings, ...(first.warnings ?? [])] });
}

function located(block: Block, place: Place): Block {
  const location = block.location ? { ...block.location, ...place } : place;
  // A spread that adds a property is slow, and gives each block a shape of its own.
  if (block.type !== "table") return Object.assign({}, block, { location });
  const onSlide = (row: TableRow) =>
    row.location ? { ...row, location: { ...row.location, ...location } } : row;
  return { ...block, location, header: block.header?.map(onSlide), rows: block.rows.map(onSlide) };
}
