import { describe, expect, it } from "vitest";
import {
  CENTRED,
  centredBold,
  duty,
  headings,
  LINE_BREAK,
  numbering,
  PAGE_BREAK,
  places,
  section,
  TAB,
} from "../contract.js";
import { chunks } from "../docx.js";
import { bold, cell, field, heading, item, numPr, p, pWith, r, row, table, val } from "../markup.js";

const TERMS = ["Services", "Fees", "Governing law"]
  .map((title) => section(title) + item(1, 1, duty(title)))
  .join("");
const MAIN = ["# 1. Services", "# 2. Fees", "# 3. Governing law"];
const right = (text: string) => pWith(val("jc", "right"), text);
const text = (topic: string) => p(duty(topic));

describe("a schedule without a heading style", () => {
  it.each([
    ["ANNEX 1 SERVICE LEVELS", PAGE_BREAK + centredBold("ANNEX 1") + centredBold("SERVICE LEVELS")],
    ["Annex 1 – Underlined", p(r("Annex 1 – Underlined", val("u", "single")))],
    ["Annex 1 – Capitals", p(r("Annex 1 – Capitals", "<w:caps/>"))],
    ["Annex A: Plain", table(row("By: ______", "By: ______")) + p("Annex A: Plain")],
    ["Annex C", p(bold("Annex C"))],
    [
      "ANNEX 2 – BANNER",
      centredBold("ANNEX 1") +
        text("first") +
        table(
          row(cell(val("gridSpan", 2), bold("ANNEX 2 – BANNER"))),
          row("Item", "Price"),
          row("Tent", "4"),
          row("Chair", "5"),
        ),
    ],
    ["Annex 1 Prices", pWith(CENTRED, bold("Annex 1"), LINE_BREAK, bold("Prices"))],
    ["Appendix A – Prices", p(bold("Appendix A – Prices"))],
    ["Annex II: Prices", pWith("<w:sectPr/>") + p("Annex II: Prices")],
    [
      "EXHIBIT “B” to Credit Agreement FORM OF NOTE",
      ["EXHIBIT “B”", "to", "Credit Agreement", "FORM OF NOTE"].map((line) => pWith(CENTRED, line)).join(""),
    ],
    ["THE SCHEDULE", PAGE_BREAK + centredBold("THE SCHEDULE")],
    ["DATA PROCESSING ADDENDUM", PAGE_BREAK + centredBold("DATA PROCESSING ADDENDUM")],
    ["Anlage 2 zum Mietvertrag", p(bold("Anlage 2 zum Mietvertrag"))],
    ["Приложение № 1 к Договору Цены", right("Приложение № 1") + right("к Договору") + centredBold("Цены")],
    ["附件一：价格表", PAGE_BREAK + p("附件一：价格表")],
  ])("is a heading beside the clauses: %s", async (title, markup) => {
    expect((await places([TERMS, markup, text("price")])).price).toBe(title);
  });

  it("may be numbered by Word, as may its parts", async () => {
    const body = [
      TERMS,
      pWith(numPr(3, 0)),
      centredBold("Prices"),
      item(3, 1, "Rates"),
      text("rate"),
      item(3, 0, "Staff"),
      text("staff"),
    ];
    expect((await headings(body)).slice(3)).toEqual([
      "# Schedule 1 Prices",
      "## Part 1 Rates",
      "# Schedule 2 Staff",
    ]);
  });

  it("holds its parts, its own annex and its styled headings", async () => {
    const body = [
      TERMS,
      PAGE_BREAK,
      centredBold("Schedule 1"),
      centredBold("Part A"),
      centredBold("Rates"),
      section("Days", 2),
      item(2, 1, duty("day")),
      p(bold("Part B – Costs")),
      text("cost"),
      centredBold("Annex 1 to Schedule 1"),
      text("annex"),
      PAGE_BREAK,
      centredBold("Schedule 2"),
      centredBold("[Not used]"),
      PAGE_BREAK,
      centredBold("Schedule 3"),
      text("last"),
    ];
    expect(await places(body)).toMatchObject({
      day: "1.1, Schedule 1 > Part A Rates > 1. Days",
      cost: "Schedule 1, Schedule 1 > Part B – Costs",
      annex: "Schedule 1 > Annex 1 to Schedule 1",
      last: "Schedule 3, Schedule 3",
    });
    expect(await headings(body)).toContain("# Schedule 2 [Not used]");
  });

  it("stays under the document's title, and under a heading that gathers the schedules", async () => {
    const clauses = heading(1, "Lease") + heading(2, "Rent") + text("rent") + heading(2, "Law") + text("law");
    const appendix = p(bold("Appendix A")) + text("plan");
    expect((await places([clauses, appendix])).plan).toBe("Lease > Appendix A");
    expect((await places([TERMS, heading(1, "Appendices"), appendix])).plan).toBe("Appendices > Appendix A");
  });

  it("ends where the main text goes on", async () => {
    const body = [
      TERMS,
      PAGE_BREAK,
      centredBold("Annex A"),
      text("annex"),
      section("Notices"),
      text("notice"),
    ];
    expect((await places(body)).notice).toBe("4, 4. Notices");
  });

  it("is found where no heading has a style", async () => {
    const title = pWith(CENTRED, r("Lease", `<w:b/>${val("sz", 36)}`));
    const body = [
      title,
      p(bold("1. Rent")),
      text("rent"),
      p(bold("2. Law")),
      text("law"),
      PAGE_BREAK,
      p("Schedule 1"),
      p(bold("1. Rooms")),
      text("room"),
    ];
    expect((await places(body)).room).toBe("Schedule 1(1), Lease > Schedule 1 > 1. Rooms");
  });
});

