import { StandardFonts } from "pdf-lib";
import { expect, test } from "vitest";
import { buildPdf, chunksOf, HEIGHT, type Pen, PROSE } from "../fixtures/build-pdf.js";

/** Writes a line in one stroke, and gives the left and right edges of its part between bars. */
async function write(pen: Pen, marked: string, x: number, y: number, size = 10): Promise<[number, number]> {
  const font = await pen.page.doc.embedFont(StandardFonts.Helvetica);
  const [before = "", part = ""] = marked.split("|");
  const widthOf = (text: string) =>
    [...text].reduce((sum, char) => sum + font.widthOfTextAtSize(char, size), 0);
  pen.text(marked.replaceAll("|", ""), x, y, { size });
  return [x + widthOf(before), x + widthOf(before + part)];
}

/** Draws lines over the part between bars, these many ems above the baseline. */
async function strike(pen: Pen, marked: string, x: number, y: number, heights = [0.3], size = 10) {
  const [left, right] = await write(pen, marked, x, y, size);
  for (const height of heights) pen.rule(left, y - height * size, right, y - height * size);
}

async function chunkOf(draw: (pen: Pen) => unknown) {
  const [chunk] = await chunksOf(await buildPdf([draw]));
  return chunk;
}

test.each([
  ["Pay in |sixty| thirty days.", [0.3], "Pay in ~~sixty~~ thirty days."],
  ["Pay in |sixty| thirty days.", [0.2, 0.38], "Pay in ~~sixty~~ thirty days."],
  ["Pay in |fifty|thirty days.", [0.3], "Pay in ~~fifty~~thirty days."],
  ["The rate is |5%|7%.", [0.3], "The rate is ~~5%~~ 7%."],
  ["Pay in |thirty| days.", [-0.1], "Pay in thirty days."],
  ["Pay in |thirty| days.", [0.8], "Pay in thirty days."],
])("%j with lines at %j reads as %j", async (marked, heights, expected) => {
  expect(await chunkOf((pen) => strike(pen, marked, 50, 300, heights))).toMatchObject({
    markdown: expected,
    text: expected,
  });
});

test("a rule that runs behind text and far past it strikes nothing", async () => {
  const chunk = await chunkOf(({ text, rule }) => [
    text("Target for the year", 50, 300),
    rule(50, 297, 400, 297),
  ]);
  expect(chunk?.text).toBe("Target for the year");
});

test("a StrikeOut annotation strikes the words in its quadrilaterals", async () => {
  const chunk = await chunkOf(async (pen) => {
    const [left, right] = await write(pen, "Pay in |sixty|thirty days.", 50, 300);
    const [top, bottom] = [HEIGHT - 291, HEIGHT - 303];
    const QuadPoints = [left, top, right, top, left, bottom, right, bottom];
    const { context } = pen.page.doc;
    const annotation = { Type: "Annot", Subtype: "StrikeOut", Rect: [40, bottom, 300, top], QuadPoints };
    pen.page.node.addAnnot(context.register(context.obj(annotation)));
  });
  expect(chunk?.text).toBe("Pay in ~~sixty~~thirty days.");
});

test("struck words are marked in headings, heading paths and cells", async () => {
  const chunk = await chunkOf(async (pen) => {
    await strike(pen, "Fees |and costs| of storage", 50, 200, [0.3], 18);
    pen.text(PROSE, 50, 230);
    for (const y of [300, 320, 340]) pen.rule(50, y, 250, y);
    for (const x of [50, 150, 250]) pen.rule(x, 300, x, 340);
    pen.text("Item", 55, 314, { bold: true });
    pen.text("Fee", 155, 314, { bold: true });
    pen.text("Storage", 55, 334);
    await strike(pen, "|400| 550", 155, 334);
  });
  expect(chunk?.location.headingPath).toEqual(["Fees ~~and costs~~ of storage"]);
  expect(chunk?.text).toMatch(/^Fees ~~and costs~~ of storage\n.*Storage\t~~400~~ 550$/s);
  expect(chunk?.tables[0]?.rows).toEqual([["Storage", "~~400~~ 550"]]);
});
