import { child, children, type XmlElement } from "@citable/ooxml";
import { underControl } from "./placeholders.js";

/** Wrappers that add nothing to what they hold, at any level: content controls, smart tags, insertions. */
export const TRANSPARENT: ReadonlySet<string> = new Set([
  "w:sdt",
  "w:sdtContent",
  "w:customXml",
  "w:smartTag",
  "w:ins",
  "w:moveTo",
  "w:dir",
  "w:bdo",
  "w14:conflictIns",
]);

/** Elements that give no text, at any level. */
export const IGNORED: ReadonlySet<string> = new Set([
  // Tracked deletions, and the place that moved text left.
  "w:del",
  "w:moveFrom",
  "w:delText",
  "w:delInstrText",
  "w14:conflictDel",
  // Properties, which their owners read.
  "w:pPr",
  "w:rPr",
  "w:tcPr",
  "w:trPr",
  "w:tblPrEx",
  "w:sdtPr",
  "w:sdtEndPr",
  "w:customXmlPr",
  "w:smartTagPr",
  "w:fldData",
  "w:background",
  // Positions.
  "w:bookmarkStart",
  "w:bookmarkEnd",
  "w:commentRangeStart",
  "w:commentRangeEnd",
  "w:permStart",
  "w:permEnd",
  "w:proofErr",
  // What layout draws: a note's own mark, the rule above the notes, a hyphen at a line's end.
  "w:footnoteRef",
  "w:endnoteRef",
  "w:annotationRef",
  "w:separator",
  "w:continuationSeparator",
  "w:softHyphen",
  "w:pgNum",
]);

/** The extensions whose markup this package reads, under the prefixes that Word gives them. */
const UNDERSTOOD = /^(?:wps|wpg|wpc|wp14|w14|w15|a14|cx\d*|v|m)$/;

/** The one branch of an `mc:AlternateContent` to read (ECMA-376 part 3, 7.5). */
export function chosenBranch(alternatives: XmlElement): readonly XmlElement[] {
  const choices = children(alternatives, "mc:Choice");
  const understood = choices.find(({ attributes }) =>
    (attributes.Requires ?? "").split(" ").every((prefix) => UNDERSTOOD.test(prefix)),
  );
  const fallback = child(alternatives, "mc:Fallback");
  return (understood ?? (fallback?.children.length ? fallback : choices[0]))?.children ?? [];
}

/** Some elements with their wrappers taken off, and without those that give no text. */
export function unwrapped(elements: readonly XmlElement[], into: XmlElement[] = []): XmlElement[] {
  for (const element of elements) {
    if (element.name === "w:sdt") unwrapped(underControl(element, child(element, "w:sdtPr")).children, into);
    else if (TRANSPARENT.has(element.name)) unwrapped(element.children, into);
    else if (element.name === "mc:AlternateContent") unwrapped(chosenBranch(element), into);
    else if (!IGNORED.has(element.name)) into.push(element);
  }
  return into;
}
