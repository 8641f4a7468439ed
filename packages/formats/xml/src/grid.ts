import type { TableBlock, TableCell, TableRow } from "@citable/core";
import { attributeOf, type Element, elementsOf, hasText, placeOf } from "./element.js";
import { attributesOf, sentenceOf } from "./sentence.js";

const GROUPS = new Set(["thead", "tbody", "tfoot", "tgroup", "colgroup", "col", "colspec"]);
const ROWS = new Set(["tr", "row"]);
const CELLS = new Set(["td", "th", "entry", "cell"]);
/** Bounds what a few characters of `colspan` can cost. */
const WIDEST_SPAN = 100;

/** The table that an element lays out in rows and cells, as XHTML, CALS and TEI do, if that is all it holds. */
export function gridOf(table: Element): TableBlock | undefined {
  const found: Element[] = [];
  if (!/^(?:informal)?table$|^tgroup$/.test(table.local) || !findRows(table, found) || found.length === 0)
    return undefined;
  const coveredUntil: number[] = [];
  const rows = found.map((row, at) => rowOf(row, at, coveredUntil));
  const body = found.findIndex((row) => !isHeader(row));
  const headers = body < 0 ? 1 : body;
  return {
    type: "table",
    header: rows.slice(0, headers),
    rows: rows.slice(headers),
    location: placeOf(table),
  };
}

function findRows(group: Element, found: Element[]): boolean {
  if (hasText(group)) return false;
  return elementsOf(group).every((child) => {
    if (GROUPS.has(child.local)) return findRows(child, found);
    found.push(child);
    const cells = elementsOf(child);
    // A cell with a name is a record's field.
    const isPlain = (cell: Element) => CELLS.has(cell.local) && attributeOf(cell, "name") === undefined;
    return ROWS.has(child.local) && !hasText(child) && cells.length > 0 && cells.every(isPlain);
  });
}

function isHeader(row: Element): boolean {
  return row.parent?.local === "thead" || elementsOf(row).every((cell) => cell.local === "th");
}

function rowOf(row: Element, at: number, coveredUntil: number[]): TableRow {
  const cells: (string | TableCell)[] = [];
  for (const cell of elementsOf(row)) {
    while ((coveredUntil[cells.length] ?? 0) > at) cells.push("");
    const colSpan = spanOf(Number(attributeOf(cell, "colspan")));
    const rowSpan = spanOf(Number(attributeOf(cell, "rowspan") ?? Number(attributeOf(cell, "morerows")) + 1));
    const attributes = [cells.length === 0 ? attributesOf(row) : "", attributesOf(cell)]
      .filter(Boolean)
      .join(", ");
    const content = sentenceOf(attributes ? [...cell.children, ` (${attributes})`] : cell.children);
    for (let column = 0; column < colSpan; column++) {
      coveredUntil[cells.length] = at + rowSpan;
      cells.push(column === 0 ? { content, colSpan, rowSpan } : "");
    }
  }
  return { cells, location: placeOf(row) };
}

function spanOf(count: number): number {
  return count > 1 ? Math.min(Math.floor(count), WIDEST_SPAN) : 1;
}
