export type * from "@citable/core";
export { DocumentReader, ReaderError } from "@citable/core";
export { excel } from "@citable/excel";
export { markdown } from "@citable/markdown";
export { pdf } from "@citable/pdf";
export { powerpoint } from "@citable/powerpoint";
export { word } from "@citable/word";
export { createReader } from "./create-reader.js";
