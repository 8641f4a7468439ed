import { bounds, grow, height, holds, type Rect, touches } from "../geometry/rect.js";
import { indexRects } from "../geometry/rect-index.js";
import { share } from "../geometry/statistics.js";
import type { Line } from "../text/lines.js";
import type { UprightPage } from "../text/upright.js";
import { alignedTable } from "./aligned.js";
import { bordersOf } from "./borders.js";
import { proseOutsideCells } from "./cell-prose.js";
import { isChart } from "./charts.js";
import { regionsByDrawing } from "./drawn.js";
import { withOuterRows } from "./extent.js";
import { latticesOf } from "./lattice.js";
import { cellLines } from "./pieces.js";
import { regionsBetweenRules, regionsOfRows } from "./regions.js";
import { ruledTable } from "./ruled.js";
import { isContents, isHangingList, isSound } from "./soundness.js";
import { isCaptioned, isWorksheet, sparseTable } from "./sparse.js";
import type { Table } from "./table.js";
import { agreesWithTags, taggedTables } from "./tagged.js";

/** With more of its lines in running text, an area that only alignment marks out is no table. */
const MOST_PROSE = 0.2;

/**
 * A page's tables and the lines outside them. The surest evidence goes first: grids that no tags contradict, then
 * tags, then rules, then alignment.
 */
export function findTables(page: UprightPage, charts: readonly Rect[]): { tables: Table[]; lines: Line[] } {
  const borders = bordersOf(page);
  const prose = proseOutsideCells(page.lines);
  const isProse = (line: Line) => prose.has(line);
  const near = indexRects(page.lines);
  const free = new Set(page.lines);
  const nearFree = (region: Rect) => near(region).filter((line) => free.has(line));
  const rulesIn = (region: Rect) => borders.horizontal.filter((rule) => touches(rule, region));
  const tables: Table[] = [];
  const forms: Rect[] = [];
  const isTaken = (region: Rect) => [...tables, ...forms].some((other) => touches(other, region));

  const attempt = (region: Rect, build: (lines: Line[]) => Table | undefined) => {
    const inside = nearFree(region).filter((line) => holds(region, line));
    if (inside.length < 2 || isChart(region, charts)) return;
    const table = build(inside.sort((a, b) => a.top - b.top));
    if (!table) return;
    tables.push(table);
    for (const line of inside) if (holds(grow(table, Infinity, 0), line)) free.delete(line);
  };
  const align = (core: Rect, evidence: "ruled" | "bare", mostProse: number) => {
    if (isTaken(core)) return;
    const region = withOuterRows(core, nearFree, evidence);
    attempt(region, (lines) => {
      if (isTaken(region) || share(lines, isProse) > mostProse) return undefined;
      const rules = rulesIn(region);
      const table = alignedTable(cellLines(lines), rules);
      if (rules.length < table.rowCount / 2 + 1 && isHangingList(table)) return undefined;
      return isSound(table, evidence) ? table : undefined;
    });
  };
  const drawn = regionsByDrawing(page.lines);
  const byAlignment = (core: Rect, evidence: "ruled" | "bare") => {
    const whole = bounds([core, ...drawn.filter((region) => touches(region, core))]);
    if (height(whole) > height(core)) align(whole, evidence, 1);
    align(core, evidence, evidence === "bare" ? MOST_PROSE : 1);
  };

  const tagged = taggedTables(page.lines).filter(({ table }) => !isContents(table));
  for (const lattice of latticesOf(borders)) {
    attempt(lattice, (lines) => {
      const table = ruledTable(lattice, lines, page.rules);
      if (table === "form") forms.push(lattice);
      if (!table || table === "form") return undefined;
      const rivals = tagged.filter((other) => touches(other.table, table));
      return rivals.every((other) => agreesWithTags(table, other)) ? table : undefined;
    });
  }
  for (const { table, lines } of tagged) {
    if (isTaken(table)) continue;
    tables.push(table);
    for (const line of lines) free.delete(line);
  }
  for (const region of regionsBetweenRules(borders.horizontal, [...free], isProse, "columns"))
    byAlignment(region, "ruled");
  for (const region of regionsBetweenRules(borders.horizontal, [...free], isProse, "labels")) {
    if (isTaken(region)) continue;
    const rules = rulesIn(region);
    attempt(region, (lines) =>
      isCaptioned(region, near) || isWorksheet(lines, rules) ? sparseTable(lines, rules) : undefined,
    );
  }
  for (const region of regionsOfRows([...free], isProse)) byAlignment(region, "bare");
  for (const region of drawn) align(region, "bare", 1);
  return { tables, lines: [...free] };
}
