import {
  canvas,
  deck,
  type Frame,
  graphic,
  type Link,
  paragraph,
  position,
  shape,
  title,
} from "../../../packages/formats/powerpoint/test/deck.js";
import { tag } from "../../../packages/formats/word/test/markup.js";
import { undated } from "./archives.js";
import { CHART, DIAGRAM, EMF, EQUATION, WATERFALL, WMF } from "./drawings.js";
import { COLUMNS, times, writer } from "./writer.js";

const run = (text: string, attributes = "", inside = "") =>
  tag("a:r", tag(`a:rPr ${attributes}`, inside), tag("a:t", text));
const cell = (text: string, attributes = "") =>
  tag(`a:tc ${attributes}`, tag("a:txBody", text.startsWith("<") ? text : paragraph(text)));
const row = (...cells: string[]) =>
  tag("a:tr", ...cells.map((each) => (each.startsWith("<a:tc") ? each : cell(each))));
const table = (flags: string, ...rows: string[]) => graphic(tag("a:tbl", `<a:tblPr ${flags}/>`, ...rows));
const picture = (id: string, description: string, at: Frame) =>
  tag(
    "p:pic",
    tag("p:nvPicPr", `<p:cNvPr id="4" name="Picture" descr="${description}"/>`),
    tag("p:blipFill", `<a:blip r:embed="${id}"/>`),
    tag("p:spPr", tag("a:xfrm", position(at))),
  );
const numbered = (type: string, text: string) =>
  paragraph(text, tag("a:pPr", `<a:buAutoNum type="${type}" startAt="3"/>`));
const FOOTER =
  shape("Internal", { placeholder: 'type="ftr"' }) +
  shape(tag("a:p", tag('a:fld type="slidenum"', tag("a:t", "2"))), { placeholder: 'type="sldNum"' });

const LINKS: Link[] = [
  ["web", "hyperlink", "https://example.com/"],
  ["photo", "image", "../photo.png"],
  ["preview", "image", "../preview.wmf"],
  ["sketch", "image", "../sketch.emf"],
  ["stock", "package", "../stock.csv"],
  ["chart", "chart", "../chart.xml"],
  ["waterfall", "chartEx", "../waterfall.xml"],
  ["diagram", "diagramData", "../diagram.xml"],
  ["object", "oleObject", "../object.bin"],
];

