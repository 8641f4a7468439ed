import { describe, expect, it } from "vitest";
import { lines, read } from "../docx.js";
import { field, fieldChar, fieldCode, p, r, tag, val } from "../markup.js";

const withoutResult = (code: string, form = "") =>
  fieldChar("begin", form && tag("w:ffData", form)) + fieldCode(code) + fieldChar("end");

describe("a field", () => {
  it("gives its result, not its code", async () => {
    const body = p(
      "See ",
      field("REF _Ref1 \\r", "3.1"),
      " of ",
      tag('w:fldSimple w:instr="TITLE"', r("Terms")),
      withoutResult('XE "fees"'),
    );
    expect(await lines(body)).toEqual(["See 3.1 of Terms"]);
  });

  it("hides the results of fields within its code", async () => {
    const code = fieldCode("IF ") + field("MERGEFIELD kind", "company") + fieldCode(' = "company" "Sirs"');
    expect(await lines(p(fieldChar("begin"), code, fieldChar("separate"), "Sirs", fieldChar("end")))).toEqual(
      ["Sirs"],
    );
  });

  it("may run over paragraphs, and a table of contents adds no headings", async () => {
    const entry = p(tag("w:pPr", val("outlineLvl", 0)), "Fees ", field("PAGEREF _Toc1", "2"));
    const body =
      p(fieldChar("begin"), fieldCode("TOC \\o"), fieldChar("separate"), "Scope 1") +
      entry +
      p(fieldChar("end"), "After");
    expect(await lines(body)).toEqual(["Scope 1", "Fees 2", "After"]);
  });

  it("that never ends does not swallow the document", async () => {
    expect(await lines(p(fieldChar("begin"), fieldCode("DATE")) + p("Still here"))).toEqual(["Still here"]);
  });

  it("makes a link", async () => {
    const { markdown } = await read(
      p(
        field('HYPERLINK \\o "Tip" "https://example.com/" \\l "a"', "Site"),
        " ",
        field('HYPERLINK \\l "b"', "Here"),
      ),
    );
    expect(markdown.trim()).toBe("[Site](https://example.com/#a) Here");
  });

  it.each([
    [
      "a ticked box",
      withoutResult("FORMCHECKBOX", tag("w:checkBox", val("default", 0), "<w:checked/>")),
      "☒",
    ],
    [
      "a cleared box",
      withoutResult("FORMCHECKBOX", tag("w:checkBox", val("default", 1), val("checked", 0))),
      "☐",
    ],
    [
      "a drop-down",
      withoutResult(
        "FORMDROPDOWN",
        tag("w:ddList", val("result", 1), val("listEntry", "No"), val("listEntry", "Yes")),
      ),
      "Yes",
    ],
    ["a filled text box", field("FORMTEXT", "Leeds"), "Leeds"],
    ["a button", withoutResult("MACROBUTTON SendForm Send it"), "Send it"],
    ["a symbol", withoutResult('SYMBOL 179 \\f "Symbol"'), "≥"],
    ["ruby", withoutResult("EQ \\* jc2 \\o\\ad(\\s\\up 9(かん),漢)"), "漢(かん)"],
    ["an encircled character", withoutResult("eq \\o\\ac(○,印)"), "(印)"],
  ])("shows %s", async (_, markup, expected) => {
    expect(await lines(p(markup))).toEqual([expected]);
  });

  it("warns when only Word can work out its result", async () => {
    const { warnings } = await read(p(withoutResult("LISTNUM"), "Text"));
    expect(warnings).toMatchObject([
      { code: "unsupported_content", message: expect.stringContaining("LISTNUM") },
    ]);
  });
});
