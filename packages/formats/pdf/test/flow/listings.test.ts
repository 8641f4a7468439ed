import { StandardFonts } from "pdf-lib";
import { expect, test } from "vitest";
import { HEIGHT, MORE_PROSE, outlineOf, type Pen, PROSE } from "../fixtures/build-pdf.js";

async function type({ page }: Pen, lines: string[], x: number, y: number, pitch = 12) {
  const font = await page.doc.embedFont(StandardFonts.Courier);
  for (const [at, line] of lines.entries())
    page.drawText(line, { x, y: HEIGHT - y - at * pitch, size: 10, font });
}
const underProse = (lines: string[]) => (pen: Pen) => {
  pen.text(PROSE, 50, 200);
  return type(pen, lines, 50, 260);
};
const code = (lines: string[]) => `code: ${lines.join("\n")}`;

const SETTINGS = ["relay north", "        gain 12", "", "", "        mute", "    end", "end"];
const PROGRAM = [
  "rows = []      # all",
  "size = 22      # bytes",
  "name = 'a'     # file",
  "",
  "if rows:",
  "    run(rows)",
];

test.each([[SETTINGS], [PROGRAM]])(
  "a listing keeps its indentation, spaces and blank lines",
  async (lines) => {
    expect((await outlineOf(underProse(lines))).slice(1)).toEqual([code(lines)]);
  },
);

test("the numbers of a listing's lines are left out", async () => {
  const numbered = PROGRAM.map((line, at) => `${String(at + 7).padStart(2)}  ${line}`);
  expect((await outlineOf(underProse(numbered))).slice(1)).toEqual([code(PROGRAM)]);
});

test.each([1, 4])("a listing is one block when its page ends after %i lines", async (count) => {
  const blocks = await outlineOf(underProse(SETTINGS.slice(0, count + 1)), async (pen) => {
    await type(pen, SETTINGS.slice(count + 1).filter(Boolean), 50, 200);
    pen.text(MORE_PROSE, 50, 300);
  });
  expect(blocks.slice(1, -1)).toEqual([code(count === 1 ? SETTINGS.filter(Boolean) : SETTINGS)]);
});

test("typewritten prose forms paragraphs, double-spaced too", async () => {
  const first = ["The applicant asks the court to extend the time for its", "reply by a week."];
  const second = ["The respondent has been told of this request and does", "not oppose it."];
  expect(await outlineOf((pen) => type(pen, [...first, ...second], 50, 200, 24))).toEqual(
    [first, second].map((lines) => `paragraph: ${lines.join(" ")}`),
  );
});

test("bullets in a fixed-width font are no listing", async () => {
  const items = ["Bring the form", "Pay the fee", "Wait for a letter"];
  const draw = (pen: Pen) => {
    pen.text(items, 75, 200);
    return type(pen, ["o", "o", "o"], 50, 200);
  };
  expect(await outlineOf(draw)).toEqual(items.map((item) => `listItem: ${item}`));
});
