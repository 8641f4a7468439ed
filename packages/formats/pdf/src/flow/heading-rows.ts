import { divisionLabelOf, follows, isContentsEntry, isFigure } from "@citable/core/internal";
import { gather, groupBy, runsOf } from "../geometry/grouping.js";
import { type Cell, type Table, tableOf } from "../tables/table.js";
import type { Line } from "../text/lines.js";
import { entryFor } from "./contents-list.js";
import { isDue, isSetLike, type KnownDivisions, labelStyle } from "./heading-series.js";

/** A heading in a table has a cell for its label and one for its title. */
const MOST_CELLS = 2;

const textOfCells = (cells: readonly Cell[]) =>
  gather(cells, (cell) => cell.lines)
    .map((line) => line.text)
    .join(" ");

/**
 * Takes out of a table the rows that are labelled headings. Tables are used to line up a number and its title, and
 * several such headings with a line of text each look like one.
 */
export function withoutHeadingRows(
  table: Table,
  outside: readonly Line[],
  known: KnownDivisions,
): { tables: Table[]; lines: Line[] } {
  const whole = { tables: [table], lines: [] };
  if (!table.cells.some(({ column, lines: [line] }) => column === 0 && line && divisionLabelOf(line.text)))
    return whole;
  const rows = [...groupBy(table.cells, (cell) => cell.row).values()];
  const headings = new Set<readonly Cell[]>();
  const earlier = outside.filter((line) => line.top < table.top && line.bold);
  for (const row of rows) {
    const [text, line] = [textOfCells(row), row[0].lines[0]];
    const label = row.length <= MOST_CELLS ? divisionLabelOf(text) : undefined;
    if (!label || !line) continue;
    const title = text.slice(label.length);
    if (isFigure(title) || (row.length > 1 && isFigure(textOfCells(row.slice(1))))) continue;
    const isNext = earlier.some((above) => {
      const last = divisionLabelOf(above.text);
      return !!last && follows(label, last) && isSetLike(line, labelStyle(above));
    });
    const isAlone = rows.length === 1 && !isContentsEntry(title);
    const isListed = line.bold && row === rows[0] && entryFor(known.entries, label, title) !== undefined;
    if (!isAlone && !isNext && !isListed && !isDue(line, label, title, known)) continue;
    headings.add(row);
    earlier.push(line);
  }
  // Plain labels in every row are an index.
  const isIndex = headings.size > MOST_CELLS && headings.size >= rows.length - 1 && !earlier.at(-1)?.bold;
  if (headings.size === 0 || isIndex) return whole;
  const parts = runsOf(rows, (a, b) => headings.has(a) === headings.has(b));
  const isTabular = (part: Cell[][]) => part.some((row) => !headings.has(row) && row.length > 1);
  return {
    tables: parts.filter(isTabular).map((part) => tableOf(part.flat())),
    lines: gather(parts.filter((part) => !isTabular(part)).flat(2), (cell) => cell.lines),
  };
}
