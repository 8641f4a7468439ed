import { docx, root } from "../../../packages/formats/word/test/docx.js";
import {
  bold,
  cell,
  field,
  fieldChar,
  fieldCode,
  heading,
  indent,
  instance,
  item,
  list,
  numPr,
  p,
  pWith,
  REPEATS,
  r,
  row,
  style,
  styled,
  table,
  tag,
  val,
} from "../../../packages/formats/word/test/markup.js";
import { undated } from "./archives.js";
import { CHART, DIAGRAM, EQUATION } from "./drawings.js";
import { COLUMNS, times, writer } from "./writer.js";

const NUMBER_FORMATS =
  `decimalZero upperLetter upperRoman ordinal cardinalText ordinalText decimalEnclosedCircle
  decimalFullWidth chineseCounting japaneseCounting russianLower hebrew1 chicago hex none`.split(/\s+/);

const drawing = (content: string, properties = "") =>
  r(
    tag(
      "w:drawing",
      tag(
        "wp:inline",
        `<wp:docPr id="1" name="Shape" ${properties}/>`,
        tag("a:graphic", tag("a:graphicData", content)),
      ),
    ),
  );
const picture = (id: string, properties: string) =>
  drawing(tag("pic:pic", tag("pic:blipFill", `<a:blip r:embed="${id}"/>`)), properties);
const note = (kind: string, id: number, ...content: string[]) =>
  tag(`w:${kind} w:id="${id}" w:author="Legal team"`, ...content);
const refer = (kind: string, id: number) => r(`<w:${kind}Reference w:id="${id}"/>`);
const bareField = (code: string, form = "") =>
  fieldChar("begin", form && tag("w:ffData", form)) + fieldCode(code) + fieldChar("end");
const PAGE_BREAK = r("<w:lastRenderedPageBreak/>");

const INLINE = [
  p(
    bold("Net "),
    bold("30"),
    r(" days", "<w:i/>"),
    r(" not 60", "<w:strike/>"),
    " per m",
    r("2", val("vertAlign", "superscript")),
    r(" gross", val("rStyle", "Em")),
    r(" caps", "<w:caps/>"),
  ),
  p(
    "a",
    r("<w:tab/>"),
    "b",
    r("<w:br/>"),
    "co",
    r("<w:softHyphen/>"),
    "op",
    r("<w:noBreakHyphen/>"),
    "x *1* [2] _3_",
  ),
  p(
    r('<w:sym w:font="Symbol" w:char="F0B3"/>'),
    r("m", '<w:rFonts w:ascii="Symbol"/>'),
    r('<w:sym w:font="Wingdings" w:char="F0FE"/>'),
    r('<w:sym w:font="Barcode" w:char="F041"/>'),
  ),
  p(
    r(tag("w:ruby", tag("w:rt", r("かんじ")), tag("w:rubyBase", r("漢字")))),
    r(" drafting note", "<w:vanish/>"),
  ),
  pWith('<w:framePr w:dropCap="drop"/>', "O"),
  p(
    "nce, pay in ",
    tag("w:del", r(tag("w:delText", "30"))),
    tag("w:ins", r("60")),
    tag("w:moveFrom", r(" days")),
  ),
  pWith(tag("w:rPr", "<w:del/>"), "Joined "),
  p(
    tag('w:hyperlink r:id="site" w:anchor="fees"', r("Terms")),
    " ",
    field('HYPERLINK "https://example.com/" \\l "a"', "Site"),
    " ",
    field("REF _Ref1 \\r", "3.1"),
  ),
  p(
    bareField("FORMCHECKBOX", tag("w:checkBox", "<w:checked/>")),
    bareField(
      "FORMDROPDOWN",
      tag("w:ddList", val("result", 1), val("listEntry", "No"), val("listEntry", "Yes")),
    ),
    ...["MACROBUTTON NoMacro Your name", 'SYMBOL 179 \\f "Symbol"', "eq \\o\\ac(○,印)", "LISTNUM"].map(
      (code) => bareField(code),
    ),
  ),
  tag("w:sdt", tag("w:sdtContent", p("Let ", EQUATION, "."))),
  tag("m:oMathPara", EQUATION),
  p("Marked by hand", r('<w:footnoteReference w:id="3" w:customMarkFollows="1"/>'), "†"),
  p(
    tag('w:fldSimple w:instr="TITLE"', r("Terms")),
    tag("w:novel", r(" unknown ")),
    r(
      tag(
        "mc:AlternateContent",
        tag('mc:Choice Requires="w16se"', "<w16se:symEx/>"),
        tag("mc:Fallback", tag("w:t", "😀")),
      ),
    ),
  ),
  pWith(
    tag("w:sectPr", tag("w:footnotePr", val("numFmt", "lowerLetter"))),
    "End of a section",
    r('<w:br w:type="page"/>'),
  ),
];

