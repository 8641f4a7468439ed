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

/** A series without categories is plotted against those of the first series that has some. */
function groupByCategories(all: readonly Series[]): Series[] {
  const shared = all.find(({ categories }) => categories.length > 0)?.categories ?? [];
  const groups = new Map<string, Series>();
  for (const series of all) {
    const categories = series.categories.length > 0 ? series.categories : shared;
    const key = JSON.stringify(categories.map((level) => [...level]));
    const group = groups.get(key) ?? { categories, columns: [] };
    group.columns.push(...series.columns);
    groups.set(key, group);
  }
  return [...groups.values()];
}

/** An axis without categories counts from 1. */
function counted(indexes: readonly number[]): Points {
  return new Map(indexes.map((index) => [index, { content: `${index + 1}` }]));
}
