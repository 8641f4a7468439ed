import { expect, test } from "vitest";
import { layOut } from "../../src/document/lay-out.js";
import { surveyPage } from "../../src/document/survey.js";
import { MORE_PROSE, outlineOf, type Pen, PROSE } from "../fixtures/build-pdf.js";
import { glyphsAt } from "../fixtures/glyphs.js";

type Row = (pen: Pen, y: number) => number;

const line =
  (words: string | string[], size = 10, bold = false, x = 50): Row =>
  ({ text }, y) => {
    text(words, x, y, { size, bold });
    return 16 + [words].flat().length * size * 1.2;
  };
const bold = (words: string | string[], size = 10) => line(words, size, true);
const prose = line(PROSE);
const beside =
  (...rows: Row[]): Row =>
  (pen, y) =>
    Math.max(...rows.map((row) => row(pen, y)));
const page =
  (...rows: Row[]) =>
  (pen: Pen) =>
    rows.reduce((y, row) => y + row(pen, y), 170);
/** More pages than layout looks ahead. */
const farOn = Array.from({ length: 5 }, () => page(prose, line(MORE_PROSE)));
const entry = (title: string, number: number, x = 50) =>
  beside(line(title, 10, false, x), line(`${number}`, 10, false, 500));
const headingsOf = async (...pages: ((pen: Pen) => unknown)[]) =>
  (await outlineOf(...pages)).filter((block) => /^h\d/.test(block));

test.each([
  ["ends in a full stop", bold("Item 1. Business."), "Item 1. Business."],
  ["has a tab", beside(bold("Item 1."), line("Business", 10, true, 140)), "Item 1. Business"],
  ["is plain", line("Item 1. Business"), "Item 1. Business"],
  ["has two lines", bold(["§ 1", "Zweck"]), "§ 1 Zweck"],
  [
    "stands apart from its title",
    (pen: Pen, y: number) => line("ARTICLE I")(pen, y) + line("TERMS")(pen, y + 24),
    "ARTICLE I TERMS",
  ],
])("a labelled heading that %s is one heading", async (_, heading, expected) => {
  expect(await outlineOf(page(heading, prose))).toEqual([`h1: ${expected}`, `paragraph: ${PROSE.join(" ")}`]);
});

test("a heading is cut from the text that it runs into", async () => {
  const runIn = beside(bold("Item 2. Properties."), line("None.", 10, false, 141));
  expect((await outlineOf(page(runIn, prose))).slice(0, 2)).toEqual([
    "h1: Item 2. Properties.",
    "paragraph: None.",
  ]);
  expect(await outlineOf(page(line("Section 1.1. Defined Terms. Words mean what they say.")))).toEqual([
    "h1: Section 1.1. Defined Terms.",
    "paragraph: Words mean what they say.",
  ]);
});

test("a heading comes out of the box that lines up its number and title", async () => {
  const boxed: Row = (pen, y) => {
    for (const at of [y - 12, y + 6, y + 24]) pen.rule(45, at, 400, at);
    for (const x of [45, 120, 400]) pen.rule(x, y - 12, x, y + 24);
    beside(bold("Item 2."), line("Properties", 10, true, 125))(pen, y);
    beside(line("Depot"), line("Leased until 2040", 10, false, 125))(pen, y + 18);
    return 60;
  };
  expect(await headingsOf(page(bold("Item 1. Business"), prose, boxed))).toEqual([
    "h1: Item 1. Business",
    "h1: Item 2. Properties",
  ]);
});

test("subheadings stay under their division, though set alike or larger", async () => {
  const headings = await headingsOf(
    page(
      bold("PART I"),
      bold("Item 1. Business"),
      prose,
      bold("OVERVIEW"),
      prose,
      bold("Our Year", 16),
      prose,
    ),
    page(
      bold("Item 2. Sites"),
      prose,
      bold("PART II"),
      bold("Item 3. Shares"),
      prose,
      bold("SIGNATURES"),
      prose,
    ),
  );
  expect(headings).toEqual([
    "h1: PART I",
    "h2: Item 1. Business",
    "h3: OVERVIEW",
    "h3: Our Year",
    "h2: Item 2. Sites",
    "h1: PART II",
    "h2: Item 3. Shares",
    "h1: SIGNATURES",
  ]);
});

test.each([
  ["a known word", "Item", "Item "],
  ["any word", "Topic", "Topic "],
  ["bare numbers in the list", "Item", ""],
])("the contents keep a division open for a title far from the next, with %s", async (_, word, listed) => {
  const titles = ["Business", "Risks", "Sites", "Shares"];
  const headings = await headingsOf(
    page(bold("Contents"), ...titles.map((title, at) => entry(`${listed}${at + 1}. ${title}`, at + 20))),
    page(bold(`${word} 2. Risks`), prose),
    page(bold("Weather", 18), prose),
  );
  expect(headings).toEqual(["h1: Contents", `h1: ${word} 2. Risks`, "h2: Weather"]);
});