const OBJECTS = [
  p(picture("logo", 'descr="Site plan"'), picture("logo", 'descr="C:\\a.png"')),
  styled("Caption", "Figure 1: The site"),
  p("Beside a box", drawing(tag("wps:wsp", tag("wps:txbx", tag("w:txbxContent", p("Boxed")))))),
  p(r(tag("w:pict", tag("v:shape", '<v:textpath string="Draft"/>')))),
  p(
    drawing('<c:chart r:id="chart"/>'),
    drawing('<dgm:relIds r:dm="diagram"/>'),
    drawing('<c:chart r:id="lost"/>'),
  ),
  '<w:altChunk r:id="imported"/>',
  p("See", r(tag("w:object", '<o:OLEObject ProgID="Package" r:id="binary"/>'))),
];

const TABLES = [
  styled("Caption", "Table 1: Rates"),
  table(
    row(REPEATS, cell(val("vMerge", "restart"), "Region"), cell(val("gridSpan", 2), "Cost")),
    row(REPEATS, cell("<w:vMerge/>", ""), "2024", "2025"),
    row(
      cell(val("vMerge", "restart"), "North"),
      "a|b",
      cell("", p("3", refer("footnote", 2)), item(2, 0, "net")),
    ),
    row(cell("<w:vMerge/>", ""), cell("", table(row("x", "1"), row("y", "2"))), "4"),
    row(tag("w:trPr", "<w:del/>"), "Gone", "0", "0"),
  ),
  p("A header that only its weight shows:"),
  table(row(bold("Item"), bold("Served")), row("Tea", "Hot"), row("Milk", "Cold")),
  p("A header over numbers:"),
  table(row("Item", "Cost"), row("Tea", "3"), row("Milk", "4")),
  p("Rows of unequal length:"),
  table(
    row(REPEATS, "Item", "Net", "Gross"),
    row(cell(val("gridSpan", 3), "Drinks")),
    row("Tea", "3", "4"),
    row(cell(val("gridSpan", 2), "Total"), "4"),
    row("Short"),
  ),
  p("Lines stacked in cells:"),
  table(
    row(REPEATS, "Item", "Cost"),
    row(p("Tea", r("<w:br/>"), "Milk", r("<w:br/>"), "Jam"), cell("", p("3"), p("4"), p("5"))),
  ),
  p("A table that only frames its text:"),
  table(row(cell("", heading(2, "Framed"), p("Inside the frame.")))),
];

