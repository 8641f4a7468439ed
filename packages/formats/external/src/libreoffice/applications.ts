import type { Handler } from "@citable/core";
import { excel } from "@citable/excel";
import { powerpoint } from "@citable/powerpoint";
import { word } from "@citable/word";

/** One of LibreOffice's programs: what it reads, what it is to write, and which adapter reads that. */
export interface Application {
  name: "Writer" | "Calc" | "Impress";
  description: string;
  extensions: readonly string[];
  mediaTypes: readonly string[];
  target: "docx" | "xlsx" | "pptx";
  exportFilter: string;
  adapter(): Handler;
}

const ODF = "application/vnd.oasis.opendocument";

/** Text documents. Their .dot templates are found by content, since Graphviz has that extension too. */
export const WRITER: Application = {
  name: "Writer",
  description: "Word 97-2003, RTF and OpenDocument text, converted by LibreOffice.",
  extensions: [".doc", ".rtf", ".odt", ".ott"],
  mediaTypes: ["application/msword", "application/rtf", `${ODF}.text`],
  target: "docx",
  exportFilter: "MS Word 2007 XML",
  adapter: word,
};

/** Spreadsheets. */
export const CALC: Application = {
  name: "Calc",
  description: "Excel 97-2003, binary and OpenDocument workbooks, converted by LibreOffice.",
  extensions: [".xls", ".xlt", ".xlsb", ".ods", ".ots"],
  mediaTypes: [
    "application/vnd.ms-excel",
    "application/vnd.ms-excel.sheet.binary.macroenabled.12",
    `${ODF}.spreadsheet`,
  ],
  target: "xlsx",
  exportFilter: "Calc MS Excel 2007 XML",
  adapter: excel,
};

/** Presentations. Their .pot templates are found by content, since gettext has that extension too. */
export const IMPRESS: Application = {
  name: "Impress",
  description: "PowerPoint 97-2003 and OpenDocument presentations, converted by LibreOffice.",
  extensions: [".ppt", ".pps", ".odp", ".otp"],
  mediaTypes: ["application/vnd.ms-powerpoint", `${ODF}.presentation`],
  target: "pptx",
  exportFilter: "Impress MS PowerPoint 2007 XML",
  adapter: powerpoint,
};
