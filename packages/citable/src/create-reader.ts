import { DocumentReader, type Handler } from "@citable/core";
import { warnOfIgnored } from "@citable/core/internal";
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
export function createReader(options: { handlers?: Iterable<Handler> } = {}): DocumentReader {
  warnOfIgnored("createReader", options, ["handlers"]);
  const { handlers = [] } = options;
  const reader = new DocumentReader({
    handlers: [word(), excel(), powerpoint(), pdf(), markdown(), html(), epub(), ...structuredText(), zip()],
  });
  for (const handler of handlers) reader.registerHandler(handler, { replaceExisting: true });
  return reader;
}

/** The handlers for CSV, JSON and XML. Given a reader, it registers them there too. */
export function structuredText(reader?: DocumentReader, options?: { replaceExisting?: boolean }): Handler[] {
  warnOfIgnored("structuredText", options, ["replaceExisting"]);
  const handlers = [csv(), json(), xml()];
  for (const handler of handlers)
    reader?.registerHandler(handler, { replaceExisting: options?.replaceExisting });
  return handlers;
}
