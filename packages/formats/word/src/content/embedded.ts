import { posix } from "node:path";
import { type Block, ReaderError } from "@citable/core";
import {
  type OfficePackage,
  readActiveXBox,
  readMetafileText,
  readPicture,
  readPreviewText,
  tickBoxText,
  type XmlElement,
} from "@citable/ooxml";
import type { Embedded, Item } from "../items.js";
import { notice, type Story } from "./story.js";
import { htmlOfWebArchive } from "./web-archive.js";

/** Failures that cost only the embedded file. Limits and cancellation end the whole read. */
const UNSUPPORTED = new Set(["unsupported_format", "legacy_format", "encrypted", "too_large"]);
const DAMAGED = new Set(["corrupt", "empty_file", "handler_failed"]);

/** Blocks to be read when the output reaches this place. */
export function embedded(story: Story, load: () => Promise<Block[]>): Embedded {
  return { kind: "embedded", load, page: story.pages.page };
}

/** A picture, by the id of its relationship, and the text that it stores if it is a drawing. */
export function picture(alt: string, id: string | undefined, story: Story): Embedded {
  const { file } = story.document;
  const link = story.relationships.get(id);
  return embedded(story, async () => [
    await readPicture(file, link, alt),
    ...(await readMetafileText(file, link)),
  ]);
}

/** The picture that stands for an object or a control, whose text comes from that. */
export function preview(alt: string, id: string | undefined, story: Story): Embedded {
  return embedded(story, async () => [
    await readPicture(story.document.file, story.relationships.get(id), alt),
  ]);
}

/** A `w:control`. Of the ActiveX controls, check boxes and option buttons are read. */
export function activeX({ attributes }: XmlElement, story: Story): Item {
  const { file } = story.document;
  const link = story.relationships.get(attributes["r:id"]);
  const what = `ActiveX control ${attributes["w:name"] ?? ""}`;
  const leftOut = notice("unsupported_content", `The ${what} was left out.`);
  if (!link || link.external) return leftOut;
  return embedded(story, async () => {
    const box = await file.orWarn(`the ${what}`, () => readActiveXBox(file, link.target));
    if (box) return [{ type: "paragraph", content: tickBoxText(box) }];
    file.context.warn(leftOut.code, leftOut.message);
    return [];
  });
}

/** The blocks that `read` finds in a related part. Trouble with it costs only `what`, and a warning. */
export function relatedPart(
  what: string,
  id: string | undefined,
  story: Story,
  read: (file: OfficePackage, part: string) => Promise<Block[]>,
): Item {
  const { file } = story.document;
  const link = story.relationships.get(id);
  if (!link) return notice("damaged_part", `Could not read ${what}. The document does not say where it is.`);
  if (link.external) {
    return notice(
      "unsupported_content",
      `Left out ${what}: it links to ${link.target}, which was not opened.`,
    );
  }
  return embedded(story, async () => {
    try {
      return await read(file, link.target);
    } catch (error) {
      if (!(error instanceof ReaderError && (UNSUPPORTED.has(error.code) || DAMAGED.has(error.code))))
        throw error;
      const code = DAMAGED.has(error.code) ? "damaged_part" : "unsupported_content";
      const cause = error.message.replace(`${error.path}: `, "");
      file.context.warn(code, `Could not read ${what} in ${link.target}. ${cause}`);
      return [];
    }
  });
}

/** A `w:altChunk`: a file that Word merges into the text on opening (ECMA-376 part 1, 17.17.2.1). */
export function importedPart(element: XmlElement, story: Story): Item {
  return relatedPart("imported content", element.attributes["r:id"], story, async (file, part) => {
    const bytes = await file.bytes(part);
    const html = htmlOfWebArchive(bytes);
    return html ? blocksOf(file, html, `${part}.html`) : blocksOf(file, bytes, part);
  });
}

/** An OLE object or, where it cannot be read, the text of the picture that shows it. */
export function embeddedObject(
  { attributes }: XmlElement,
  previewId: string | undefined,
  story: Story,
): Item[] {
  const program = attributes.ProgID ?? attributes["w:progId"];
  const object = storedObject(attributes["r:id"], program, story);
  const readPreview = () => readPreviewText(story.document.file, story.relationships.get(previewId), program);
  if (object.kind !== "embedded") return [object, embedded(story, readPreview)];
  return [
    embedded(story, async () => {
      const blocks = await object.load();
      return blocks.length > 0 ? blocks : readPreview();
    }),
  ];
}

/** Its headings are its own, and stay out of the document's outline. */
function storedObject(id: string | undefined, program: string | undefined, story: Story): Item {
  const what = program ? `the embedded object (${program})` : "an embedded object";
  const link = story.relationships.get(id);
  if (link?.type === "oleObject" && !link.external) {
    return notice("unsupported_content", `Left out ${what}: it is stored in a binary OLE format.`);
  }
  return relatedPart(what, id, story, async (file, part) => {
    const blocks = await blocksOf(file, await file.bytes(part), part);
    return blocks.map((block) =>
      block.type === "heading"
        ? { type: "paragraph", content: block.content, warnings: block.warnings, keepWithNext: true }
        : block,
    );
  });
}

async function blocksOf(file: OfficePackage, bytes: Uint8Array, part: string): Promise<Block[]> {
  const blocks: Block[] = [];
  for await (const block of file.context.readEmbedded(bytes, posix.basename(part))) blocks.push(block);
  // A text file says that nothing precedes its first block, which would join it to the paragraph before.
  return blocks.map((block, at) => (at === 0 && "gap" in block ? { ...block, gap: "\n\n" } : block));
}
