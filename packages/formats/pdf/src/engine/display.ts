import { compose, type Matrix, mapRect, turning } from "../geometry/matrix.js";
import { height, holds, type Rect, touches, width } from "../geometry/rect.js";
import type { Annotation, Field, Glyph, Graphics, PageGeometry } from "./engine.js";

/** The map from a page's own space to the displayed page, and that page's rectangle. A `unit` is in points. */
export function displayOf(crop: Rect, quarterTurns: number, unit: number): { display: Matrix; sheet: Rect } {
  const turned = compose([unit, 0, 0, -unit, 0, 0], turning(quarterTurns));
  const shown = mapRect(turned, crop);
  return {
    display: compose(turned, [1, 0, 0, 1, -shown.left, -shown.top]),
    sheet: { left: 0, top: 0, right: width(shown), bottom: height(shown) },
  };
}

/** A page with only what shows on its sheet. */
export function shownPage(
  sheet: Rect,
  glyphs: Glyph[],
  graphics: Graphics,
  { fields, annotations }: { fields: Field[]; annotations: Annotation[] },
): PageGeometry {
  const shown = (rect: Rect) => touches(sheet, rect);
  return {
    width: sheet.right,
    height: sheet.bottom,
    // Written out, since `holds` sees rectangles of every shape and is slow over so many.
    glyphs: glyphs.filter(
      ({ left, top, right, bottom }) =>
        left + right >= 0 &&
        left + right <= 2 * sheet.right &&
        top + bottom >= 0 &&
        top + bottom <= 2 * sheet.bottom,
    ),
    rules: graphics.rules.filter(shown),
    fills: graphics.fills.filter(shown),
    shapes: graphics.shapes.filter(shown),
    pictures: graphics.pictures.filter(shown),
    fields: fields.filter((field) => holds(sheet, field)),
    annotations: annotations.filter(shown),
  };
}
