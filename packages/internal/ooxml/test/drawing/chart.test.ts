import { describe, expect, it } from "vitest";
import { readChart } from "../../src/index.js";
import { links, type Parts, withPackage } from "../open-package.js";
import { outline } from "./outline.js";

type Values = (string | number | undefined)[];

const points = (values: Values) =>
  values
    .map((value, index) => (value === undefined ? "" : `<c:pt idx="${index}"><c:v>${value}</c:v></c:pt>`))
    .join("");
const texts = (role: string, values: Values) =>
  `<c:${role}><c:strRef><c:f>A1</c:f><c:strCache>${points(values)}</c:strCache></c:strRef></c:${role}>`;
const numbers = (role: string, values: Values, code = "General") =>
  `<c:${role}><c:numRef><c:numCache><c:formatCode>${code}</c:formatCode><c:ptCount val="1048576"/>${points(values)}</c:numCache></c:numRef></c:${role}>`;
const paragraph = (text: string) => `<a:p><a:r><a:t>${text}</a:t></a:r></a:p>`;
const rich = (text: string) => `<c:tx><c:rich>${paragraph(text)}</c:rich></c:tx>`;
const title = (text: string) => `<c:title>${rich(text)}</c:title>`;
const series = (name: string, ...content: string[]) =>
  `<c:ser>${texts("tx", [name])}${content.join("")}</c:ser>`;
const QUARTERS = texts("cat", ["Q1", "Q2"]);

function chart(plot: string, { heading = "", across = "", up = "", settings = "" } = {}) {
  return `<c:chartSpace>${settings}<c:chart>${heading}<c:plotArea><c:barChart>${plot}<c:axId val="1"/><c:axId val="2"/></c:barChart>
    <c:valAx><c:axId val="2"/>${up}</c:valAx><c:catAx><c:axId val="1"/>${across}</c:catAx></c:plotArea></c:chart></c:chartSpace>`;
}

const open = (xml: string, parts: Parts = {}) =>
  withPackage({ "c.xml": xml, ...parts }, (file) => readChart(file, "c.xml"));
const read = async (xml: string, parts?: Parts) => outline((await open(xml, parts)).result);

