import { type PDFDocument, PDFName, type PDFRef, PDFString } from "pdf-lib";
import { buildPdf, HEIGHT, type Pen } from "../../../packages/formats/pdf/test/fixtures/build-pdf.js";
import {
  addContent,
  addFont,
  compositeFont,
  drawShapes,
  hex,
} from "../../../packages/formats/pdf/test/fixtures/raw-content.js";
import { COLUMNS, times, writer } from "./writer.js";

const wrapped = (text: string, width: number) => text.match(new RegExp(`\\S.{0,${width}}(?= |$)`, "g")) ?? [];

function drawRows({ text, rule }: Pen, rows: string[][], top: number, isRuled: boolean): void {
  const xOf = (column: number) => 50 + column * 82;
  for (const [at, cells] of rows.entries()) {
    for (const [column, cell] of cells.entries())
      if (cell) text(cell, xOf(column) + 4, top + at * 16 + 12, { size: 9, bold: cells === COLUMNS });
  }
  if (!isRuled) return;
  for (let at = 0; at <= rows.length; at++) rule(xOf(0), top + at * 16, xOf(rows[0].length), top + at * 16);
  for (let at = 0; at <= rows[0].length; at++) rule(xOf(at), top, xOf(at), top + rows.length * 16);
}

function annotate({ page }: Pen, Subtype: string, text: string, Rect: number[], more = {}): void {
  const { context } = page.doc;
  page.node.addAnnot(
    context.register(context.obj({ Type: "Annot", Subtype, Rect, Contents: PDFString.of(text), ...more })),
  );
}

/** Paints a grey picture with dark stripes, `width` by `height` points, at the page's bottom left. */
export function drawPicture({ page }: Pen, width: number, height: number): void {
  const { context } = page.doc;
  const pixels = Uint8Array.from(times(1600, (at) => (at % 160 < 40 ? 0 : 255)));
  const image = {
    Type: "XObject",
    Subtype: "Image",
    Width: 40,
    Height: 40,
    ColorSpace: "DeviceGray",
    BitsPerComponent: 8,
  };
  page.node.setXObject(PDFName.of("Picture"), context.register(context.stream(pixels, image)));
  addContent(page, `q ${width} 0 0 ${height} 0 0 cm /Picture Do Q`);
}

