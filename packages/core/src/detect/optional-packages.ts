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

/**
 * A sentence on what to add, if one of our optional packages reads this content. It enters chunks, so it names no
 * install command: that differs between installations.
 */
export function installAdvice(content: ContentType): string | undefined {
  if (CONVERTED.includes(content))
    return "To read an older format, install LibreOffice and add the handlers of @citable/external (citable/external in an install from git; --libreoffice in the CLI).";
  if (RECOGNISED.includes(content))
    return "To read an image's text, add the handlers of @citable/ocr (citable/ocr in an install from git; --ocr in the CLI).";
  return undefined;
}
