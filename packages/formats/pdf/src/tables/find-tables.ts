import { type Group, gather } from "../geometry/grouping.js";
import { centreX, holds, type Rect, touches } from "../geometry/rect.js";
import { type Line, lineOf } from "../text/lines.js";
import type { UprightPage } from "../text/upright.js";
import type { Word } from "../text/words.js";
import { bordersOf } from "./borders.js";
import { proseOutsideCells } from "./cell-prose.js";
import { isChart, isShaded } from "./charts.js";
import { type DeclaredTable, declaredTables } from "./declared.js";
import { figureTables } from "./figures/figure-tables.js";
import { cornersOfRuled, isPieceOf, standingAgainst } from "./rivals.js";
import { linesIn, type Table } from "./table.js";
import { wordTables } from "./word-tables.js";

/**
 * A page's tables and the lines outside them. Grids, shading and tags declare some tables, and columns of figures
 * reveal others, or the whole of one that is declared in pieces. Tables of words are looked for in what is left.
 */
export function findTables(page: UprightPage, charts: readonly Rect[]): { tables: Table[]; lines: Line[] } {
  const borders = bordersOf(page, page.lines);
  const prose = proseOutsideCells(page.lines);
  const guides = { rules: borders.horizontal, middle: centreX(page.sheet) };
  // The stripes of several tables on one page may pass for bars.
  const ofFigures = figureTables(page.lines, guides, prose).filter(
    (table) => !isChart(table, charts) || (!!table.headerRows && isShaded(table, page.fills)),
  );
  const { declared, forms } = declaredTables(page, borders, charts, (area) =>
    ofFigures.some((table) => isPieceOf(table, area)),
  );
  const standing = new Map<DeclaredTable, Table>();
  const found: Table[] = [];
  for (const table of ofFigures) {
    const rivals = standingAgainst(table, ofFigures, declared);
    if (rivals.size === 0) found.push(table);
    for (const [rival, headed] of rivals) standing.set(rival, headed);
  }
  const clear = found.filter((table) => ![...standing.values()].some((other) => touches(other, table)));
  const withFigures = (chosen: readonly Table[]) => {
    const kept = declared.filter(({ table }) => !chosen.some((other) => touches(other, table)));
    const tables = [...kept.map((each) => standing.get(each) ?? each.table), ...chosen];
    const taken = new Set(gather(kept, (each) => each.lines));
    const free = outside(
      chosen,
      page.lines.filter((line) => !taken.has(line)),
    );
    const rest = wordTables(free, { rules: borders.horizontal, prose, charts, taken: [...tables, ...forms] });
    return { tables: [...tables, ...rest.tables], lines: rest.lines };
  };
  // A few figures may be part of a larger table between rules. They give way to it if it holds them all.
  const corners = cornersOfRuled(clear, page.lines, borders.horizontal, prose);
  const first = withFigures(clear.filter((table) => !corners.includes(table)));
  const isHeld = (corner: Table) =>
    first.tables.some((table) => linesIn(corner).every((line) => holds(table, line)));
  return corners.every(isHeld)
    ? first
    : withFigures(clear.filter((table) => !corners.includes(table) || !isHeld(table)));
}

/** What these tables leave of the lines. Their cells are cut from lines, so it is counted word by word. */
function outside(tables: readonly Table[], lines: Line[]): Line[] {
  if (tables.length === 0) return lines;
  // Words are numbered anew for each direction of writing.
  const keyOf = ({ order, style }: Word) => order * 4 + style.turn;
  const used = new Set(gather(gather(tables, linesIn), (line) => line.words.map(keyOf)));
  return gather(lines, (line) => {
    const left = line.words.filter((word) => !used.has(keyOf(word)));
    const isWhole = left.length === line.words.length;
    // Leader dots and typed rules are in no cell, and go with their table.
    const isOrnament = () => left.every(({ text }) => /^[.·…=_-]+$/.test(text));
    if ((!isWhole || tables.some((table) => holds(table, line))) && isOrnament()) return [];
    return [isWhole ? line : lineOf(left as Group<Word>)];
  });
}