test("with no contents, a large title that opens a page ends a series of short sections only", async () => {
  const [first, second] = [page(bold("Article 1 Scope"), prose), page(bold("Article 2 Term"), prose)];
  const title = page(bold("Price List", 18), prose);
  expect((await headingsOf(first, second, title)).at(-1)).toBe("h1: Price List");
  expect((await headingsOf(first, ...farOn, second, title)).at(-1)).toBe("h2: Price List");
});

test("unnumbered chapters last until the page that the contents give the next", async () => {
  const headings = await headingsOf(
    page(
      bold("Contents"),
      entry("Strategy", 2),
      entry("Markets", 3, 70),
      entry("Results", 5),
      entry("Staff", 6),
    ),
    page(bold("Strategy", 12), prose),
    page(bold("Markets", 12), prose),
    page(bold("A Good Year", 20), prose),
    page(bold("Results", 12), prose),
  );
  expect(headings.slice(1)).toEqual(["h1: Strategy", "h2: Markets", "h3: A Good Year", "h1: Results"]);
});

test("a bold subheading stays under the numbered section that is set like it", async () => {
  const headings = await headingsOf(
    page(bold("1. Scope"), prose, bold("Exceptions"), prose, bold("2. Term"), prose),
  );
  expect(headings).toEqual(["h1: 1. Scope", "h2: Exceptions", "h1: 2. Term"]);
});

test("a larger heading gathers the articles that follow it", async () => {
  const group = (title: string, number: number) => [bold(title, 13), bold(`Article ${number} Scope`), prose];
  expect(await headingsOf(page(...group("General", 1), ...group("Payment", 2)))).toEqual([
    "h1: General",
    "h2: Article 1 Scope",
    "h1: Payment",
    "h2: Article 2 Scope",
  ]);
});

test("sections gather articles where an article comes straight after each", async () => {
  const rows = [1, 2].flatMap((number) => [
    bold(`Section ${number} Rights`),
    bold(`Article ${number + 1} Access`),
    prose,
  ]);
  const headings = await headingsOf(page(bold("Article 1 Scope"), prose, ...rows));
  expect(headings.map((heading) => heading.slice(0, 2))).toEqual(["h1", "h1", "h2", "h1", "h2"]);
});

test("a bold label before a sentence is a heading, unless it is a note's", async () => {
  const runIn = (label: string, x: number) => beside(bold(label), line("The club shall meet.", 10, false, x));
  const headings = await headingsOf(page(runIn("Section 1.", 101), prose, runIn("Note 1:", 87), prose));
  expect(headings).toEqual(["h1: Section 1."]);
});

test("plain headings are found after a bold overview of them", async () => {
  const overview = page(bold("Item 1. Business"), prose, bold("Item 2. Sites"), prose);
  const headings = await headingsOf(overview, page(line("Item 1. Business"), prose));
  expect(headings).toEqual(["h1: Item 1. Business", "h1: Item 2. Sites", "h1: Item 1. Business"]);
});

test("the contents tell a plain title from a sentence", async () => {
  const titles = ["Changes among our auditors", "Risks", "Sites", "Shares"];
  const contents = page(...titles.map((title, at) => entry(`Item ${at + 1}. ${title}`, at + 2)));
  const headings = await headingsOf(contents, page(line(`Item 1. ${titles[0]}.`), prose));
  expect(headings).toEqual([`h1: Item 1. ${titles[0]}.`]);
});

test("a title that only mentions a section heads nothing after it", async () => {
  const rows = ["Item 1. Business", "Section 404 Costs", "Part D Plans", "Staff", "Item 2. Sites"];
  const headings = await headingsOf(page(...rows.flatMap((title) => [bold(title), prose])));
  expect(headings.map((heading) => heading.slice(0, 2))).toEqual(["h1", "h2", "h2", "h2", "h1"]);
});

test("an exhibit closes the report, and has articles and schedules of its own", async () => {
  const headings = await headingsOf(
    page(bold("PART IV"), bold("Item 15. Exhibits"), prose),
    page(
      line("Exhibit 10.1", 10, false, 480),
      prose,
      bold("ARTICLE I LOANS"),
      bold("Section 1.1 Amount"),
      prose,
    ),
    page(bold("Schedule A"), prose),
    page(line("Exhibit 21", 10, false, 480), prose),
  );
  expect(headings.slice(2)).toEqual([
    "h1: Exhibit 10.1",
    "h2: ARTICLE I LOANS",
    "h3: Section 1.1 Amount",
    "h2: Schedule A",
    "h1: Exhibit 21",
  ]);
});

