import { markedText } from "@citable/core/internal";
import { parseRelationships } from "../../package/relationships.js";
import { descendants, type XmlElement } from "../../xml/element.js";
import { joinLines, readTextBody } from "../text/text-body.js";

const NO_LINKS = parseRelationships("", undefined);

/** The text of a `c:tx` or `cx:tx` on one line, whether it was typed or comes from cells. */
export function labelText(tx: XmlElement | undefined): string {
  const rich = tx?.children.find(({ name }) => name === "c:rich" || name === "cx:rich");
  const text = rich
    ? markedText(joinLines(readTextBody(rich, NO_LINKS)))
    : [...descendants(tx, "c:v"), ...descendants(tx, "cx:v")].map((value) => value.text).join(" ");
  return text.replace(/\s+/g, " ").trim();
}
