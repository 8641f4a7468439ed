import { posix } from "node:path";
import type { Block, Place, TableRow } from "@citable/core";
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
      blocks.push(asSlideContent(block));
    }
    return blocks;
  });
}

/** The inner file's headings, margins and places would be taken for the presentation's. */
function asSlideContent(block: Block): Block {
  const location = hiddenOnly(block.location);
  switch (block.type) {
    case "heading":
    case "pageHeader":
    case "pageFooter": {
      const { content, warnings, documentOnly } = block;
      return {
        type: "paragraph",
        content,
        warnings,
        documentOnly,
        location,
        keepWithNext: block.type === "heading",
      };
    }
    case "table": {
      const moved = (row: TableRow) => ({ ...row, location: hiddenOnly(row.location) });
      return { ...block, location, header: block.header?.map(moved), rows: block.rows.map(moved) };
    }
    default:
      return { ...block, location };
  }
}

function hiddenOnly(place: Place | undefined): Place | undefined {
  return place?.hidden ? { hidden: true } : undefined;
}
