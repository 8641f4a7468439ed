import { describe, expect, test } from "vitest";
import { buildPdf, chunksOf, type Pen } from "../fixtures/build-pdf.js";
import { addContent, addFont, compositeFont, drawShapes, hex, utf16 } from "../fixtures/raw-content.js";

const textOf = async (draw: (pen: Pen) => unknown) =>
  (await chunksOf(await buildPdf([draw]))).map(({ text }) => text).join("|");
const shapes = (...drawn: string[][]) => textOf(({ page }) => drawShapes(page, drawn.flat()));
const backwards = (text: string) => [...text].reverse();

describe("CJK", () => {
  test.each([
    ["UniJIS-UCS2-H", "Japan1", utf16("年次報告書です"), "年次報告書です"],
    ["90ms-RKSJ-H", "Japan1", "<93fa967b8cea>", "日本語"],
    ["GBK-EUC-H", "GB1", "<d6d0cec4>", "中文"],
    ["UniKS-UCS2-H", "Korea1", utf16("보고서"), "보고서"],
    ["UniJIS-UCS2-V", "Japan1", utf16("年次報告書"), "年次報告書"],
  ])("a font that only names the encoding %s needs no set-up", async (encoding, ordering, codes, text) => {
    const draw = ({ page }: Pen) => {
      addFont(page, "Wide", compositeFont(encoding, ordering));
      addContent(page, `BT /Wide 10 Tf 50 400 Td ${codes} Tj ET`);
    };
    expect(await textOf(draw)).toBe(text);
  });

  test("the gap that sets ideographs off from digits is no space", async () => {
    const draw = ({ page, text }: Pen) => {
      addFont(page, "Wide", compositeFont("UniJIS-UCS2-H", "Japan1"));
      text("2024", 50, 400);
      addContent(page, `BT /Wide 10 Tf 74.7 400 Td ${utf16("年度")} Tj ET`);
    };
    expect(await textOf(draw)).toBe("2024年度");
  });
});

describe("right-to-left text", () => {
  test("punctuation and figures keep their places", async () => {
    expect(await shapes([...".12 "], backwards("עמוד"), [..." ,15.5% "], backwards("עלייה של"))).toBe(
      "עלייה של 15.5%, עמוד 12.",
    );
  });

  test("a per cent sign follows its figure, on whichever side it is drawn", async () => {
    expect(await shapes([..."%15 "], backwards("بنسبة"))).toBe("بنسبة 15%");
  });

  test("Latin words within it keep their order, even after a prefix", async () => {
    expect(await shapes(backwards("היום"), [..." New York-"], backwards("משרד ב"))).toBe(
      "משרד ב-New York היום",
    );
  });

  test("it keeps its own order within a Latin line", async () => {
    expect(await shapes([..."Say "], backwards("שלום עולם"), [..." (twice)."])).toBe(
      "Say שלום עולם (twice).",
    );
  });

  test.each(["()", ")("])(
    "brackets face their words when the font maps them as %s",
    async ([left = "", right = ""]) => {
      expect(await shapes(backwards(" חדש"), [left], backwards("טיוטה"), [right], backwards("דוח "))).toBe(
        "דוח (טיוטה) חדש",
      );
    },
  );

  test.each([
    ["a presentation form", ["م", "\ufefc", "س"], "سلام"],
    ["two letters", ["م", "لا", "س"], "سلام"],
    ["two letters that both join", ["في", "ك", "ي"], "يكفي"],
    ["three letters", ["لله", "ا"], "الله"],
  ])("an Arabic ligature that maps to %s is spelled in order", async (_, drawn, word) => {
    expect(await shapes(drawn)).toBe(word);
  });
});

describe("Latin text", () => {
  test("ligatures are spelled out, however the font maps them", async () => {
    expect(await shapes(["o", "ﬃ", "c", "e", " ", "s", "t", "a", "ff"])).toBe("office staff");
  });

  test("a word that is broken at the end of a line is mended", async () => {
    const lines = ["The boilers had their yearly main-", "tenance in the spring of the year."];
    expect(await textOf(({ text }) => text(lines, 50, 400))).toContain("yearly maintenance in");
  });

  test.each<[string, (pen: Pen) => unknown]>([
    ["whole", ({ text }) => [text("initially disabled", 50, 400), text("initially disabled", 50.3, 400)]],
    [
      "in parts",
      ({ text }) => [text("i", 50, 400), text("iti", 57.78, 400), text("initially disabled", 50, 400)],
    ],
  ])("text that is overprinted %s is read once", async (_, draw) => {
    expect(await textOf(draw)).toBe("initially disabled");
  });
});

describe("fonts that name the wrong characters, or none", () => {
  const sentence = "The boiler in the mill is on full load";
  const byGlyphNumber =
    (narrow: string) =>
    ({ page }: Pen) => {
      const number = (letter: string) => letter.charCodeAt(0) - 29;
      const W = [...narrow].flatMap((letter) => [number(letter), [250]]);
      addFont(page, "Bare", compositeFont("Identity-H", "Identity", { DW: 550, W }));
      addContent(page, `BT /Bare 10 Tf 50 400 Td ${hex([...sentence].map(number))} Tj ET`);
    };

  test("glyph numbers in the standard order are decoded", async () => {
    expect(await textOf(byGlyphNumber(" il"))).toBe(sentence);
  });

  test("they are reported instead when the widths belie that order", async () => {
    expect(await chunksOf(await buildPdf([byGlyphNumber(" no")]))).toMatchObject([
      { kind: "warning", warnings: [{ code: "undecodable_text" }] },
    ]);
  });

  test.each([
    ["Dcr10", "the first effect"],
    ["Helvetica", "the Örst e§ect"],
  ])("the ligatures of TeX's DC fonts are mended, and in %s the text is: %s", async (BaseFont, text) => {
    const draw = ({ page }: Pen) => {
      const widths = { FirstChar: 0, LastChar: 255, Widths: Array(256).fill(500) };
      addFont(page, "Odd", { Subtype: "Type1", BaseFont, Encoding: "MacRomanEncoding", ...widths });
      addContent(page, "BT /Odd 10 Tf 50 400 Td (the \\205rst e\\244ect) Tj ET");
    };
    expect(await textOf(draw)).toBe(text);
  });
});
