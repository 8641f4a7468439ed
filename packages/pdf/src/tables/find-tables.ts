import { grow, holds, type Rect, touches } from "../geometry/rect.js";
import { indexRects } from "../geometry/rect-index.js";
import { share } from "../geometry/statistics.js";
import type { Line } from "../text/lines.js";
import { proseLines } from "../text/prose.js";
import type { UprightPage } from "../text/upright.js";
import { alignedTable } from "./aligned.js";
import { bordersOf } from "./borders.js";
import { isChart } from "./charts.js";
import { latticesOf } from "./lattice.js";
import { cellLines } from "./pieces.js";
import { regionsBetweenRules, regionsOfRows } from "./regions.js";
import { ruledTable } from "./ruled.js";
import { isSound } from "./soundness.js";
import type { Table } from "./table.js";

/** A page's tables and the lines outside them. The surest evidence goes first: grids, then rules, then alignment. */
export function findTables(page: UprightPage, charts: readonly Rect[]): { tables: Table[]; lines: Line[] } {
  const borders = bordersOf(page);
  const prose = proseLines(page.lines);
  const isProse = (line: Line) => prose.has(line);
  const near = indexRects(page.lines);
  const free = new Set(page.lines);
  const tables: Table[] = [];

  const attempt = (region: Rect, build: (lines: Line[]) => Table | undefined) => {
    const inside = near(region).filter((line) => free.has(line) && holds(region, line));
    if (inside.length < 2 || isChart(region, charts)) return;
    const table = build(inside.sort((a, b) => a.top - b.top));
    if (!table) return;
    tables.push(table);
    for (const line of inside) if (holds(grow(table, Infinity, 0), line)) free.delete(line);
  };
  const byAlignment = (region: Rect, evidence: "ruled" | "bare") =>
    attempt(region, (lines) => {
      if (tables.some((table) => touches(table, region))) return undefined;
      if (evidence === "bare" && share(lines, isProse) > 0.2) return undefined;
      const table = alignedTable(
        cellLines(lines),
        borders.horizontal.filter((rule) => touches(rule, region)),
      );
      return isSound(table, evidence) ? table : undefined;
    });

  for (const lattice of latticesOf(borders)) attempt(lattice, (lines) => ruledTable(lattice, lines));
  for (const region of regionsBetweenRules(borders.horizontal, [...free], isProse))
    byAlignment(region, "ruled");
  for (const region of regionsOfRows([...free], isProse)) byAlignment(region, "bare");
  return { tables, lines: [...free] };
}
