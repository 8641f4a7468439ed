export { decodeSymbols, isSymbolFont } from "@citable/core/internal";
export { readChart } from "./chart/read-chart.js";
export { readDiagram } from "./diagram.js";
export { readMetafileText, readPreviewText } from "./metafile/read-metafile.js";
export { altText, readPicture } from "./picture.js";
export { joinLines, readTextBody } from "./text/text-body.js";
export { tickOf } from "./text/tick-bullets.js";
