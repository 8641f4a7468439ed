import { describe, expect, it } from "vitest";
import { CENTRED, centredBold, duty, headings, LINE_BREAK } from "../contract.js";
import { bold, heading, numPr, p, pWith, val } from "../markup.js";

const TEXT = p(duty("usual"));

describe("a chapter's number over its title", () => {
  const shapes: Record<string, (label: string, title: string) => string> = {
    "in one heading style": (label, title) => heading(1, label) + heading(1, title),
    "in a style for numbers and one for titles": (label, title) => heading(1, label) + heading(2, title),
    "in a lower style than the title": (label, title) => heading(3, label) + heading(1, title),
    "with only the title styled": (label, title) => p(label) + heading(1, title),
    "with only the number styled": (label, title) => heading(1, label) + p(bold(title)),
    "bold and centred": (label, title) => centredBold(label) + centredBold(title),
    "only centred": (label, title) => pWith(CENTRED, label) + pWith(CENTRED, title),
    "before a line break": (label, title) => pWith(CENTRED, label, LINE_BREAK, bold(title)),
    "before a line break in a heading": (label, title) =>
      pWith(val("outlineLvl", 0), label, LINE_BREAK, title),
  };
  it.each(Object.entries(shapes))("is one heading %s", async (_, shape) => {
    expect(
      await headings([shape("CHAPTER 3", "The Storm"), TEXT, shape("CHAPTER 4", "The Calm"), TEXT]),
    ).toEqual(["# CHAPTER 3 The Storm", "# CHAPTER 4 The Calm"]);
  });

  it.each(["Chapter Twenty-One", "7", "§ 3", "Kapitel 2", "第三章"])("may be %s", async (label) => {
    expect(await headings([heading(1, label), heading(1, "Sturm"), TEXT])).toEqual([`# ${label} Sturm`]);
  });

  it("may be Word's own", async () => {
    const label = pWith(numPr(4, 0) + val("outlineLvl", 0));
    expect(await headings([label, heading(1, "The Storm"), TEXT])).toEqual(["# Chapter 1 The Storm"]);
  });

  it("nests by its word where all are set alike", async () => {
    const body = [
      "PART I",
      "Chapter 1",
      "Article 1",
      "Article 2",
      "Chapter 2",
      "Article 3",
      "PART II",
      "Chapter 3",
    ].map((label) => centredBold(label) + centredBold("Scope") + TEXT);
    expect((await headings(body)).map((line) => line.indexOf(" "))).toEqual([1, 2, 3, 3, 2, 3, 1, 2]);
  });

  it("does not lie under the title of the contents", async () => {
    const contents =
      centredBold("CONTENTS") +
      pWith(CENTRED, "Article 1") +
      pWith(CENTRED, "Scope") +
      p("Section 1.01 Terms ..... 1");
    expect(
      await headings([contents, TEXT, pWith(CENTRED, "Article 1"), pWith(CENTRED, "Scope"), TEXT]),
    ).toEqual(["# CONTENTS", "# Article 1 Scope"]);
  });

  it("stands above styled sections", async () => {
    const chapter = (number: number) => [
      centredBold(`CHAPTER ${number}`),
      centredBold("Pumps"),
      heading(2, "Use"),
      TEXT,
      heading(2, "Care"),
      TEXT,
    ];
    expect(await headings([...chapter(1), ...chapter(2)])).toEqual(
      [1, 2].flatMap((number) => [`# CHAPTER ${number} Pumps`, "## Use", "## Care"]),
    );
  });
});

describe("a bare label does not take", () => {
  it("the first of its subsections", async () => {
    const body = [heading(1, "Chapter 1"), heading(2, "Background"), TEXT, heading(2, "Methods"), TEXT];
    expect(await headings(body)).toEqual(["# Chapter 1", "## Background", "## Methods"]);
  });

  it.each(["It was late.", "“Who is there?”", "London, 1888", "Chapter 2"])("the line %s", async (line) => {
    expect(await headings([heading(1, "Chapter 1"), p(line), TEXT])).toEqual(["# Chapter 1"]);
  });

  it("a heading, when it is a typed page number", async () => {
    expect(await headings([TEXT, pWith(CENTRED, "3"), heading(1, "Results"), TEXT])).toEqual(["# Results"]);
  });
});
