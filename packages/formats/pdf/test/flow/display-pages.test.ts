import { expect, test } from "vitest";
import { HEIGHT, MORE_PROSE, outlineOf, type Pen, PROSE } from "../fixtures/build-pdf.js";

const headingsOf = async (draw: (pen: Pen) => unknown) =>
  (await outlineOf(draw)).filter((block) => /^h\d/.test(block)).map((block) => block.slice(4));

test("a chapter's number is part of the title beneath it", async () => {
  const headings = await headingsOf(({ text }) => {
    text("4", 50, 130, { size: 26, bold: true });
    text("Heat pumps", 50, 160, { size: 17, bold: true });
    text(PROSE, 50, 200);
  });
  expect(headings).toEqual(["4 Heat pumps"]);
});

test("a small line that introduces the page's title is no heading", async () => {
  const headings = await headingsOf(({ text }) => {
    text("Estate review", 50, 120, { size: 13 });
    text("Where the gas goes", 50, 148, { size: 22, bold: true });
    text(PROSE, 50, 200);
  });
  expect(headings).toEqual(["Where the gas goes"]);
});

test("a large statement that is all there is under a heading is its text", async () => {
  const headings = await headingsOf(({ text }) => {
    text("Energy plan for the whole of the estate", 50, 120, { size: 26 });
    text("Our aim", 50, 250, { size: 13, bold: true });
    text("Half the gas", 50, 280, { size: 18 });
    text("Our means", 300, 250, { size: 13, bold: true });
    text("Better controls", 300, 280, { size: 18 });
    text(PROSE, 300, 310);
  });
  expect(headings).toEqual(["Energy plan for the whole of the estate", "Our aim", "Our means"]);
});

test("small print is no heading, though the notes are smaller still", async () => {
  const headings = await headingsOf(({ text }) => {
    text("Gas by site", 50, 120, { size: 14 });
    text("Metered sites", 50, 300, { size: 6 });
    text([...PROSE, ...MORE_PROSE], 50, 330, { size: 5 });
  });
  expect(headings).toEqual(["Gas by site"]);
});

test.each([
  ["Costs and Savings", 240, ["Costs and Savings"]],
  ["Costs and Savings", 70, ["Costs and Savings"]],
  ["Costs were lower", 240, []],
])("in the body's type, %j at %i over a paragraph gives the headings %j", async (line, y, expected) => {
  const headings = await headingsOf(({ text }) => {
    if (y > 200) text(MORE_PROSE, 50, 170);
    text(line, 50, y);
    text(PROSE, 50, y + 24);
  });
  expect(headings).toEqual(expected);
});

test("a lead-in does not take the title of the next panel for its value", async () => {
  const outline = await outlineOf(({ text }) => {
    text("At the depot:", 50, 200, { bold: true });
    text(PROSE, 50, 220);
    text("SAVINGS", 330, 205, { size: 25, bold: true });
    text(MORE_PROSE, 330, 240);
  });
  expect(outline.filter((block) => block.includes("SAVINGS"))).toEqual(["h1: SAVINGS"]);
});

test.each([
  ["items", ["Read the meters every month", "Tune the burners in spring"], "listItem"],
  ["the keys of a chart", ["Gas", "Power"], "paragraph"],
])("dots that are drawn before %s", async (_, lines, type) => {
  const outline = await outlineOf(({ text, page }) => {
    for (const [at, line] of lines.entries()) {
      page.drawCircle({ x: 52, y: HEIGHT - 197 - at * 30, size: 1.5 });
      text(line, 62, 200 + at * 30);
    }
  });
  expect(outline).toEqual(lines.map((line) => `${type}: ${line}`));
});
