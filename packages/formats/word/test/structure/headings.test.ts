import { describe, expect, it } from "vitest";
import { chunks, lines, read } from "../docx.js";
import { bold, heading, list, numPr, p, pWith, r, style, styled, tag, val } from "../markup.js";

const PROSE = "The parties agree to act in good faith at all times and to keep each other informed.";
const large = (text: string) => p(r(text, `<w:b/>${val("sz", 32)}`));

describe("headings", () => {
  it("come from the outline level of a paragraph or its style's ancestors, whatever their names", async () => {
    const styles =
      style("U2", "Überschrift zwei", tag("w:pPr", val("outlineLvl", 1))) +
      style("Eigen", "Eigene", val("basedOn", "U2")) +
      style("Plain", "Verzeichnistitel", val("basedOn", "U2") + tag("w:pPr", val("outlineLvl", 9))) +
      style("a3", "heading 3");
    const body = heading(1, "A") + styled("Eigen", "B") + styled("Plain", "C") + styled("a3", "D");
    expect(await lines(body, { styles })).toEqual(["# A", "## B", "C", "### D"]);
  });

  it("give chunks their heading path", async () => {
    const body = heading(1, "Terms") + p(PROSE.repeat(12)) + heading(2, "Fees") + p(PROSE.repeat(12));
    expect((await chunks(body)).at(-1)?.location.headingPath).toEqual(["Terms", "Fees"]);
  });

  it("survive styles that are based on each other", async () => {
    const styles = style("A", "A", val("basedOn", "B")) + style("B", "heading 1", val("basedOn", "A"));
    expect(await lines(styled("A", "Loop"), { styles })).toEqual(["# Loop"]);
  });

  it("leave out clauses that only borrow a heading's style", async () => {
    const numbering = list(1, ["decimal", "%1"], ["decimal", "%1.%2"]);
    const at = (level: number, text: string) => pWith(numPr(1, level) + val("outlineLvl", level), text);
    expect(
      await lines(at(0, "Duties") + at(1, PROSE) + at(1, "Notices") + at(1, PROSE), { numbering }),
    ).toEqual(["# 1 Duties", `1.1 ${PROSE}`, "## 1.2 Notices", "## 1.3", PROSE]);
  });
});

describe("a document without heading styles", () => {
  it("takes headings from size, weight and numbers", async () => {
    const body = [
      large("Handbook"),
      p(bold("1. Leave")),
      p(PROSE),
      p(bold("1.1 Illness")),
      p(PROSE),
      p(bold("2. Pay")),
      p(PROSE),
    ];
    expect((await lines(body.join(""))).filter((line) => line !== PROSE)).toEqual([
      "# Handbook",
      "## 1. Leave",
      "### 1.1 Illness",
      "## 2. Pay",
    ]);
  });

  it("does not take sentences, form lines, broken lines or a closing signature for headings", async () => {
    const others = [
      bold("Do not sign yet."),
      bold("Date: 4 May"),
      bold("The test will be held at"),
      "the stadium",
    ];
    const body =
      large("One") +
      p(PROSE) +
      large("Two") +
      others.map((each) => p(each) + (each.includes("held") ? "" : p(PROSE))).join("");
    const all = await lines(body + p(bold("Finance Team")));
    expect(all.filter((line) => line.startsWith("#"))).toEqual(["# One", "# Two"]);
  });

  it("is not all filed under one stray heading", async () => {
    const body =
      p(r("Cover", val("sz", 60))) +
      p(PROSE) +
      heading(1, "Stray") +
      ["One", "Two", "Three", "Four"].map((name) => large(name) + p(PROSE)).join("");
    expect(await lines(body)).toContain("# Four");
  });

  it("guesses nothing once the author uses real headings", async () => {
    const body = large("One") + p(PROSE) + large("Two") + p(PROSE) + heading(1, "Real") + p(PROSE);
    expect((await lines(body)).filter((line) => line.startsWith("#"))).toEqual(["# Real"]);
  });
});

describe("other styles", () => {
  it("give quotes, and one block for lines of code", async () => {
    const styles =
      style("Q", "Quote") + style("C", "Source Code", tag("w:rPr", '<w:rFonts w:ascii="Consolas"/>'));
    const body = styled("Q", "Said") + styled("C", "if (a)") + styled("C") + styled("C", "  b();");
    expect((await read(body, { styles })).blocks).toMatchObject([
      { type: "quote" },
      { type: "code", content: "if (a)\n\n  b();" },
    ]);
  });
});
