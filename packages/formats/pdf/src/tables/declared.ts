import { groupBy } from "../geometry/grouping.js";
import { bounds, grow, height, holds, type Rect, touches, width } from "../geometry/rect.js";
import { indexRects } from "../geometry/rect-index.js";
import { sum } from "../geometry/statistics.js";
import type { Line } from "../text/lines.js";
import type { UprightPage } from "../text/upright.js";
import { type Borders, SNAP } from "./borders.js";
import { isChart } from "./charts.js";
import { latticesOf } from "./lattice.js";
import { ruledTable } from "./ruled.js";
import { isContents } from "./soundness.js";
import type { Table } from "./table.js";
import { agreesWithTags, taggedTables } from "./tagged.js";

/** A table whose cells the file itself marks out, and the page's lines that it is cut from. */
export interface DeclaredTable {
  table: Table;
  lines: Line[];
  /** `grid`: lines are drawn between its columns. `shading`: only the edges of fills part them. */
  by: "grid" | "shading" | "tags";
}

/** A line between two columns runs down at least this part of the table. Thin shading may pass for a shorter one. */
const RULED_HEIGHT = 0.8;

/** The tables that grids, shading or tags mark out, and the areas of boxed forms. A grid counts unless tags contradict it. */
export function declaredTables(
  page: UprightPage,
  borders: Borders,
  charts: readonly Rect[],
  isKnownPiece: (area: Rect) => boolean,
): { declared: DeclaredTable[]; forms: Rect[] } {
  const near = indexRects(page.lines);
  const tagged = taggedTables(page.lines).filter(({ table }) => !isContents(table));
  const declared: DeclaredTable[] = [];
  const forms: Rect[] = [];
  const taken = new Set<Line>();
  for (const lattice of latticesOf(borders)) {
    const inside = near(lattice).filter((line) => !taken.has(line) && holds(lattice, line));
    if (inside.length < 2 || isChart(lattice, charts)) continue;
    // A drawn grid may stand against the figures around it, which a stripe cannot.
    if (isKnownPiece(bounds(inside)) && !hasColumnRule(lattice, page.rules)) continue;
    inside.sort((a, b) => a.top - b.top);
    const table = ruledTable(lattice, inside, page.rules);
    if (table === "form") forms.push(lattice);
    if (!table || table === "form") continue;
    if (!tagged.every((other) => !touches(other.table, table) || agreesWithTags(table, other))) continue;
    const lines = inside.filter((line) => holds(grow(table, Infinity, 0), line));
    declared.push({ table, lines, by: hasColumnRule(table, page.rules) ? "grid" : "shading" });
    for (const line of lines) taken.add(line);
  }
  const areas = [...declared.map(({ table }) => table), ...forms];
  for (const each of tagged) {
    if (areas.some((area) => touches(area, each.table))) continue;
    declared.push({ ...each, by: "tags" });
    areas.push(each.table);
  }
  return { declared, forms };
}

function hasColumnRule(table: Rect, rules: readonly Rect[]): boolean {
  const inner = grow(table, -SNAP, 0);
  const upright = rules.filter((rule) => height(rule) > width(rule) && touches(inner, rule));
  const lines = groupBy(upright, (rule) => Math.round(rule.left));
  return [...lines.values()].some((parts) => sum(parts, height) > height(table) * RULED_HEIGHT);
}
