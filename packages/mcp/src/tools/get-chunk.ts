import { z } from "zod";
import { passageOf } from "../passage.js";
import { tool } from "./tool.js";

/** Beyond this, a section or a page is the better thing to ask for. */
const MOST_NEIGHBOURS = 20;

/** Gives a passage in its context. */
export const getChunk = () =>
  tool({
    name: "get_chunk",
    title: "Get a passage in context",
    description: "Gives the passage with this id and those before and after it, in reading order.",
    parameters: {
      id: z.string().min(1).describe("From search, outline or read_document."),
      neighbours: z.int().min(0).max(MOST_NEIGHBOURS).default(1).describe("Passages to add on each side."),
    },
    ifNotFound: "Call search for a current id.",
    async answer({ id, neighbours }, store, scope) {
      const chunks = await store.getChunks({ id, neighbours, collection: scope.collection });
      return { itemsFrom: (index) => chunks.slice(index).map((chunk) => passageOf(chunk, scope)) };
    },
  });
