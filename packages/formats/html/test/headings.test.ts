import { describe, expect, it } from "vitest";
import { chunksOf, documentOf, markdownOf } from "./reading.js";

const TEXT = "<p>The company makes pumps and sells them to water works in many countries of the world.</p>";
const BREAK = '<hr style="page-break-after:always">';
const bold = (text: string, css = "") =>
  `<div style="${css}"><span style="font-weight:700">${text}</span></div>`;
const centred = (text: string) => bold(text, "text-align:center");
const row = (...cells: string[]) =>
  `<table><tr>${cells.map((cell) => `<td><b>${cell}</b>`).join("")}</table>`;
const outlineOf = async (...parts: string[]) => (await markdownOf(parts.join(""))).match(/^#+ .*/gm) ?? [];
const pathsOf = async (page: string) =>
  (await chunksOf(page)).map(({ location }) => location.headingPath?.join(" > "));

describe("styled headings", () => {
  const items = [centred("PART I"), bold("Item 1. Business"), TEXT, bold("Item 1A. Risk Factors"), TEXT];
  const outline = ["# PART I", "## Item 1. Business", "## Item 1A. Risk Factors"];

  it("give a filing its parts, items, notes and signatures", async () => {
    expect(
      await outlineOf(
        ...["UNITED STATES", "SECURITIES AND EXCHANGE COMMISSION", "Washington, D.C. 20549", "FORM 10-K"].map(
          centred,
        ),
        TEXT,
        centred("Delaware"),
        TEXT,
        BREAK,
        centred("PART I"),
        row("Item&nbsp;1.", "Business"),
        bold("Competition"),
        TEXT,
        "<p><i>Foreign Markets</i></p>",
        TEXT.replace("</p>", " It has done so for years.".repeat(6)),
        row("Item 2.", "[Reserved]"),
        centred("PART II"),
        bold("Item 8. Financial Statements."),
        centred("Note 1 – Leases"),
        TEXT,
        bold("Item 9. Other Information"),
        "<p>None.</p>",
        centred("SIGNATURES"),
        TEXT,
      ),
    ).toEqual([
      "# PART I",
      "## Item 1. Business",
      "### Competition",
      "#### Foreign Markets",
      "## Item 2. [Reserved]",
      "# PART II",
      "## Item 8. Financial Statements.",
      "### Note 1 – Leases",
      "## Item 9. Other Information",
      "# SIGNATURES",
    ]);
  });

  it("are ranked by size, from a style sheet or from <font>", async () => {
    const page = [
      "<style>.c1{font-size:26pt}.c2{font-size:14pt}p{font-size:11pt}</style>",
      "<p><span class=c1>Handbook</span><p><span class=c2>Leave</span>",
      TEXT,
      "<p><b>Sick leave</b>",
      TEXT,
      "<p><font size=4>Pay</font>",
      TEXT,
    ];
    expect(await outlineOf(...page)).toEqual(["# Handbook", "## Leave", "### Sick leave", "## Pay"]);
  });

  it("are ranked by number, and join a label to its title", async () => {
    const page = [
      centred("ARTICLE I"),
      centred("FEES"),
      bold("1.1 Rates"),
      TEXT,
      bold("1.1.1 Nights"),
      TEXT,
      bold("1.2 Tax"),
      TEXT,
      centred("SCHEDULE A<br>Sites"),
      TEXT,
    ];
    expect(await outlineOf(...page)).toEqual([
      "# ARTICLE I FEES",
      "## 1.1 Rates",
      "### 1.1.1 Nights",
      "## 1.2 Tax",
      "# SCHEDULE A Sites",
    ]);
  });

  it("may be the first line of a paragraph, or a numbered item", async () => {
    const text = TEXT.slice(3, -4);
    expect(await outlineOf(`<p><b>Returns</b><br>${text}<p><b>Refunds</b><br>${text}`)).toEqual([
      "# Returns",
      "# Refunds",
    ]);
    expect(
      await outlineOf("<ol><li><b>Fees</b></ol>", TEXT, "<ol start=2><li><b>Term</b></ol>", TEXT),
    ).toEqual(["# 1. Fees", "# 2. Term"]);
  });

  it("may be only underlined", async () => {
    expect(await outlineOf(bold("1. Leave"), "<p><u>Carrying days over</u></p>", TEXT)).toEqual([
      "# 1. Leave",
      "## Carrying days over",
    ]);
  });

  it("keep their lines and anchor", async () => {
    const { blocks } = await documentOf(
      `<p id=a><b>Leave</b>\n${TEXT}\n<a name=b></a><p><b>Pay</b>\n${TEXT}`,
    );
    expect(blocks[2]?.location).toMatchObject({ startLine: 3, headingSlug: "b", headingPath: ["Pay"] });
  });

  it.each([
    ["page numbers", [bold("PART I"), bold("Item 1. Business 3"), bold("Item 1A. Risk Factors 9")]],
    [
      "links",
      ["PART I", "Item 1. Business", "Item 1A. Risk Factors"].map((text) => bold(`<a href="#x">${text}</a>`)),
    ],
    ["nothing but titles", [bold("PART I"), bold("Item 1. Business"), bold("Item 1A. Risk Factors")]],
    [
      "tables",
      [bold("PART I"), "<table><tr><td>Item 1.<td>Business<td>3<tr><td>Item 1A.<td>Risks<td>9</table>"],
    ],
    [
      "a table for each entry",
      [bold("PART I"), row("Item 1.", "Business", "3"), row("Item 1A.", "Risk Factors", "9")],
    ],
  ])("are not found in a contents list of %s", async (_, list) => {
    expect(await outlineOf(...list, ...items)).toEqual(outline);
    expect(await outlineOf(centred("TABLE OF CONTENTS"), ...list, BREAK, ...items)).toEqual(outline);
  });

  it.each([
    ['<h5><a href="#toc">Table of Contents</a></h5>'],
    [centred("ACME PUMPS, INC.")],
    [centred("PART I") + centred("Item 1A")],
    [centred("Risk Factors (continued)")],
  ])("are not found in the running header %s", async (header) => {
    expect(await outlineOf(...items, (BREAK + header + TEXT).repeat(4))).toEqual(outline);
  });

  it.each([
    "We may lose our largest customer.",
    "Payment is due within 30 days",
    "Please reply by Friday",
    "THE SUPPLIER IS NOT LIABLE",
    "Item 7 of this report has more",
    "Warning:",
    "Total: $4,200",
    "December 31, 2023",
    "(In thousands)",
    "Table 3. Sales",
    '<a href="/more">Read More</a>',
  ])("are not found in the bold line %s", async (text) => {
    expect(await outlineOf(...items, bold(text), TEXT)).toEqual(outline);
  });

  it("are not found in a list of people, or in one bold line", async () => {
    const people = ["Ann Lee", "Bo Chen", "Cy Dale"].map((name) => `${bold(name)}<p>Director</p>`);
    expect(await outlineOf(TEXT, ...people)).toEqual([]);
    expect(await outlineOf(TEXT, bold("Good News"), TEXT)).toEqual([]);
  });

  it("are not found in the signatures of a thread of messages", async () => {
    const message = [TEXT, "<p>Kind regards,</p>", bold("Ann Lee"), "<p>Buyer</p>", bold("Acme Pumps"), TEXT];
    expect(await outlineOf(...message, ...message, bold("Terms of Sale"), TEXT)).toEqual(["# Terms of Sale"]);
  });

  it("go under a page's one real heading, and leave a real outline alone", async () => {
    const styled = [bold("Returns"), TEXT, bold("Refunds"), TEXT];
    expect(await outlineOf("<h1>Help</h1>", ...styled)).toEqual(["# Help", "## Returns", "## Refunds"]);
    expect(await outlineOf("<h1>Help</h1><h2>Shop</h2>", ...styled)).toEqual(["# Help", "## Shop"]);
  });

  it("are found all through a long page, in order", async () => {
    const sections = Array.from({ length: 900 }, (_, at) => bold(`Rule ${at + 1}. Pumps`) + TEXT.repeat(3));
    expect(await outlineOf(...sections)).toEqual(sections.map((_, at) => `# Rule ${at + 1}. Pumps`));
  });
});

describe("a page's <title>", () => {
  it("heads the path when no heading shows it", async () => {
    expect(await pathsOf(`<title>Refund policy</title>${TEXT}<h2>Limits</h2>${TEXT}`)).toEqual([
      "Refund policy",
      "Refund policy > Limits",
    ]);
  });

  it.each(["Refunds - Europe | Acme", "Refunds - Europe [Acme]", "Acme: Refunds - Europe"])(
    "heads nothing when a later heading shows %s",
    async (title) => {
      const page = `<title>${title}</title>${TEXT}<h3>Offers</h3>${TEXT}<h2>Refunds – Europe</h2>${TEXT}`;
      expect(await pathsOf(page)).toEqual([undefined, "Offers", "Refunds – Europe"]);
    },
  );

  it.each([
    "<title>Refunds | Acme</title><h1>Refunds<a class=headerlink>¶</a></h1>",
    "<title>Refunds_帮助_商店</title><h1>Refunds</h1>",
    ...["Untitled Document", "Document1", "refunds.html", "acme-20231231", "{{ title }}"].map(
      (title) => `<title>${title}</title><h2>Refunds</h2>`,
    ),
  ])("adds nothing in %s", async (page) => {
    expect(await pathsOf(page + TEXT)).toEqual(["Refunds"]);
  });
});
