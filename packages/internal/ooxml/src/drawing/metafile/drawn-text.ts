/** A string that a metafile draws, in the metafile's own units. */
export interface DrawnText {
  text: string;
  x: number;
  y: number;
  /** Zero when the record leaves spacing to the font. */
  width: number;
}

/** Pieces that are less than this share of a character apart belong to one word. */
const WORD_GAP = 0.3;

/** Joins pieces on one baseline into lines, in the order in which they are drawn. */
export function linesOf(pieces: Iterable<DrawnText>): string[] {
  const lines: string[] = [];
  let last: DrawnText | undefined;
  for (const piece of pieces) {
    if (piece.text === "") continue;
    if (last?.y !== piece.y || piece.x < last.x) lines.push(piece.text);
    else if (piece.x > last.x || piece.text !== last.text) {
      const gap = piece.x - last.x - last.width;
      const touches = last.width > 0 && gap < (last.width / last.text.length) * WORD_GAP;
      lines[lines.length - 1] += touches ? piece.text : ` ${piece.text}`;
    }
    last = piece;
  }
  return lines.map((line) => line.replace(/\s+/g, " ").trim()).filter((line) => line !== "");
}
