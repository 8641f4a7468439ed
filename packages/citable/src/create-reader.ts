import { DocumentReader, type Handler } from "@citable/core";
import { excel } from "@citable/excel";
import { markdown } from "@citable/markdown";
import { pdf } from "@citable/pdf";
import { powerpoint } from "@citable/powerpoint";
import { word } from "@citable/word";

/** A reader with every everyday adapter. The given `handlers` are added, and replace ours where they clash. */
export function createReader({ handlers = [] }: { handlers?: Iterable<Handler> } = {}): DocumentReader {
  const reader = new DocumentReader({ handlers: [word(), excel(), powerpoint(), pdf(), markdown()] });
  for (const handler of handlers) reader.registerHandler(handler, { replaceExisting: true });
  return reader;
}