test("the lines of a crowded cover do not head the report", async () => {
  const cover = page(
    bold("Commission", 14),
    prose,
    bold("Annual Report", 16),
    prose,
    bold("Acme", 24),
    prose,
    bold("Shares", 12),
    prose,
  );
  expect((await headingsOf(cover, page(bold("PART I"), prose))).at(-1)).toBe("h1: PART I");
});

test("references, lists of labels, unit lines and continued titles are no headings", async () => {
  const headings = await headingsOf(
    page(bold("Note 1. Policies"), bold("Note 2. Sales"), bold("Note 3. Tax"), prose),
    page(bold("Item 1. Business"), prose, line("Item 2. Properties"), prose, bold("In millions"), prose),
    page(bold("Item 1. Business (continued)"), prose, bold("Item 1. Business"), prose),
  );
  expect(headings).toEqual(["h1: Item 1. Business"]);
});

test("a link back to the contents is no heading, though it moves about", async () => {
  const linked = (y: number) => (pen: Pen) => [bold("Table of Contents")(pen, y), prose(pen, y + 24)];
  expect(await headingsOf(linked(60), linked(80), linked(100))).toEqual([]);
});

test("a running head that names the division is a page header, even where it changes", async () => {
  const headed =
    (head: string, ...rows: Row[]) =>
    (pen: Pen) => [line(head, 8)(pen, 40), page(...rows)(pen)];
  const outline = await outlineOf(
    headed("Item 1", bold("Item 1. Business"), prose),
    headed("Item 1", prose),
    headed("Item 1", prose),
    headed("Item 2", bold("Item 2. Sites"), prose),
  );
  expect(outline.slice(-3, -1)).toEqual(["pageHeader: Item 2", "h1: Item 2. Sites"]);
});

test("a heading that later pages repeat in its place is a heading once", async () => {
  const headed = (head: string) => (pen: Pen) => [bold(head)(pen, 60), prose(pen, 90)];
  const pages = [page(bold("Item 1. Business"), prose), ...new Array(3).fill(headed("Item 2. Sites"))];
  expect(await headingsOf(...pages)).toEqual(["h1: Item 1. Business", "h1: Item 2. Sites"]);
});

test("a large title that every page repeats does not close the notes under it", async () => {
  const titled =
    (...rows: Row[]) =>
    (pen: Pen) => [bold("Notes to the Accounts", 14)(pen, 100), page(...rows)(pen)];
  const headings = await headingsOf(titled(bold("Note 1. Policies"), prose), titled(bold("Leases"), prose));
  expect(headings).toEqual(["h1: Notes to the Accounts", "h2: Note 1. Policies", "h3: Leases"]);
});

test("articles of a page each are not taken for page numbers", async () => {
  const pages = [1, 2, 3].map((number) => (pen: Pen) => [bold(`Article ${number}`)(pen, 60), prose(pen, 90)]);
  expect(await headingsOf(...pages)).toEqual(["h1: Article 1", "h1: Article 2", "h1: Article 3"]);
});

test("an underlined line heads the text under it", async () => {
  const underlined: Row = (pen, y) => {
    pen.rule(50, y + 1.5, 104, y + 1.5);
    return line("Competition")(pen, y) - 6;
  };
  expect(await headingsOf(page(line(MORE_PROSE), underlined, prose))).toEqual(["h1: Competition"]);
});

test("a Japanese article takes the title that stands above it", async () => {
  const glyphs = [
    ...glyphsAt("（目的）", 50, 200),
    ...glyphsAt("第1条  この規則は労働条件を定める。", 50, 220),
  ];
  async function* surveys() {
    const graphics = { rules: [], fills: [], shapes: [], pictures: [] };
    yield surveyPage(1, undefined, { width: 600, height: 800, glyphs, ...graphics });
  }
  const { value } = await layOut(surveys()).next();
  expect(value.blocks[0]).toMatchObject({
    type: "heading",
    content: expect.stringMatching(/^第1条 ?（目的）$/),
  });
});

test("a part and its first item on one line are two headings, so that the next item closes the first", async () => {
  expect(
    await headingsOf(page(bold("PART I. ITEM 1. BUSINESS"), prose, bold("ITEM 1A. RISKS"), line(MORE_PROSE))),
  ).toEqual(["h1: PART I.", "h2: ITEM 1. BUSINESS", "h2: ITEM 1A. RISKS"]);
});
