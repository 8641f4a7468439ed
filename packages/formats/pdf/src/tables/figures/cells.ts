import { gather, lastOf, runsOf } from "../../geometry/grouping.js";
import { liesBetween, overlapX, type Rect, width } from "../../geometry/rect.js";
import { columnsOf } from "../columns.js";
import { cellsOf, entriesOf } from "../entries.js";
import { MOST } from "../shares.js";
import { withRowGroup } from "../spans.js";
import { type Table, tableOf } from "../table.js";
import type { Extent } from "./extent.js";
import { headerCells } from "./header-cells.js";
import { itemsOf } from "./items.js";

/** The table that this text makes. Its header has a say in its columns, since one may be blank all the way down. */
export function tableFrom({ frame, header, body }: Extent, rules: readonly Rect[]): Table {
  const heads = header.map((row) => row.lines);
  const columns = columnsOf([...heads, ...body.map((row) => row.lines)]);
  const top = headerCells(heads, columns, rules);
  const headerRows = Math.max(0, ...top.map((cell) => cell.endRow));
  const wide = rules.filter((rule) => overlapX(rule, frame) > width(frame) * MOST);
  const bands = runsOf(
    itemsOf(body, frame, rules),
    (above, [row]) => !wide.some((rule) => liesBetween(rule, lastOf(above), row)),
  );
  let count = headerRows;
  const cells = gather(bands, (band) => {
    const entries = band.map((item) => gather(item, (row) => entriesOf(row.lines, columns)));
    const rows = entries.map((own) => cellsOf(own, count++));
    return bands.length > 1 ? withRowGroup(rows) : gather(rows, (row) => row);
  });
  return { ...tableOf([...top, ...cells]), headerRows };
}
