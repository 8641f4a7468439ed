import { describe, expect, it } from "vitest";
import { chunks, lines, read } from "../docx.js";
import { bold, cell, item, list, numPr, p, pWith, r, row, style, table, tag, val } from "../markup.js";

const control = (...content: string[]) =>
  tag("w:sdt", tag("w:sdtPr", val("alias", "Name")), tag("w:sdtContent", ...content));
const deleted = (text: string) => tag("w:del", r(tag("w:delText", text)));
const markDeleted = tag("w:rPr", "<w:del/>");

describe("runs", () => {
  it("keep their formatting, joined wherever Word split them", async () => {
    const styles = style("Em", "Emphasis", tag("w:rPr", "<w:i/>"), "character");
    const body = p(
      bold("Net "),
      bold("30"),
      " days, ",
      r("gross", val("rStyle", "Em")),
      r(" plain", val("b", 0)),
    );
    expect((await read(body, { styles })).markdown.trim()).toBe("**Net 30** days, *gross* plain");
  });

  it("give tabs, breaks and hyphens as text", async () => {
    const body = p(
      "a",
      r("<w:tab/>"),
      "b",
      r("<w:br/>"),
      "co",
      r("<w:softHyphen/>"),
      "op",
      r("<w:noBreakHyphen/>"),
      "x",
    );
    expect(await lines(body)).toEqual(["a\tb\ncoop-x"]);
  });

  it("give symbol fonts as Unicode", async () => {
    const symbol = (font: string, code: string) => r(`<w:sym w:font="${font}" w:char="${code}"/>`);
    const body = p(
      symbol("Symbol", "F0B3"),
      "5 ",
      r("m", '<w:rFonts w:ascii="Symbol"/>'),
      "g ",
      symbol("Wingdings", "F0FE"),
    );
    expect(await lines(body)).toEqual(["≥5 μg ☑"]);
  });

  it("warn of a symbol that has no character", async () => {
    const { markdown, warnings } = await read(p("Code", r('<w:sym w:font="Barcode" w:char="F041"/>')));
    expect(markdown.trim()).toBe("Code");
    expect(warnings).toMatchObject([
      { code: "undecodable_text", message: expect.stringContaining("Barcode") },
    ]);
  });

  it("give ruby after its base", async () => {
    expect(await lines(p(r(tag("w:ruby", tag("w:rt", r("かんじ")), tag("w:rubyBase", r("漢字"))))))).toEqual([
      "漢字(かんじ)",
    ]);
  });

  it("flag hidden text", async () => {
    const [chunk] = await chunks(p("Shown ", r("drafting note", "<w:vanish/>")));
    expect(chunk).toMatchObject({
      text: "Shown drafting note",
      location: { hidden: true },
      warnings: [{ code: "hidden_content" }],
    });
  });

  it("leave hidden text out on request, and say so", async () => {
    const [chunk] = await chunks(
      p("Shown ", r("drafting note", "<w:vanish/>")),
      {},
      { includeWordHidden: false },
    );
    expect(chunk).toMatchObject({
      text: "Shown",
      warnings: [{ message: "Text that Word hides was left out." }],
    });
  });

  it("join a drop cap to its paragraph", async () => {
    expect(await lines(pWith('<w:framePr w:dropCap="drop"/>', "O") + p("nce"))).toEqual(["Once"]);
  });

  it("link to addresses, not to bookmarks", async () => {
    const related = { site: { type: "hyperlink", target: "https://example.com/terms" } };
    const body = p(
      tag('w:hyperlink r:id="site" w:anchor="fees"', r("Terms")),
      " ",
      tag('w:hyperlink w:anchor="top"', r("Top")),
    );
    expect((await read(body, { related })).markdown.trim()).toBe(
      "[Terms](https://example.com/terms#fees) Top",
    );
  });

  it("give equations as LaTeX", async () => {
    const math = (text: string) => tag("m:oMath", tag("m:r", tag("m:t", text)));
    const { markdown } = await read(p("Let ", math("x≥α"), ".") + tag("m:oMathPara", math("y=1")));
    expect(markdown).toContain("Let $x\\geq\\alpha$.");
    expect(markdown).toMatch(/\$\$\s*y=1\s*\$\$/);
  });
});

describe("wrappers", () => {
  it("are transparent around blocks, rows, cells and runs", async () => {
    const inner = p(control(r("a")), tag("w:smartTag", tag("w:customXml", r("b"))));
    const body = control(inner, table(control(row(control(cell("", control(p("1")))), "2")), row("3", "4")));
    expect(await lines(body)).toEqual(["ab", "1|2 / 3|4"]);
  });

  it("that are unknown still give their text", async () => {
    const body =
      tag("w:novel", p("Block")) +
      p(tag("w:novel", r("Run ")), r(tag("w:novel", "text"))) +
      table(row(cell("", "1"), cell("", "2")), tag("w:novel", p("Stray")));
    expect(await lines(body)).toEqual(["Block", "Run text", "1|2", "Stray"]);
  });

  it("give the fallback of an extension that is not understood", async () => {
    const alternatives = tag(
      "mc:AlternateContent",
      tag('mc:Choice Requires="w16se"', "<w16se:symEx/>"),
      tag("mc:Fallback", tag("w:t", "😀")),
    );
    expect(await lines(p(r(alternatives)))).toEqual(["😀"]);
  });
});

describe("tracked changes", () => {
  it("keep insertions, drop deletions and give moved text once", async () => {
    const body =
      p("Pay in ", deleted("30"), tag("w:ins", r("60")), tag("w:moveFrom", r(" days"))) +
      p(tag("w:moveTo", r("days")));
    expect(await lines(body)).toEqual(["Pay in 60", "days"]);
  });

  it("give a deleted paragraph no number", async () => {
    const body = item(1, 0, "A") + pWith(numPr(1, 0) + markDeleted, deleted("B")) + item(1, 0, "C");
    expect(await lines(body, { numbering: list(1, ["decimal", "%1."]) })).toEqual(["1. A", "2. C"]);
  });

  it("join paragraphs whose break was deleted, and lose none at the end", async () => {
    expect(await lines(pWith(markDeleted, "One ") + p("two") + pWith(markDeleted, "Last"))).toEqual([
      "One two",
      "Last",
    ]);
  });

  it("drop a deleted row, and ignore former formatting", async () => {
    const former = tag("w:pPrChange", tag("w:pPr", val("outlineLvl", 0)));
    const body = table(row("1", "2"), row(tag("w:trPr", "<w:del/>"), "3", "4")) + pWith(former, "Plain");
    expect(await lines(body)).toEqual(["1|2", "Plain"]);
  });
});
