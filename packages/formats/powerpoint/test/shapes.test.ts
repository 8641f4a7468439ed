import type { Handler } from "@citable/core";
import { describe, expect, it } from "vitest";
import {
  chunksOf,
  type DeckSpec,
  documentOf,
  type Frame,
  graphic,
  type Link,
  markdownOf,
  paragraph,
  position,
  relationships,
  shape,
  title,
} from "./deck.js";

const picture = (description: string, source = 'r:embed="image"') =>
  `<p:pic><p:nvPicPr><p:cNvPr id="4" name="Picture" descr="${description}"/></p:nvPicPr><p:blipFill><a:blip ${source}/></p:blipFill></p:pic>`;
const alternatives = (choice: string, fallback: string) =>
  `<mc:AlternateContent><mc:Choice>${choice}</mc:Choice><mc:Fallback>${fallback}</mc:Fallback></mc:AlternateContent>`;
const slideWith = (shapes: string, links: Link[], parts: DeckSpec["parts"] = {}): DeckSpec => ({
  slides: [{ shapes, links }],
  parts,
});
const warning = (code: string, message: RegExp) => ({ code, message: expect.stringMatching(message) });

describe("text", () => {
  it("inherits bullets from the master and numbers from the layout, in placeholders only", async () => {
    const styles = `<p:bodyStyle><a:lvl1pPr><a:buChar char="•"/></a:lvl1pPr><a:lvl2pPr><a:buChar char="–"/></a:lvl2pPr></p:bodyStyle>`;
    const layout =
      shape("", { placeholder: 'idx="1"' }) +
      shape("", {
        placeholder: 'idx="2"',
        listStyle: '<a:lvl1pPr><a:buAutoNum type="arabicPeriod"/></a:lvl1pPr>',
      }) +
      shape("", { placeholder: 'type="subTitle" idx="3"', listStyle: "<a:lvl1pPr><a:buNone/></a:lvl1pPr>" });
    const shapes = [
      shape("subtitle", { placeholder: 'type="subTitle" idx="9"' }),
      shape(paragraph("a") + paragraph("b", '<a:pPr lvl="1"/>'), { placeholder: 'idx="1"' }),
      shape("box"),
      shape(paragraph("c") + paragraph("d"), { placeholder: 'idx="2"' }),
    ];
    expect(await markdownOf({ slides: [shapes.join("")], layout, styles })).toBe(
      "subtitle\n\n- a\n  - b\n\nbox\n\n1. c\n2. d",
    );
  });

  it("is read without its layout when that is damaged, with one warning", async () => {
    const { markdown, warnings } = await documentOf({
      slides: [shape("a"), shape("b")],
      parts: { "ppt/layout.xml": "<" },
    });
    expect(markdown).toBe("a\n\nb\n");
    expect(warnings).toMatchObject([warning("damaged_part", /layout/)]);
  });

  it("stays text, clean and composed", async () => {
    const [chunk] = await chunksOf({ slides: [shape("# e\u0301_x0000_ &lt;script&gt;")] });
    expect(chunk?.text).toBe("# é <script>");
    expect(chunk?.markdown).toMatch(/^\\# é (\\<|&lt;)script/);
  });

  it("keeps the links of runs and of whole shapes, but not anchors that lead nowhere", async () => {
    const run = (id: string) =>
      `<a:p><a:r><a:rPr><a:hlinkClick r:id="${id}"/></a:rPr><a:t>${id}</a:t></a:r></a:p>`;
    const button = shape("button").replace('name="Shape" />', '><a:hlinkClick r:id="web"/></p:cNvPr>');
    const links: Link[] = [
      ["web", "hyperlink", "https://example.com/"],
      ["anchor", "hyperlink", "#_ftn1"],
    ];
    expect(await markdownOf(slideWith(shape(run("web") + run("anchor")) + button, links))).toBe(
      "[web](https://example.com/)\n\nanchor\n\n[button](https://example.com/)",
    );
  });

  it("gives an equation as LaTeX, and not its fallback", async () => {
    const run = (text: string) => `<m:r><m:t>${text}</m:t></m:r>`;
    const math = `<a:p><a14:m><m:oMath><m:f><m:num>${run("a")}</m:num><m:den>${run("b")}</m:den></m:f></m:oMath></a14:m></a:p>`;
    expect(await markdownOf({ slides: [alternatives(shape(math), shape("a/b"))] })).toBe("$\\frac{a}{b}$");
  });

  it("comes from elements of unknown kinds too", async () => {
    const shapes = `<x:callout><x:body>${paragraph("one")}</x:body></x:callout>${graphic("<x:note>two</x:note>")}`;
    expect((await markdownOf({ slides: [shapes] })).split("\n\n").sort()).toEqual(["one", "two"]);
  });

  it.each([
    ["an unknown object", graphic("<x:model/>"), /x:model/],
    ["handwriting", '<p:contentPart r:id="ink"/>', /handwriting/],
  ])("is reported missing for %s", async (_, shapes, message) => {
    const [chunk] = await chunksOf({ slides: [title("Sketch") + shapes] });
    expect(chunk?.warnings).toMatchObject([warning("unsupported_content", message)]);
  });
});

describe("a picture", () => {
  const links: Link[] = [["image", "image", "../media/a.png"]];
  const parts = { "ppt/media/a.png": Uint8Array.of(1, 2, 3) };

  it("gives its alt text, and its bytes on request", async () => {
    const spec = slideWith(title("Site") + picture("The new depot"), links, parts);
    expect((await chunksOf(spec))[0]?.text).toBe("Site\n\nThe new depot");
    const [, image] = (await documentOf(spec, { includeImageBytes: true })).blocks;
    expect(image).toMatchObject({
      mediaType: "image/png",
      bytes: Buffer.of(1, 2, 3),
      location: { slide: 1 },
    });
  });

  it.each(["C:\\Clip art\\th (9).jpg", "photo (2).PNG", "https://example.com/p?id=4", "12"])(
    "is not described by %s",
    async (description) => {
      expect(await markdownOf(slideWith(title("Site") + picture(description), links, parts))).toBe("# Site");
    },
  );

  it("that is linked gives its address and no bytes", async () => {
    const spec = slideWith(picture("Map", 'r:link="far"'), [["far", "image", "https://example.com/map.png"]]);
    const [image] = (await documentOf(spec, { includeImageBytes: true })).blocks;
    expect(image).toMatchObject({ alt: "Map", src: "https://example.com/map.png" });
    expect(image).not.toHaveProperty("bytes");
  });

  it("under a bare title is reported when it is large and has no alt text", async () => {
    const framed = (description: string, ...at: Frame) => ({
      shapes:
        title("Site") +
        picture(description).replace("</p:pic>", `<p:spPr><a:xfrm>${position(at)}</a:xfrm></p:spPr></p:pic>`),
      links,
    });
    const slides = [
      framed("", 50, 100, 800, 400),
      framed("", 50, 100, 80, 40),
      framed("A map", 50, 100, 800, 400),
    ];
    const chunks = await chunksOf({ slides, parts });
    expect(chunks.map(({ warnings }) => warnings?.[0]?.code)).toEqual(["scanned_page", undefined, undefined]);
  });

  it("alone on its slide is reported by the slide's number, and so is an empty slide", async () => {
    const slides = [title("One"), { shapes: picture(""), links }, { shapes: picture("A graph"), links }, ""];
    expect(await chunksOf({ slides, parts })).toMatchObject([
      { text: "One" },
      { kind: "warning", location: { slide: 2 }, warnings: [warning("scanned_page", /Slide 2/)] },
      { text: "A graph", warnings: [warning("scanned_page", /Slide 3/)] },
      { kind: "warning", location: { slide: 4 }, warnings: [warning("empty_page", /Slide 4/)] },
    ]);
  });
});

describe("a figure", () => {
  const chart = graphic('<c:chart r:id="chart"/>', 'descr="Sales fell"');
  const link: Link = ["chart", "chart", "../chart.xml"];

  it("that is a chart gives its description and its data, with #N/A", async () => {
    const points = (...values: string[]) =>
      values.map((value, index) => `<c:pt idx="${index}"><c:v>${value}</c:v></c:pt>`).join("");
    const xml = `<c:chartSpace><c:chart><c:plotArea><c:lineChart><c:ser><c:tx><c:v>Share</c:v></c:tx><c:cat><c:strLit>${points("Q1", "Q2")}</c:strLit></c:cat>
      <c:val><c:numLit><c:formatCode>0.0%</c:formatCode>${points("0.075", "#N/A")}</c:numLit></c:val></c:ser></c:lineChart></c:plotArea></c:chart></c:chartSpace>`;
    const [chunk] = await chunksOf(slideWith(chart, [link], { "ppt/chart.xml": xml }));
    expect(chunk?.text).toMatch(/^Sales fell/);
    expect(chunk?.tables?.[0]?.rows).toEqual([
      ["Q1", "7.5%"],
      ["Q2", "#N/A"],
    ]);
  });

  it.each([
    ["is malformed", [link], { "ppt/chart.xml": "<c:chartSpace>" }],
    ["is missing", [link], {}],
    ["has no relationship", [], {}],
  ])("that %s costs only itself", async (_, links, parts) => {
    expect(await chunksOf(slideWith(title("Sales") + chart + shape("Kept"), links, parts))).toMatchObject([
      { text: expect.stringContaining("Kept"), warnings: [warning("damaged_part", /a chart on slide 1/)] },
    ]);
  });

  it("that is SmartArt gives a list", async () => {
    const node = (id: string) => `<dgm:pt modelId="${id}"><dgm:t>${paragraph(id)}</dgm:t></dgm:pt>`;
    const xml = `<dgm:dataModel><dgm:ptLst>${node("Plan")}${node("Scope")}</dgm:ptLst><dgm:cxnLst><dgm:cxn srcId="Plan" destId="Scope"/></dgm:cxnLst></dgm:dataModel>`;
    const spec = slideWith(graphic('<dgm:relIds r:dm="data"/>'), [["data", "diagramData", "../d.xml"]], {
      "ppt/d.xml": xml,
    });
    expect(await markdownOf(spec)).toBe("- Plan\n  - Scope");
  });
});

describe("an embedded object", () => {
  const object = '<p:oleObj r:id="object" progId="Ledger.1" spid="s1"/>';
  const shapes = title("Costs") + graphic(alternatives(object, object));
  const stored = slideWith(shapes, [["object", "package", "../a.ledger"]], {
    "ppt/a.ledger": Uint8Array.of(0, 1, 2, 0, 255),
  });

  it("is read once by its own handler, as part of the slide", async () => {
    const ledger: Handler = {
      id: "ledger",
      kind: "ledger",
      extensions: [".ledger"],
      *read() {
        yield { type: "heading", level: 1, content: "Sheet", location: { sheet: "Sheet" } };
        yield {
          type: "table",
          rows: [{ cells: ["Rent", "900"], location: { sheet: "Sheet", a1Range: "A1:B1" } }],
        };
      },
    };
    const { blocks } = await documentOf(stored, {}, [ledger]);
    expect(blocks.map(({ type }) => type)).toEqual(["heading", "paragraph", "table"]);
    expect(blocks[2]?.location).toMatchObject({ slide: 1, headingPath: ["Costs"] });
    expect(blocks[2]?.location).not.toHaveProperty("sheet");
  });

  it.each([
    ["no handler reads it", stored],
    ["it is binary", slideWith(shapes, [["object", "oleObject", "../a.bin"]])],
    ["it links to another file", slideWith(shapes, [["object", "oleObject", "file:///reports/a.xlsx"]])],
  ])("is reported when %s", async (_, spec) => {
    expect(await chunksOf(spec)).toMatchObject([
      { text: "Costs", warnings: [warning("unsupported_content", /Ledger\.1.*slide 1/)] },
    ]);
  });

  it("that cannot be read gives the text of its preview", async () => {
    const header = [1, 9, 0, 0, 0, 0, 0, 0, 0];
    const textOut = (y: number) => [8, 0, 0x521, 4, 0x6552, 0x746e, y, 10];
    const parts = {
      "ppt/preview.wmf": new Uint8Array(Uint16Array.from([...header, ...textOut(5)]).buffer),
      "ppt/old.vml": '<xml><v:shape id="s1"><v:imagedata o:relid="preview"/></v:shape></xml>',
      "ppt/_rels/old.vml.rels": relationships([["preview", "image", "preview.wmf"]]),
    };
    const links: Link[] = [
      ["object", "oleObject", "../a.bin"],
      ["image", "image", "../preview.wmf"],
      ["vml", "vmlDrawing", "../old.vml"],
    ];
    const newer = graphic(alternatives(object, `<p:oleObj>${picture("")}</p:oleObj>`));
    for (const frame of [newer, graphic(object)])
      expect(await markdownOf(slideWith(frame, links, parts))).toBe("Rent");
  });
});
