import type { Span } from "@citable/core";
import {
  child,
  children,
  descendants,
  isOn,
  isSymbolFont,
  type OfficePackage,
  type XmlElement,
} from "@citable/ooxml";
import { builtInFormat } from "../values/built-in-formats.js";
import { type NumberFormat, numberFormat } from "../values/number-format.js";
import { scriptOf } from "../values/string-item.js";

/** What a cell's style means for its text. */
export interface CellStyle {
  format: NumberFormat;
  /** Bold or shaded, as headers and titles are. */
  bold: boolean;
  shaded: boolean;
  struck: boolean;
  /** How many steps its text is set in by. */
  indent?: number;
  script?: Span["script"];
  /** The name of its font, if that is one such as Wingdings. */
  symbolFont?: string;
  /** It shows a truth value as a check box, which is the only kind of control that a cell can be. */
  checkBox?: boolean;
}

/** The style of a cell that names none. */
export const PLAIN: CellStyle = {
  format: numberFormat("General", false),
  bold: false,
  shaded: false,
  struck: false,
};

const SECTIONS = new Set(["numFmts", "fonts", "fills", "cellXfs"]);

/** The workbook's cell styles, by the index that cells give (ECMA-376 part 1, 18.8). */
export async function readStyles(
  file: OfficePackage,
  part: string | undefined,
  date1904: boolean,
): Promise<CellStyle[]> {
  if (part === undefined) return [];
  const sections = new Map<string, XmlElement>();
  await file.orWarn("the number formats, so dates and amounts may appear as bare numbers", async () => {
    for await (const batch of file.trees(part, (name) => SECTIONS.has(name))) {
      for (const section of batch) sections.set(section.name, section);
    }
  });
  const codes = new Map(
    children(sections.get("numFmts"), "numFmt").map(({ attributes }) => [
      Number(attributes.numFmtId),
      attributes.formatCode,
    ]),
  );
  const fonts = entries(sections.get("fonts"), "font");
  const shaded = entries(sections.get("fills"), "fill").map(isShaded);
  const formats = new Map<number, NumberFormat>();
  return entries(sections.get("cellXfs"), "xf").map((style) => {
    const { numFmtId = 0, fontId = 0, fillId = 0 } = style?.attributes ?? {};
    const id = Number(numFmtId);
    const format = formats.get(id) ?? numberFormat(codes.get(id) ?? builtInFormat(id), date1904);
    formats.set(id, format);
    const font = fonts[Number(fontId)];
    const fontName = child(font, "name")?.attributes.val;
    return {
      format,
      bold: has(font, "b"),
      shaded: shaded[Number(fillId)] ?? false,
      struck: has(font, "strike"),
      indent: Number(child(style, "alignment")?.attributes.indent) || undefined,
      script: scriptOf(child(font, "vertAlign")?.attributes.val),
      symbolFont: isSymbolFont(fontName) ? fontName : undefined,
      checkBox: descendants(style, "xfpb:xfComplement").length > 0,
    };
  });
}

/** An entry wrapped in `mc:AlternateContent` takes one index, however many branches it has. */
function entries(section: XmlElement | undefined, name: string): (XmlElement | undefined)[] {
  return (section?.children ?? []).map((entry) =>
    entry.name === name ? entry : descendants(entry, name).at(-1),
  );
}

function has(font: XmlElement | undefined, property: string): boolean {
  const element = child(font, property);
  return element !== undefined && isOn(element.attributes.val ?? "1");
}

function isShaded(fill: XmlElement | undefined): boolean {
  if (child(fill, "patternFill")?.attributes.patternType !== "solid") return false;
  const { rgb, theme, tint, indexed } = child(fill, "patternFill", "fgColor")?.attributes ?? {};
  const white = /FFFFFF$/i.test(rgb ?? "") || (theme === "0" && !Number(tint)) || indexed === "9";
  return !white;
}
