import { z } from "zod";
import { passageOf } from "../passage.js";
import { inBatches } from "../reply.js";
import { introOf } from "../source.js";
import { documentPath, optionalText, tool } from "./tool.js";

/** About what a reply of the default size holds when the chunks are short. */
const BATCH = 50;

/** Gives a document, or a part of it. */
export const readDocument = () =>
  tool({
    name: "read_document",
    title: "Read a document, page or section",
    description:
      "Gives the passages of one page or slide, of one section, or of the whole document from its start.",
    parameters: {
      path: documentPath(),
      page: z
        .int()
        .min(1)
        .optional()
        .describe("A page or slide, counted from 1, whatever number is printed on it."),
      section: optionalText(
        'A heading or sheet name, or a trail as outline gives it: "Results > Costs". Includes subsections.',
      ),
    },
    ifNotFound: "Call list_sources for paths and a file's warnings, or outline for sections and pages.",
    async answer({ path, page, section }, store, scope) {
      const query = { path, page, section: section || undefined, collection: scope.collection };
      return {
        intro: await introOf(store, scope, path),
        itemsFrom: (from) =>
          inBatches(
            (paging) => store.getChunks({ ...query, ...paging }),
            { from, limit: BATCH },
            (chunk) => passageOf(chunk, scope),
          ),
      };
    },
  });
