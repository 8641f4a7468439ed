import type { XmlElement } from "@citable/ooxml";
import { flag, integer, twips, value } from "../values.js";

/** The run properties that bear on meaning (ECMA-376 part 1, 17.3.2). Those not stated are absent. */
export interface RunFormat {
  bold?: boolean;
  /** Bold for complex scripts, which have a switch of their own. */
  boldComplex?: boolean;
  rightToLeft?: boolean;
  italic?: boolean;
  strike?: boolean;
  hidden?: boolean;
  verticalAlign?: string;
  /** In points. */
  size?: number;
  sizeComplex?: number;
  font?: string;
}

/** The paragraph properties that bear on meaning (ECMA-376 part 1, 17.3.1). Those not stated are absent. */
export interface ParagraphFormat {
  /** From 0; 9 is body text. */
  outline?: number;
  numId?: string;
  listLevel?: number;
  indent?: number;
  alignment?: string;
  keepWithNext?: boolean;
  pageBreakBefore?: boolean;
  dropCap?: boolean;
}

/** What a `w:rPr` states. */
export function runFormat(properties: XmlElement | undefined): RunFormat {
  const format: RunFormat = {};
  for (const property of properties?.children ?? []) {
    switch (property.name) {
      case "w:b":
        format.bold = flag(property);
        break;
      case "w:bCs":
        format.boldComplex = flag(property);
        break;
      case "w:rtl":
      case "w:cs":
        format.rightToLeft ||= flag(property);
        break;
      case "w:i":
        format.italic = flag(property);
        break;
      case "w:strike":
      case "w:dstrike":
        format.strike ||= flag(property);
        break;
      case "w:vanish":
        format.hidden = flag(property);
        break;
      case "w:vertAlign":
        format.verticalAlign = value(property);
        break;
      case "w:sz":
        state(format, "size", points(value(property)));
        break;
      case "w:szCs":
        state(format, "sizeComplex", points(value(property)));
        break;
      case "w:rFonts":
        state(format, "font", property.attributes["w:asciiTheme"] ?? property.attributes["w:ascii"]);
        break;
    }
  }
  return format;
}

/** What a `w:pPr` states. */
export function paragraphFormat(properties: XmlElement | undefined): ParagraphFormat {
  const format: ParagraphFormat = {};
  for (const property of properties?.children ?? []) {
    const { attributes } = property;
    switch (property.name) {
      case "w:outlineLvl":
        state(format, "outline", integer(value(property)));
        break;
      case "w:numPr":
        state(format, "numId", value(property, "w:numId"));
        state(format, "listLevel", integer(value(property, "w:ilvl")));
        break;
      case "w:ind":
        state(format, "indent", twips(attributes["w:left"] ?? attributes["w:start"]));
        break;
      case "w:jc":
        format.alignment = value(property);
        break;
      case "w:keepNext":
        format.keepWithNext = flag(property);
        break;
      case "w:pageBreakBefore":
        format.pageBreakBefore = flag(property);
        break;
      case "w:framePr":
        format.dropCap = (attributes["w:dropCap"] ?? "none") !== "none";
        break;
    }
  }
  return format;
}

/** An undefined value would mask the inherited one when formats are spread over each other. */
function state<T, K extends keyof T>(format: T, key: K, stated: T[K] | undefined): void {
  if (stated !== undefined) format[key] = stated;
}

/** Type sizes are in half-points unless they name a unit. */
function points(written: string | undefined): number | undefined {
  const amount = twips(written);
  return amount && amount / (/\d$/.test(written ?? "") ? 2 : 20);
}
