export { type ExternalHandlerOptions, externalHandler } from "./external-handler.js";
export { findLibreOffice } from "./libreoffice/find.js";
export type { LibreOfficeOptions } from "./libreoffice/handler.js";

import { defineHandler, type Handler } from "@citable/core";
import { CALC, IMPRESS, WRITER } from "./libreoffice/applications.js";
import { type LibreOfficeOptions, libreOfficeHandler } from "./libreoffice/handler.js";

/** The three handlers that read Office 97-2003, RTF and OpenDocument files through LibreOffice. */
export function libreOffice(options?: LibreOfficeOptions): Handler[] {
  return [libreOfficeWriter(options), libreOfficeCalc(options), libreOfficeImpress(options)];
}

/** The handler for .doc, .rtf and .odt. Its chunks are of kind `word`. */
export function libreOfficeWriter(options?: LibreOfficeOptions): Handler {
  const origin = { module: import.meta.url, export: libreOfficeWriter.name };
  return defineHandler(libreOfficeHandler(WRITER, options), origin);
}

/** The handler for .xls, .xlsb and .ods. Its chunks are of kind `excel`. */
export function libreOfficeCalc(options?: LibreOfficeOptions): Handler {
  const origin = { module: import.meta.url, export: libreOfficeCalc.name };
  return defineHandler(libreOfficeHandler(CALC, options), origin);
}

/** The handler for .ppt and .odp. Its chunks are of kind `powerpoint`. */
export function libreOfficeImpress(options?: LibreOfficeOptions): Handler {
  const origin = { module: import.meta.url, export: libreOfficeImpress.name };
  return defineHandler(libreOfficeHandler(IMPRESS, options), origin);
}
