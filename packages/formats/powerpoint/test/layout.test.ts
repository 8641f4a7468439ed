import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { chunksOf, type DeckSpec, type Frame, paragraph, position, shape, title } from "./deck.js";

const box = (text: string, ...at: Frame) => shape(text, { at });
const group = (shown: Frame, own: Frame, members: string, attributes = "") =>
  `<p:grpSp><p:nvGrpSpPr/><p:grpSpPr><a:xfrm ${attributes}>${position(shown)}${position(own, ["chOff", "chExt"])}</a:xfrm></p:grpSpPr>${members}</p:grpSp>`;
const sized = (text: string, size: number, ...at: Frame) =>
  shape(`<a:p><a:r><a:rPr sz="${size * 100}"/><a:t>${text}</a:t></a:r></a:p>`, { at });

/** Stores the shapes backwards, so that stored order cannot pass for reading order. */
async function order(shapes: string[], spec: Partial<DeckSpec> = {}): Promise<string> {
  const chunks = await chunksOf({ ...spec, slides: [shapes.toReversed().join("")] });
  return chunks.flatMap(({ text }) => text.split(/\n+/)).join(" ");
}

describe("reading order", () => {
  it("starts with the title, wherever it stands", async () => {
    const low = shape("Title", { placeholder: 'type="ctrTitle"', at: [50, 450, 800, 60] });
    expect(await order([low, box("a", 50, 50, 800, 100), box("b", 50, 200, 800, 100)])).toBe("Title a b");
  });

  it("ends one column before the next, between text that spans both", async () => {
    const column = (name: string, x: number) => [
      box(`${name}1`, x, 130, 400, 40),
      box(`${name}2`, x, 200, 400, 250),
    ];
    const shapes = [box("intro", 50, 60, 820, 40), ...column("left", 50), ...column("right", 470)];
    expect(await order([...shapes, box("source", 50, 480, 820, 30)])).toBe(
      "intro left1 left2 right1 right2 source",
    );
  });

  it("keeps columns of equal boxes apart", async () => {
    const column = (name: string, x: number) =>
      [0, 1, 2].map((n) => box(name + n, x, 100 + n * 110, 380, 100));
    expect(await order([...column("a", 50), ...column("b", 500)])).toBe("a0 a1 a2 b0 b1 b2");
  });

  it("keeps a sidebar whole beside a frame that reaches into it", async () => {
    const sidebar = [0, 1, 2].map((n) => box(`s${n}`, 0, n * 150, 160, 140));
    expect(await order([...sidebar, box("main", 120, 100, 800, 400)])).toBe("s0 s1 s2 main");
  });

  it("reads a grid of cards row by row", async () => {
    const card = (name: string, x: number, y: number) => [
      box(name, x, y, 400, 30),
      box(`${name}'`, x, y + 30, 400, 120),
    ];
    const cards = [card("a", 50, 100), card("b", 470, 100), card("c", 50, 300), card("d", 470, 300)];
    expect(await order(cards.flat())).toBe("a a' b b' c c' d d'");
  });

  it("keeps each label of an agenda with its text", async () => {
    const line = (n: number) => [
      box(`0${n}`, 50, n * 50, 60, 48),
      box(`topic${n}`, 150, n * 50 - 2, 600, 48),
    ];
    expect(await order([1, 2, 3].flatMap(line))).toBe("01 topic1 02 topic2 03 topic3");
  });

  it("goes from right to left on a slide in Hebrew or Arabic", async () => {
    expect(await order([box("ימין", 500, 100, 400, 300), box("שמאל", 50, 100, 400, 300)])).toBe("ימין שמאל");
  });

  it("takes positions from the layout, and then from the master", async () => {
    const layout =
      shape("", { placeholder: 'idx="7"' }) + shape("", { placeholder: 'idx="8"', at: [50, 300, 800, 100] });
    const master = shape("", { placeholder: 'type="body" idx="1"', at: [50, 50, 800, 100] });
    const shapes = [
      shape("a", { placeholder: 'idx="7"' }),
      box("b", 50, 180, 800, 90),
      shape("c", { placeholder: 'idx="8"' }),
    ];
    expect(await order(shapes, { layout, master })).toBe("a b c");
  });

  it("holds inside groups, which scale and flip their members", async () => {
    const pair = (first: string, second: string) =>
      box(second, 5000, 0, 4000, 900) + box(first, 0, 0, 4000, 900);
    const own: Frame = [0, 0, 9000, 900];
    const shapes = [
      box("a", 50, 20, 900, 50),
      group([50, 100, 900, 90], own, pair("b", "c")),
      group([50, 300, 900, 90], own, pair("e", "d"), 'flipH="1"'),
    ];
    expect(await order(shapes)).toBe("a b c d e");
  });

  it("opens a group that has other text in its midst", async () => {
    const area: Frame = [50, 50, 800, 400];
    const outer = group(area, area, box("c", 50, 400, 800, 50) + box("a", 50, 50, 800, 50));
    expect(await order([box("b", 50, 200, 800, 50), outer])).toBe("a b c");
  });

  it("places a turned box where it is seen", async () => {
    const upright = shape("side", { at: [-120, 280, 300, 40], transform: 'rot="16200000"' });
    expect(await order([upright, box("a", 100, 160, 700, 50), box("b", 100, 380, 700, 50)])).toBe("side a b");
  });

  it("puts a step's number before the shape that it lies on, and other overlaps after", async () => {
    const shapes = [
      box("1", 180, 100, 30, 30),
      box("step", 50, 100, 300, 200),
      box("remark", 200, 200, 100, 40),
    ];
    expect(await order(shapes)).toBe("1 step remark");
  });

  it("ends with what is parked outside the slide", async () => {
    expect(await order([box("shown", 50, 300, 400, 50), box("parked", -500, 0, 400, 50)])).toBe(
      "shown parked",
    );
  });

  it("gives every shape once, however they are strewn", async () => {
    const frame = fc.tuple(fc.integer({ min: -100, max: 1000 }), fc.nat(600), fc.nat(500), fc.nat(300));
    const property = fc.asyncProperty(
      fc.array(frame, { minLength: 1, maxLength: 120, size: "max" }),
      async (frames) => {
        const names = frames.map((_, index) => `w${index}`);
        const read = await order(frames.map((at, index) => box(`w${index}`, ...at)));
        expect(read.split(" ").sort()).toEqual(names.sort());
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 15 });
  });
});

