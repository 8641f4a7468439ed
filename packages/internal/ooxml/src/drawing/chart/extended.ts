import { child, children, isOn, type XmlElement } from "../../xml/element.js";
import type { ChartData, Points, Series } from "./chart-data.js";
import { labelText } from "./label-text.js";
import { readPoints } from "./points.js";

/** The text and cached data of a `cx:chartSpace`: waterfall, treemap, histogram and the other newer types. */
export function readExtendedChart(space: XmlElement): ChartData {
  const area = child(space, "cx:chart", "cx:plotArea");
  const axes = children(area, "cx:axis");
  const categoryAxis = axes.find((axis) => child(axis, "cx:catScaling"));
  const data = new Map(
    children(child(space, "cx:chartData"), "cx:data").map((set) => [set.attributes.id, set]),
  );
  return {
    title: titleOf(child(space, "cx:chart")),
    categoryTitle: titleOf(categoryAxis),
    captions: axes.filter((axis) => axis !== categoryAxis).map(titleOf),
    series: children(child(area, "cx:plotAreaRegion"), "cx:series").flatMap((series, index) => {
      const set = data.get(child(series, "cx:dataId")?.attributes.val);
      if (!set || isOn(series.attributes.hidden)) return [];
      return readSeries(labelText(child(series, "cx:tx")) || `Series${index + 1}`, set);
    }),
  };
}

function readSeries(name: string, set: XmlElement): Series {
  const isCategory = ({ attributes }: XmlElement) => attributes.type === "cat";
  // Map charts store the ids of their regions beside the names.
  const values = set.children.filter((run) => !isCategory(run) && run.attributes.type !== "entityId");
  return {
    categories: set.children.filter(isCategory).flatMap(levelsOf),
    columns: values.flatMap(levelsOf).map((points) => ({ name, points })),
  };
}

function levelsOf(dimension: XmlElement): Points[] {
  return children(dimension, "cx:lvl")
    .map((level) =>
      readPoints(level, dimension.name === "cx:numDim" ? { code: level.attributes.formatCode ?? "" } : {}),
    )
    .filter((points) => points.size > 0)
    .reverse();
}

function titleOf(owner: XmlElement | undefined): string {
  return labelText(child(owner, "cx:title", "cx:tx"));
}
