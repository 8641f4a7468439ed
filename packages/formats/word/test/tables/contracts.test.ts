import { describe, expect, it } from "vitest";
import { duty, headings, numbering, places, TAB } from "../contract.js";
import { read } from "../docx.js";
import { bold, cell, heading, item, numPr, p, pWith, REPEATS, row, table, val } from "../markup.js";

const auto = (level: number, numId = 1) => pWith(numPr(numId, level));
const pflicht = (topic: string) =>
  `Der Lieferant ist verpflichtet, diese Regel über ${topic} jederzeit einzuhalten.`;

describe("a contract set in a table", () => {
  const shapes: Record<string, string[]> = {
    "number and text": [
      row(bold("1."), bold("Rent")),
      row("1.1", duty("rent")),
      row(bold("2."), bold("Term")),
      row("2.1", duty("term")),
      row("(a)", duty("notice")),
    ],
    "automatic numbers": [
      row(auto(0), bold("Rent")),
      row(auto(1), duty("rent")),
      row(auto(0), bold("Term")),
      row(auto(1), duty("term")),
      row(auto(2), duty("notice")),
    ],
    "steps, under headings as wide as the table": [
      row(cell(val("gridSpan", 3), bold("1. Rent"))),
      row("1.1", cell(val("gridSpan", 2), duty("rent"))),
      row(cell(val("gridSpan", 3), bold("2. Term"))),
      row("2.1", cell(val("gridSpan", 2), duty("term"))),
      row("", "(a)", duty("notice")),
    ],
    "headings in the margin": [
      row("1. Rent", p("1.1", TAB, duty("rent"))),
      row("2. Term", cell("", p("2.1", TAB, duty("term")), p("(a)", TAB, duty("notice")))),
    ],
    "a first row that is marked to repeat": [
      row(REPEATS, "1.", "Rent"),
      row("1.1", duty("rent")),
      row("2.", "Term"),
      row("2.1", cell("", duty("term"), p("(a)", TAB, duty("notice")))),
    ],
  };
  it.each(Object.entries(shapes))("gives headings and clauses from %s", async (_, rows) => {
    expect(await places([table(...rows)])).toEqual({
      rent: "1.1, 1. Rent",
      term: "2.1, 2. Term",
      notice: "2.1(a), 2. Term",
    });
  });

  it("has a number, a heading and a text in each row, under the heading above it", async () => {
    const rows = [
      row("1", "Rent", duty("rent")),
      row("2", "Term", cell("", duty("term"), duty("more"))),
      row("3", "", duty("law")),
    ];
    expect(await places([heading(1, "Lease"), table(...rows)])).toEqual({
      rent: "1, Lease > 1 Rent",
      term: "2, Lease > 2 Term",
      more: "2, Lease > 2 Term",
      law: "3, Lease > 3",
    });
  });

  it("counts its clauses through lettered parts, and keeps a table within a clause", async () => {
    const part = (title: string) => row(cell(val("gridSpan", 2), bold(title)));
    const rows = [
      part("A. General"),
      row("1. Rent", `1.1 ${duty("rent")}`),
      part("B. Time"),
      row("2. Term", cell("", `2.1 ${duty("term")}`, table(row("Start", "May"), row("End", "June")))),
    ];
    expect((await places([table(...rows)])).term).toBe("2.1, B. Time > 2. Term");
    expect((await read(table(...rows))).blocks.at(-1)).toMatchObject({
      type: "table",
      location: { clause: "2.1" },
    });
  });

  it("may have margin headings and no numbers", async () => {
    const rows = ["Rent", "Term", "Law"].map((title) => row(bold(title), `${duty(title)} ${duty("other")}`));
    expect(await headings([table(...rows)])).toEqual(["# Rent", "# Term", "# Law"]);
  });

  it("gives both languages of a clause the same number and heading", async () => {
    const body = table(
      row(bold("English"), bold("Deutsch")),
      row(pWith(numPr(1, 0), bold("Rent")), pWith(numPr(2, 0), bold("Miete"))),
      row(item(1, 1, duty("rent")), item(2, 1, pflicht("Miete"))),
      row(item(1, 2, duty("day")), item(2, 2, pflicht("Tage"))),
    );
    const { blocks } = await read(body, { numbering });
    expect(blocks.slice(-4).map(({ location }) => [location?.clause, location?.headingPath])).toEqual(
      ["1.1", "1.1", "1.1(a)", "1.1(a)"].map((clause) => [clause, ["1. Rent / 1. Miete"]]),
    );
  });
});

describe("a table of data with a numbered first column stays a table", () => {
  it.each(
    Object.entries({
      "with a header": [row("Ref", "Requirement"), row("1.1", duty("a")), row("1.2", duty("b"))],
      "with values after the text": [row("1", duty("a"), "High"), row("2", duty("b"), "Low")],
      "with room for answers": [row("1", duty("a"), ""), row("2", duty("b"), "")],
      "with short entries": [row("1.", "Welcome"), row("1.1", "Apologies"), row("2.", "Budget")],
      "that describes things": [
        row("1", "Pump", "A cast iron pump with a brass impeller, rated for continuous use."),
        row("2", "Valve", "A gate valve with flanged ends and a rising stem, painted blue."),
      ],
      "that comments on scattered clauses": [
        row("4.2", duty("a")),
        row("9.1", duty("b")),
        row("17.3", duty("c")),
      ],
      "that compares two wordings": [
        row(bold("1. Rent"), bold("1. Rent")),
        row(`1.1 ${duty("old")}`, `1.1 ${duty("new")}`),
        row(`1.2 ${duty("old")}`, `1.2 ${duty("new")}`),
      ],
      "of steps": [
        row("1", "Unplug the unit and wait five minutes, as the plate may be hot."),
        row("2", "Remove the four screws from the back panel and lift it clear."),
      ],
      "of versions": [row("1.0", duty("first")), row("1.1", duty("second"))],
      "of questions and answers": [
        row("No.", "Question", "Answer"),
        row("1", "Please say how long your company has traded, and where.", duty("a")),
        row("2", "Please list your insurance policies, with their limits.", duty("b")),
      ],
      "of definitions": ["Rent", "Term", "Law"].map((term) =>
        row(bold(term), `means this: ${duty(term)} ${duty(term)}`),
      ),
    }),
  )("%s", async (_, rows) => {
    expect((await read(table(...rows))).blocks.map((block) => block.type)).toEqual(["table"]);
  });
});