describe("a slide without a title placeholder", () => {
  const titleOf = async (...shapes: string[]) =>
    (await chunksOf({ slides: [shapes.join("")] }))[0]?.location.headingPath;
  const BODY = sized("Sales rose in every region", 18, 50, 300, 800, 100);

  it("is titled by the prominent box at its top, not by a larger figure or remark", async () => {
    const others = [sized("Up 40%", 60, 50, 180, 400, 90), sized("Why?", 54, 750, 90, 150, 70), BODY];
    expect(await titleOf(...others, sized("Results", 28, 50, 30, 800, 50))).toEqual(["Results"]);
  });

  it("is not titled by one of a row of key figures", async () => {
    const figures = ["42%", "$3m", "17"].map((figure, at) => sized(figure, 36, 50 + at * 280, 90, 260, 50));
    expect(await titleOf(sized("Results", 28, 50, 20, 800, 50), ...figures, BODY)).toEqual(["Results"]);
    expect(await titleOf(sized("5G", 28, 50, 20, 800, 50), BODY)).toEqual(["5G"]);
  });

  it("is titled by the large type of a cover", async () => {
    expect(await titleOf(BODY, sized("Annual review", 44, 50, 200, 800, 80))).toEqual(["Annual review"]);
  });

  it.each([
    ["headings of equal rank", [sized("Before", 28, 50, 30, 400, 50), sized("After", 28, 500, 30, 400, 50)]],
    ["body type", [sized("A remark", 18, 50, 30, 800, 50)]],
    ["many paragraphs", [shape(paragraph("a").repeat(4), { at: [50, 30, 800, 200] })]],
  ])("has no title in %s", async (_, shapes) => {
    expect(await titleOf(...shapes, BODY)).toBeUndefined();
  });

  it("is also one whose placeholder is empty", async () => {
    expect(await titleOf(title(""), BODY, sized("Results", 28, 50, 30, 800, 50))).toEqual(["Results"]);
  });
});

