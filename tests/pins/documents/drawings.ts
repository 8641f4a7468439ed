// Charts, diagrams, equations and metafiles, which Word, Excel and PowerPoint store alike.
import { tag } from "../../../packages/formats/word/test/markup.js";

const text = (words: string) => tag("a:p", tag("a:r", tag("a:t", words)));
const points = (...values: unknown[]) =>
  values.map((value, at) => tag(`c:pt idx="${at}"`, tag("c:v", `${value}`))).join("");
const labels = (role: string, ...values: string[]) =>
  tag(`c:${role}`, tag("c:strRef", tag("c:strCache", points(...values))));
const numbers = (role: string, format: string, ...values: unknown[]) =>
  tag(`c:${role}`, tag("c:numRef", tag("c:numCache", tag("c:formatCode", format), points(...values))));
const title = (words: string) => tag("c:title", tag("c:tx", tag("c:rich", text(words))));

export const CHART = tag(
  "c:chartSpace",
  tag(
    "c:chart",
    title("Sales"),
    tag(
      "c:plotArea",
      tag(
        "c:barChart",
        tag("c:ser", '<c:order val="1"/>', labels("tx", "South"), numbers("val", "0.0%", 0.075, "#N/A")),
        tag(
          "c:ser",
          '<c:order val="0"/>',
          labels("tx", "North"),
          labels("cat", "Q1", "Q2"),
          numbers("val", "#,##0", 1200, 3400),
        ),
        '<c:axId val="1"/><c:axId val="2"/>',
      ),
      tag(
        "c:scatterChart",
        tag(
          "c:ser",
          labels("tx", "Load"),
          numbers("xVal", "General", 1, 2),
          numbers("yVal", "General", 0.5, 8),
        ),
      ),
      tag("c:pieChart", tag("c:ser", labels("tx", "Share"), numbers("val", "0%", 0.25, 0.5, 0.25))),
      tag("c:catAx", '<c:axId val="1"/>', title("Quarter")),
      tag("c:valAx", '<c:axId val="2"/>', title("Units")),
    ),
  ),
);

const level = (...values: unknown[]) =>
  tag("cx:lvl", ...values.map((value, at) => tag(`cx:pt idx="${at}"`, `${value}`)));

/** A chart of the kinds that Office 2016 added. */
export const WATERFALL = tag(
  "cx:chartSpace",
  tag(
    "cx:chartData",
    tag(
      'cx:data id="0"',
      tag('cx:strDim type="cat"', level("Start", "Rent")),
      tag('cx:numDim type="val"', level(90, -12)),
    ),
  ),
  tag(
    "cx:chart",
    tag("cx:title", tag("cx:tx", tag("cx:rich", text("Cash")))),
    tag(
      "cx:plotArea",
      tag(
        "cx:plotAreaRegion",
        tag("cx:series", tag("cx:tx", tag("cx:txData", tag("cx:v", "Flow"))), '<cx:dataId val="0"/>'),
      ),
    ),
  ),
);

export const DIAGRAM = tag(
  "dgm:dataModel",
  tag(
    "dgm:ptLst",
    '<dgm:pt modelId="root" type="doc"/>',
    ...["Scope", "Build", "Plan"].map((id) => tag(`dgm:pt modelId="${id}"`, tag("dgm:t", text(id)))),
  ),
  tag(
    "dgm:cxnLst",
    '<dgm:cxn srcId="root" destId="Build" srcOrd="1"/><dgm:cxn srcId="root" destId="Plan" srcOrd="0"/>',
    '<dgm:cxn srcId="Plan" destId="Scope" srcOrd="0"/>',
  ),
);

const run = (symbols: string) => tag("m:r", tag("m:t", symbols));
const construct = (name: string, parts: Record<string, string>) =>
  tag(`m:${name}`, ...Object.entries(parts).map(([part, symbols]) => tag(`m:${part}`, run(symbols))));

export const EQUATION = tag(
  "m:oMath",
  run("x≥α±"),
  construct("f", { num: "a", den: "b" }),
  construct("rad", { deg: "3", e: "y" }),
  construct("sSubSup", { e: "z", sub: "i", sup: "2" }),
  construct("sPre", { sub: "6", sup: "14", e: "C" }),
  construct("nary", { sub: "0", sup: "∞", e: "t" }),
  construct("func", { fName: "sin", e: "θ" }),
  construct("limLow", { e: "lim", lim: "n→0" }),
  ...["d", "acc", "bar", "groupChr", "borderBox", "phant", "eqArr"].map((name) =>
    construct(name, { e: "k" }),
  ),
  tag("m:m", construct("mr", { e: "1" }), construct("mr", { e: "0" })),
);

/** A Windows metafile whose one record, TextOut, draws "Rent". */
export const WMF = new Uint8Array(
  Uint16Array.of(1, 9, 0, 0, 0, 0, 0, 0, 0, 8, 0, 0x521, 4, 0x6552, 0x746e, 5, 10).buffer,
);

const longs = (...values: number[]) => Buffer.from(Int32Array.from(values).buffer);
const emfText = (letters: string, x: number, y: number) =>
  Buffer.concat([
    longs(84, 100),
    Buffer.alloc(28),
    longs(x, y, 4, 76, 0),
    Buffer.alloc(16),
    longs(84),
    Buffer.from(letters, "utf16le"),
    longs(10, 10, 10, 10),
  ]);

/** An enhanced metafile that draws two lines. */
export const EMF = Buffer.concat([
  longs(1, 44),
  Buffer.alloc(32),
  Buffer.from(" EMF"),
  emfText("Reve", 10, 5),
  emfText("nues", 50, 5),
  emfText("1200", 200, 5),
  emfText("Cost", 10, 25),
]);
