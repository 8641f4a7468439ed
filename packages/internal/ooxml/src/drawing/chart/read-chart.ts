import type { Block } from "@citable/core";
import type { OfficePackage } from "../../package/office-package.js";
import { descendants } from "../../xml/element.js";
import { readTextBody } from "../text/text-body.js";
import { chartTables } from "./tables.js";

/** A chart as its titles, its stored data as a table, and the text boxes drawn on it. */
export async function readChart(file: OfficePackage, part: string): Promise<Block[]> {
  const space = await file.tree(part);
  // These bring numfmt, which a document without a chart need not load.
  const chart =
    space.name === "cx:chartSpace"
      ? (await import("./extended.js")).readExtendedChart(space)
      : (await import("./classic.js")).readClassicChart(space);
  const tables = chartTables(chart);
  const captions = [chart.title, ...chart.captions];
  if (tables.length === 0) {
    const columns = chart.series.flatMap((series) => series.columns);
    captions.push(chart.categoryTitle);
    if (columns.length > 0) {
      const name = chart.title ? `"${chart.title}"` : `in ${part}`;
      file.context.warn(
        "unsupported_content",
        `The chart ${name} stores no copy of the values that it plots.`,
      );
    }
  }
  const above = [...new Set(captions)]
    .filter((content) => content !== "")
    .map((content): Block => ({ type: "paragraph", content, keepWithNext: tables.length > 0 }));
  return [...above, ...tables, ...(await readTextBoxes(file, part))];
}

async function readTextBoxes(file: OfficePackage, chartPart: string): Promise<Block[]> {
  const part = (await file.relationships(chartPart)).ofType("chartUserShapes")[0]?.target;
  if (part === undefined) return [];
  const shapes = await file.orWarn("the text boxes on a chart", () => file.tree(part));
  const relationships = await file.relationships(part);
  return descendants(shapes, "cdr:txBody").flatMap((body) => readTextBody(body, relationships));
}
