import { isSymbolFont } from "@citable/core/internal";

/** A length in points, or as a multiple of the type size around it. */
export interface Length {
  value: number;
  isRelative: boolean;
}

/** The declarations that change how text reads. One that is not given is absent, so that these can be laid over each other. */
export interface Css {
  /** A `row` or a `column` sets its children apart, and an `inline-row` does so within a line. */
  display?: "block" | "inline" | "inline-box" | "row" | "column" | "inline-row";
  /** By `display`, and by `visibility`. */
  hidden?: boolean;
  invisible?: boolean;
  /** One of those two is `!important`. */
  insists?: boolean;
  pageBreak?: "before" | "after";
  stacksChildren?: boolean;
  bold?: boolean;
  italic?: boolean;
  strike?: boolean;
  underline?: boolean;
  capitals?: boolean;
  size?: Length;
  /** The first family if it is Wingdings or the like, and empty if it is any other. */
  symbolFont?: string;
  align?: "start" | "center" | "end";
  /** `up` and `down` make a superscript or a subscript only of smaller type. */
  shift?: "super" | "sub" | "up" | "down" | "none";
  spaceBefore?: boolean;
  spaceAfter?: boolean;
  floats?: boolean;
  unselectable?: boolean;
}

/** The size of type that nothing styles, in points. */
export const DEFAULT_SIZE = 12;
/** In points, about a space. Less is the padding of a highlight, which may lie within a word. */
const NARROWEST_SPACE = 2.9;
/** In points. Less only evens out two fonts. */
const LEAST_SHIFT = 1;

const POINTS = new Map(
  Object.entries({ pt: 1, px: 0.75, "": 0.75, in: 72, cm: 28.35, mm: 2.835, pc: 12, rem: DEFAULT_SIZE }),
);
const MULTIPLES = new Map(Object.entries({ em: 1, "%": 0.01, ex: 0.5, ch: 0.5 }));
const NAMED_SIZES = new Map(
  Object.entries({
    "xx-small": "7pt",
    "x-small": "7.5pt",
    small: "10pt",
    medium: "12pt",
    large: "13.5pt",
    "x-large": "18pt",
    "xx-large": "24pt",
    "xxx-large": "36pt",
    smaller: "0.83em",
    larger: "1.2em",
  }),
);
const FORCED_BREAK = /^(?:always|page|left|right)$/;
const BOLD = /bold|(?:^| )[6-9]00(?: |$)/;
const SIZE_AND_FAMILY = /(?:^| )([\d.]{1,8}(?:[a-z]{2,3}|%))(?: ?\/ ?\S+)? (.+)/;

/** What a `style` attribute or the body of a rule declares. */
export function parseCss(declarations: string): Css {
  const css: Css = {};
  for (const declaration of declarations.toLowerCase().split(";")) {
    const colon = declaration.indexOf(":");
    if (colon < 0) continue;
    const property = declaration.slice(0, colon).trim();
    const mark = declaration.indexOf("!", colon);
    if (mark >= 0 && (property === "display" || property === "visibility")) css.insists = true;
    declare(css, property, declaration.slice(colon + 1, mark < 0 ? undefined : mark).trim());
  }
  return css;
}

