import { ASCENT, DESCENT, type Field, type Glyph, type TextStyle } from "../engine/engine.js";
import { gather } from "../geometry/grouping.js";
import type { Turn } from "../geometry/matrix.js";
import { centreX, centreY, height, width } from "../geometry/rect.js";
import { type Line, lineOf } from "../text/lines.js";
import type { UprightPage } from "../text/upright.js";
import { orderApart } from "../text/words.js";

/** Gives the line for some text in a field's place. */
export type Setter = (field: Field, text: string) => Line;

/** Fields often leave their type size to the viewer. */
export const FIELD_TEXT_SIZE = 9;
/** The usual advance of a character, in ems. */
const ADVANCE = 0.5;
/** A field that is more ems high than this takes several lines, from its top. */
const TALL_FIELD = 3;
/** Text keeps this many points from the edges of its field, and so clear of a table's rules. */
const PADDING = 1;

/** Text as a glyph where a field shows it. */
export function valueGlyph(field: Field, text: string, size = FIELD_TEXT_SIZE, turn: Turn = 0): Glyph {
  const style: TextStyle = { font: "field", size, bold: false, italic: false, monospace: false, turn };
  const length = text.length * size * ADVANCE;
  const lineHeight = (ASCENT + DESCENT) * size;
  const room = Math.max(1, width(field) - 2 * PADDING);
  const tall = Math.min(Math.ceil(length / room) * lineHeight, Math.max(lineHeight, height(field)));
  const isTall = field.kind === "text" && height(field) > TALL_FIELD * size;
  const top = isTall ? field.top : centreY(field) - tall / 2;
  const left = field.kind === "tick" ? centreX(field) - length / 2 : field.left + PADDING;
  const right = left + Math.min(length, room);
  return {
    left,
    top,
    right,
    bottom: top + tall,
    text,
    style,
    afterSpace: true,
    unmapped: false,
    tag: undefined,
  };
}

/** Sets text in the size of the page's own. Layout tells words apart by their order, so each field has its own. */
export function setterOf(page: UprightPage, fields: readonly Field[], size: number): Setter {
  const last = gather(page.lines, (line) => line.words).reduce((most, { order }) => Math.max(most, order), 0);
  const orders = new Map(fields.map((field, at) => [field, orderApart(last, at)]));
  return (field, value) => {
    const { left, top, right, bottom, text, style, tag } = valueGlyph(field, value, size, page.turn);
    const [baseline, order] = [top + ASCENT * size, orders.get(field) ?? last];
    return lineOf([
      { left, top, right, bottom, text, style, baseline, order, afterSpace: true, tag, drawn: undefined },
    ]);
  };
}
