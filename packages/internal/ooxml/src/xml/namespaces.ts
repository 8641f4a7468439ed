const TRANSITIONAL = "http://schemas.openxmlformats.org/";
const STRICT = "http://purl.oclc.org/ooxml/";
const MICROSOFT = "http://schemas.microsoft.com/office/";

/** Prefix, then the namespace's tail in Transitional and in Strict OOXML (ECMA-376 parts 4 and 1, annex A). */
const STANDARD: readonly (readonly [string, string, string])[] = [
  ["w", "wordprocessingml/2006/main", "wordprocessingml/main"],
  ["", "spreadsheetml/2006/main", "spreadsheetml/main"],
  ["p", "presentationml/2006/main", "presentationml/main"],
  ["a", "drawingml/2006/main", "drawingml/main"],
  ["c", "drawingml/2006/chart", "drawingml/chart"],
  ["cdr", "drawingml/2006/chartDrawing", "drawingml/chartDrawing"],
  ["dgm", "drawingml/2006/diagram", "drawingml/diagram"],
  ["lc", "drawingml/2006/lockedCanvas", "drawingml/lockedCanvas"],
  ["pic", "drawingml/2006/picture", "drawingml/picture"],
  ["wp", "drawingml/2006/wordprocessingDrawing", "drawingml/wordprocessingDrawing"],
  ["xdr", "drawingml/2006/spreadsheetDrawing", "drawingml/spreadsheetDrawing"],
  ["m", "officeDocument/2006/math", "officeDocument/math"],
  ["r", "officeDocument/2006/relationships", "officeDocument/relationships"],
];

/**
 * The prefix under which readers see each namespace, whatever prefix the file gave it.
 * Names in other namespaces keep the file's prefix.
 */
export const PREFIXES: ReadonlyMap<string, string> = new Map([
  ...STANDARD.flatMap(([prefix, transitional, strict]): [string, string][] => [
    [TRANSITIONAL + transitional, prefix],
    [STRICT + strict, prefix],
  ]),
  [`${TRANSITIONAL}markup-compatibility/2006`, "mc"],
  [`${TRANSITIONAL}package/2006/relationships`, ""],
  [`${TRANSITIONAL}package/2006/content-types`, ""],
  [`${TRANSITIONAL}package/2006/metadata/core-properties`, "cp"],
  ["http://purl.org/dc/elements/1.1/", "dc"],
  ["http://purl.org/dc/terms/", "dcterms"],
  ["urn:schemas-microsoft-com:vml", "v"],
  ["urn:schemas-microsoft-com:office:office", "o"],
  [`${MICROSOFT}2006/activeX`, "ax"],
  [`${MICROSOFT}spreadsheetml/2022/featurepropertybag`, "xfpb"],
  [`${MICROSOFT}word/2010/wordml`, "w14"],
  [`${MICROSOFT}word/2012/wordml`, "w15"],
  [`${MICROSOFT}word/2010/wordprocessingShape`, "wps"],
  [`${MICROSOFT}word/2010/wordprocessingGroup`, "wpg"],
  [`${MICROSOFT}word/2010/wordprocessingCanvas`, "wpc"],
  [`${MICROSOFT}drawing/2010/main`, "a14"],
  [`${MICROSOFT}drawing/2008/diagram`, "dsp"],
  [`${MICROSOFT}drawing/2012/chart`, "c15"],
  [`${MICROSOFT}drawing/2014/chartex`, "cx"],
  [`${MICROSOFT}powerpoint/2010/main`, "p14"],
  [`${MICROSOFT}powerpoint/2018/8/main`, "p188"],
  [`${MICROSOFT}spreadsheetml/2018/threadedcomments`, ""],
]);
