export { readChart } from "./chart/read-chart.js";
export { readDiagram } from "./diagram.js";
export { readMetafileText } from "./metafile/read-metafile.js";
export { altText, readPicture } from "./picture.js";
export { decodeSymbols } from "./text/symbol-fonts.js";
export { joinLines, readTextBody } from "./text/text-body.js";
