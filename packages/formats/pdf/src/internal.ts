export { layOut } from "./document/lay-out.js";
export { ASCENT, DESCENT } from "./engine/engine.js";
export { readPdf } from "./read.js";
export { pngOf } from "./render/png.js";
export { surveyScan } from "./scans/survey-scan.js";
