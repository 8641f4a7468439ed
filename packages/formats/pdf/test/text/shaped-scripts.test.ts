import { describe, expect, test } from "vitest";
import { buildPdf, chunksOf, engine, outlineOf, type Pen } from "../fixtures/build-pdf.js";
import { addContent, addMappedFont, hex, utf16 } from "../fixtures/raw-content.js";

const textOf = async (draw: (pen: Pen) => unknown) =>
  (await chunksOf(await buildPdf([draw]))).map(({ text }) => text).join("|");
/** Shape number `at`, as an object of its own, which is how browsers draw. */
const shape = (at: number, x: number, y = 400) => `1 0 0 1 ${x} ${y} Tm ${hex([100 + at])} Tj`;
const replaced = (text: string, ...shapes: string[]) =>
  `/Span <</ActualText ${utf16(`\ufeff${text}`)}>> BDC ${shapes.join(" ")} EMC`;
const drawing =
  (texts: string[], shapes: string[], DW = 500) =>
  ({ page }: Pen) => {
    addMappedFont(page, texts, { DW });
    addContent(page, `BT /Mapped 10 Tf ${shapes.join(" ")} ET`);
  };

describe.runIf(engine === "pdfium")("replacement text", () => {
  test("a syllable of several shapes leaves no gap in its word", async () => {
    const shapes = [replaced("कि", shape(0, 50), shape(1, 55)), replaced("ता", shape(2, 60), shape(3, 65))];
    const draw = drawing(["ि", "क", "त", "ा", "ब"], [...shapes, shape(4, 70), shape(1, 78)]);
    expect(await textOf(draw)).toBe("किताब क");
  });

  test("a vowel mark that is drawn before its Arabic letter does not close the gap beside it", async () => {
    const shapes = [shape(0, 50), replaced("بَ", shape(1, 55.5, 403), shape(2, 58))];
    expect(await textOf(drawing(["م", "َ", "ب"], shapes))).toBe("بَ م");
  });

  test("a syllable is read once, though its tone mark starts after the next letter", async () => {
    const shapes = [
      replaced("ตั้", shape(0, 50), shape(1, 50.1), shape(2, 55.2, 402)),
      shape(3, 55),
      shape(4, 60),
    ];
    expect(await textOf(drawing(["ต", "ั", "้", "ง", "แ"], shapes))).toBe("ตั้งแ");
  });
});

test("a mark that is drawn apart joins its own letter", async () => {
  const shapes = [shape(0, 50), `1 0 0 1 55 400 Tm ${hex([102, 103])} Tj`, shape(1, 55.3, 402)];
  const draw = ({ page }: Pen) => {
    addMappedFont(page, ["ต", "้", "น", "ก"], { DW: 500, W: [101, [1]] });
    addContent(page, `BT /Mapped 10 Tf ${shapes.join(" ")} ET`);
  };
  expect(await textOf(draw)).toBe("ต้นก");
});

test("a gap between Thai phrases is a space", async () => {
  expect(await textOf(drawing(["ก", "ข"], [shape(0, 50), shape(1, 55), shape(0, 62.5)]))).toBe("กข ก");
});

test.each(["left", "right"])("a narrow space in Persian is kept, drawn from the %s", async (side) => {
  const xs = [50, 55, 60, 65, 65.8, 70.8];
  const shapes = xs.map((x, at) => shape(at, x));
  const draw = drawing([..."زور ره"], side === "left" ? shapes : shapes.reverse());
  expect(await textOf(draw)).toBe("هر روز");
});

test("level lines of Korean keep their spaces and their order", async () => {
  const lines = ["도서관은 아침 아홉 시에 문을 열고", "저녁 여섯 시에 문을 닫습니다"];
  const shapes = lines.flatMap((line, row) =>
    [...line].map((_, at) => shape(row * (lines[0]?.length ?? 0) + at, 50 + at * 10, 400 - row * 12)),
  );
  expect(await textOf(drawing([...lines.join("")], shapes, 1000))).toMatch(
    /^도서관은 아침 .*열고 ?저녁 여섯 시에/,
  );
});

describe("vertical text in an ordinary font", () => {
  const columns =
    (texts: string[], step = 10, pitch = 16) =>
    (pen: Pen) => {
      const places = texts.flatMap((text, column) =>
        [...text].map((_, row) => [400 - column * pitch, 600 - row * step] as const),
      );
      const shapes = places.map(([x, y], at) => shape(at, x, y));
      drawing([...texts.join("")], shapes, 1000)(pen);
    };
  const TEXT = ["来週の日曜日に︑﹁公園﹂でちょっと", "清掃を行います︵雨天は延期です︶ね", "︒"];
  const READ = "来週の日曜日に、「公園」でちょっと清掃を行います（雨天は延期です）ね。";

  test("is read down each column from the right, with its marks as they are typed", async () => {
    expect(await outlineOf(columns(TEXT))).toEqual([`paragraph: ${READ}`]);
  });

  test("keeps a column's last character before the next column's first, which is level with it", async () => {
    const texts = ["来週の日曜日に公園の清掃を行います", "。", "雨天の場合は翌週に延期します。"];
    expect((await textOf(columns(texts, 10, 15))).replace(/\s/g, "")).toBe(texts.join(""));
  });

  test("keeps its order on a page of rows", async () => {
    const line = "The notice below was put up in the park, and is given here as it was written.";
    expect(await outlineOf((pen) => [pen.text(line, 50, 120), columns(TEXT)(pen)])).toEqual([
      `paragraph: ${line}`,
      `paragraph: ${READ}`,
    ]);
  });

  test("a reading beside its word follows it in brackets", async () => {
    const draw = (pen: Pen) => {
      const shapes = [..."吾輩は猫である"].map((_, at) => shape(at, 400, 600 - at * 10));
      const ruby = ["/Mapped 5 Tf", shape(7, 410, 574), shape(8, 410, 569)];
      drawing([..."吾輩は猫であるねこ"], [...shapes, ...ruby], 1000)(pen);
    };
    expect(await textOf(draw)).toBe("吾輩は猫（ねこ）である");
  });

  test("a small line over a large one is no reading", async () => {
    const small = [..."町の便り"].map((_, at) => shape(at, 100 + at * 5, 410));
    const large = [..."清掃案内"].map((_, at) => shape(4 + at, 100 + at * 10));
    const draw = drawing([..."町の便り清掃案内"], [...large, "/Mapped 5 Tf", ...small], 1000);
    expect(await textOf(draw)).toMatch(/町の便り\s+清掃案内/);
  });

  test("level page numbers stay out of the chunks", async () => {
    const pages = [7, 8, 9].map((number) => (pen: Pen) => [
      columns(TEXT)(pen),
      pen.text(`${number}`, 300, 770),
    ]);
    const chunks = await chunksOf(await buildPdf(pages));
    expect(chunks.map(({ text }) => text).join("")).not.toMatch(/\d/);
    expect(chunks[0]?.location.pageLabel).toBe("7");
  });

  test("rows of single characters that are drawn column by column stay rows", async () => {
    expect(await textOf(columns(["一二三", "四五六"], 18))).toMatch(/四\W*一\W*五\W*二|四\W+五\W+六\W+一/);
  });
});
