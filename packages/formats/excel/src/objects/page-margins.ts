import type { MarginBlock, Place } from "@citable/core";
import type { XmlElement } from "@citable/ooxml";
import { unescapeText } from "../values/string-item.js";

/** A page number with the words around it, which say nothing without it. */
const PAGE_NUMBER = /(?:\p{L}{1,8}\.?:? ?)?&P(?:[+-]\d+)?(?: ?(?:\p{L}{1,4}|\/) ?&N)?/gu;
/** A font, a colour, a size, or a one-letter switch (ECMA-376 part 1, 18.3.1.46). */
const FORMAT = /&(?:"[^"]*"|K[\dA-Fa-f+-]{6}|\d{1,3}|[^LCRPNDTAFZG])/g;
/** The page number or count, date, time, sheet, file, folder or picture. */
const FIELD = /&[PNDTAFZG]/;
const SEPARATOR = /[\s/\\|,:;·•–—-]/;
/** Office opens a sensitivity label with a `#` one point high, as its own marker. */
const LABEL_MARKER = /&1#/g;
/** Stands for a written ampersand while codes are read. XML cannot hold this character. */
const AMPERSAND = "\uffff";

/** The fixed text of a sheet's printed headers and footers. Fields, such as the date, are left out. */
export function pageMargins(headerFooter: XmlElement | undefined, location: Place): MarginBlock[] {
  return (headerFooter?.children ?? []).flatMap(({ name, text }) => {
    const content = unescapeText(text)
      .replaceAll("&&", AMPERSAND)
      .replace(LABEL_MARKER, "")
      .replace(FORMAT, "")
      .split(/&[LCR]|\n/)
      .map(withoutFields)
      .filter(Boolean)
      .join("\n")
      .replaceAll(AMPERSAND, "&");
    if (!content) return [];
    return [{ type: name.endsWith("Header") ? "pageHeader" : "pageFooter", content, location }];
  });
}

/** A line without its fields, or the signs that only set them apart. */
function withoutFields(line: string): string {
  const parts = line.replace(PAGE_NUMBER, "&P").split(FIELD);
  return parts
    .map((part, at) => {
      let [start, end] = [0, part.length];
      while (at > 0 && SEPARATOR.test(part.charAt(start))) start++;
      while (at < parts.length - 1 && SEPARATOR.test(part.charAt(end - 1))) end--;
      return part.slice(start, end).trim();
    })
    .filter((part) => /[\p{L}\p{N}]/u.test(part))
    .join(" ");
}
