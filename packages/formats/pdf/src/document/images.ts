import type { Picture } from "../engine/engine.js";
import { enclosing } from "../engine/tags.js";
import { groupBy } from "../geometry/grouping.js";
import { boundsWith, centreY, overlapX, type Rect } from "../geometry/rect.js";
import type { Line } from "../text/lines.js";

/** A figure that the file's tags describe. */
export interface DescribedFigure extends Rect {
  alt: string;
}

/** The described figures of a page, each around all its pictures and lettering. */
export function describedFigures(parts: readonly (Picture | Line)[]): DescribedFigure[] {
  const byFigure = groupBy(parts, (part) => enclosing(part.tag, "Figure"));
  return [...byFigure].flatMap(([tag, own]) => (tag?.alt?.trim() ? boundsWith(own, { alt: tag.alt }) : []));
}

/** The position of the piece that a figure comes before: the first one under it, or else the first lower down. */
export function positionOf(figure: Rect, pieces: readonly Rect[]): number {
  const isLower = (piece: Rect) => centreY(piece) > figure.top;
  const under = pieces.findIndex((piece) => isLower(piece) && overlapX(piece, figure) > 0);
  const at = under === -1 ? pieces.findIndex(isLower) : under;
  return at === -1 ? pieces.length : at;
}
