import { z } from "zod";
import { passageOf } from "../passage.js";
import { counted } from "../reply.js";
import { pathFilter, tool } from "./tool.js";

/** So many chunks of the default size fit in a reply of the default size. */
const DEFAULT_HITS = 8;
const MOST_HITS = 100;
/** Twice the default size of a chunk. A longer hit is cut, so that it does not hide the others. */
const HIT_CHARS = 4000;

/** Finds passages. */
export const search = () =>
  tool({
    name: "search",
    title: "Search the documents",
    description:
      "Finds the passages that best match a question or keywords, best first, each with its citation and id.",
    parameters: {
      query: z.string().min(1).describe("A question or keywords, in the documents' language. No operators."),
      limit: z.int().min(1).max(MOST_HITS).default(DEFAULT_HITS).describe("Most passages to give."),
      path: pathFilter("*.pdf"),
    },
    async answer({ query, limit, path }, store, scope, signal) {
      const filter = { collection: scope.collection, path: path || undefined };
      const notes: string[] = [];
      const onFallback = ({ message }: { message: string }) => notes.push(`Warning: ${message}`);
      const hits = await store.search(query, { ...filter, limit, onFallback, signal });
      const more = hits.length === limit && limit < MOST_HITS ? " A higher limit may give more." : "";
      const narrowed = path ? " Check the path with list_sources, or leave it out." : "";
      if (hits.length > 0) notes.unshift(`${counted(hits.length, "passage")}, best first.${more}`);
      return {
        intro: notes.join("\n"),
        itemsFrom: (index) => hits.slice(index).map((hit) => passageOf(hit, scope, HIT_CHARS)),
        ifEmpty: `No passage matches.${narrowed} Try other words. Files that list_sources marks NO TEXT cannot be searched.`,
      };
    },
  });