function declare(css: Css, property: string, value: string): void {
  if (value === "" || (value === "inherit" && property !== "display")) return;
  switch (property) {
    case "visibility":
      css.invisible = value === "hidden";
      break;
    case "page-break-before":
    case "page-break-after":
    case "break-before":
    case "break-after":
      if (FORCED_BREAK.test(value)) css.pageBreak ??= property.endsWith("before") ? "before" : "after";
      break;
    case "display":
      css.hidden = value === "none";
      if (/^(?:block|list-item|table|table-row|table-caption|flow-root)$/.test(value)) css.display = "block";
      else if (value === "flex" || value === "grid") css.display = value === "flex" ? "row" : "column";
      else if (value === "inline-flex" || value === "inline-grid") css.display = "inline-row";
      else if (value !== "none") css.display = value === "inline" ? value : "inline-box";
      if (value === "table-cell") css.spaceBefore = css.spaceAfter = true;
      break;
    case "flex-direction":
      css.stacksChildren = value.startsWith("column");
      break;
    case "font": {
      const [, size, family] = SIZE_AND_FAMILY.exec(value) ?? [];
      if (!size || !family) break;
      const head = value.slice(0, -family.length);
      declare(css, "font-weight", head);
      declare(css, "font-style", head);
      declare(css, "font-size", size);
      declare(css, "font-family", family);
      break;
    }
    case "font-weight":
      if (!value.startsWith("var(") || value.includes("bold")) css.bold = BOLD.test(value);
      break;
    case "font-style":
      css.italic = /italic|oblique/.test(value);
      break;
    case "font-size": {
      const size = lengthOf(NAMED_SIZES.get(value) ?? value);
      if (size && size.value > 0) css.size = size;
      break;
    }
    case "font-family":
      css.symbolFont = symbolFontOf(value);
      break;
    case "text-decoration":
    case "text-decoration-line":
      css.strike = value.includes("line-through");
      css.underline = value.includes("underline");
      break;
    case "text-transform":
      css.capitals = value === "uppercase";
      break;
    case "text-align":
      css.align = alignmentOf(value);
      break;
    case "vertical-align":
      if (value === "super" || value === "sub") css.shift = value;
      else if (value.endsWith("top") || value.endsWith("bottom"))
        css.shift = value.endsWith("top") ? "up" : "down";
      else css.shift = shiftBy(pointsOf(value)) ?? css.shift ?? "none";
      break;
    case "top":
    case "bottom": {
      const shift = shiftBy(pointsOf(value) * (property === "top" ? -1 : 1));
      if (shift && css.shift !== "super" && css.shift !== "sub") css.shift = shift;
      break;
    }
    case "margin":
    case "padding": {
      const [all = "", right = all, , left = right] = value.split(/\s+/);
      declare(css, "margin-left", left);
      declare(css, "margin-right", right);
      break;
    }
    case "margin-left":
    case "padding-left":
      if (pointsOf(value) >= NARROWEST_SPACE) css.spaceBefore = true;
      break;
    case "margin-right":
    case "padding-right":
    case "width":
    case "min-width":
      if (pointsOf(value) >= NARROWEST_SPACE) css.spaceAfter = true;
      break;
    case "float":
      css.floats = value === "left";
      if (value === "right") css.spaceBefore = css.spaceAfter = true;
      break;
    case "user-select":
    case "-webkit-user-select":
      css.unselectable = value === "none";
      break;
  }
}

/** The symbol font that a list of families asks for first, or else the empty string. */
export function symbolFontOf(families: string): string {
  const first = (families.split(",", 1)[0] ?? "").replace(/["']/g, "").trim().toLowerCase();
  return isSymbolFont(first) ? first : "";
}

/** What a value of `text-align` or of the `align` attribute says. */
export function alignmentOf(value: string): Css["align"] {
  return /center|middle/i.test(value) ? "center" : /right/i.test(value) ? "end" : "start";
}

function shiftBy(points: number): Css["shift"] {
  return Math.abs(points) < LEAST_SHIFT ? undefined : points > 0 ? "up" : "down";
}

function lengthOf(text: string): Length | undefined {
  const [, figure, unit = ""] = /^([+-]?[\d.]{1,20})([a-z%]{0,3})$/.exec(text) ?? [];
  const value = Number(figure) * (MULTIPLES.get(unit) ?? POINTS.get(unit) ?? Number.NaN);
  return Number.isNaN(value) ? undefined : { value, isRelative: MULTIPLES.has(unit) };
}

function pointsOf(text: string): number {
  const length = lengthOf(text);
  return length ? length.value * (length.isRelative ? DEFAULT_SIZE : 1) : 0;
}
