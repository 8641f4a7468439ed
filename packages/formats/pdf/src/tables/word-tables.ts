import { isFigure } from "@citable/core/internal";
import { sortedBy } from "../geometry/grouping.js";
import { bounds, grow, height, holds, overlapY, type Rect, touches } from "../geometry/rect.js";
import { indexRects } from "../geometry/rect-index.js";
import { share, sum } from "../geometry/statistics.js";
import type { Line } from "../text/lines.js";
import { LEADER } from "../text/markers.js";
import { alignedTable } from "./aligned.js";
import { isChart } from "./charts.js";
import { regionsByDrawing } from "./drawn.js";
import { withOuterRows } from "./extent.js";
import { cellLines } from "./pieces.js";
import { regionsBetweenRules, regionsOfRows } from "./regions.js";
import { MOST } from "./shares.js";
import { isHangingList, isSound } from "./soundness.js";
import { isCaptioned, isWorksheet, sparseTable } from "./sparse.js";
import type { Table } from "./table.js";

/** What else is on the page. */
interface Surroundings {
  /** Its level rules, and the edges of its shading. */
  rules: readonly Rect[];
  prose: ReadonlySet<Line>;
  charts: readonly Rect[];
  /** The areas of tables and forms that are known already. */
  taken: readonly Rect[];
}

/** With more of its lines in running text, an area that only alignment marks out is no table. */
const MOST_PROSE = 0.2;
/** Lines that share this part of their height are side by side. Tightly set lines share less. */
const BESIDE = 0.25;

/**
 * The tables that have neither a grid nor columns of figures to show them, and the lines outside them. The surest
 * evidence goes first: level rules, then alignment, then the order of drawing alone.
 */
export function wordTables(
  lines: readonly Line[],
  { rules: allRules, prose, charts, taken }: Surroundings,
): { tables: Table[]; lines: Line[] } {
  const rules = allRules.filter((rule) => !taken.some((area) => holds(area, rule)));
  const hasColumns = mayHaveColumns(lines);
  const isProse = (line: Line) => prose.has(line);
  const near = indexRects(lines);
  const free = new Set(lines);
  const nearFree = (region: Rect) => near(region).filter((line) => free.has(line));
  const rulesIn = (region: Rect) => rules.filter((rule) => touches(rule, region));
  const tables: Table[] = [];
  const isTaken = (region: Rect) => [...taken, ...tables].some((other) => touches(other, region));

  const attempt = (region: Rect, build: (inside: Line[]) => Table | undefined) => {
    const inside = nearFree(region).filter((line) => holds(region, line));
    if (inside.length < 2 || isTaken(region) || isChart(region, charts)) return;
    const table = build(inside.sort((a, b) => a.top - b.top));
    if (!table) return;
    tables.push(table);
    for (const line of inside) if (holds(grow(table, Infinity, 0), line)) free.delete(line);
  };
  const align = (core: Rect, evidence: "ruled" | "bare", mostProse: number) => {
    if (isTaken(core)) return;
    const region = withOuterRows(core, nearFree, evidence);
    attempt(region, (inside) => {
      if (share(inside, isProse) > mostProse) return undefined;
      const own = rulesIn(region);
      const table = alignedTable(cellLines(inside), own);
      const isRuledThroughout = own.length >= table.rowCount * MOST + 1;
      return (isRuledThroughout || !isHangingList(table)) && isSound(table, evidence) ? table : undefined;
    });
  };
  const drawn = hasColumns ? regionsByDrawing(lines) : [];
  const byAlignment = (core: Rect, evidence: "ruled" | "bare") => {
    const whole = bounds([core, ...drawn.filter((region) => touches(region, core))]);
    if (height(whole) > height(core)) align(whole, evidence, 1);
    align(core, evidence, evidence === "bare" ? MOST_PROSE : 1);
  };

  for (const region of regionsBetweenRules(rules, [...free], isProse, "columns"))
    byAlignment(region, "ruled");
  for (const region of regionsBetweenRules(rules, [...free], isProse, "labels")) {
    const own = rulesIn(region);
    attempt(region, (inside) =>
      isCaptioned(region, near) || isWorksheet(inside, own) ? sparseTable(inside, own) : undefined,
    );
  }
  for (const region of hasColumns ? regionsOfRows([...free], isProse) : []) byAlignment(region, "bare");
  for (const region of drawn) align(region, "bare", 1);
  return { tables, lines: [...free] };
}

/** Whether two lines or more have text beside them, or may be cut at leader dots or between figures. Most pages have not. */
function mayHaveColumns(lines: readonly Line[]): boolean {
  const sorted = sortedBy(lines, (line) => line.top);
  const beside = sorted.filter(
    (line, at) => at > 0 && overlapY(line, sorted[at - 1] ?? line) > height(line) * BESIDE,
  );
  return (
    beside.length +
      sum(lines, (line) =>
        Number(
          LEADER.test(line.text) || (line.words.length > 1 && line.words.every(({ text }) => isFigure(text))),
        ),
      ) >=
    2
  );
}
