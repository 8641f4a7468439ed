import type { MarginBlock } from "@citable/core";
import type { XmlElement } from "@citable/ooxml";
import { unescapeText } from "../values/string-item.js";

/** A page number with the words around it, which say nothing without it. */
const PAGE_NUMBER = /(?:\p{L}{1,8}\.?:? ?)?&P(?:[+-]\d+)?(?: ?(?:\p{L}{1,4}|\/) ?&N)?/gu;
/** A font, a colour, a size, or a one-letter code (ECMA-376 part 1, 18.3.1.46). */
const CODE = /&(?:"[^"]*"|K[\dA-Fa-f+-]{6}|\d{1,3}|.)/g;

/** The fixed text of a sheet's printed headers and footers. Fields, such as the date, are left out. */
export function pageMargins(headerFooter: XmlElement | undefined): MarginBlock[] {
  return (headerFooter?.children ?? []).flatMap(({ name, text }) => {
    const content = unescapeText(text)
      .split("&&")
      .map((part) =>
        part
          .replace(/&[LCR]/g, "\n")
          .replace(PAGE_NUMBER, "")
          .replace(CODE, ""),
      )
      .join("&")
      .replace(/\s*\n\s*/g, "\n")
      .trim();
    if (!/[\p{L}\p{N}]/u.test(content)) return [];
    return [{ type: name.endsWith("Header") ? "pageHeader" : "pageFooter", content }];
  });
}
