import type { Tag } from "../parse/tokens.js";
import { alignmentOf, type Css, parseCss, symbolFontOf } from "./css.js";

function byName(rules: Record<string, string>): ReadonlyMap<string, Css> {
  return new Map(
    Object.entries(rules).flatMap(([names, css]) => names.split(" ").map((name) => [name, parseCss(css)])),
  );
}

const BY_ELEMENT = byName({
  "b strong dt": "font-weight:bold",
  "i em cite dfn var": "font-style:italic",
  "s strike del": "text-decoration:line-through",
  u: "text-decoration:underline",
  sup: "vertical-align:super",
  sub: "vertical-align:sub",
  big: "font-size:larger",
  small: "font-size:smaller",
  center: "text-align:center",
  table: "text-align:left",
  h1: "font-size:2em",
  h2: "font-size:1.5em",
  h3: "font-size:1.17em",
});

/** Classes of Bootstrap, Tailwind, Bulma and rich-text editors, whose style sheets are linked and so not read. */
export const UTILITY_CLASSES = byName({
  "block d-block is-block u-block": "display:block",
  "inline inline-block d-inline d-inline-block is-inline": "display:inline",
  "flex d-flex is-flex": "display:flex",
  "inline-flex d-inline-flex": "display:inline-flex",
  "flex-col flex-column": "flex-direction:column",
  "font-bold font-semibold font-extrabold fw-bold fw-semibold font-weight-bold has-text-weight-bold":
    "font-weight:bold",
  "font-normal fw-normal font-weight-normal": "font-weight:normal",
  "line-through text-decoration-line-through": "text-decoration:line-through",
  "text-center has-text-centered ql-align-center": "text-align:center",
  "align-super": "vertical-align:super",
  "align-sub": "vertical-align:sub",
  "select-none user-select-none": "user-select:none",
  "text-xl fs-5 h5": "font-size:15pt",
  "text-2xl fs-4 h4 ql-size-large": "font-size:18pt",
  "text-3xl fs-3 h3": "font-size:21pt",
  "text-4xl fs-2 h2": "font-size:25pt",
  "text-5xl fs-1 h1 ql-size-huge": "font-size:30pt",
  "sr-only visually-hidden visuallyhidden screen-reader-text badge float-right float-end pull-right":
    "margin:1em",
  "ml-1 ml-2 ml-3 ml-4 ms-1 ms-2 ms-3 ms-4 ml-auto ms-auto": "margin-left:1em",
  "mr-1 mr-2 mr-3 mr-4 me-1 me-2 me-3 me-4": "margin-right:1em",
});

/** The points that `<font size>` stands for, from 1. */
const FONT_SIZES = [7.5, 10, 12, 13.5, 18, 24, 36];
const USUAL_FONT_SIZE = 3;

/** The style that an element has by its name and by the attributes of old HTML. */
export function presetOf({ name, attributes }: Tag): Css | undefined {
  if (name === "font") {
    const css: Css = attributes.face ? { symbolFont: symbolFontOf(attributes.face) } : {};
    const written = attributes.size?.trim() ?? "";
    const size = Number.parseInt(written, 10) + (/^[+-]/.test(written) ? USUAL_FONT_SIZE : 0);
    const value = FONT_SIZES[Math.min(FONT_SIZES.length, Math.max(1, size)) - 1];
    if (value) css.size = { value, isRelative: false };
    return css;
  }
  const preset = BY_ELEMENT.get(name);
  return attributes.align && name !== "table" ? { ...preset, align: alignmentOf(attributes.align) } : preset;
}
