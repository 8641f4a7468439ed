import { compose, type Matrix } from "../../geometry/matrix.js";
import { settingOf } from "../baselines.js";
import type { TextStyle } from "../engine.js";
import { isHeavy, traitsOf } from "../font-names.js";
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
  let last: { handle: number; style: TextStyle } | undefined;
  // Only the place of one object's matrix differs from the next one's, as a rule, and the setting does not depend on it.
  let known: { nominal: number; scale: number[]; setting: ReturnType<typeof settingOf> } | undefined;
  return (object, index) => {
    const handle = api.FPDFTextObj_GetFont(object);
    let font = fonts.get(handle);
    if (!font) {
      font = readFont(runtime, handle, fonts.size);
      fonts.set(handle, font);
    }
    const nominal = api.FPDFText_GetFontSize(textPage, index);
    api.FPDFText_GetMatrix(textPage, index, scratch);
    if (!known || !runtime.hasFloats(known.scale) || nominal !== known.nominal) {
      const matrix = runtime.matrix();
      known = { nominal, scale: matrix.slice(0, 4), setting: settingOf(nominal, compose(matrix, display)) };
    }
    const { size, turn, slant } = known.setting;
    const bold = font.bold || api.FPDFTextObj_GetTextRenderMode(object) === RENDER_FILL_AND_STROKE;
    const color = runtime.color(object, "Fill");
    // Some programs make an object of every letter, so the usual case is spared a look-up.
    const same = last?.handle === handle && last.style;
    if (
      same &&
      same.size === size &&
      same.turn === turn &&
      same.slant === slant &&
      same.bold === bold &&
      same.color === color
    )
      return same;
    const key = `${handle} ${size} ${turn} ${slant} ${bold} ${color}`;
    const style = styles.get(key) ?? {
      font: font.font,
      size,
      bold,
      italic: font.italic,
      monospace: font.monospace,
      turn,
      slant,
      color,
    };
    styles.set(key, style);
    last = { handle, style };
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
    bold: bold || (flags & FLAG_FORCE_BOLD) !== 0 || isHeavy(name, api.FPDFFont_GetWeight(font)),
    italic: italic || (flags & FLAG_ITALIC) !== 0,
    monospace,
  };
}
