import type { TableCell } from "@citable/core";
import { format, isDateFormat } from "numfmt";
import { withSign } from "../../negative-numbers.js";
import type { XmlElement } from "../../xml/element.js";
import type { Points } from "./chart-data.js";

/** Days from the start of the 1900 date system to the start of the 1904 one. */
const DAYS_TO_1904 = 1462;

/** How the chart shows numbers. Without a `code` they are text, given as stored. */
export interface NumberStyle {
  code?: string;
  /** The chart's own format, which wins over those that came with the data. */
  override?: string;
  /** The value axis shows percentages, so unformatted values are fractions. */
  percentAxis?: boolean;
  date1904?: boolean;
}

/** The `c:pt` or `cx:pt` children of a cache, as displayed. The declared count is not trusted. */
export function readPoints(cache: XmlElement | undefined, style: NumberStyle): Points {
  const points = new Map<number, TableCell & { content: string }>();
  for (const point of cache?.children ?? []) {
    if (point.name !== "c:pt" && point.name !== "cx:pt") continue;
    const stored = (point.children[0] ?? point).text.trim();
    if (stored === "") continue;
    const index = Number(point.attributes.idx);
    const raw = Number(stored);
    const isNumber = style.code !== undefined && Number.isFinite(raw);
    const content = isNumber ? displayed(raw, point.attributes.formatCode, style) : stored;
    points.set(
      Number.isInteger(index) ? index : points.size,
      isNumber && content !== `${raw}` ? { content, raw } : { content },
    );
  }
  return points;
}

function displayed(value: number, ownCode: string | undefined, style: NumberStyle): string {
  const code = style.override || ownCode || style.code || "General";
  // The axis's own format is made for round ticks, and would turn 7.5% into 8%.
  if (style.percentAxis && /^general$/i.test(code)) return `${format("General", value * 100)}%`;
  try {
    const shifted = style.date1904 && isDateFormat(code) ? value + DAYS_TO_1904 : value;
    return withSign(code, value, format(code, shifted, { nbsp: false }).trim()) || format("General", value);
  } catch {
    // numfmt refuses codes that are malformed or written in another language. The number is still true.
    return format("General", value);
  }
}

/** Gives each point of an outer category level the label of the group that it lies in. */
export function fillGroups(levels: readonly Points[]): Points[] {
  const indexes = indexesOf(levels);
  return levels.map((level, depth) => {
    if (depth === levels.length - 1) return level;
    const filled = new Map(level);
    let label: ReturnType<Points["get"]>;
    for (const index of indexes) {
      const startsOuterGroup = levels.slice(0, depth).some((outer) => outer.has(index));
      label = level.get(index) ?? (startsOuterGroup ? undefined : label);
      if (label) filled.set(index, label);
    }
    return filled;
  });
}

/** Every index at which one of the runs has a value, ascending. */
export function indexesOf(runs: readonly Points[]): number[] {
  return [...new Set(runs.flatMap((points) => [...points.keys()]))].sort((a, b) => a - b);
}
