import { child, children, type XmlElement } from "@citable/ooxml";

const READABLE = new Set(["a:t", "m:t", "c:chart", "cx:chart", "dgm:relIds", "p:oleObj"]);

/** One branch of an `mc:AlternateContent`: the newer form where it holds text, else the picture that stands in. */
export function chosenBranch(alternatives: XmlElement): readonly XmlElement[] {
  const choices = children(alternatives, "mc:Choice");
  return (choices.find(isReadable) ?? child(alternatives, "mc:Fallback") ?? choices[0])?.children ?? [];
}

function isReadable(element: XmlElement): boolean {
  return READABLE.has(element.name) || element.children.some(isReadable);
}
