import type { OutlineEntry } from "@citable/store";
import { z } from "zod";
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
    parameters: {
      path: documentPath(),
      depth: z
        .int()
        .min(1)
        .optional()
        .describe(
          "Levels of headings to list. Deeper sections count towards their parent. Start with 1 or 2 for a long document.",
        ),
    },
    ifNotFound: "Call list_sources for paths and a file's warnings.",
    async answer({ path, depth }, store, scope) {
      const intro = await introOf(store, scope, path);
      const entries = await store.getOutline({ path, depth, collection: scope.collection });
      return {
        intro,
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
