import { DocumentReader, type Handler } from "@citable/core";
import { csv } from "@citable/csv";
import { epub } from "@citable/epub";
import { excel } from "@citable/excel";
import { html } from "@citable/html";
import { json } from "@citable/json";
import { markdown } from "@citable/markdown";
import { pdf } from "@citable/pdf";
import { powerpoint } from "@citable/powerpoint";
import { word } from "@citable/word";
import { xml } from "@citable/xml";
import { zip } from "@citable/zip";

/** A reader with every everyday adapter. The given `handlers` are added, and replace ours where they clash. */
export function createReader({ handlers = [] }: { handlers?: Iterable<Handler> } = {}): DocumentReader {
  const reader = new DocumentReader({
    handlers: [word(), excel(), powerpoint(), pdf(), markdown(), html(), epub(), ...structuredText(), zip()],
  });
  for (const handler of handlers) reader.registerHandler(handler, { replaceExisting: true });
  return reader;
}

/** The handlers for CSV, JSON and XML. Given a reader, it registers them there too. */
export function structuredText(reader?: DocumentReader, options?: { replaceExisting?: boolean }): Handler[] {
  const handlers = [csv(), json(), xml()];
  for (const handler of handlers) reader?.registerHandler(handler, options);
  return handlers;
}
