import { expect, test } from "vitest";
import { buildPdf, documentOf, outlineOf, type Pen } from "../fixtures/build-pdf.js";

const TEXT = [
  "The applicant asks the court to extend the time for its",
  "reply, because the survey could not be finished while",
  "the lower field was under water. The respondent has",
  "been told of this request and does not oppose it, and",
  "no hearing date has been fixed by the court, so that",
  "the extension will delay nothing at all. The surveyor",
  "expects to return to the site as soon as the ground is",
  "firm enough to carry her instruments, and will deliver",
  "a written report within one week of that visit to each",
  "of the parties.",
];
const WHOLE = `paragraph: ${TEXT.join(" ")}`;

function numbers({ text }: Pen, x: number, count: number, { step = 1, from = 1, pitch = 12, y = 200 } = {}) {
  for (let at = step - 1; at < count; at += step) text(String(from + at), x, y + at * pitch);
}
const markdownOf = async (...pages: ((pen: Pen) => unknown)[]) =>
  (await documentOf(await buildPdf(pages))).markdown;

test.each([
  ["every line on the left", 60, 1],
  ["every fifth on the left", 60, 5],
  ["every line on the right", 340, 1],
  ["every fifth on the right", 340, 5],
])("numbers at %s stay out of the text", async (_, x, step) => {
  expect(await outlineOf((pen) => [pen.text(TEXT, 80, 200), numbers(pen, x, 10, { step })])).toEqual([WHOLE]);
});

test("each of two columns may have its numbers", async () => {
  const blocks = await outlineOf((pen) => {
    pen.text(TEXT, 40, 200);
    pen.text(TEXT, 330, 200);
    numbers(pen, 20, 10);
    numbers(pen, 308, 10, { from: 11 });
  });
  expect(blocks).toEqual([WHOLE, WHOLE]);
});

test("the numbers of pleading paper go, though the text is not level with them", async () => {
  const markdown = await markdownOf((pen) => {
    numbers(pen, 40, 28, { pitch: 24, y: 70 });
    pen.text(["Jane Roe", "Attorney for the applicant"], 80, 100);
  });
  expect(markdown).toContain("Jane Roe");
  expect(markdown).not.toMatch(/\d/);
});

test("a last page with too little text to tell by is numbered as the page before", async () => {
  const blocks = await outlineOf(
    (pen) => [pen.text(TEXT, 80, 200), numbers(pen, 60, 10)],
    (pen) => [pen.text("Signed by the clerk.", 80, 200), numbers(pen, 60, 1, { from: 11 })],
  );
  expect(blocks).toEqual([WHOLE, "paragraph: Signed by the clerk."]);
});

test("numbered paragraphs, rows and contents entries keep their numbers", async () => {
  const paragraphs = await markdownOf((pen) => {
    numbers(pen, 60, 3, { pitch: 48 });
    for (const at of [0, 1, 2]) pen.text(TEXT.slice(at * 3, at * 3 + 3), 80, 200 + at * 48);
  });
  expect(paragraphs.match(/\d/g)).toEqual(["1", "2", "3"]);
  const names = ["Scope", "Terms of payment", "Delivery", "Liability", "Notices"];
  for (const x of [60, 300]) {
    const rows = await markdownOf((pen) => [pen.text(names, 80, 200), numbers(pen, x, 5)]);
    expect(rows.match(/\d/g)).toEqual([..."12345"]);
  }
});

test("numbers that count a title and short clauses alike go, and those of a list of such clauses stay", async () => {
  const clauses = [..."ABCDEFGH"].map((letter) => `Owner ${letter} shall trim the hedge.`);
  const bill = await markdownOf((pen) => {
    pen.text("The Hedge Act", 80, 186, { size: 13 });
    pen.text(clauses, 80, 200);
    numbers(pen, 60, 9, { y: 188 });
  });
  expect(bill).not.toMatch(/\d/);
  const list = await markdownOf((pen) => [pen.text(clauses, 80, 200), numbers(pen, 60, 8)]);
  expect(list.match(/\d/g)).toEqual([..."12345678"]);
});

test("numbered rows keep their numbers beside a column of running text", async () => {
  const markdown = await markdownOf((pen) => {
    pen.text(TEXT, 40, 200);
    numbers(pen, 320, 6);
    pen.text(["Scope", "Payment", "Delivery", "Liability", "Notices", "Law"], 340, 200);
  });
  expect(markdown.match(/\d/g)).toEqual([..."123456"]);
});

test("numbered clauses keep their numbers where a heading among them has none", async () => {
  const markdown = await markdownOf(({ text }) => {
    for (let at = 0; at < 10; at++) {
      const y = 200 + at * 14 + (at < 5 ? 0 : 24);
      text(String(at + 1), 60, y);
      text("The tenant keeps the yard clean.", 80, y);
    }
    text("Repairs", 80, 276, { size: 14, bold: true });
  });
  expect(markdown.match(/\d+/g)).toEqual(["1", "2", "3", "4", "5", "6", "7", "8", "9", "10"]);
});

test("a program keeps numbers that rise by ten from line to line", async () => {
  const program = [
    "FOR I = 1 TO 9",
    "X = SQR(I);",
    "PRINT TAB(I); X;",
    "IF X > 2 THEN GOTO 60;",
    "NEXT I;",
    "END;",
  ];
  const markdown = await markdownOf(({ page }) => {
    const font = page.doc.embedStandardFont("Courier");
    for (const [at, line] of program.entries())
      page.drawText(`${10 + at * 10}  ${line}`, { x: 60, y: 600 - at * 12, size: 10, font });
  });
  expect(markdown).toMatch(/60\W+END/);
});
