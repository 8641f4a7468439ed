import type { Block, Span, TableCell } from "@citable/core";
import { findTableTop, gridOf, TableBody, TOP_ROWS } from "@citable/core/internal";
import {
  child,
  children,
  isOn,
  joinLines,
  type Relationships,
  readTextBody,
  type XmlElement,
} from "@citable/ooxml";

/** The usual width of a character, the step of a list level and a cell's default left margin. */
const CHARACTER_EMUS = 76_200;
const LEVEL_EMUS = 457_200;
const USUAL_PADDING_EMUS = 91_440;

interface Cell extends TableCell {
  content: Span[];
}

/** A position that another cell's span covers is undefined. */
type Row = (Cell | undefined)[];

/** An `a:tbl` (ECMA-376 part 1, 21.1.3), without the empty rows that only make space. */
export function readTable(table: XmlElement, relationships: Relationships): Block[] {
  const elements = children(table, "a:tr").map((row) => children(row, "a:tc"));
  const kept = readGrid(elements, relationships)
    .map((cells, y) => ({
      cells,
      y,
      fills: (elements[y] ?? []).map(fillOf),
      indent: indentOf(elements[y]?.[0]),
    }))
    .filter(({ cells }) => !cells.every((cell) => cell?.content.length === 0 && !cell.rowSpan));
  if (kept.length === 0) return [];
  const rows = kept.map(({ cells }) => ({ cells: cells.map((cell) => cell ?? "") }));
  // Exports from other programs fill every cell, so a shaded one is one that is filled unlike the last row.
  // A longer table may be striped, so its last two rows count. The first row never does.
  const lastRows = kept.slice(1).slice(kept.length > 3 ? -2 : -1);
  const usual = new Set(lastRows.flatMap(({ fills }) => fills.slice(-1)));
  const isShaded = (y: number, x: number) => {
    const fill = kept[y]?.fills[x];
    return fill !== undefined && !usual.has(fill);
  };
  const grid = gridOf(rows.slice(0, TOP_ROWS), (y, x) => ({ shaded: isShaded(y, x) }));
  const top = findTableTop(grid, { isStyled: isOn(child(table, "a:tblPr")?.attributes.firstRow) });
  const lookOf = (y: number) => ({
    shaded: isShaded(y, 0),
    indent: kept[y]?.indent,
    afterGap: (kept[y]?.y ?? 0) > (kept[y - 1]?.y ?? y) + 1,
  });
  return new TableBody().whole({ type: "table", rows }, top, { isLast: true, lookOf });
}

/** How far in a cell's text starts, in characters. A bullet hangs in the margin, so its line counts from the bullet. */
function indentOf(cell: XmlElement | undefined): number {
  const { marL, indent, lvl } = child(cell, "a:txBody", "a:p", "a:pPr")?.attributes ?? {};
  const padding = Number(child(cell, "a:tcPr")?.attributes.marL ?? USUAL_PADDING_EMUS);
  const margin = Number(marL ?? Number(lvl ?? 0) * LEVEL_EMUS) + Number(indent ?? 0);
  return (padding + margin) / CHARACTER_EMUS || 0;
}

function fillOf(cell: XmlElement): string | undefined {
  return JSON.stringify(child(cell, "a:tcPr", "a:solidFill"));
}

function readGrid(elements: readonly XmlElement[][], relationships: Relationships): Row[] {
  const width = elements.reduce((widest, row) => Math.max(widest, row.length), 0);
  // For each column, the first row that no span from above covers.
  const freeFrom = new Array<number>(width).fill(0);
  return elements.map((row, y) =>
    row.map((element, x) => {
      const body = child(element, "a:txBody");
      const content = body ? joinLines(readTextBody(body, relationships)) : [];
      const { gridSpan, rowSpan: rows } = element.attributes;
      if ((freeFrom[x] ?? 0) > y) return undefined;
      const colSpan = spanOf(gridSpan, width - x);
      const rowSpan = spanOf(rows, elements.length - y);
      freeFrom.fill(y + rowSpan, x, x + colSpan);
      return { content, ...(colSpan > 1 && { colSpan }), ...(rowSpan > 1 && { rowSpan }) };
    }),
  );
}

function spanOf(written: string | undefined, room: number): number {
  return Math.max(1, Math.min(room, Math.trunc(Number(written)) || 1));
}
