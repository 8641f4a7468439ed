import type { TableCell } from "@citable/core";

/** Values by their point's index. A gap in the data has no entry. */
export type Points = ReadonlyMap<number, TableCell & { content: string }>;

/** A named run of values: a series, its bubble sizes or its labels. */
export interface Column {
  name: string;
  points: Points;
}

/** One series with what it is plotted against. */
export interface Series {
  /** Levels of categories, outermost first, or the x values. Empty when the chart counts its points. */
  categories: Points[];
  columns: Column[];
}

/** What classic and extended charts both come down to. */
export interface ChartData {
  title: string;
  /** The title of the category or x axis. */
  categoryTitle: string;
  /** Other text, such as the titles of value axes. */
  captions: string[];
  series: Series[];
}
