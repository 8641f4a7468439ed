import { posix } from "node:path";
import type { Block } from "@citable/core";
import type { XmlElement } from "@citable/ooxml";
import { type Page, readLinked, warn } from "../page.js";

/** A `p:oleObj`: a workbook or document stored in the slide, read by whichever handler knows its format. */
export async function readEmbeddedObject({ attributes }: XmlElement, page: Page): Promise<Block[]> {
  const { file } = page.presentation;
  const what = attributes.progId ? `an embedded object (${attributes.progId})` : "an embedded object";
  const link = page.relationships.get(attributes["r:id"]);
  if (link?.target.endsWith(".bin") && !link.external) {
    warn(page, "unsupported_content", what, "It is stored in a binary OLE format.");
    return [];
  }
  return readLinked(page, what, link?.id, async (part) => {
    const blocks: Block[] = [];
    for await (const block of file.context.readEmbedded(await file.bytes(part), posix.basename(part))) {
      // A text file says that nothing precedes its first block, which would join it to the shape before.
      blocks.push(asSlideContent(blocks.length === 0 && "gap" in block ? { ...block, gap: "\n\n" } : block));
    }
    return blocks;
  });
}

/** The inner file's headings and margins would be taken for the presentation's. */
function asSlideContent(block: Block): Block {
  if (block.type !== "heading" && block.type !== "pageHeader" && block.type !== "pageFooter") return block;
  const { content, warnings, documentOnly, location } = block;
  return {
    type: "paragraph",
    content,
    warnings,
    documentOnly,
    location,
    keepWithNext: block.type === "heading",
  };
}
