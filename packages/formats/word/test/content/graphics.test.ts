import { describe, expect, it } from "vitest";
import { lines, read, root } from "../docx.js";
import { p, REPEATS, r, row, table, tag } from "../markup.js";

const drawing = (content: string, properties = "") =>
  tag(
    "w:drawing",
    tag(
      "wp:inline",
      `<wp:docPr id="1" name="Shape" ${properties}/>`,
      tag("a:graphic", tag("a:graphicData", content)),
    ),
  );
const picture = (properties: string, link = 'r:embed="logo"') =>
  r(drawing(tag("pic:pic", tag("pic:blipFill", `<a:blip ${link}/>`)), properties));
const vmlBox = (text: string) =>
  tag("w:pict", tag("v:shape", tag("v:textbox", tag("w:txbxContent", p(text)))));
const CHART = r(drawing('<c:chart r:id="chart"/>'));
const logo = { type: "image", target: "media/logo.png", content: Uint8Array.of(1, 2, 3) };

describe("a text box", () => {
  it("is read once, after the paragraph that anchors it", async () => {
    const modern = drawing(tag("wps:wsp", tag("wps:txbx", tag("w:txbxContent", p("Boxed")))));
    const both = tag(
      "mc:AlternateContent",
      tag('mc:Choice Requires="wps"', modern),
      tag("mc:Fallback", vmlBox("Boxed")),
    );
    expect(await lines(p("Before ", r(both), "after"))).toEqual(["Before after", "Boxed"]);
  });

  it("is read from VML, as WordArt is", async () => {
    const art = tag("w:pict", tag("v:shape", '<v:textpath string="Draft"/>'));
    expect(await lines(p(r(vmlBox("Old")), r(art)))).toEqual(["Old", "Draft"]);
  });
});

describe("a picture", () => {
  it("gives its alt text, in a cell too, unless that is only a file name", async () => {
    const body =
      p(picture('descr="Site plan"'), picture('descr="C:\\My pictures\\a.png"')) +
      table(row(REPEATS, "a", "b"), row("x", picture('title="Tick"')));
    expect(await lines(body, { related: { logo } })).toEqual(["[Site plan]", "[]", "H a|b / x|Tick"]);
  });

  it("gives its bytes on request only", async () => {
    const body = p(picture('descr="Logo"'));
    const [plain] = (await read(body, { related: { logo } })).blocks;
    const [full] = (await read(body, { related: { logo } }, { includeImageBytes: true })).blocks;
    expect(plain).not.toHaveProperty("bytes");
    expect(full).toMatchObject({ mediaType: "image/png", bytes: Buffer.of(1, 2, 3) });
  });

  it("that is linked gives its address", async () => {
    const related = { far: { type: "image", target: "https://example.invalid/a.png" } };
    const { blocks } = await read(
      p(picture('descr="Far"', 'r:link="far"')),
      { related },
      { includeImageBytes: true },
    );
    expect(blocks).toMatchObject([{ src: "https://example.invalid/a.png" }]);
    expect(blocks[0]).not.toHaveProperty("bytes");
  });
});

describe("a chart or diagram", () => {
  const cache = (kind: string, text: string) =>
    tag(`c:${kind}Ref`, tag(`c:${kind}Cache`, tag('c:pt idx="0"', tag("c:v", text))));
  const series = tag(
    "c:ser",
    tag("c:tx", cache("str", "Sales")),
    tag("c:cat", cache("str", "North")),
    tag("c:val", cache("num", "12")),
  );
  const chart = (content: string) => ({
    related: { chart: { type: "chart", target: "charts/chart1.xml", content } },
  });

  it("gives a chart's data as a table", async () => {
    const content = root("c:chartSpace", tag("c:chart", tag("c:plotArea", tag("c:barChart", series))));
    expect((await lines(p(CHART), chart(content))).at(-1)).toBe("H |Sales / North|12");
  });

  it("gives SmartArt as a list", async () => {
    const point = tag('dgm:pt modelId="1"', tag("dgm:t", tag("a:p", tag("a:r", tag("a:t", "Plan")))));
    const content = root(
      "dgm:dataModel",
      tag("dgm:ptLst", '<dgm:pt modelId="0" type="doc"/>', point) +
        tag("dgm:cxnLst", '<dgm:cxn modelId="2" srcId="0" destId="1" srcOrd="0"/>'),
    );
    const related = { data: { type: "diagramData", target: "diagrams/data1.xml", content } };
    expect(await lines(p(r(drawing('<dgm:relIds r:dm="data"/>'))), { related })).toEqual(["- Plan"]);
  });

  it.each([
    ["damaged", chart("<c:chartSpace><c:chart>")],
    ["missing", {}],
  ])("that is %s costs only itself and a warning", async (_, parts) => {
    const { markdown, warnings } = await read(p("Before") + p(CHART) + p("After"), parts);
    expect(markdown.trim()).toBe("Before\n\nAfter");
    expect(warnings).toMatchObject([{ code: "damaged_part", message: expect.stringContaining("chart") }]);
  });
});