/** An untagged report with margins, headings, columns, lists, footnotes, tables, a form and annotations. */
export function report() {
  const { paragraph, words, orders } = writer(5);
  const lines = (count: number, width = 95) => wrapped(paragraph(30), width).slice(0, count);
  const block = (pen: Pen, x: number, y: number, sentences: number, width = 95) => {
    const all = wrapped(paragraph(sentences), width);
    pen.text(all, x, y);
    return y + all.length * 12 + 10;
  };
  const heading = ({ text }: Pen, title: string, y: number, size = 15) =>
    text(title, 50, y, { size, bold: true });
  const pages = [
    (pen: Pen) => {
      heading(pen, "Energy review", 100, 24);
      heading(pen, "Contents", 150);
      pen.text(
        [
          "1 Findings . . . . . . . . . . . . . . 2",
          "2 Orders . . . . . . . . . . . . . . . 3",
          "3 Notes . . . . . . . . . . . . . . . . 5",
        ],
        50,
        175,
      );
      heading(pen, "Summary", 240);
      let y = block(pen, 50, 265, 5);
      for (const [marker, x] of [
        ["•", 60],
        ["–", 80],
        ["•", 60],
        ["1.", 60],
        ["(a)", 80],
        ["2.", 60],
      ] as const) {
        pen.text(marker, x, y);
        pen.text(wrapped(words(22), 75).slice(0, 2), x + 18, y);
        y += 28;
      }
      pen.text(
        [
          "The meters report every half hour, and the readings are kept by the estates team for the mainte-",
          "nance of the boilers, as the board agreed",
        ],
        50,
        y + 10,
      );
      pen.text("1", 232, y + 18, { size: 6 });
      pen.text(lines(5), 50, 640);
      pen.rule(50, 715, 200, 715);
      pen.text("1", 50, 725, { size: 5 });
      pen.text("At its meeting in March.", 55, 728, { size: 7 });
    },
    (pen: Pen) => {
      pen.text(`and so ${words(6)}.`, 50, 80);
      heading(pen, "1 Findings", 120);
      heading(pen, "1.1 Boilers", 145, 12);
      for (const x of [50, 310]) for (let y = 170; y < 560; ) y = block(pen, x, y, 3, 45);
    },
    (pen: Pen) => {
      heading(pen, "2 Orders", 90);
      pen.text("Table 1: Orders by date", 50, 115);
      drawRows(pen, [COLUMNS, ...orders(38)], 125, true);
    },
    (pen: Pen) => {
      drawRows(pen, [COLUMNS, ...orders(8)], 70, true);
      block(pen, 50, 250, 3);
      drawRows(pen, [COLUMNS, ...orders(8)], 340, false);
      block(pen, 50, 520, 2);
      for (const y of [590, 607, 660]) pen.rule(50, y, 380, y);
      drawRows(
        pen,
        [
          ["Site", "2024", "2025", "Change"],
          ["Depot", "1,200", "1,100", "(100)"],
          ["Office", "$ 340", "$ 360", "5.9%"],
          ["Total", "1,540", "1,460", "(80)"],
        ],
        590,
        false,
      );
    },
    (pen: Pen) => {
      heading(pen, "3 Notes", 90);
      block(pen, 50, 115, 3);
      for (const [name, font] of [
        ["Slanted", "Helvetica-Oblique"],
        ["Fixed", "Courier"],
      ])
        addFont(pen.page, name, { Subtype: "Type1", BaseFont: font });
      addContent(
        pen.page,
        "BT /Slanted 10 Tf 50 580 Td (Figures are provisional.) Tj /Fixed 10 Tf 0 -30 Td (if load > 3:) Tj 24 -12 Td (alert\\(site\\)) Tj ET",
      );
      addContent(pen.page, "BT /Slanted 8 Tf 0 1 -1 0 25 300 Tm (Printed sideways) Tj ET");
      pen.text("Site:", 50, 320);
      drawShapes(pen.page, ["e", "ﬃ", "c", "i", "e", "n", "t", " ", "漢", "字", " ", "ם", "ו", "ל", "ש"]);
      annotate(pen, "Widget", "", [75, 475, 200, 490], {
        FT: "Tx",
        T: PDFString.of("site"),
        V: PDFString.of("North depot"),
      });
      annotate(pen, "Link", "", [48, 576, 160, 590], {
        A: { S: "URI", URI: PDFString.of("https://example.com/") },
      });
      annotate(pen, "FreeText", "Rate changed", [300, 300, 400, 320]);
      annotate(pen, "Text", "Check this", [300, 340, 320, 360], { T: PDFString.of("Finance team") });
      annotate(pen, "Stamp", "", [420, 300, 500, 320]);
      const box = pen.page.doc.getForm().createCheckBox("gas");
      box.addToPage(pen.page, { x: 50, y: 440, width: 14, height: 14 });
      box.check();
      for (const at of [0, 1, 2]) {
        pen.page.drawRectangle({ x: 100 + at * 70, y: 150, width: 40, height: 40 + at * 30 });
        pen.text(`Q${at + 1}`, 110 + at * 70, 662, { size: 7 });
        pen.text(`${at * 50}`, 75, 650 - at * 50, { size: 7 });
      }
      pen.text("Figure 1: Use by quarter", 100, 690, { size: 9 });
    },
  ];
  const withMargins = pages.map((draw, at) => (pen: Pen) => {
    pen.text("Estates team, yearly review", 50, 35, { size: 8 });
    draw(pen);
    pen.text(`Page ${at + 1} of 7`, 280, 775, { size: 8 });
  });
  return buildPdf(
    [...withMargins, () => {}, (pen) => drawPicture(pen, 600, HEIGHT)],
    ({ catalog, context }) =>
      catalog.set(PDFName.of("PageLabels"), context.obj({ Nums: [0, { S: "r" }, 1, { S: "D", St: 11 }] })),
  );
}

/** What the report lacks: linked footnotes, drawn bullets, spanning cells, a table that goes on, and miscoded fonts. */
export function appendix() {
  const { paragraph, words, orders } = writer(21);
  const prose = ({ text }: Pen, y: number, count: number) =>
    text(wrapped(paragraph(20), 95).slice(0, count), 50, y);
  const pages = [
    (pen: Pen) => {
      pen.text("PART TWO", 50, 80, { size: 12 });
      pen.text("Appendix", 50, 105, { size: 22, bold: true });
      prose(pen, 135, 4);
      pen.text("Method", 50, 205, { bold: true });
      prose(pen, 220, 4);
      for (const y of [290, 305, 320]) {
        pen.page.drawCircle({ x: 60, y: HEIGHT - y + 3, size: 1.7 });
        pen.text(words(6), 70, y);
      }
      pen.text("Table 2: Checks to make", 50, 360);
      for (const y of [370, 387, 440]) pen.rule(50, y, 300, y);
      pen.text("Check", 54, 382, { bold: true });
      pen.text("Result", 200, 382, { bold: true });
      pen.text(["Pressure", "Flue", "Seals"], 54, 402);
      pen.text("Costs in each year", 150, 480, { size: 9 });
      pen.rule(134, 484, 280, 484);
      drawRows(
        pen,
        [
          ["Site", "2024", "2025", "Note"],
          ["Depot", "1,200", "1,100", "Lower since"],
          ["", "", "", "the refit"],
          ["Office", "340", "360", "Level"],
          ["Yard", "90", "80", "Closed"],
        ],
        484,
        false,
      );
      prose(pen, 620, 5);
      addFont(pen.page, "Own", { Subtype: "Type1", BaseFont: "Helvetica" });
      addContent(pen.page, "BT /Own 10 Tf 50 120 Td (as the board agreed.) Tj /Own 6 Tf 4 Ts (2) Tj 0 Ts ET");
      pen.rule(50, 715, 200, 715);
      addContent(
        pen.page,
        "BT /Own 5 Tf 50 72 Td 3 Ts (2) Tj 0 Ts /Own 8 Tf ( At its meeting in March.) Tj ET",
      );
    },
    (pen: Pen) => {
      prose(pen, 80, 30);
      drawRows(pen, [COLUMNS, ...orders(14)], 500, false);
    },
    (pen: Pen) => {
      drawRows(pen, orders(20).slice(14), 60, false);
      prose(pen, 200, 4);
      for (const [name, font] of [
        ["Plain", "Times-Roman"],
        ["Greek", "Symbol"],
        ["TeX", "dcr10"],
      ])
        addFont(pen.page, name, {
          Subtype: "Type1",
          BaseFont: font,
          ...(name === "Greek" ? {} : { Encoding: "WinAnsiEncoding" }),
        });
      addContent(
        pen.page,
        "BT /Plain 10 Tf 50 500 Td (Cafe) Tj 14 0 Td (\\264) Tj /Greek 10 Tf 0 -40 TD (a \\263 b) Tj /TeX 10 Tf T* (The \\205rst \\207oor) Tj ET",
      );
      addFont(pen.page, "Numbered", compositeFont("Identity-H", "Identity", { DW: 500 }));
      const glyphNumbers = Array.from(
        "The meters report every half hour in the depot",
        (letter) => letter.charCodeAt(0) - 29,
      );
      addContent(pen.page, `BT /Numbered 10 Tf 50 300 Td ${hex(glyphNumbers)} Tj ET`);
    },
  ];
  return buildPdf(
    pages.map((draw, at) => (pen: Pen) => [draw(pen), pen.text(`${at + 8}`, 295, 775, { size: 8 })]),
  );
}

