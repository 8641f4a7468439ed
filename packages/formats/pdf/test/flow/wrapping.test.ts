import { type PDFDocument, PDFName, PDFOperator, PDFOperatorNames, StandardFonts } from "pdf-lib";
import { expect, test } from "vitest";
import { buildPdf, documentOf, engine, outlineOf, type Pen } from "../fixtures/build-pdf.js";

const OPEN = [
  "Die Verwaltung meldet im Januar alle Kosten der Anlage,",
  "und im Herbst erfasst die Leitung dann auch die neuen",
];
const REST = ["Preise der Lieferanten, soweit sie bis dahin bekannt", "sind."];
const CLOSED = [OPEN[0] ?? "", "und im Herbst erfasst die Leitung dann auch die Preise."];
const NEXT = ["Danach entscheidet der Vorstand, ob die Anlage noch", "ein Jahr in Betrieb bleibt."];

const foot = (lines: string[]) => (pen: Pen) => pen.text(lines, 50, 600);
const head = (lines: string[]) => (pen: Pen) => pen.text(lines, 50, 200);
const whole = (...parts: string[][]) => [`paragraph: ${parts.flat().join(" ")}`];

test("a sentence runs on over a page before a capital, whatever word it stops at", async () => {
  expect(await outlineOf(foot(OPEN), head(REST))).toEqual(whole(OPEN, REST));
  const atNoun = [OPEN[0] ?? "", "und im Herbst erfasst dann auch die Leitung der Werke"];
  expect(await outlineOf(foot(atNoun), head(["Preise und Fristen."]))).toEqual(
    whole(atNoun, ["Preise und Fristen."]),
  );
});

test("a paragraph runs on at a sentence's end if the next word had no room, in a column too", async () => {
  expect(await outlineOf(foot(CLOSED), head(NEXT))).toEqual(whole(CLOSED, NEXT));
  const column = [...Array.from({ length: 20 }, () => OPEN[1] ?? ""), ...CLOSED.slice(1)];
  const columns = ({ text }: Pen) => [text(column, 30, 200), text(NEXT, 310, 200)];
  expect(await outlineOf(columns)).toEqual(whole(column, NEXT));
});

test("a line that ends early, or a first line that is set in, starts a paragraph", async () => {
  const early = [OPEN[0] ?? "", "und im Herbst erfasst die Leitung die Preise."];
  expect(await outlineOf(foot(early), head(NEXT))).toHaveLength(2);
  const setIn = ({ text }: Pen) => [text(NEXT[0] ?? "", 65, 200), text(NEXT[1] ?? "", 50, 212)];
  expect(await outlineOf(foot(CLOSED), setIn)).toHaveLength(2);
});

test("in justified text, only a line that reaches the edge goes on", async () => {
  const justified = (lastWidth: number) => async (pen: Pen) => {
    const font = await pen.page.doc.embedFont(StandardFonts.Helvetica);
    for (const [row, line] of [...OPEN, OPEN[1] ?? "", CLOSED[1] ?? ""].entries()) {
      const words = line.split(" ");
      const widths = words.map((word) => font.widthOfTextAtSize(word, 10));
      const space = ((row < 3 ? 260 : lastWidth) - widths.reduce((a, b) => a + b)) / (words.length - 1);
      let x = 50;
      for (const [at, word] of words.entries()) {
        pen.text(word, x, 600 + row * 12);
        x += (widths[at] ?? 0) + space;
      }
    }
  };
  expect(await outlineOf(justified(260), head(NEXT))).toHaveLength(1);
  expect(await outlineOf(justified(250), head(NEXT))).toHaveLength(2);
});

/** Two pages whose text is one `P` element, or one for each. */
async function taggedBlocks(texts: string[][], isOne: boolean) {
  const pages = texts.map((lines, at) => (pen: Pen) => {
    pen.page.pushOperators(
      PDFOperator.of(PDFOperatorNames.BeginMarkedContentSequence, ["/P", "<</MCID 0>>"]),
    );
    (at === 0 ? foot : head)(lines)(pen);
    pen.page.pushOperators(PDFOperator.of(PDFOperatorNames.EndMarkedContent));
  });
  const addTree = (document: PDFDocument) => {
    const { context, catalog } = document;
    const root = context.nextRef();
    const marks = document.getPages().map((page, at) => {
      page.node.set(PDFName.of("StructParents"), context.obj(at));
      return { Type: "MCR", Pg: page.ref, MCID: 0 };
    });
    const K = (isOne ? [marks] : marks.map((mark) => [mark])).map((own) =>
      context.register(context.obj({ Type: "StructElem", S: "P", P: root, K: own })),
    );
    const Nums = [0, [K[0]], 1, [K.at(-1)]];
    context.assign(root, context.obj({ Type: "StructTreeRoot", K, ParentTree: { Nums } }));
    catalog.set(PDFName.of("StructTreeRoot"), root);
    catalog.set(PDFName.of("MarkInfo"), context.obj({ Marked: true }));
  };
  return (await documentOf(await buildPdf(pages, addTree))).blocks;
}

test.runIf(engine === "pdfium")("tags decide whether a paragraph goes on after a sentence", async () => {
  expect(await taggedBlocks([CLOSED, NEXT], false)).toHaveLength(2);
  expect(await taggedBlocks([CLOSED, ["Danach endet sie."]], true)).toHaveLength(1);
});

test("double-spaced text forms paragraphs, around a quotation that is single-spaced", async () => {
  const body = [...OPEN, "preiswerten Angebote, die ihr vorliegen, und meldet sie", "dem Vorstand:"];
  const quotation = [..."abcdef"].map((letter) => `${letter}ber die Kosten der Anlage bleiben hoch, und`);
  const blocks = await outlineOf(({ text }) => {
    for (const [row, line] of body.entries()) text(line, 50, 50 + row * 24);
    text(quotation, 70, 146);
  });
  expect(blocks).toEqual([...whole(body), ...whole(quotation)]);
});

test("a paragraph's last line runs on though it stands alone at the top of a page", async () => {
  const top = ({ text }: Pen) => [text("Preise und Fristen.", 50, 60), text(NEXT, 50, 100)];
  expect(await outlineOf(foot(OPEN), top)).toEqual([...whole(OPEN, ["Preise und Fristen."]), ...whole(NEXT)]);
});

test("a full line ends its paragraph if the page had room for another", async () => {
  const long = [NEXT[0] ?? "", ...REST];
  const lower = ({ text }: Pen) => [text(long, 50, 200), text(NEXT, 50, 620)];
  expect(await outlineOf(foot(CLOSED), lower)).toHaveLength(3);
  expect(await outlineOf(foot(CLOSED), head(long))).toHaveLength(1);
});

test("an indented first line starts a paragraph under the single last line of another", async () => {
  const blocks = await outlineOf(({ text }) => {
    text(CLOSED[1] ?? "", 50, 200);
    text("Danach entscheidet der Vorstand der Firma, ob die", 70, 212);
    text(REST, 50, 224);
  });
  expect(blocks[0]).toBe(`paragraph: ${CLOSED[1]}`);
  expect(blocks).toHaveLength(2);
});

test("an open sentence does not run on into the caption of an algorithm", async () => {
  expect(await outlineOf(foot(OPEN), head(["Algorithm 2: Choosing a price."]))).toHaveLength(2);
});
