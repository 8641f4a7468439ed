import { CONTENT, type ContentType } from "./content-types.js";

const CONVERTED: readonly ContentType[] = [
  CONTENT.doc,
  CONTENT.xls,
  CONTENT.ppt,
  CONTENT.xlsb,
  CONTENT.rtf,
  CONTENT.odt,
  CONTENT.ods,
  CONTENT.odp,
];
const RECOGNISED: readonly ContentType[] = [CONTENT.png, CONTENT.jpeg, CONTENT.tiff];

/** A sentence on what to install, if one of our optional packages reads this content. */
export function installAdvice(content: ContentType): string | undefined {
  if (CONVERTED.includes(content))
    return "To read an older format, install LibreOffice, run `npm install @citable/external`, and add its handlers (--libreoffice in the CLI).";
  if (RECOGNISED.includes(content))
    return "To read an image's text, run `npm install @citable/ocr` and add its handler (--ocr in the CLI).";
  return undefined;
}
