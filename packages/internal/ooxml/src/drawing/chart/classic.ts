import { child, children, descendants, isOn, type XmlElement } from "../../xml/element.js";
import type { ChartData, Column, Points, Series } from "./chart-data.js";
import { labelText } from "./label-text.js";
import { fillGroups, type NumberStyle, readPoints } from "./points.js";

/** One chart type's share of the plot area, such as the lines of a bar and line chart. */
interface Plot {
  element: XmlElement;
  categoryAxis: XmlElement | undefined;
  valueAxis: XmlElement | undefined;
  date1904: boolean;
}

/** The text and cached data of a `c:chartSpace` (ECMA-376 part 1, 21.2). */
export function readClassicChart(space: XmlElement): ChartData {
  const area = child(space, "c:chart", "c:plotArea")?.children ?? [];
  const axes = area.filter(({ name }) => name.endsWith("Ax"));
  const plots = area
    .filter(({ name }) => name.endsWith("Chart"))
    .map((element): Plot => {
      const used = children(element, "c:axId").map(({ attributes }) =>
        axes.find((axis) => child(axis, "c:axId")?.attributes.val === attributes.val),
      );
      const [categoryAxis, valueAxis] = used;
      return { element, categoryAxis, valueAxis, date1904: flag(space, "c:date1904") };
    });
  const categoryAxis = plots[0]?.categoryAxis;
  return {
    title: titleOf(child(space, "c:chart")),
    categoryTitle: titleOf(categoryAxis),
    captions: [
      ...axes.filter((axis) => axis !== categoryAxis).map(titleOf),
      ...axes.map((axis) => labelText(child(axis, "c:dispUnits", "c:dispUnitsLbl", "c:tx"))),
      ...descendants(space, "c:trendline").flatMap((line) => [
        child(line, "c:name")?.text ?? "",
        labelText(child(line, "c:trendlineLbl", "c:tx")),
      ]),
    ],
    series: plots.flatMap((plot) =>
      children(plot.element, "c:ser")
        .sort((a, b) => numberIn(a, "c:order") - numberIn(b, "c:order"))
        .map((series) => readSeries(series, plot)),
    ),
  };
}

function readSeries(series: XmlElement, plot: Plot): Series {
  const { date1904 } = plot;
  const name = labelText(child(series, "c:tx")) || `Series${numberIn(series, "c:idx") + 1}`;
  const labels = child(series, "c:dLbls") ?? child(plot.element, "c:dLbls");
  const isShare = child(plot.element, "c:grouping")?.attributes.val === "percentStacked";
  const values = readData(child(series, "c:val") ?? child(series, "c:yVal"), {
    // Beside a percentage, the label's format is the percentage's.
    override: flag(labels, "c:showVal") && !flag(labels, "c:showPercent") ? ownFormat(labels) : undefined,
    percentAxis: !isShare && /[0#]%/.test(ownFormat(plot.valueAxis) ?? ""),
    date1904,
  });
  const extras: Column[] = [
    { name: `${name} (size)`, points: readData(child(series, "c:bubbleSize"), { date1904 }) },
    { name: `${name} (label)`, points: readLabels(series, values) },
  ];
  return {
    categories: readCategories(series, plot),
    columns: [{ name, points: values }, ...extras.filter(({ points }) => points.size > 0)],
  };
}

function readCategories(series: XmlElement, { categoryAxis, date1904 }: Plot): Points[] {
  const source = child(series, "c:cat");
  const levels = descendants(source, "c:lvl").reverse();
  if (levels.length > 0) return fillGroups(levels.map((level) => readPoints(level, {})));
  const points = source
    ? readData(source, { override: ownFormat(categoryAxis), date1904 })
    : readData(child(series, "c:xVal"), { date1904 });
  return points.size > 0 ? [points] : [];
}

function readData(source: XmlElement | undefined, style: NumberStyle): Points {
  const numbers = child(source, "c:numRef", "c:numCache") ?? child(source, "c:numLit");
  if (numbers) return readPoints(numbers, { ...style, code: child(numbers, "c:formatCode")?.text ?? "" });
  return readPoints(child(source, "c:strRef", "c:strCache") ?? child(source, "c:strLit"), {});
}

/** Labels that the author typed or took from cells, where they say more than the value does. */
function readLabels(series: XmlElement, values: Points): Points {
  const labels = new Map(readPoints(descendants(series, "c15:dlblRangeCache")[0], {}));
  for (const label of children(child(series, "c:dLbls"), "c:dLbl")) {
    const index = numberIn(label, "c:idx");
    const typed = labelText(withoutFields(child(label, "c:tx")));
    if (!/[\p{L}\p{N}]/u.test(typed) || typed === values.get(index)?.content) continue;
    labels.set(index, { content: [labels.get(index)?.content, typed].filter(Boolean).join(" ") });
  }
  return labels;
}

/** A label's fields store prompts such as `[VALUE]`, and stand for what the row already holds. */
function withoutFields(element: XmlElement | undefined): XmlElement | undefined {
  if (!element || element.name === "a:fld") return undefined;
  return { ...element, children: element.children.flatMap((inner) => withoutFields(inner) ?? []) };
}

function ownFormat(owner: XmlElement | undefined): string | undefined {
  const { formatCode, sourceLinked } = child(owner, "c:numFmt")?.attributes ?? {};
  return isOn(sourceLinked) || formatCode === "General" ? undefined : formatCode;
}

function titleOf(owner: XmlElement | undefined): string {
  return labelText(child(owner, "c:title", "c:tx"));
}

/** A flag that is present without a value is on. */
function flag(owner: XmlElement | undefined, name: string): boolean {
  const element = child(owner, name);
  return element !== undefined && isOn(element.attributes.val ?? "1");
}

function numberIn(owner: XmlElement, name: string): number {
  return Number(child(owner, name)?.attributes.val) || 0;
}
