import { describe, expect, it } from "vitest";
import { lines, read } from "../docx.js";
import { instance, item, list, numPr, p, pWith, row, style, styled, table, tag, val } from "../markup.js";

const CONTRACT = list(1, ["decimal", "%1."], ["decimal", "%1.%2"], ["lowerLetter", "(%3)"]);

/** The markers of items given as `numId:level`. */
async function markers(numbering: string, items: string): Promise<string> {
  const body = items.split(" ").map((each) => item(Number(each[0]), Number(each[2]), "Text"));
  const { blocks } = await read(body.join(""), { numbering });
  return blocks.map((block) => (block.type === "listItem" ? (block.marker ?? "-") : "none")).join(" ");
}

describe("numbering", () => {
  it("counts each level and restarts those below it", async () => {
    expect(await markers(CONTRACT, "1:0 1:1 1:2 1:2 1:1 1:2 1:0 1:1")).toBe("1. 1.1 (a) (b) 1.2 (a) 2. 2.1");
  });

  it("goes on counting after a paragraph, and inside a table", async () => {
    const body = item(1, 0, "One") + p("Aside") + table(row(item(1, 0, ""), "Two")) + item(1, 0, "Three");
    expect(await lines(body, { numbering: CONTRACT })).toEqual(["1. One", "Aside", "2.|Two", "3. Three"]);
  });

  it("begins at a level's start", async () => {
    expect(await markers(list(1, ["upperRoman", "Article %1", val("start", 4)]), "1:0 1:0")).toBe(
      "Article IV Article V",
    );
  });

  it("shares a count between instances, unless one overrides the start", async () => {
    const restart = tag('w:lvlOverride w:ilvl="0"', val("startOverride", 7));
    const numbering = CONTRACT + instance(2, 1) + instance(3, 1, restart);
    expect(await markers(numbering, "1:0 2:0 3:0 3:0 3:1")).toBe("1. 2. 7. 8. 8.1");
  });

  it("takes a level that an instance replaces", async () => {
    const level = tag(
      'w:lvl w:ilvl="0"',
      val("start", 1),
      val("numFmt", "upperLetter"),
      val("lvlText", "%1)"),
    );
    expect(await markers(CONTRACT + instance(2, 1, tag('w:lvlOverride w:ilvl="0"', level)), "2:0 2:0")).toBe(
      "A) B)",
    );
  });

  it("counts a skipped level as begun", async () => {
    expect(await markers(CONTRACT, "1:1 1:0 1:2 1:1")).toBe("1.1 2. (a) 2.2");
  });

  it("does not restart a level that says so", async () => {
    const numbering = list(1, ["upperLetter", "%1."], ["decimal", "%2.", val("lvlRestart", 0)]);
    expect(await markers(numbering, "1:0 1:1 1:0 1:1")).toBe("A. 1. B. 2.");
  });

  it("writes outer levels in digits for legal numbering", async () => {
    const numbering = list(1, ["upperRoman", "Article %1"], ["decimalZero", "Section %1.%2", "<w:isLgl/>"]);
    expect(await markers(numbering, "1:0 1:0 1:1")).toBe("Article I Article II Section 2.01");
  });

  it("gives bullets no marker, and a level without text no item", async () => {
    expect(await markers(list(1, ["bullet", "\uF0B7"], ["none", ""]), "1:0 1:1 0:0")).toBe("- none none");
  });

  it("numbers headings through their styles", async () => {
    const numbered = tag("w:pPr", tag("w:numPr", val("numId", 1)));
    const styles = style("H1", "heading 1", numbered) + style("H2", "heading 2", numbered);
    const numbering = list(
      1,
      ["decimal", "%1", val("pStyle", "H1")],
      ["decimal", "%1.%2", val("pStyle", "H2")],
    );
    const body =
      styled("H1", "Fees") + styled("H2", "Rates") + pWith(val("pStyle", "H1") + numPr(0, 0), "Annex");
    expect(await lines(body, { styles, numbering })).toEqual(["# 1 Fees", "## 1.1 Rates", "# Annex"]);
  });

  it("follows a link to a list style", async () => {
    const styles = style("Outline", "Outline", tag("w:pPr", numPr(1, 0)), "numbering");
    const numbering =
      CONTRACT + tag('w:abstractNum w:abstractNumId="2"', val("numStyleLink", "Outline")) + instance(2, 2);
    expect(await lines(item(2, 0, "A") + item(2, 1, "B"), { styles, numbering })).toEqual([
      "1. A",
      "  1.1 B",
    ]);
  });

  it("counts the hidden paragraphs with which Word sets a number, without showing them", async () => {
    const hidden = pWith(numPr(1, 0) + tag("w:rPr", "<w:vanish/>"));
    expect(await lines(hidden + hidden + item(1, 1, "Text"), { numbering: CONTRACT })).toEqual(["2.1 Text"]);
  });

  it("nests separate lists by their indents", async () => {
    const numbering = CONTRACT + list(2, ["bullet", "o", tag("w:pPr", '<w:ind w:left="1440"/>')]);
    const body = item(1, 0, "A") + item(2, 0, "B") + item(2, 0, "C") + item(1, 0, "D");
    expect(await lines(body, { numbering })).toEqual(["1. A", "  - B", "  - C", "2. D"]);
  });

  it("warns when it gives an unknown format in digits", async () => {
    const { markdown, warnings } = await read(item(1, 0, "Text"), {
      numbering: list(1, ["bahtText", "%1."]),
    });
    expect(markdown).toContain("1. Text");
    expect(warnings).toMatchObject([
      { code: "unsupported_content", message: expect.stringContaining("bahtText") },
    ]);
  });
});
