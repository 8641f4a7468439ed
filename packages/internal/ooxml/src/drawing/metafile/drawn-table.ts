import type { Phrase } from "./drawn-text.js";

/** A table that a drawing shows, with the lines above and below it. */
export interface DrawnTable {
  before: string[];
  rows: string[][];
  after: string[];
}

/** A phrase, or the lines of one that wraps, from `y` down to `lastY`. */
interface Cell extends Phrase {
  lastY: number;
  /** Its position in the order of drawing. */
  order: number;
}

/** Text that is less than this share of its height apart is level. */
const LEVEL = 0.5;
/** The lines of a cell are at most this many times their height apart. */
const LINE_PITCH = 1.5;
/** A longer stack is a column that is drawn from top to bottom. */
const MOST_CELL_LINES = 6;
/** A table fills at least this share of its grid, and of its drawing. The labels of a chart or a diagram are scattered. */
const LEAST_FILLED = 0.5;
/** Text that is not drawn row by row must fill this share, since an axis may be level with a legend by chance. */
const ALL_BUT_FULL = 0.85;
/** In a drawing made row by row, this share of cells at least is drawn straight after its left neighbour. */
const LEAST_IN_ORDER = 0.7;
/** More would not be legible in a picture. This bounds the work on a map with thousands of labels. */
const MOST_COLUMNS = 64;
const FIGURE = /^[^\p{L}]*\d[^\p{L}]*$/u;
const CURRENCY = /^[-(]?\p{Sc}$/u;

/** The rows and columns of a drawing whose text stands in a grid, as that of pasted cells does. */
export function tableOf(phrases: readonly Phrase[]): DrawnTable | undefined {
  const lines = rowsOf(withWrappedLines(topDown(phrases))).map(withCurrencyJoined);
  const [start, end] = [lines.findIndex(hasSeveral), lines.findLastIndex(hasSeveral) + 1];
  const body = lines.slice(start, end);
  if (body.filter(hasSeveral).length < 2 || body.some((row) => row.length > MOST_COLUMNS)) return undefined;
  const columns = columnsOf(body);
  const count = body.reduce((sum, row) => sum + row.length, 0);
  const filled = Math.min(count / (body.length * columns.length), count / lines.flat().length);
  if (columns.length < 2 || filled < (isDrawnByRow(body) ? LEAST_FILLED : ALL_BUT_FULL)) return undefined;
  const textOf = (rows: Cell[][]) => rows.flat().map(({ text }) => text);
  return {
    before: textOf(lines.slice(0, start)),
    rows: body.map((row) => placed(row, columns)),
    after: textOf(lines.slice(end)),
  };
}

const hasSeveral = (row: readonly Cell[]) => row.length > 1;

function isDrawnByRow(rows: readonly Cell[][]): boolean {
  const drawn = rows.flat().sort((a, b) => a.order - b.order);
  const next = new Map(drawn.map((cell, at) => [cell, drawn[at + 1]]));
  const follows = rows.flatMap((row) => row.slice(1).map((cell, at) => next.get(row[at] ?? cell) === cell));
  return follows.filter(Boolean).length >= follows.length * LEAST_IN_ORDER;
}

/** A drawing's y axis may point up. Its text is still mostly drawn from the top down. */
function topDown(phrases: readonly Phrase[]): Cell[] {
  const trend = phrases.reduce((sum, { y }, at) => sum + Math.sign(y - (phrases[at - 1]?.y ?? y)), 0);
  const sign = trend < 0 && phrases.every(({ y }) => y <= 0) ? -1 : 1;
  return phrases.map((phrase, order) => ({ ...phrase, y: phrase.y * sign, lastY: phrase.y * sign, order }));
}

/** Lines drawn one under another are one cell if the cell drawn before or after them stands beside their midst. */
function withWrappedLines(phrases: readonly Cell[]): Cell[] {
  const stacks: Cell[][] = [];
  for (const [at, phrase] of phrases.entries()) {
    const above = phrases[at - 1];
    const drop = above ? phrase.y - above.y : 0;
    const isUnder = drop > phrase.size * LEVEL && drop < phrase.size * LINE_PITCH;
    if (above && isUnder && overlap(above, phrase) > 0) stacks.at(-1)?.push(phrase);
    else stacks.push([phrase]);
  }
  return stacks.flatMap((stack, at) => {
    const [first, last] = [stack[0], stack.at(-1)];
    if (!first || !last || first === last || stack.length > MOST_CELL_LINES) return stack;
    if (stack.some(({ text }) => FIGURE.test(text))) return stack;
    const [before, after] = [stacks[at - 1]?.at(-1), stacks[at + 1]?.[0]];
    const slack = first.size * LEVEL * LEVEL;
    const wraps =
      (before && before.right < first.left && before.y > first.y - slack && before.y < last.y + slack) ||
      (after && after.left > last.right && after.y > first.y - slack && after.y < last.y - slack);
    // Two stacks of one height side by side are columns, unless a single line shares their row.
    const besideLine = [stacks[at - 1], stacks[at + 1]].some(
      (other) => other && other.length !== stack.length,
    );
    if (!wraps || !besideLine) return stack;
    const left = Math.min(...stack.map((line) => line.left));
    const right = Math.max(...stack.map((line) => line.right));
    return { ...first, text: stack.map(({ text }) => text).join(" "), left, right, lastY: last.y };
  });
}

function rowsOf(cells: readonly Cell[]): Cell[][] {
  const rows: Cell[][] = [];
  let bottom = -Infinity;
  for (const cell of cells.toSorted((a, b) => a.y - b.y)) {
    if (cell.y > bottom + cell.size * LEVEL) rows.push([]);
    rows.at(-1)?.push(cell);
    bottom = Math.max(bottom, cell.lastY);
  }
  return rows.map((row) => row.sort((a, b) => a.left - b.left));
}

/** Excel's accounting formats draw the currency at the cell's left edge and the amount at its right. */
function withCurrencyJoined(row: readonly Cell[]): Cell[] {
  const cells: Cell[] = [];
  for (const cell of row) {
    const sign = cells.at(-1);
    if (sign && CURRENCY.test(sign.text) && /^[-–(\d]/.test(cell.text))
      cells[cells.length - 1] = { ...cell, text: `${sign.text} ${cell.text}`, left: sign.left };
    else cells.push(cell);
  }
  return cells;
}

type Extent = Pick<Phrase, "left" | "right">;

/** The fullest rows show the columns. A heading may stand clear of its figures, or reach over several columns. */
function columnsOf(rows: readonly Cell[][]): Extent[] {
  const [fullest = [], ...others] = rows.filter(hasSeveral).sort((a, b) => b.length - a.length);
  const columns: Extent[] = fullest.map(({ left, right }) => ({ left, right }));
  for (const row of others) {
    const isFull = row.length === columns.length && row.every((cell, at) => fits(cell, at, columns));
    for (const [at, cell] of row.entries()) {
      const met = isFull ? columns.slice(at, at + 1) : columns.filter((each) => overlap(each, cell) > 0);
      const [column] = met;
      if (!column) columns.push({ left: cell.left, right: cell.right });
      else if (met.length === 1) {
        column.left = Math.min(column.left, cell.left);
        column.right = Math.max(column.right, cell.right);
      }
    }
    if (columns.length > MOST_COLUMNS) return [];
    columns.sort((a, b) => a.left - b.left);
  }
  return columns;
}

/** Whether a cell lies between the neighbours of a column. */
function fits({ left, right }: Extent, at: number, columns: readonly Extent[]): boolean {
  return left > (columns[at - 1]?.right ?? -Infinity) && right < (columns[at + 1]?.left ?? Infinity);
}

function placed(row: readonly Cell[], columns: readonly Extent[]): string[] {
  const texts = columns.map(() => "");
  for (const cell of row) {
    const overlaps = columns.map((column) => overlap(column, cell));
    const first = overlaps.findIndex((shared) => shared > 0);
    const at = first >= 0 ? first : overlaps.indexOf(Math.max(...overlaps));
    texts[at] = `${texts[at]} ${cell.text}`.trim();
  }
  return texts;
}

/** Negative when they are apart. */
function overlap(a: Extent, b: Extent): number {
  return Math.min(a.right, b.right) - Math.max(a.left, b.left);
}
