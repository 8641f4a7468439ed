import { compose, type Matrix, type Turn } from "../../geometry/matrix.js";
import type { TextStyle } from "../engine.js";
import { traitsOf } from "../font-names.js";
import type { Runtime } from "./runtime.js";

type Font = Pick<TextStyle, "font" | "bold" | "italic" | "monospace">;

const FLAG_ITALIC = 1 << 6;
const FLAG_FORCE_BOLD = 1 << 18;
/** Filling and then stroking the outline is how programs embolden a font that has no bold. */
const RENDER_FILL_AND_STROKE = 2;

/** Gives the style of the text object that holds a character. Objects that are set alike get the same one. */
export function styleReader(
  runtime: Runtime,
  textPage: number,
  display: Matrix,
): (object: number, index: number) => TextStyle {
  const { api, scratch } = runtime;
  const fonts = new Map<number, Font>();
  const styles = new Map<string, TextStyle>();
  return (object, index) => {
    const handle = api.FPDFTextObj_GetFont(object);
    const font = fonts.get(handle) ?? readFont(runtime, handle, fonts.size);
    fonts.set(handle, font);
    const nominal = api.FPDFText_GetFontSize(textPage, index);
    api.FPDFText_GetMatrix(textPage, index, scratch);
    const [a, b, c, d] = compose(runtime.matrix(), display);
    const size =
      Math.round(Math.abs((nominal * (a * d - b * c)) / (Math.sqrt(a * a + b * b) || 1)) * 100) / 100;
    const turn = nominal < 0 ? turnOf(-a, -b) : turnOf(a, b);
    const bold = font.bold || api.FPDFTextObj_GetTextRenderMode(object) === RENDER_FILL_AND_STROKE;
    const color = runtime.color(object, "Fill");
    const key = `${handle} ${size} ${turn} ${bold} ${color}`;
    const style = styles.get(key) ?? { ...font, size, turn, bold, color };
    styles.set(key, style);
    return style;
  };
}

function readFont(runtime: Runtime, font: number, ordinal: number): Font {
  const { api } = runtime;
  const name = runtime.text((to, size) => api.FPDFFont_GetBaseFontName(font, to, size), "latin1");
  const flags = Math.max(0, api.FPDFFont_GetFlags(font));
  const { bold, italic, monospace } = traitsOf(name);
  return {
    font: name.replace(/^[A-Z]{6}\+/, "") || `#${ordinal}`,
    bold: bold || (flags & FLAG_FORCE_BOLD) !== 0,
    italic: italic || (flags & FLAG_ITALIC) !== 0,
    monospace,
  };
}

function turnOf(x: number, y: number): Turn {
  if (Math.abs(x) >= Math.abs(y)) return x >= 0 ? 0 : 2;
  return y > 0 ? 1 : 3;
}
