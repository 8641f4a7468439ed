import type { OutlineEntry } from "@citable/store";
import { counted, type Item } from "../reply.js";
import { introOf } from "../source.js";
import { documentPath, tool } from "./tool.js";

/** Lists a document's sections. */
export const outline = () =>
  tool({
    name: "outline",
    title: "Outline a document",
    description:
      "Lists a document's sections in reading order: headings, first page or slide, size, and the id of the first chunk. " +
      "Read one with read_document.",
    parameters: { path: documentPath() },
    ifNotFound: "Call list_sources for paths and a file's warnings.",
    async answer({ path }, store, scope) {
      const entries = await store.getOutline({ path, collection: scope.collection });
      return {
        intro: await introOf(store, scope, path),
        itemsFrom: (index) => entries.slice(index).map(itemOf),
      };
    },
  });

function itemOf({ headingPath, page, chunkCount, tokenEstimate, id }: OutlineEntry): Item {
  const facts = [
    headingPath.join(" > ") || "(no heading)",
    ...(page === undefined ? [] : [`page ${page}`]),
    `${counted(chunkCount, "chunk")}, ${counted(tokenEstimate, "token")}`,
    `id: ${id}`,
  ];
  return { text: `${facts.join(" | ")}\n`, label: `the section at id ${id}` };
}
