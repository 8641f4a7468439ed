import type { XmlElement } from "@citable/ooxml";
import { flag, integer, twips, value } from "../values.js";

/** The run properties that bear on meaning (ECMA-376 part 1, 17.3.2). Those not stated are undefined. */
export interface RunFormat {
  bold?: boolean;
  /** Bold for complex scripts, which have a switch of their own. */
  boldComplex?: boolean;
  rightToLeft?: boolean;
  italic?: boolean;
  strike?: boolean;
  underline?: boolean;
  /** Shown in capitals or small capitals, however it was typed. */
  capitals?: boolean;
  hidden?: boolean;
  verticalAlign?: string;
  /** In points. */
  size?: number;
  sizeComplex?: number;
  font?: string;
}

/** The paragraph properties that bear on meaning (ECMA-376 part 1, 17.3.1). Those not stated are undefined. */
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

/** Formats start from this with every key in place, so that all have one shape. */
const UNSTATED = {};

/** What a `w:rPr` states. */
export function runFormat(properties: XmlElement | undefined): RunFormat {
  const format = overlaidRun(UNSTATED, UNSTATED);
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
      case "w:u":
        format.underline = (value(property) ?? "none") !== "none";
        break;
      case "w:caps":
      case "w:smallCaps":
        format.capitals ||= flag(property);
        break;
      case "w:vanish":
        format.hidden = flag(property);
        break;
      case "w:vertAlign":
        format.verticalAlign = value(property);
        break;
      case "w:sz":
        format.size = points(value(property)) ?? format.size;
        break;
      case "w:szCs":
        format.sizeComplex = points(value(property)) ?? format.sizeComplex;
        break;
      case "w:rFonts":
        format.font = property.attributes["w:asciiTheme"] ?? property.attributes["w:ascii"] ?? format.font;
        break;
    }
  }
  return format;
}

/** What a `w:pPr` states. */
export function paragraphFormat(properties: XmlElement | undefined): ParagraphFormat {
  const format = overlaidParagraph(UNSTATED, UNSTATED);
  for (const property of properties?.children ?? []) {
    const { attributes } = property;
    switch (property.name) {
      case "w:outlineLvl":
        format.outline = integer(value(property)) ?? format.outline;
        break;
      case "w:numPr":
        format.numId = value(property, "w:numId") ?? format.numId;
        format.listLevel = integer(value(property, "w:ilvl")) ?? format.listLevel;
        break;
      case "w:ind":
        format.indent = twips(attributes["w:left"] ?? attributes["w:start"]) ?? format.indent;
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

/** A run format with what `over` states in place of its own. Spreading the two takes ten times as long. */
export function overlaidRun(under: RunFormat, over: RunFormat): RunFormat {
  return {
    bold: over.bold ?? under.bold,
    boldComplex: over.boldComplex ?? under.boldComplex,
    rightToLeft: over.rightToLeft ?? under.rightToLeft,
    italic: over.italic ?? under.italic,
    strike: over.strike ?? under.strike,
    underline: over.underline ?? under.underline,
    capitals: over.capitals ?? under.capitals,
    hidden: over.hidden ?? under.hidden,
    verticalAlign: over.verticalAlign ?? under.verticalAlign,
    size: over.size ?? under.size,
    sizeComplex: over.sizeComplex ?? under.sizeComplex,
    font: over.font ?? under.font,
  } satisfies Record<keyof RunFormat, unknown>;
}

/** The same for a paragraph format. */
export function overlaidParagraph(under: ParagraphFormat, over: ParagraphFormat): ParagraphFormat {
  return {
    outline: over.outline ?? under.outline,
    numId: over.numId ?? under.numId,
    listLevel: over.listLevel ?? under.listLevel,
    indent: over.indent ?? under.indent,
    alignment: over.alignment ?? under.alignment,
    keepWithNext: over.keepWithNext ?? under.keepWithNext,
    pageBreakBefore: over.pageBreakBefore ?? under.pageBreakBefore,
    dropCap: over.dropCap ?? under.dropCap,
  } satisfies Record<keyof ParagraphFormat, unknown>;
}

/** Type sizes are in half-points unless they name a unit. */
function points(written: string | undefined): number | undefined {
  const amount = twips(written);
  return amount && amount / (/\d$/.test(written ?? "") ? 2 : 20);
}
