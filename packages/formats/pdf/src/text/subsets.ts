import { changedGlyph, type Glyph, type TextStyle } from "../engine/engine.js";
import { IDEOGRAPHIC } from "./scripts.js";

/**
 * Gives one style to the ideographs that differ only in their Type 3 font. Such a font has no name and room for 256
 * shapes, so a browser cuts one typeface into dozens of them, and each line would seem to be set in another.
 */
export function withSubsetsJoined(glyphs: Glyph[]): Glyph[] {
  const isInSubset = ({ text, style }: Glyph) => style.font[0] === "#" && IDEOGRAPHIC.test(text);
  if (!glyphs.some(isInSubset)) return glyphs;
  const styles = new Map<string, TextStyle>();
  return glyphs.map((glyph) => {
    if (!isInSubset(glyph)) return glyph;
    const { size, bold, turn, slant, color } = glyph.style;
    const key = `${size} ${bold} ${turn} ${slant} ${color}`;
    const style = styles.get(key) ?? { ...glyph.style, font: "#ideographs" };
    styles.set(key, style);
    return Object.assign(changedGlyph(glyph, glyph.text), { style });
  });
}
