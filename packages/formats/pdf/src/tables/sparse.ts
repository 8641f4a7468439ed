import { runsOf } from "../geometry/grouping.js";
import { bounds, centreY, grow, overlapX, type Rect } from "../geometry/rect.js";
import { median } from "../geometry/statistics.js";
import { type Line, lineOf } from "../text/lines.js";
import { CAPTION } from "../text/markers.js";
import { rowsOf } from "../text/rows.js";
import { alignedTable } from "./aligned.js";
import { cellLines } from "./pieces.js";
import { isContents } from "./soundness.js";
import { type Table, tableOf } from "./table.js";

/** A caption starts within this many ems of its table, which leaves room for it to wrap. */
const CAPTION_REACH = 3.5;
/** A gap in a header that is this many times its usual space parts two headings. */
const HEADING_GAP = 1.8;
/** No caption, however large its type, starts more points away than this. */
const SEARCH = 60;
/** Such a gap is never under this many ems, which a stretched space may be. */
const SMALLEST_HEADING_GAP = 0.4;
/** Fewer ruled lines under bold words are places to sign. */
const FEWEST_BLANK_ROWS = 3;
/** The rule under a header may touch the first row's box by this many points. */
const RULE_SLACK = 2;

/** Whether a caption just above or below an area calls it a table. */
export function isCaptioned(region: Rect, near: (query: Rect) => Line[]): boolean {
  return near(grow(region, 0, SEARCH)).some(
    (line) =>
      CAPTION.test(line.text) &&
      /^(?:tab|表|표)/i.test(line.text) &&
      overlapX(line, region) > 0 &&
      Math.max(region.top - line.bottom, line.top - region.bottom) < CAPTION_REACH * line.style.size,
  );
}

/** Whether bold headings stand side by side over rows that each have their own rule, or only a label. */
export function isWorksheet(lines: readonly Line[], rules: readonly Rect[]): boolean {
  const [header = [], ...body] = rowsOf(lines);
  const [, second, third] = header;
  if (!second || body.length < FEWEST_BLANK_ROWS || !header.every((line) => line.bold)) return false;
  return rules.length > body.length || (third !== undefined && bounds(body.flat()).right < second.left);
}

/** The table in an area that is known to hold one, though it has a single column or its cells are left blank. */
export function sparseTable(lines: readonly Line[], rules: readonly Rect[]): Table | undefined {
  const [header, ...body] = rowsOf(cellLines(lines));
  if (!header || body.length < 2) return undefined;
  const isRuledOff = rules.some(
    (rule) => rule.top > centreY(header[0]) && rule.top < bounds(body.flat()).top + RULE_SLACK,
  );
  if (!isRuledOff && !header.every((line) => line.bold)) return undefined;
  const all = [...header.flatMap(cutAtWideGaps), ...body.flat()];
  if (rowsOf(all).some((row) => row.length > 1)) {
    const table = alignedTable(all, rules);
    return table.rowCount > 1 && !isContents(table) ? table : undefined;
  }
  return tableOf(all.map((line, row) => ({ row, endRow: row + 1, column: 0, endColumn: 1, lines: [line] })));
}

function cutAtWideGaps(line: Line): Line[] {
  const space = median(line.words.slice(1).map((word, at) => word.left - (line.words[at]?.right ?? 0)));
  const widest = Math.max(space * HEADING_GAP, line.style.size * SMALLEST_HEADING_GAP);
  return runsOf(line.words, (a, b) => b.left - a.right < widest).map(lineOf);
}
