import type { TableBlock } from "@citable/core";
import type { ChartData, Points, Series } from "./chart-data.js";
import { indexesOf } from "./points.js";

/** A row for each category and a column for each series. Series with other categories get another table. */
export function chartTables({ title, categoryTitle, series }: ChartData): TableBlock[] {
  return groupByCategories(series).flatMap(({ categories, columns }): TableBlock[] => {
    const indexes = indexesOf([...categories, ...columns.map(({ points }) => points)]);
    if (indexes.length === 0) return [];
    const levels = categories.length > 0 ? categories : [counted(indexes)];
    const runs = [...levels, ...columns.map(({ points }) => points)];
    const corner = levels.map((_, depth) => (depth === levels.length - 1 ? categoryTitle : ""));
    return [
      {
        type: "table",
        ...(title && { title }),
        header: [{ cells: [...corner, ...columns.map(({ name }) => name)] }],
        rows: indexes.map((index) => ({ cells: runs.map((points) => points.get(index) ?? "") })),
      },
    ];
  });
}

/** A series whose categories are missing, or stop short, shares those of the others. */
function groupByCategories(all: readonly Series[]): Series[] {
  const groups: Series[] = [];
  for (const { categories, columns } of all) {
    const group = groups.find(
      (other) => isPartOf(categories, other.categories) || isPartOf(other.categories, categories),
    );
    if (!group) groups.push({ categories, columns: [...columns] });
    else {
      if (!isPartOf(categories, group.categories)) group.categories = categories;
      group.columns.push(...columns);
    }
  }
  return groups;
}

function isPartOf(some: readonly Points[], all: readonly Points[]): boolean {
  return some.every((level, depth) => {
    for (const [index, { content }] of level) if (all[depth]?.get(index)?.content !== content) return false;
    return true;
  });
}

/** An axis without categories counts from 1. */
function counted(indexes: readonly number[]): Points {
  return new Map(indexes.map((index) => [index, { content: `${index + 1}` }]));
}
