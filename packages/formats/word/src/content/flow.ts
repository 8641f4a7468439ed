import type { XmlElement } from "@citable/ooxml";
import type { Item } from "../items.js";
import { TableReader } from "../tables/table-reader.js";
import { importedPart } from "./embedded.js";
import { unwrapped } from "./markup.js";
import { readParagraph } from "./paragraph.js";
import { underControl } from "./placeholders.js";
import type { Story } from "./story.js";

/** The whole content of a cell, text box, note or margin: the items of each block, then those of its end. */
export function readFlow(elements: readonly XmlElement[], story: Story): Item[][] {
  const blocks: Item[][] = [];
  for (const element of unwrapped(elements)) blocks.push(readBlock(element, story));
  blocks.push(endFlow(story));
  return blocks;
}

/** Some block-level elements (ECMA-376 part 1, 17.2.2) of a flow that may go on. */
export function readBlockElements(elements: readonly XmlElement[], story: Story): Item[] {
  const items: Item[] = [];
  story.control = elements.find(({ name }) => name === "w:sdtPr") ?? story.control;
  for (const element of unwrapped(elements)) {
    if (story.control && !story.document.placeholders.mayPrompt(story.control, element))
      story.control = undefined;
    const block = underControl(element, story.control);
    for (const item of readBlock(block, story)) items.push(item);
  }
  return items;
}

/** One block-level element that is no wrapper. */
function readBlock(element: XmlElement, story: Story): Item[] {
  switch (element.name) {
    case "w:p":
      return readParagraph(element, story, readFlow);
    case "w:tbl":
      return [...endFlow(story), ...readTable(element, story)];
    case "w:altChunk":
      return [importedPart(element, story)];
    case "w:sectPr":
      return [];
    default:
      return readStray(element, story);
  }
}

/** Text that was to run on into a next paragraph, where none comes. */
export function endFlow(story: Story): Item[] {
  story.control = undefined;
  return story.carried.length > 0 ? readParagraph(paragraphAround([]), story, readFlow) : [];
}

function readTable(element: XmlElement, story: Story): Item[] {
  const table = new TableReader(story, readFlow);
  return [...element.children.flatMap((part) => table.add(part)), ...table.end()];
}

/** An unknown wrapper, or something such as an equation that usually stands in a paragraph. */
function readStray(element: XmlElement, story: Story): Item[] {
  if (element.children.length === 0 && element.text.trim() === "") return [];
  const holdsBlocks = element.children.some(({ name }) => name === "w:p" || name === "w:tbl");
  return holdsBlocks
    ? readBlockElements(element.children, story)
    : readParagraph(paragraphAround([element]), story, readFlow);
}

function paragraphAround(children: XmlElement[]): XmlElement {
  return { name: "w:p", attributes: {}, children, text: "" };
}
