import { describe, expect, it } from "vitest";
import { chunks, read } from "../docx.js";
import {
  bold,
  heading,
  indent,
  item,
  list,
  numPr,
  p,
  pWith,
  r,
  row,
  style,
  styled,
  table,
  val,
} from "../markup.js";

const numbering =
  list(1, ["decimal", "%1."], ["decimal", "%1.%2"], ["lowerLetter", "(%3)"], ["lowerRoman", "%4."]) +
  list(2, ["lowerLetter", "%1)"]) +
  list(3, ["upperRoman", "Article %1"], ["decimal", "Section %2"]) +
  list(4, ["bullet", "o"]) +
  list(5, ["lowerLetter", "%1)"]);
const section = (text: string) => pWith(numPr(1, 0) + val("outlineLvl", 0), text);
const typed = (number: string) => p(number, r("<w:tab/>"), "Text");

async function clauses(...body: string[]): Promise<string> {
  const { blocks } = await read(body.join(""), { numbering, styles: style("T", "toc 1") });
  return blocks.map((block) => block.location?.clause ?? "-").join(" ");
}

describe("the clause of a block", () => {
  it("is given in full", async () => {
    const levels = [0, 1, 2, 3, 3, 2, 1].map((level) => item(1, level, "Text"));
    expect(await clauses(...levels)).toBe("1 1.1 1.1(a) 1.1(a)(i) 1.1(a)(ii) 1.1(b) 1.2");
  });

  it("joins levels that are named in words", async () => {
    expect(await clauses(item(3, 0, "A"), item(3, 1, "B"))).toBe("Article I Article I, Section 1");
  });

  it("puts a separate lettered list under the clause that it follows", async () => {
    const body = [
      section("A"),
      item(1, 1, "B"),
      item(2, 0, "C"),
      item(2, 0, "D"),
      item(1, 1, "E"),
      item(5, 0, "F"),
    ];
    expect(await clauses(...body)).toBe("1 1.1 1.1(a) 1.1(b) 1.2 1.2(a)");
  });

  it("passes to unnumbered text by its indent, and otherwise from the heading", async () => {
    const body = [
      section("A"),
      item(1, 1, "B"),
      item(1, 2, "C"),
      pWith(indent(2160), "D"),
      pWith(indent(1440), "E"),
      p("F"),
    ];
    expect(await clauses(...body, item(1, 2, "G"))).toBe("1 1.1 1.1(a) 1.1(a) 1.1 1 1.1(b)");
  });

  it("passes to the bullets and table that a clause introduces", async () => {
    const body = [
      item(1, 0, "A"),
      item(1, 1, "These:"),
      item(4, 0, "B"),
      item(4, 0, "C"),
      table(row("a", "b")),
    ];
    expect(await clauses(...body)).toBe("1 1.1 1.1 1.1 1.1");
  });

  it("ends at an unnumbered heading of the same level, not at a lower one", async () => {
    expect(await clauses(section("A"), heading(2, "B"), p("C"), heading(1, "Annex"), p("D"))).toBe(
      "1 1 1 - -",
    );
  });

  it("does not pass from a plain list to the prose or the list after it", async () => {
    expect(await clauses(item(1, 0, "A"), p("B"), item(2, 0, "C"))).toBe("1 - a");
  });

  it("is read from typed numbers, telling the letter i from the numeral", async () => {
    const body = ["3.", "3.1", "(a)", "(i)", "(ii)", "(h)", "(i)", "3.2"].map(typed);
    expect(await clauses(...body)).toBe("3 3.1 3.1(a) 3.1(a)(i) 3.1(a)(ii) 3.1(h) 3.1(i) 3.2");
  });

  it("leaves a heading when the next section has no heading style", async () => {
    const body = [
      heading(1, "3. Fees"),
      typed("3.1"),
      p(bold("4. Term")),
      typed("4.1"),
      pWith(val("jc", "center"), "End"),
    ];
    expect(await clauses(...body)).toBe("3 3.1 4 4.1 -");
  });

  it("stands alone where paragraphs are numbered through the sections", async () => {
    const body = [
      heading(1, "A. Facts"),
      typed("1."),
      typed("2."),
      heading(1, "B. Law"),
      typed("3."),
      typed("4."),
    ];
    expect(await clauses(...body)).toBe("A A(1) A(2) B 3 4");
  });

  it("does not pass to an annex that has no heading style", async () => {
    const annex = p(r('<w:br w:type="page"/>')) + pWith(val("jc", "center"), "Price list");
    expect(await clauses(section("A"), p("B"), annex, p("C"))).toBe("1 1 - -");
  });

  it("is not read from amounts, dates or a table of contents", async () => {
    expect(await clauses(p("2.5 million were sold"), p("12.05.2020 Meeting"), styled("T", "1.1 Fees"))).toBe(
      "- - -",
    );
  });

  it("reaches the chunk and its citation", async () => {
    const [chunk] = await chunks(item(1, 1, "A") + item(1, 2, "B"), { numbering });
    expect(chunk?.location).toMatchObject({ clause: "1.1", endClause: "1.1(a)" });
    expect(chunk?.citation).toContain("1.1(a)");
  });
});