describe("text boxes in a grid", () => {
  interface Layout {
    widths?: number[];
    heights?: number[];
    sizes?: number[];
    byColumn?: boolean;
  }
  const grid = (
    rows: string[],
    { widths = [280, 280, 280], heights = [], sizes = [], byColumn }: Layout = {},
  ) => {
    const start = (lengths: number[], at: number) =>
      lengths.slice(0, at).reduce((sum, each) => sum + each + 8, 0);
    const tall = rows.map((_, row) => heights[row] ?? 40);
    const cells = rows.flatMap((line, row) =>
      line.split(" ").flatMap((text, column) => {
        const at: Frame = [
          20 + start(widths, column),
          150 + start(tall, row),
          widths[column] ?? 0,
          tall[row] ?? 0,
        ];
        return text === "_" ? [] : { column, xml: sized(text, sizes[row] ?? 14, ...at) };
      }),
    );
    return cells.sort((a, b) => (byColumn ? a.column - b.column : 0)).map(({ xml }) => xml);
  };
  const RISKS = ["Risk Action Owner", "Delay Chase Ann", "Flood Pump Bo", "Theft Lock Cy"];

  it.each<[string, string[], Layout?]>([
    ["equal boxes", RISKS],
    ["unequal columns, however they were made", RISKS, { widths: [150, 400, 150], byColumn: true }],
    ["rows of unequal height", RISKS, { widths: [150, 400, 150], heights: [30, 30, 110, 50] }],
    ["a column of figures", ["Item Cost", "Tiles 40", "Paint 75"], { byColumn: true }],
    ["empty cells", ["_ Basic Plus", "Backup Yes Yes", "Phone _ Yes", "Audit No Yes"]],
  ])("are read by row with %s", async (_, rows, layout) => {
    expect(await order(grid(rows, layout))).toBe(rows.join(" ").replaceAll("_ ", ""));
  });

  it("are read by row beside a panel", async () => {
    const shapes = [...grid(RISKS, { widths: [200, 200, 200] }), box("panel", 700, 150, 200, 200)];
    expect(await order(shapes)).toBe(`${RISKS.join(" ")} panel`);
  });

  it.each<[string, string[], Layout?]>([
    ["headings over bodies", ["a b c", "aa bb cc"]],
    ["cards with a foot", ["a b c", "aa bb cc", "aaa bbb ccc"], { heights: [40, 200, 40] }],
    ["a line of large type", ["a b c", "aa bb cc", "aaa bbb ccc"], { sizes: [14, 32, 14] }],
    ["a line of prices", ["a b c", "$5 $9 $20", "aa bb cc", "aaa bbb ccc"]],
    ["lists made one after another", RISKS, { byColumn: true }],
    ["lists of unequal length", ["a b c", "aa bb cc", "aaa bbb ccc", "aaaa _ _"]],
  ])("are read by column with %s", async (_, rows, layout) => {
    const columns = [0, 1, 2].flatMap((column) => rows.map((row) => row.split(" ")[column]));
    expect(await order(grid(rows, layout))).toBe(columns.filter((text) => text !== "_").join(" "));
  });
});

it("leaves out a placeholder that holds only its prompt", async () => {
  const at: Frame = [50, 200, 800, 50];
  const custom = 'idx="9" hasCustomPrompt="1"';
  const layout =
    shape("Add the speaker's name", { placeholder: custom, at }) +
    shape("Thank you", { placeholder: custom.replace("9", "8"), at });
  const shapes = [
    title("Click to add title"),
    shape("Add the speaker's name", { placeholder: 'idx="9"' }),
    shape("Thank you", { placeholder: 'idx="8"' }),
    box("Click to add text", 50, 400, 800, 50),
  ];
  expect(await order(shapes, { layout })).toBe("Thank you Click to add text");
});