/** A deck with lists, free layouts, tables, figures, notes, comments, sections and hidden content. */
export function talk() {
  const { words, paragraph: prose, orders } = writer(3);
  const card = (at: number) =>
    shape(`Step ${at + 1}`, { at: [40 + at * 300, 120, 260, 40] }) +
    shape(prose(2), { at: [40 + at * 300, 170, 260, 200] });
  const group = tag(
    "p:grpSp",
    tag(
      "p:grpSpPr",
      tag("a:xfrm", position([40, 400, 400, 100]), position([0, 0, 200, 50], ["chOff", "chExt"])),
    ),
    shape("Right", { at: [110, 0, 90, 50] }),
    shape("Left", { at: [0, 0, 90, 50] }),
  );
  const boldCell = (text: string) => cell(tag("a:p", run(text, 'b="1"')));
  const bodies = [
    shape("Yearly review", { placeholder: 'type="ctrTitle"' }) +
      shape(words(5), { placeholder: 'type="subTitle" idx="2"' }),
    title("Agenda") +
      shape(times(6, (at) => paragraph(words(7), `<a:pPr lvl="${at % 3}"/>`)).join(""), {
        placeholder: 'idx="1"',
      }) +
      FOOTER,
    title("Agenda") +
      shape(
        [
          "arabicPeriod",
          "arabicPeriod",
          "alphaLcParenR",
          "romanUcPeriod",
          "circleNumDbPlain",
          "ea1ChsPeriod",
          "thaiNumPeriod",
        ]
          .map((type) => numbered(type, words(3)))
          .join(""),
      ) +
      FOOTER,
    group + card(2) + card(0) + card(1) + title("Steps"),
    shape(prose(2), { at: [40, 200, 800, 200] }) +
      shape(tag("a:p", run("A title in a box", 'sz="4000"')), { at: [40, 20, 800, 60] }),
    title("Styles") +
      shape(
        tag(
          "a:p",
          run("Bold", 'b="1"'),
          run(" slanted", 'i="1"'),
          run(" struck", 'strike="sngStrike"'),
          run("2", 'baseline="30000"'),
          "<a:br/>",
          run("link", "", '<a:hlinkClick r:id="web"/>'),
          run("\uf0b3", "", '<a:sym typeface="Symbol"/>'),
        ),
      ) +
      tag(
        "mc:AlternateContent",
        tag("mc:Choice", shape(tag("a:p", tag("a14:m", EQUATION)))),
        tag("mc:Fallback", shape("x")),
      ) +
      shape("Draft", { attributes: 'hidden="1"' }) +
      '<p:contentPart r:id="ink"/>',
    title("Detail") + shape(times(12, () => paragraph(prose())).join("")),
    title("Orders") + table('firstRow="1"', ...[COLUMNS, ...orders(60)].map((cells) => row(...cells))),
    title("Prices") +
      table(
        'firstRow="1"',
        row(cell("Drinks", 'gridSpan="3"'), "", ""),
        row(cell("Item", 'rowSpan="2"'), cell("Cost", 'gridSpan="2"'), cell("", 'hMerge="1"')),
        row(cell("", 'vMerge="1"'), "2024", "2025"),
        row("", "", ""),
        row("Tea", "3", "4"),
      ),
    table("", row(boldCell("Item"), boldCell("Served")), row("Tea", "Hot"), row("Milk", "Cold")) +
      table("", row("Item", "Cost"), row("Tea", "3"), row("Milk", "4")),
    title("Figures") +
      graphic('<c:chart r:id="chart"/>', 'descr="Sales fell"') +
      graphic('<cx:chart r:id="waterfall"/>') +
      graphic('<dgm:relIds r:dm="diagram"/>') +
      graphic('<c:chart r:id="lost"/>'),
    title("Site") +
      picture("sketch", "", [200, 100, 80, 40]) +
      graphic('<p:oleObj r:id="stock" progId="Package"/>') +
      picture("photo", "The new depot", [50, 100, 80, 40]) +
      graphic(tag('p:oleObj r:id="object" progId="Ledger.1"', picture("preview", "", [0, 0, 9, 9]))),
    title("Scan") + picture("photo", "photo (2).PNG", [50, 100, 800, 400]),
    "",
  ];
  const remark = (text: string) => tag("p188:txBody", paragraph(text));
  const section = (name: string, ...ids: number[]) =>
    tag(
      `p14:section name="${name}"`,
      tag("p14:sldIdLst", ...ids.map((id) => `<p14:sldId id="${255 + id}"/>`)),
    );
  return undated(
    deck({
      slides: [
        ...bodies.map((shapes) => ({ shapes, links: LINKS })),
        {
          shapes: title("Questions"),
          links: [
            ["notes", "notesSlide", "../notes.xml"],
            ["old", "comments", "../classic.xml"],
          ],
        },
        { shapes: title("Backup"), attributes: 'show="0"', links: [["new", "comments", "../threaded.xml"]] },
      ],
      master: shape("Confidential") + title("Click to edit"),
      layout: shape("Sales division") + shape("Click to add text", { placeholder: 'idx="1"' }),
      styles: tag("p:bodyStyle", ...times(3, (at) => tag(`a:lvl${at + 1}pPr`, '<a:buChar char="•"/>'))),
      settings: tag(
        "p:extLst",
        tag(
          "p:ext",
          tag(
            "p14:sectionLst",
            section("Opening", 1, 2, 3),
            section("Findings", ...times(13, (at) => at + 4)),
          ),
        ),
      ),
      links: [
        ["a", "commentAuthors", "commentAuthors.xml"],
        ["b", "authors", "authors.xml"],
      ],
      parts: {
        "ppt/notes.xml": canvas(
          "notes",
          shape(paragraph(prose()) + paragraph(prose()), { placeholder: 'type="body"' }),
        ),
        "ppt/commentAuthors.xml": '<p:cmAuthorLst><p:cmAuthor id="0" name="Legal team"/></p:cmAuthorLst>',
        "ppt/authors.xml": '<p188:authorLst><p188:author id="{A}" name="Finance team"/></p188:authorLst>',
        "ppt/classic.xml": '<p:cmLst><p:cm authorId="0"><p:text>Cite this</p:text></p:cm></p:cmLst>',
        "ppt/threaded.xml": tag(
          "p188:cmLst",
          tag(
            'p188:cm authorId="{A}"',
            tag("p188:replyLst", tag("p188:reply", remark("Yes"))),
            remark("Net?"),
          ),
        ),
        "ppt/photo.png": Uint8Array.of(1, 2, 3),
        "ppt/sketch.emf": EMF,
        "ppt/stock.csv": "Part,Count\nBolt,4\nNut,9",
        "ppt/preview.wmf": WMF,
        "ppt/chart.xml": CHART,
        "ppt/waterfall.xml": WATERFALL,
        "ppt/diagram.xml": DIAGRAM,
      },
    }),
  );
}
