import { boundsWith, type Rect } from "../geometry/rect.js";
import type { Line } from "../text/lines.js";
import { rowsOf } from "../text/rows.js";
import { columnsOf } from "./columns.js";
import { cellsOf, entriesOf } from "./entries.js";
import { cutAfterFigures } from "./pieces.js";
import { bandsOf, type TextRow } from "./rows.js";
import { withColumnGroups, withRowGroup } from "./spans.js";
import { type Table, tableOf } from "./table.js";

/** Rules part groups of rows only where there are a header and two groups. */
const FEWEST_GROUPED_BANDS = 3;

/** The table that these lines make by their alignment, with the help of any level rules among them. */
export function alignedTable(lines: readonly Line[], rules: readonly Rect[]): Table {
  const level = rowsOf(cutAfterFigures(lines));
  const columns = columnsOf(level);
  const textRows = level.map(
    (row): TextRow => boundsWith(row, { entries: entriesOf(row, columns), size: row[0].style.size }),
  );
  const bands = bandsOf(withColumnGroups(textRows, columns, rules), rules);
  let count = 0;
  return tableOf(
    bands.flatMap((band, at) => {
      const rows = band.map((row) => row.flatMap((text) => text.entries)).map((row) => cellsOf(row, count++));
      return at > 0 && bands.length >= FEWEST_GROUPED_BANDS ? withRowGroup(rows) : rows.flat();
    }),
  );
}
