import { centreY, height, type Rect, width } from "../geometry/rect.js";
import { ASCENT, DESCENT, type Glyph, type TextStyle } from "./engine.js";

/** The annotation flags Hidden and NoView (ISO 32000-1, 12.5.3). */
export const FLAGS_NOT_SHOWN = 2 | 32;
/** The field flag of a password, which a viewer masks. */
export const FIELD_FLAG_PASSWORD = 1 << 13;
/** Fields often leave their type size to the viewer. */
const FIELD_TEXT_SIZE = 9;

/** A form field's value as text where the field lies; none when it is blank. */
export function fieldGlyphs(field: Rect, value: string): Glyph[] {
  const text = value.replace(/\s+/g, " ").trim();
  if (!text) return [];
  const size = Math.max(1, Math.min(FIELD_TEXT_SIZE, height(field)));
  const style: TextStyle = { font: "field", size, bold: false, italic: false, monospace: false, turn: 0 };
  const length = (text.length * size) / 2;
  const half = length > width(field) ? height(field) / 2 : ((ASCENT + DESCENT) * size) / 2;
  const [top, bottom] = [centreY(field) - half, centreY(field) + half];
  const right = Math.min(field.right, field.left + length);
  return [
    { left: field.left, top, right, bottom, text, style, afterSpace: true, unmapped: false, tag: undefined },
  ];
}
