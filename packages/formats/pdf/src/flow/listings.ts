import { enclosing } from "../engine/tags.js";
import { connected, type Group, gather, lastOf, runsOf, sortedBy } from "../geometry/grouping.js";
import { boundsWith, grow, isLevel, overlapX, type Rect } from "../geometry/rect.js";
import { indexRects } from "../geometry/rect-index.js";
import { commonest, share } from "../geometry/statistics.js";
import { linesIn, type Table } from "../tables/table.js";
import { joinLines, type Line } from "../text/lines.js";
import { DASH, ENUMERATOR } from "../text/markers.js";
import { rowsOf } from "../text/rows.js";
import type { Paragraph } from "./paragraphs.js";

/** A listing goes on across a gap of this many ems, which holds two blank lines. */
const WIDEST_GAP = 3.8;
/** A line may be set out by this many ems, clear of the line above. */
const WIDEST_STEP = 10;
/** Baselines more ems apart than this have a blank line between them, or are double-spaced. */
const BLANK_PITCH = 1.9;
/** A term in fixed-width type has its explanation within this many ems of its start. */
const TERM_WIDTH = 16;
/** Lines with a gap of less than this many ems are set one under another. */
const STACKED = 0.6;
/** Fixed-width text is typewritten prose when this part of its lines is full of plain words. */
const TYPEWRITTEN = 0.6;
/** A line of more characters than this is full. */
const FULL_LINE = 45;
const PLAIN_WORDS = /^[\p{L}\d ,.;:?!§%'’"“”()–—-]+$/u;
const ADDRESS = /^\S*(?:\w@\w|:\/\/)\S*$/;
const CODE_SIGNS = /[{}=<>]|\w[([_]|[)\]][;:]$|^\s*(?:#|\/\/|\$ )/;
/** Text is surely code when this part of its lines has the signs of it. */
const CODE_SHARE = 0.3;

/** Whether a line is set in fixed-width type, but for signs and scripts that such a font may lack. */
export function isCodeLine({ words }: Line): boolean {
  if (!words[0]?.style.monospace) return false;
  const others = words.filter(({ style }) => !style.monospace);
  return others.length <= words.length / 2 && others.every(({ text }) => !/[A-Za-z]{2}/.test(text));
}

/** Whether many lines have signs that are rare outside code. */
export function hasCodeSigns(lines: readonly Line[]): boolean {
  return share(lines, ({ text }) => CODE_SIGNS.test(text)) >= CODE_SHARE;
}

/** Whether these lines, one under another, are a listing. */
export function isListing(lines: readonly Line[]): boolean {
  if (lines.length < 2 || !lines.every(isCodeLine) || isTypewritten(lines)) return false;
  if (lines.every(({ text }) => ADDRESS.test(text))) return false;
  return hasCodeSigns(lines) || stanzasOf(lines).length < lines.length;
}

/** The last line of a paragraph is seldom full, so it does not count against it. */
function isTypewritten(lines: readonly Line[]): boolean {
  const isPlain = ({ text }: Line) => text.length > FULL_LINE && PLAIN_WORDS.test(text);
  if (share(lines, isPlain) >= TYPEWRITTEN) return true;
  return /\p{L}[.?!]$/u.test(lines.at(-1)?.text ?? "") && share(lines.slice(0, -1), isPlain) >= TYPEWRITTEN;
}

/** The runs of lines between blank ones. */
function stanzasOf(lines: readonly Line[]): Group<Line>[] {
  return runsOf(lines, (above, line) => line.baseline - above.baseline < BLANK_PITCH * line.style.size);
}

/** Parts a page's listings, each whole across its blank lines and its steps in and out, from its other lines. */
export function partListings(lines: readonly Line[]): { listings: Paragraph[]; others: readonly Line[] } {
  const turn = commonest(lines, ({ style }) => style.turn);
  const isOther = (line: Line) => !isCodeLine(line) || line.style.turn !== turn;
  const fixed = lines.filter((line) => !isOther(line));
  if (fixed.length < 2) return { listings: [], others: lines };
  const near = indexRects(lines);
  const isAlone = (line: Line) =>
    near(grow(line, 0, line.style.size * STACKED)).every((other) => isOther(other) || isLevel(line, other));
  // Word sets the `o` of a list's second level in Courier, one under another.
  const isTerm = (line: Line) =>
    (DASH.test(line.text) || ENUMERATOR.test(line.text) || isAlone(line)) &&
    near({ ...line, right: line.left + TERM_WIDTH * line.style.size }).some(
      (other) => isOther(other) && isLevel(line, other),
    );
  const isParted = (above: Rect, below: Rect) =>
    below.top > above.bottom &&
    near({
      left: Math.min(above.left, below.left),
      top: above.bottom,
      right: Math.max(above.right, below.right),
      bottom: below.top,
    }).some((other) => isOther(other) && !isLevel(other, above) && !isLevel(other, below));

  const rows = wholeRows(fixed.filter((line) => !isTerm(line)));
  const nearRow = indexRects(rows);
  const neighbours = (row: Line) => {
    const { size } = row.style;
    return nearRow(grow(row, WIDEST_STEP * size, WIDEST_GAP * size)).filter(
      (other) =>
        Math.abs(other.style.size - size) < 0.5 &&
        (overlapX(row, other) > 0 || Math.abs(other.left - row.left) < WIDEST_STEP * size) &&
        !isParted(row, other) &&
        !isParted(other, row),
    );
  };
  const listings = gather(connected(rows, neighbours), (group) =>
    listingsAmong(rowsOf(group).map(joinLines), fixed.length === lines.length),
  );
  const taken = new Set(
    gather(listings, (listing) => gather(listing, ({ words }) => words.map(({ order }) => order))),
  );
  return {
    listings: listings.map((own) => boundsWith(own, { lines: own })),
    others: lines.filter((line) => isOther(line) || !taken.has(line.words[0]?.order ?? -1)),
  };
}

/** Runs of spaces part a line of code into pieces, which are drawn one after another. */
function wholeRows(lines: readonly Line[]): Line[] {
  const inOrder = sortedBy(lines, (line) => line.order);
  return runsOf(
    inOrder,
    (a, b) => isLevel(a, b) && b.left > a.left && b.order === a.order + a.words.length,
  ).map((run) => (run.length > 1 ? joinLines(run) : run[0]));
}

/** On a typewritten page the font tells nothing, and only code goes on across a blank line. */
function listingsAmong(rows: readonly Line[], isAllFixed: boolean): Group<Line>[] {
  const stanzas = stanzasOf(rows);
  const isTypescript = isAllFixed && !hasCodeSigns(rows);
  const isCode = (stanza: Group<Line>) =>
    isTypescript ? hasCodeSigns(stanza) : stanza.length < 2 || !isTypewritten(stanza);
  return runsOf(stanzas, (above, stanza) => isCode(above) && isCode(stanza))
    .map((run) => run.flat() as Group<Line>)
    .filter(isListing);
}

/** Whether a listing at the foot of a column or page goes on in `next`. Either part may be a single line. */
export function listingGoesOn({ lines }: Paragraph, next: Paragraph): boolean {
  const isPart = (own: Group<Line>) => (own.length === 1 ? isCodeLine(own[0]) : isListing(own));
  return (
    isPart(lines) &&
    isPart(next.lines) &&
    Math.abs(lastOf(lines).style.size - next.lines[0].style.size) < 0.5 &&
    isListing([...lines, ...next.lines])
  );
}

/** Code lines up in columns too, at its comments and its `=`. This gives the tables that are code back to the text. */
export function withoutCodeTables(found: { tables: Table[]; lines: Line[] }): {
  tables: Table[];
  lines: Line[];
} {
  const isCode = (table: Table) =>
    table.cells.every(({ lines }) =>
      lines.every((line) => isCodeLine(line) && !enclosing(line.tag, "Table")),
    ) &&
    hasCodeSigns(
      rowsOf(linesIn(table))
        .map(joinLines)
        .filter(({ text }) => /\p{L}/u.test(text)),
    );
  const code = found.tables.filter(isCode);
  if (code.length === 0) return found;
  const tables = found.tables.filter((table) => !code.includes(table));
  return { tables, lines: [...found.lines, ...gather(code, linesIn)] };
}
