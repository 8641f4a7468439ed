/** A string that a metafile draws, in the metafile's own units. */
export interface DrawnText {
  /** Undefined when it is stored as glyph numbers, as EMF+ or in a code page that we do not decode. */
  text: string | undefined;
  x: number;
  y: number;
  /** Zero when the record leaves spacing to the font. */
  width: number;
  /** The height of its type. Zero when no font gives one. */
  size: number;
}

/** Strings drawn one after another with no more than a space between them. */
export interface Phrase {
  text: string;
  left: number;
  right: number;
  y: number;
  size: number;
}

/** Pieces that are less than this share of a character apart belong to one word. */
const WORD_GAP = 0.3;
/** Pieces that are less than this many characters apart belong to one phrase. */
const PHRASE_GAP = 0.9;
/** A character is about this share of its type's height wide. */
const CHARACTER_WIDTH = 0.45;
/** A shadow is at most this share of its type's height away. The second l of "all" is further. */
const SHADOW_OFFSET = 0.12;
/** This many strings that start at one distance from the left are a column, however close the one before it. */
const LEAST_IN_COLUMN = 3;

/** Joins pieces into words and phrases, in the order in which they are drawn. */
export function phrasesOf(pieces: readonly DrawnText[]): Phrase[] {
  const startingAt = new Map<number, number>();
  for (const { x } of pieces) startingAt.set(x, (startingAt.get(x) ?? 0) + 1);
  const phrases: Phrase[] = [];
  let last: DrawnText | undefined;
  for (const piece of pieces) {
    const { text, x, y } = piece;
    if (!text || (last && repeats(piece, last))) continue;
    const size = piece.size || piece.width / text.length / CHARACTER_WIDTH;
    const right = x + (piece.width || text.length * size * CHARACTER_WIDTH);
    const open = phrases.at(-1);
    const gap = last?.y === y && last.x <= x ? gapAfter(last, x) : Infinity;
    const widestGap = (startingAt.get(x) ?? 0) >= LEAST_IN_COLUMN ? WORD_GAP : PHRASE_GAP;
    const isSpace = text.trim() === "";
    // A tab is drawn as a space that reaches to the next column.
    if (isSpace && (gap >= widestGap || piece.width > size)) continue;
    if (open && gap < widestGap) {
      open.text += gap < WORD_GAP ? text : ` ${text}`;
      if (!isSpace) open.right = right;
    } else phrases.push({ text, left: x, right, y, size });
    last = piece;
  }
  for (const phrase of phrases) phrase.text = phrase.text.replace(/\s+/g, " ").trim();
  return phrases;
}

/** Bold and shadows may be the same text drawn twice, all but in one place. */
function repeats({ text, x, y, size }: DrawnText, last: DrawnText): boolean {
  return text === last.text && Math.max(Math.abs(x - last.x), Math.abs(y - last.y)) <= size * SHADOW_OFFSET;
}

/** In characters. A width may be that of a cell and not of its text, so the type's size bounds a character's. */
function gapAfter({ text = "", x, width, size }: DrawnText, next: number): number {
  return width > 0 ? (next - x - width) / Math.min(width / text.length, size || Infinity) : Infinity;
}

/** Joins phrases on one baseline into lines, in the order in which they are drawn. */
export function linesOf(phrases: readonly Phrase[]): string[] {
  const lines: string[] = [];
  for (const [at, { text, left, y }] of phrases.entries()) {
    const last = phrases[at - 1];
    if (last?.y !== y || left < last.left) lines.push(text);
    else lines[lines.length - 1] += ` ${text}`;
  }
  return lines;
}
