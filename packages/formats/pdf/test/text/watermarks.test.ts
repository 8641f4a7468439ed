import { degrees, grayscale } from "pdf-lib";
import { expect, test } from "vitest";
import { buildPdf, chunksOf, documentOf, HEIGHT, outlineOf, type Pen, PROSE } from "../fixtures/build-pdf.js";

const slant = ({ page }: Pen, text: string, x: number, y: number, size: number, angle: number) =>
  page.drawText(text, { x, y: HEIGHT - y, size, rotate: degrees(angle) });
const prose = ({ text }: Pen) => text(PROSE, 200, 400);
const PARAGRAPH = `paragraph: ${PROSE.join(" ")}`;

test.each([30, 45, 60, -45, 135])(
  "a watermark at %d degrees is whole, and apart from the text",
  async (angle) => {
    const draw = (pen: Pen) => [prose(pen), slant(pen, "NOT VALID", 260, 440, 48, angle)];
    expect(await outlineOf(draw)).toEqual(["pageHeader: NOT VALID", PARAGRAPH]);
  },
);

test("small lettering across the text is a watermark", async () => {
  const draw = (pen: Pen) => [prose(pen), slant(pen, "Review copy", 260, 430, 12, 25)];
  expect(await outlineOf(draw)).toEqual(["pageHeader: Review copy", PARAGRAPH]);
});

test("a tiled watermark is kept once, though it outweighs the text and the edge cuts it", async () => {
  const draw = (pen: Pen) => {
    prose(pen);
    for (const x of [60, 320, 580]) for (const y of [150, 350, 750]) slant(pen, "Copy for Ada", x, y, 11, 60);
  };
  expect(await outlineOf(draw)).toEqual(["pageHeader: Copy for Ada", PARAGRAPH]);
});

test("a watermark leaves the chunks only where it repeats, and stays in the document", async () => {
  const marked = (word: string) => (pen: Pen) => [prose(pen), slant(pen, word, 200, 500, 60, 45)];
  const bytes = await buildPdf([marked("DRAFT"), marked("DRAFT"), marked("VOID")]);
  const text = (await chunksOf(bytes)).map((chunk) => chunk.text).join("\n");
  expect(text).toContain("VOID");
  expect(text).not.toContain("DRAFT");
  expect((await documentOf(bytes)).blocks).toContainEqual(expect.objectContaining({ content: "DRAFT" }));
});

test("slanted heads stay over their columns", async () => {
  const draw = (pen: Pen) => {
    pen.text(["Name", "Ann", "Bob", "Cy"], 50, 200);
    for (const [at, head] of ["Spot welding", "Painting", "Joinery"].entries()) {
      slant(pen, head, 125 + at * 45, 198, 10, 45);
      pen.text([`1${at}`, `2${at}`, `3${at}`], 120 + at * 45, 212);
    }
    for (const x of [45, 110, 155, 200, 260]) pen.rule(x, 145, x, 239);
    for (const y of [145, 203, 215, 227, 239]) pen.rule(45, y, 260, y);
  };
  const [chunk] = await chunksOf(await buildPdf([draw]));
  expect(chunk?.text).toMatch(/Name.*Spot welding.*Painting.*Joinery.*\n(?:.*\n)?.*Ann.*10.*11.*12/);
});

test("the text layer of a crooked scan is no watermark", async () => {
  const line = "The boilers were serviced in the spring and their burners were tuned";
  expect(await outlineOf((pen) => slant(pen, line, 50, 400, 12, 2))).toEqual([`paragraph: ${line}`]);
});

test("a slanted label is kept beside a table of figures", async () => {
  const draw = (pen: Pen) => {
    pen.text(["Item", "Seeds", "Tools", "Rent"], 50, 200);
    pen.text(["2031", "1,200", "3,400", "5,600"], 200, 200);
    pen.text(["2030", "1,100", "3,300", "5,500"], 300, 200);
    slant(pen, "January", 100, 600, 10, 30);
  };
  expect(await outlineOf(draw)).toContain("paragraph: January");
});

test("large pale lettering that is level is a watermark only over other text", async () => {
  const pale = (y: number) => (pen: Pen) => [
    prose(pen),
    pen.page.drawText("DRAFT", { x: 210, y: HEIGHT - y, size: 60, color: grayscale(0.8) }),
  ];
  expect(await outlineOf(pale(430))).toEqual(["pageHeader: DRAFT", PARAGRAPH]);
  expect((await outlineOf(pale(300)))[0]).toBe("h1: DRAFT");
});