/** A role, and either its text with a place or its children. */
type Element = [role: string, content: [text: string, x: number, y: number] | Element[], entries?: object];

/** A page whose structure is in its tags and bookmarks alone, since all its text looks alike. */
export function taggedPage() {
  const { words } = writer(6);
  const cells = (role: string, y: number, ...texts: string[]): Element => [
    "TR",
    texts.map((text, at) => [role, [text, 50 + at * 150, y]]),
  ];
  const entry = (y: number): Element => [
    "LI",
    [
      ["Lbl", ["-", 50, y]],
      ["LBody", [words(5), 65, y]],
    ],
  ];
  const tree: Element = [
    "Document",
    [
      ["Chapter", ["Inspection", 50, 700]],
      ["P", [`${words(12)}.`, 50, 680]],
      ["H2", ["Owners", 50, 650]],
      ["Table", [cells("TH", 620, "Site", "Owner"), cells("TD", 606, "Depot", "Estates")]],
      ["L", [entry(570), entry(556)]],
      ["Figure", ["Label", 50, 500], { Alt: PDFString.of("A boiler") }],
      ["P", ["Next steps", 50, 450]],
      ["P", [`${words(12)}.`, 50, 425]],
    ],
  ];
  const addTags = (document: PDFDocument) => {
    const { context, catalog } = document;
    const page = document.getPage(0);
    addFont(page, "Own", { Subtype: "Type1", BaseFont: "Helvetica" });
    const owners: PDFRef[] = [];
    const add = ([role, content, entries]: Element, parent: PDFRef): PDFRef => {
      const ref = context.nextRef();
      const [text, x, y] = content;
      const K =
        typeof text === "string"
          ? owners.push(ref) - 1
          : (content as Element[]).map((child) => add(child, ref));
      if (typeof K === "number")
        addContent(
          page,
          `/Span <</MCID ${K}>> BDC BT /Own 10 Tf ${x} ${y} Td (${`${text}`.replace(/[^ -~]/g, "e")}) Tj ET EMC`,
        );
      context.assign(
        ref,
        context.obj({ Type: "StructElem", S: role, P: parent, Pg: page.ref, K, ...entries }),
      );
      return ref;
    };
    const [root, outlines, bookmark] = times(3, () => context.nextRef());
    const K = [add(tree, root)];
    addContent(page, "/Artifact BMC BT /Own 10 Tf 50 30 Td (Footer) Tj ET EMC");
    context.assign(
      root,
      context.obj({
        Type: "StructTreeRoot",
        K,
        RoleMap: { Chapter: "H1" },
        ParentTree: { Nums: [0, owners] },
      }),
    );
    context.assign(
      bookmark,
      context.obj({
        Title: PDFString.of("Next steps"),
        Parent: outlines,
        Dest: [page.ref, "XYZ", 50, 462, 0],
      }),
    );
    context.assign(outlines, context.obj({ Type: "Outlines", First: bookmark, Last: bookmark, Count: 1 }));
    catalog.set(PDFName.of("Outlines"), outlines);
    catalog.set(PDFName.of("StructTreeRoot"), root);
    catalog.set(PDFName.of("MarkInfo"), context.obj({ Marked: true }));
    page.node.set(PDFName.of("StructParents"), context.obj(0));
  };
  return buildPdf([() => {}], addTags);
}
