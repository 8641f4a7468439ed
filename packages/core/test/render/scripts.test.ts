import { describe, expect, it } from "vitest";
import { chunksOfBlocks } from "../../../../tests/support/reading.js";
import type { Span } from "../../src/index.js";
import { markedText } from "../../src/internal.js";

/** `{…}` is raised and `<…>` is lowered. */
const spans = (written: string): Span[] =>
  written.split(/({.*?}|<.*?>)/).map((part) => {
    const script = { "{": "super" as const, "<": "sub" as const }[part.charAt(0)];
    return script ? { text: part.slice(1, -1), script } : { text: part };
  });

describe("raised and lowered text", () => {
  it.each([
    ["10{6} cells", "10^6 cells"],
    ["10{−3}mol", "10^−3 mol"],
    ["$4,200{1}", "$4,200^1"],
    ["in 2019.{2} Then", "in 2019.^2 Then"],
    ["250{a}", "250^a"],
    ["2{n}{+1} ways", "2^(n+1) ways"],
    ["2{n−1}", "2^(n−1)"],
    ["25{0}C", "25°C"],
    ["1010<2>", "1010_2"],
    ["3{1}/<2> in", "3 1/2 in"],
    ["{1}2024 figures", "¹ 2024 figures"],
    ["4 200 {125}", "4 200 ¹²⁵"],
  ])("keeps a number's value: %s", (written, text) => expect(markedText(spans(written))).toBe(text));

  it.each([
    ["Revenue{1,2}", "Revenue^1,2"],
    ["Revenue{b}", "Revenue^b"],
    ["{3}Restated", "³ Restated"],
    ["as agreed.{12}", "as agreed.¹²"],
    ["Acme{TM}", "Acme™"],
  ])("leaves a word whole: %s", (written, text) => expect(markedText(spans(written))).toBe(text));

  it.each([
    ["H<2>O and SO<4>{2-}", "H₂O and SO₄²⁻"],
    ["40 km{2}, 9 m s{-1}", "40 km², 9 m s⁻¹"],
    ["{14}C", "¹⁴C"],
    ["HbA<1c>", "HbA1c"],
    ["1{st}, 22{ND}, n{th}, XIX{e}, 1{er}, M{me}", "1st, 22ND, nth, XIXe, 1er, Mme"],
    ["250{(1)} 90{[2]} 7{*} Acme{®}", "250(1) 90[2] 7* Acme®"],
    ["{Prices as of 2024}", "Prices as of 2024"],
  ])("stays as people type it: %s", (written, text) => expect(markedText(spans(written))).toBe(text));

  it("is apart in text, tables and heading paths, and keeps its tags in Markdown", async () => {
    const [chunk] = await chunksOfBlocks([
      { type: "heading", level: 1, content: spans("Doses of 10{6}") },
      {
        type: "table",
        header: [{ cells: ["Item", { content: spans("2024{1}") }] }],
        rows: [{ cells: ["Storage", { content: spans("250{3}") }] }],
      },
    ]);
    expect(chunk?.text).toBe("Doses of 10^6\n\nItem\t2024^1\nStorage\t250^3");
    expect(chunk?.location.headingPath).toEqual(["Doses of 10^6"]);
    expect(JSON.stringify(chunk?.tables)).toMatch(/2024\^1.*250\^3/);
    expect(chunk?.markdown).toContain("250<sup>3</sup>");
  });
});
