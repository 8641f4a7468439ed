import { expect, test } from "vitest";
import { buildPdf, chunksOf, engine, type Pen } from "../fixtures/build-pdf.js";
import { addContent, addFont } from "../fixtures/raw-content.js";

/** Draws each glyph once, in a Type 3 font that gives them these names and the codes from 1 on. */
function drawNamed({ page }: Pen, names: string[], y: number, widthOf = (_: number) => 500): void {
  const { context } = page.doc;
  const Widths = names.map((_, at) => widthOf(at));
  const shapes = Widths.map((width) =>
    context.register(context.stream(`${width} 0 0 0 250 700 d1 0 0 250 700 re f`)),
  );
  addFont(page, `Drawn${y}`, {
    Subtype: "Type3",
    FontBBox: [0, 0, 250, 700],
    FontMatrix: [0.001, 0, 0, 0.001, 0, 0],
    CharProcs: Object.fromEntries(names.map((name, at) => [name, shapes[at]])),
    Encoding: context.register(context.obj({ Differences: [1, ...names] })),
    FirstChar: 1,
    LastChar: names.length,
    Widths,
  });
  const codes = names.map((_, at) => (at + 1).toString(16).padStart(2, "0")).join("");
  addContent(page, `BT /Drawn${y} 10 Tf 50 ${y} Td <${codes}> Tj ET`);
}
const read = async (draw: (pen: Pen) => unknown) => chunksOf(await buildPdf([draw]));

test("a Type 3 font with no character map is read by the names of its glyphs", async () => {
  const names = [
    "C",
    "a",
    "f",
    "eacute",
    "space",
    "uni20AC",
    "four",
    "period",
    "five",
    "zero",
    "exclam",
    "A",
    "B",
    "D",
  ];
  expect(await read((pen) => drawNamed(pen, names, 400))).toMatchObject([
    { text: "Café €4.50!ABD", warnings: [] },
  ]);
});

test("a letter that has the code of a space is a letter", async () => {
  const letters = "abcdefghijklmnopqrstuvwxyzABCDEFGH";
  expect(await read((pen) => drawNamed(pen, [...letters], 400))).toMatchObject([{ text: letters }]);
});

test("two such fonts with the same codes are told apart", async () => {
  const draw = (pen: Pen) => {
    drawNamed(pen, [..."Wind"], 400, (at) => (at === 0 ? 900 : 400));
    drawNamed(pen, [..."Loam"], 300, (at) => (at === 3 ? 900 : 400));
  };
  expect(await read(draw)).toMatchObject([{ text: "Wind\n\nLoam" }]);
});

test.runIf(engine === "pdfium")("names that only number the glyphs are not believed", async () => {
  expect(await read((pen) => drawNamed(pen, ["Y", "Z", "AA", "AB", "AC"], 400))).toMatchObject([
    { kind: "warning", warnings: [{ code: "undecodable_text" }] },
  ]);
});
