import { describe, expect, it } from "vitest";
import { chunksOf, documentOf, markdownOf } from "./reading.js";

describe("tables", () => {
  it("have captions, spans and a line for each row", async () => {
    const page =
      "<table><caption>Rates</caption>\n<tr><th>Zone<th colspan=2>Price\n<tr><td rowspan=2>EU<td>1<td>a|b\n<tr><td>3<td>4</table>";
    expect(await markdownOf(page)).toBe(
      "Rates\n\n| Zone | Price | Price |\n| --- | --- | --- |\n| EU | 1 | a\\|b |\n| EU | 3 | 4 |",
    );
    expect((await documentOf(page)).blocks[1]).toMatchObject({
      title: "Rates",
      rows: [{ location: { startLine: 3 } }, { location: { startLine: 4 } }],
    });
  });

  it("lose spacer columns, and join signs to their figures", async () => {
    const page =
      "<table><tr><th>Item<td><th colspan=2>2024<td><tr><td>Loss<td><td>$<td>(5<td>)<tr><td>Gain<td><td><td>7<td></table>";
    expect(await markdownOf(page)).toBe("| Item | 2024 |\n| --- | --- |\n| Loss | $(5) |\n| Gain | 7 |");
  });

  it("take an unmarked first row as the header when its corner is empty", async () => {
    expect(await markdownOf("<table><tr><td><td>Q1<td>Q2<tr><td>EU<td>1<td>2</table>")).toBe(
      "| | Q1 | Q2 |\n| --- | --- | --- |\n| EU | 1 | 2 |",
    );
  });

  it("keep a column of signs that has its own header", async () => {
    expect(await markdownOf("<table><tr><th>Unit<th>Sum<tr><td>€<td>5</table>")).toContain("| € | 5 |");
  });

  it.each([
    ["a presentation role", "<table role=presentation><tr><td>a<td>b<tr><td>c<td>d</table>", "a b\n\nc d"],
    ["one column", "<table><tr><td>a<tr><td>b</table>", "a\n\nb"],
    ["headings in cells", "<table><tr><td>a<td><h1>T</h1>b<tr><td>c<td>d</table>", "a\n\n# T\n\nb\n\nc d"],
    [
      "a table inside",
      "<table><tr><td>a<td><table><tr><th>x<th>y<tr><td>1<td>2</table><tr><td>b</table>",
      "a\n\n| x | y |\n| --- | --- |\n| 1 | 2 |\n\nb",
    ],
  ])("become blocks when %s shows them to be layout", async (_, page, markdown) => {
    expect(await markdownOf(page)).toBe(markdown);
  });

  it("keep their header and every row over many batches", async () => {
    const rows = Array.from({ length: 4500 }, (_, at) => `<tr><td>r${at}<td>${at}\n`).join("");
    const chunks = await chunksOf(`<table><tr><th>Name<th>N\n${rows}</table>`);
    expect(chunks.every((chunk) => chunk.markdown.startsWith("| Name | N |"))).toBe(true);
    expect(chunks.flatMap((chunk) => chunk.markdown.match(/\| r\d+/g) ?? [])).toHaveLength(4500);
    expect(chunks.at(-1)?.location.endLine).toBe(4501);
  });
});
