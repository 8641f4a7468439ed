import { rgb, StandardFonts } from "pdf-lib";
import { HEIGHT, type Pen } from "../fixtures/build-pdf.js";

/** A pen that can also set text by its right edge or its middle, as figures and their headings are, and shade a cell. */
export function ledgerPen(pen: Pen) {
  const widthOf = (text, { size = 10, bold = false } = {}) =>
    pen.page.doc
      .embedStandardFont(bold ? StandardFonts.HelveticaBold : StandardFonts.Helvetica)
      .widthOfTextAtSize(text, size);
  const right = (text, x, y, style?) => pen.text(text, x - widthOf(text, style), y, style);
  return {
    ...pen,
    right,
    centre: (text, x, y, style?) => pen.text(text, x - widthOf(text, style) / 2, y, style),
    shade: (left, top, width, height) =>
      pen.page.drawRectangle({ x: left, y: HEIGHT - top - height, width, height, color: rgb(0.8, 0.9, 1) }),
    /** A label at the left, and figures that end at 400, 470 and 540. */
    row([label, ...figures], y, style?) {
      if (label) pen.text(label, 50, y, style);
      for (const [at, figure] of figures.entries()) if (figure) right(figure, 400 + at * 70, y, style);
    },
  };
}