describe("a chart", () => {
  it("gives its titles, then a column for each series in plotted order", async () => {
    const plot =
      series("South", '<c:order val="1"/>', numbers("val", [3, 4])) +
      series("North", '<c:order val="0"/>', QUARTERS, numbers("val", [1, 2]));
    const { result } = await open(
      chart(plot, { heading: title("Sales"), across: title("Quarter"), up: title("Units") }),
    );
    expect(outline(result)).toEqual(["Sales", "Units", "Quarter|North|South", "Q1|1|3", "Q2|2|4"]);
    expect(result).toMatchObject([{ keepWithNext: true }, { keepWithNext: true }, { title: "Sales" }]);
  });

  it("keeps #N/A, and leaves a gap where a point is missing", async () => {
    const plot = series("A", texts("cat", ["a", "b", "c"]), numbers("val", ["#N/A", undefined, 3], "0.0"));
    expect(await read(chart(plot))).toEqual(["|A", "a|#N/A", "b|", "c|3.0"]);
  });

  it("keeps a series whose categories stop short in the same table", async () => {
    const plot =
      series("A", texts("cat", ["Q1"]), numbers("val", [1, 2])) +
      series("B", QUARTERS, numbers("val", [3, 4]));
    expect(await read(chart(plot))).toEqual(["|A|B", "Q1|1|3", "Q2|2|4"]);
  });

  it("counts its points when it has no categories", async () => {
    expect(await read(chart(`<c:ser>${numbers("val", [7, 8])}</c:ser>`))).toEqual(["|Series1", "1|7", "2|8"]);
  });

  it("carries an outer category over its group", async () => {
    const levels = [
      ["H1", "H2", "H1"],
      ["2024", undefined, "2025"],
    ].map((level) => `<c:lvl>${points(level)}</c:lvl>`);
    const categories = `<c:cat><c:multiLvlStrRef><c:multiLvlStrCache>${levels.join("")}</c:multiLvlStrCache></c:multiLvlStrRef></c:cat>`;
    expect(await read(chart(series("A", categories, numbers("val", [1, 2, 3]))))).toEqual([
      "||A",
      "2024|H1|1",
      "2024|H2|2",
      "2025|H1|3",
    ]);
  });

  it("pairs each scatter or bubble series with its own x values", async () => {
    const plot =
      series("A", numbers("xVal", [1.5]), numbers("yVal", [10])) +
      series("B", numbers("xVal", [2.5]), numbers("yVal", [20]), numbers("bubbleSize", [4]));
    expect(await read(chart(plot))).toEqual(["|A", "1.5|10", "|B|B (size)", "2.5|20|4"]);
  });

  it("puts a typed label in its point's row, without the prompts of fields", async () => {
    const field = '<c:tx><c:rich><a:p><a:fld type="VALUE"><a:t>[VALUE]</a:t></a:fld></a:p></c:rich></c:tx>';
    const labels = `<c:dLbls><c:dLbl><c:idx val="0"/>${field}</c:dLbl><c:dLbl><c:idx val="1"/>${rich("Record")}</c:dLbl></c:dLbls>`;
    expect(await read(chart(series("A", labels, QUARTERS, numbers("val", [1, 2]))))).toEqual([
      "|A|A (label)",
      "Q1|1|",
      "Q2|2|Record",
    ]);
  });

  it("gives the text boxes drawn on it", async () => {
    const parts = {
      "_rels/c.xml.rels": links(["r1", "chartUserShapes", "u.xml"]),
      "u.xml": `<c:userShapes><cdr:sp><cdr:txBody>${paragraph("Source: survey")}</cdr:txBody></cdr:sp></c:userShapes>`,
    };
    expect((await read(chart(series("A", numbers("val", [1]))), parts)).at(-1)).toBe("Source: survey");
  });

  it("warns when it stores no values", async () => {
    const plot = series("A", "<c:val><c:numRef><c:f>Data!B2:B9</c:f></c:numRef></c:val>");
    const { result, warnings } = await open(chart(plot, { heading: title("Sales") }));
    expect(outline(result)).toEqual(["Sales"]);
    expect(warnings).toMatchObject([
      { code: "unsupported_content", message: expect.stringContaining('"Sales"') },
    ]);
  });

  it("of a newer type gives the same kind of table", async () => {
    const level = (values: Values, format = "") =>
      `<cx:lvl ${format}>${values.map((value, index) => `<cx:pt idx="${index}">${value}</cx:pt>`).join("")}</cx:lvl>`;
    const text = (value: string) => `<cx:tx><cx:txData><cx:v>${value}</cx:v></cx:txData></cx:tx>`;
    const xml = `<cx:chartSpace><cx:chartData><cx:data id="0"><cx:strDim type="cat">${level(["Tea", "Milk"])}${level(["Hot", "Cold"])}</cx:strDim>
      <cx:numDim type="size">${level([1200, 80], 'formatCode="#,##0"')}</cx:numDim></cx:data></cx:chartData>
      <cx:chart><cx:title>${text("Drinks")}</cx:title><cx:plotArea><cx:plotAreaRegion>
      <cx:series>${text("Cups")}<cx:dataId val="0"/></cx:series><cx:series ownerIdx="0"/>
      </cx:plotAreaRegion></cx:plotArea></cx:chart></cx:chartSpace>`;
    expect(await read(xml)).toEqual(["Drinks", "||Cups", "Hot|Tea|1,200", "Cold|Milk|80"]);
  });
});

describe("a value", () => {
  it("is shown in its format and keeps its number", async () => {
    const { result } = await open(chart(series("A", numbers("val", [0.075], "0.0%"))));
    expect(result).toMatchObject([
      { rows: [{ cells: [{ content: "1" }, { content: "7.5%", raw: 0.075 }] }] },
    ]);
  });

  it("takes the format of the labels that show it", async () => {
    const labels = '<c:dLbls><c:numFmt formatCode="$#,##0" sourceLinked="0"/><c:showVal val="1"/></c:dLbls>';
    expect(await read(chart(series("A", labels, numbers("val", [1200]))))).toContain("1|$1,200");
  });

  it("is a percentage on an axis of percentages, unless the bars are shares of a whole", async () => {
    const up = '<c:numFmt formatCode="0%" sourceLinked="0"/>';
    const plot = series("A", numbers("val", [0.075]));
    expect(await read(chart(plot, { up }))).toContain("1|7.5%");
    expect(await read(chart(`<c:grouping val="percentStacked"/>${plot}`, { up }))).toContain("1|0.075");
  });

  it("is a date in either date system", async () => {
    const plot = series("A", numbers("cat", [43831], "yyyy-mm-dd"), numbers("val", [1]));
    expect(await read(chart(plot))).toContain("2020-01-01|1");
    expect(await read(chart(plot, { settings: "<c:date1904/>" }))).toContain("2024-01-02|1");
  });

  it("loses floating-point noise, and survives a malformed format", async () => {
    const plot =
      series("A", numbers("val", ["4.4000000000000004"])) + series("B", numbers("val", [2], "0;0;0;0;0;["));
    expect(await read(chart(plot))).toContain("1|4.4|2");
  });
});
