export type * from "@citable/core";
export {
  bootstrapHost,
  chunkLimits,
  citedPathOf,
  DocumentReader,
  defineHandler,
  discoverHandlers,
  estimateTokens,
  loadHandlers,
  plainText,
  ReaderError,
  readLines,
  readText,
} from "@citable/core";
export { csv } from "@citable/csv";
export { epub } from "@citable/epub";
export { excel } from "@citable/excel";
export { html } from "@citable/html";
export { json } from "@citable/json";
export { markdown } from "@citable/markdown";
export { pdf } from "@citable/pdf";
export { powerpoint } from "@citable/powerpoint";
export { word } from "@citable/word";
export { xml } from "@citable/xml";
export { zip } from "@citable/zip";
export { createReader, structuredText } from "./create-reader.js";
