/** What a file's bytes look like. */
export interface ContentType {
  mediaType: string;
  /** Completes "The file is ...". */
  description: string;
  /** `signed` is known by a signature, `text` by being readable, and `binary` is the rest. */
  family: "signed" | "text" | "binary";
  /** Extensions that are right for it, but that no handler can claim because other formats have them too. */
  sharedExtensions?: readonly string[];
}

const signed = (mediaType: string, description: string): ContentType => ({
  mediaType,
  description,
  family: "signed",
});
const text = (mediaType: string, description: string): ContentType => ({
  mediaType,
  description,
  family: "text",
});
const OOXML = "application/vnd.openxmlformats-officedocument";
const ODF = "application/vnd.oasis.opendocument";

/** Formats stored as ZIP files. */
export const ZIPPED = {
  zip: signed("application/zip", "a ZIP archive"),
  docx: signed(`${OOXML}.wordprocessingml.document`, "a Word document"),
  xlsx: signed(`${OOXML}.spreadsheetml.sheet`, "an Excel workbook"),
  xlsb: signed("application/vnd.ms-excel.sheet.binary.macroenabled.12", "an Excel binary workbook"),
  pptx: signed(`${OOXML}.presentationml.presentation`, "a PowerPoint presentation"),
  epub: signed("application/epub+zip", "an EPUB book"),
  odt: signed(`${ODF}.text`, "an OpenDocument text"),
  ods: signed(`${ODF}.spreadsheet`, "an OpenDocument spreadsheet"),
  odp: signed(`${ODF}.presentation`, "an OpenDocument presentation"),
};

/** Office 97-2003 formats. */
export const LEGACY = {
  doc: {
    ...signed("application/msword", "a legacy Word 97-2003 binary document"),
    sharedExtensions: [".dot"],
  },
  xls: signed("application/vnd.ms-excel", "a legacy Excel 97-2003 binary workbook"),
  ppt: {
    ...signed("application/vnd.ms-powerpoint", "a legacy PowerPoint 97-2003 binary presentation"),
    sharedExtensions: [".pot"],
  },
  compound: signed("application/x-ole-storage", "a legacy Office binary file, or an encrypted one"),
};

export const CONTENT = {
  ...ZIPPED,
  ...LEGACY,
  encryptedOffice: signed("application/x-ooxml-encrypted", "a password-protected Office file"),
  msg: signed("application/vnd.ms-outlook", "an Outlook message"),
  pdf: signed("application/pdf", "a PDF"),
  png: signed("image/png", "a PNG image"),
  jpeg: signed("image/jpeg", "a JPEG image"),
  gif: signed("image/gif", "a GIF image"),
  tiff: signed("image/tiff", "a TIFF image"),
  gzip: signed("application/gzip", "a gzip archive"),
  rtf: text("application/rtf", "an RTF document"),
  html: text("text/html", "an HTML page"),
  xml: text("application/xml", "XML"),
  json: text("application/json", "JSON"),
  tsv: text("text/tab-separated-values", "tab-separated text"),
  csv: text("text/csv", "delimited text"),
  plain: text("text/plain", "text"),
  binary: { mediaType: "application/octet-stream", description: "binary data", family: "binary" },
} satisfies Record<string, ContentType>;