describe("no heading is made of", () => {
  it.each([
    [
      "a sentence",
      PAGE_BREAK + p("Schedule 2 sets out the fees.") + p(bold("Schedule 2 (Fees) applies to all orders")),
    ],
    ["a list of schedules", p(bold("Schedule 1 – Fees")) + p(bold("Schedule 2 – Staff"))],
    ["a list with titles on lines of their own", p("SCHEDULE 1") + p("Fees") + p("SCHEDULE 2") + p("Staff")],
    [
      "a schedule that a colon introduces",
      p("This forms part of the contract:") + p(bold("Schedule 1 – Fees")),
    ],
    ["an entry in a typed table of contents", PAGE_BREAK + p(bold("SCHEDULE 1 FEES"), TAB, "12")],
    [
      "a chart's caption",
      p(bold("Exhibit 3: Sales by region")) + table(row("North", "4"), row("South", "5")),
    ],
    [
      "an underlined link",
      p(field('HYPERLINK "https://example.com"', r("Annex 1 – Fees", val("u", "single")))),
    ],
    ["a timetable's title", centredBold("Schedule")],
    ["a label between two clauses", p(bold("Schedule 1 – Fees")) + text("fee") + item(1, 1, duty("next"))],
  ])("%s", async (_, markup) => {
    expect(await headings([TERMS, markup, text("other")])).toEqual(MAIN);
  });

  it.each(["Schedule C", "Annex III", "Signatures"])("%s between the sections of a guide", async (line) => {
    const body = [
      heading(1, "Forms"),
      text("form"),
      p(bold(line)),
      text("use"),
      heading(2, "Dates"),
      text("date"),
    ];
    expect(await places(body)).toEqual({ form: "Forms", use: "Forms", date: "Forms > Dates" });
  });

  it("the label under which the whole file was filed", async () => {
    expect(await headings([right("Exhibit 10.1"), TERMS])).toEqual(MAIN);
  });
});

describe("the signatures", () => {
  it.each([
    [
      "a testimonium",
      p("IN WITNESS WHEREOF the parties have signed this agreement.") + p("Ann Lee, Director"),
    ],
    ["a plain statement", p("The parties have executed this Agreement as of the date above.") + p("Ann Lee")],
    [
      "two lines to sign on",
      table(row("Acme", "Bolt"), row("By: ______", "By: ______"), row("Ann Lee", "Bo Ray")),
    ],
    ["a table", table(row("Signed by Ann Lee for and on behalf of Acme", "Director"), row("Date", "4 May"))],
  ])("lie under no clause when they open with %s", async (_, markup) => {
    const [law, signatures] = (await chunks(TERMS + markup, { numbering })).slice(-2);
    expect(law?.citation).toBe("test.docx, clauses 3 to 3.1, 3. Governing law");
    expect(signatures?.text).toContain("Ann Lee");
    expect(signatures?.citation).toBe("test.docx");
    expect(Object.keys(signatures?.location ?? {})).not.toContain("headingPath");
  });

  it("lie under their title, and a titled page after them is an attachment", async () => {
    const body = [
      TERMS,
      centredBold("SIGNATURES"),
      p(bold("ACME LIMITED")),
      text("sign"),
      PAGE_BREAK,
      centredBold("Price list"),
      text("price"),
    ];
    expect(await places(body)).toMatchObject({ sign: "SIGNATURES", price: "Price list" });
  });

  it("stay under a heading that announces them", async () => {
    const body = [TERMS, heading(1, "Execution"), p(`IN WITNESS WHEREOF ${duty("sign")}`)];
    expect((await places(body)).sign).toBe("Execution");
  });

  it("are not opened by a preamble", async () => {
    const preamble = p("This Agreement is entered into on the date below between Acme and Bolt.");
    expect((await places([heading(1, "Terms"), text("first"), preamble, text("next")])).next).toBe("Terms");
  });

  it("of a form stay in its schedule", async () => {
    const body = [
      TERMS,
      PAGE_BREAK,
      centredBold("Exhibit A"),
      text("form"),
      p(`IN WITNESS WHEREOF ${duty("sign")}`),
    ];
    expect((await places(body)).sign).toBe("Exhibit A");
  });
});
