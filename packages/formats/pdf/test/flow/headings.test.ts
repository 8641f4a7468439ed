import { degrees, rgb } from "pdf-lib";
import { expect, test } from "vitest";
import { buildPdf, documentOf, outlineOf, type Pen, PROSE } from "../fixtures/build-pdf.js";

const LONG_LINES = PROSE.map((line) => `${line} ${line}`);
const headingsOf = async (...pages: ((pen: Pen) => unknown)[]) =>
  (await outlineOf(...pages)).filter((block) => /^h\d/.test(block));
const section = ({ text }: Pen, title: string, y: number, size = 12) => {
  text(title, 50, y, { size, bold: true });
  text(PROSE, 50, y + 20);
};

test("an affiliation is no heading, and an abstract is no parent", async () => {
  const headings = await headingsOf((pen) => {
    pen.text("Tuning boilers", 50, 120, { size: 20 });
    pen.text("Facilities Institute", 50, 150, { size: 13 });
    section(pen, "Abstract", 200, 14);
    section(pen, "Method", 300);
  });
  expect(headings).toEqual(["h1: Tuning boilers", "h2: Abstract", "h2: Method"]);
});

test("a paper's title is a heading on a turned page too", async () => {
  const draw = (pen) => {
    pen.text("Tuning boilers", 50, 120, { size: 20 });
    pen.text("Facilities Institute", 50, 150, { size: 13 });
    section(pen, "Abstract", 200, 14);
  };
  const turned = await buildPdf([draw], (document) => document.getPage(0).setRotation(degrees(90)));
  expect((await documentOf(turned)).markdown).toMatch(
    /^# Tuning boilers\n\nFacilities Institute\n\n## Abstract/,
  );
});

test("numbering outranks type, and a stray heading does not push later sections down", async () => {
  const headings = await headingsOf((pen) => {
    section(pen, "1 Heating", 150);
    section(pen, "1.1 Boilers", 230);
    section(pen, "Safety first", 310, 11);
    section(pen, "1.2 Pumps", 390, 10);
    section(pen, "2 Lighting", 470, 11);
  });
  expect(headings).toEqual([
    "h1: 1 Heating",
    "h2: 1.1 Boilers",
    "h3: Safety first",
    "h2: 1.2 Pumps",
    "h1: 2 Lighting",
  ]);
});

test("titles of one series have one level, whatever size they were fitted to", async () => {
  const headings = await headingsOf((pen) => {
    section(pen, "Appendix A: Costs", 150, 14);
    section(pen, "Appendix B: Meters and their readings", 250, 12);
  });
  expect(headings.map((heading) => heading.slice(0, 2))).toEqual(["h1", "h1"]);
});

test("a chapter's number stands over its title, whose lines are one heading", async () => {
  const headings = await headingsOf(({ text }) => {
    text("Chapter 2", 50, 130, { size: 16, bold: true });
    text("Heating the", 50, 180, { size: 22 });
    text("Main Building", 50, 222, { size: 22 });
    text(PROSE, 50, 260);
  });
  expect(headings).toEqual(["h1: Chapter 2", "h2: Heating the Main Building"]);
});

test("the lines of a table of contents are no headings", async () => {
  const headings = await headingsOf(({ text }) => {
    text("Contents", 50, 120, { size: 18 });
    for (const [at, title] of ["Preface", "Boilers", "Pumps", "Lamps", "Switches", "Meters"].entries()) {
      if (at === 3) text("Lighting and power", 50, 250, { size: 13, bold: true });
      text(`${title} .......... ${at + 3}`, 50, 160 + at * 36);
    }
  });
  expect(headings).toEqual(["h1: Contents"]);
});

test("a bold line in the margin heads the text beside it", async () => {
  const headings = await headingsOf(({ text }) => {
    text(["Servicing", "the", "Boilers"], 50, 200, { bold: true });
    text(LONG_LINES, 150, 200);
  });
  expect(headings).toEqual(["h1: Servicing the Boilers"]);
});

test("a prominent running head in two parts is no heading", async () => {
  const headings = await headingsOf((pen) => {
    pen.text("FACILITIES COLLEGE", 50, 40, { size: 13, bold: true });
    pen.text("HEAT101", 480, 40, { size: 13, bold: true });
    section(pen, "Boilers", 200);
  });
  expect(headings).toEqual(["h1: Boilers"]);
});

test("each slide's title is on the first level, even when shrunk to fit", async () => {
  const slide = (title: string, size: number) => (pen: Pen) => {
    pen.page.setSize(1000, 800);
    pen.text(title, 50, 170, { size });
    pen.text(PROSE, 50, 300, { size: 16 });
  };
  expect(await headingsOf(slide("Boilers", 36), slide("Meters and readings", 28))).toEqual([
    "h1: Boilers",
    "h1: Meters and readings",
  ]);
});

test("a line a little larger than the text and in another colour heads a list", async () => {
  const headings = await headingsOf(({ text, page }) => {
    text(PROSE, 50, 150);
    page.drawText("Next steps", { x: 50, y: 590, size: 11, color: rgb(0.2, 0.3, 0.6) });
    text(["• Tune", "• Check"], 50, 226);
  });
  expect(headings).toEqual(["h1: Next steps"]);
});

test("the date on a cover is no heading", async () => {
  const headings = await headingsOf(({ text }) => {
    text("Energy report", 50, 200, { size: 26 });
    text("June 2023", 50, 260, { size: 15 });
    text(PROSE, 50, 600);
  });
  expect(headings).toEqual(["h1: Energy report"]);
});

test("large labels side by side are no headings", async () => {
  const headings = await headingsOf(({ text }) => {
    text(LONG_LINES, 50, 150);
    text("Before", 100, 260, { size: 14 });
    text("After", 300, 260, { size: 14 });
    text(LONG_LINES, 50, 300);
  });
  expect(headings).toEqual([]);
});

test("bold capitals head a paragraph even when set smaller than it", async () => {
  expect(await headingsOf((pen) => section(pen, "SERVICING", 200, 8))).toEqual(["h1: SERVICING"]);
});
