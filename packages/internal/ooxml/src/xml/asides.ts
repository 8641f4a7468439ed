import { MalformedXml } from "./faults.js";

/** Stands for a position when the input ends too soon to tell. */
export const UNFINISHED = -1;
export const CDATA_START = "<![CDATA[";
export const CDATA_END = "]]>";

/** The position after the comment, CDATA section, instruction or document type that begins at `start`. */
export function afterAside(xml: string, start: number): number {
  if (xml.startsWith("<?", start)) return after(xml, "?>", start + 2);
  if (xml.startsWith("<!--", start)) return after(xml, "-->", start + 4);
  if (xml.startsWith(CDATA_START, start)) return after(xml, CDATA_END, start);
  if (xml.startsWith("<!DOCTYPE", start)) return afterDoctype(xml, start);
  if (xml.length - start < CDATA_START.length) return UNFINISHED;
  throw new MalformedXml("a <! begins no comment, CDATA section or document type");
}

function after(xml: string, mark: string, from: number): number {
  const at = xml.indexOf(mark, from);
  return at < 0 ? UNFINISHED : at + mark.length;
}

/** Its declarations are passed over, so no entity is ever expanded or fetched. */
function afterDoctype(xml: string, start: number): number {
  let inSubset = false;
  for (let at = start + 1; at !== UNFINISHED && at < xml.length; ) {
    const character = xml.charAt(at++);
    if (character === '"' || character === "'") at = after(xml, character, at);
    else if (character === "<" && xml.startsWith("!--", at)) at = after(xml, "-->", at + 3);
    else if (character === "<" && xml.startsWith("?", at)) at = after(xml, "?>", at + 1);
    else if (character === "[" || character === "]") inSubset = character === "[";
    else if (character === ">" && !inSubset) return at;
  }
  return UNFINISHED;
}