/** A contract with styles, automatic numbering, notes, tables and drawings. */
export function contract() {
  const { paragraph, words, orders } = writer(1);
  const clauses = times(4, (at) => [
    styled("Heading1", words(2)),
    item(1, 1, paragraph()),
    item(1, 2, words(9)),
    item(1, 2, words(12)),
    pWith(indent(2160), paragraph(1)),
    item(1, 3, words(5)),
    pWith(numPr(1, 1), bold("Payment. "), paragraph(), PAGE_BREAK, paragraph(at === 2 ? 40 : 3)),
  ]);
  const body = [
    styled("Title", "Supply contract"),
    p(fieldChar("begin"), fieldCode("TOC \\o"), fieldChar("separate"), "Scope 1"),
    p("Fees ", field("PAGEREF _Toc1", "2"), fieldChar("end")),
    p(paragraph(), refer("footnote", 1), refer("endnote", 1), refer("comment", 1)),
    ...clauses.flat(),
    heading(1, "Schedule A"),
    ...INLINE,
    styled("Quote", paragraph(1)),
    styled("Code", "total = units * price"),
    styled("Code", "  return total"),
    item(2, 0, "A bullet"),
    item(2, 1, "Beneath it"),
    item(3, 0, "Restarted"),
    ...NUMBER_FORMATS.flatMap((_, at) => times(2, () => item(10 + at, 0, words(2)))),
    heading(2, "Drawings"),
    ...OBJECTS,
    heading(2, "Tables"),
    ...TABLES,
    p("Orders:", PAGE_BREAK),
    table(row(REPEATS, ...COLUMNS), ...orders(70).map((cells) => row(...cells))),
    tag(
      "w:sectPr",
      '<w:headerReference w:type="default" r:id="top"/><w:footerReference w:type="default" r:id="foot"/>',
    ),
  ];
  return undated(
    docx(body.join(""), {
      styles: [
        style("Title", "Title"),
        style("Base", "Base", tag("w:pPr", numPr(1, 0))),
        style("Heading1", "heading 1", val("basedOn", "Base")),
        style("Caption", "caption"),
        style("Quote", "Quote"),
        style("Code", "HTML Preformatted", tag("w:rPr", '<w:rFonts w:ascii="Courier New"/>')),
        style("Em", "Emphasis", tag("w:rPr", "<w:i/>"), "character"),
      ].join(""),
      numbering: [
        list(1, ["decimal", "%1."], ["decimal", "%1.%2"], ["lowerLetter", "(%3)"], ["lowerRoman", "(%4)"]),
        list(2, ["bullet", "•"], ["bullet", "o"]),
        instance(3, 1, tag('w:lvlOverride w:ilvl="0"', val("startOverride", 7))),
        ...NUMBER_FORMATS.map((format, at) => list(10 + at, [format, "%1)", val("start", 19)])),
      ].join(""),
      footnotes:
        note("footnote", 1, p(r("<w:footnoteRef/>"), " First note"), p("goes on")) +
        note("footnote", 3, p("† Own mark")) +
        note("footnote", 2, p("Before tax"), table(row("VAT", "20%"), row("Duty", "2%"))),
      endnotes: note("endnote", 1, p(paragraph(8))),
      comments: note("comment", 1, p("Too short?")),
      related: {
        site: { type: "hyperlink", target: "https://example.com/terms" },
        logo: { type: "image", target: "media/logo.png", content: Uint8Array.of(1, 2, 3) },
        chart: { type: "chart", target: "chart.xml", content: CHART },
        diagram: { type: "diagramData", target: "diagram.xml", content: DIAGRAM },
        imported: { type: "aFChunk", target: "imported.txt", content: "Imported words" },
        binary: { type: "oleObject", target: "object.bin", content: Uint8Array.of(0) },
        top: { type: "header", target: "top.xml", content: root("w:hdr", p("Confidential")) },
        foot: {
          type: "footer",
          target: "foot.xml",
          content: root("w:ftr", p("Terms | Page ", field("PAGE", "2"), " of ", field("NUMPAGES", "9"))),
        },
      },
    }),
  );
}

/** A document with no styles, whose headings and clause numbers were typed. */
export function typedMemo() {
  const { paragraph, words } = writer(2);
  const large = (text: string, size: number) => p(r(text, `<w:b/>${val("sz", size)}`));
  const sections = times(3, (at) => [
    large(`${at + 1}. Terms of ${words(1)}`, 28),
    p(`${at + 1}.1`, r("<w:tab/>"), paragraph()),
    p(`(a) ${words(8)}`),
    p(`(i) ${words(8)}`),
    p(`(b) ${words(8)}`),
    p(`${at + 1}.2 ${paragraph(9)}`),
    p(bold("Points to note")),
    p(`• ${words(6)}`),
    p(paragraph()),
  ]);
  const body = [
    large("Memo", 40),
    ...sections.flat(),
    p("ARTICLE IV"),
    p("Fees"),
    p("ARTICLE V"),
    p("(i) one"),
    p("(ii) two"),
    p("(iii) three"),
    p("(iv) four"),
    p(`Section 4.1 ${paragraph()}`),
    '<w:altChunk r:id="page"/>',
  ];
  const archive =
    'MIME-Version: 1.0\r\nContent-Type: multipart/related; boundary="b"\r\n\r\n--b\r\nContent-Type: text/html; charset="utf-8"\r\nContent-Transfer-Encoding: quoted-printable\r\n\r\n<p>Caf=C3=A9 =\r\nopen</p>\r\n--b--';
  return undated(
    docx(body.join(""), { related: { page: { type: "aFChunk", target: "page.mht", content: archive } } }),
  );
}
