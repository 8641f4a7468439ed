import { describe, expect, it } from "vitest";
import { chunks, read } from "../docx.js";
import { heading, p, pWith, REPEATS, r, row, table, tag, val } from "../markup.js";

const note = (kind: string, id: number, ...content: string[]) =>
  tag(`w:${kind} w:id="${id}" w:author="Legal team"`, ...content);
const refer = (kind: string, id: number, more = "") => r(`<w:${kind}Reference w:id="${id}" ${more}/>`);
const footnotes =
  note("footnote", 8, p(r("<w:footnoteRef/>"), " First note")) +
  note("footnote", 3, p("Second note"), p("goes on"));
const FILLER = p("Some words to fill the section. ".repeat(40));

async function labels(body: string, parts = {}): Promise<string[]> {
  return (await read(body, { footnotes, ...parts })).markdown.match(/(?<=^\[\^).*?(?=\]:)/gm) ?? [];
}

describe("a footnote or endnote", () => {
  it("sits in the chunk that refers to it, from a paragraph or a row", async () => {
    const rates = table(row(REPEATS, "a", "b"), row("1", p("2", refer("footnote", 3))));
    const all = await chunks(
      heading(1, "One") + p("A", refer("footnote", 8)) + FILLER + heading(1, "Two") + FILLER + rates,
      { footnotes },
    );
    expect(all.map(({ text }) => [text.includes("First note"), /Second note\s+goes on/.test(text)])).toEqual([
      [true, false],
      [false, true],
    ]);
  });

  it("is labelled in the order of the text, with endnotes in Roman numerals", async () => {
    const body = p("A", refer("footnote", 8), refer("endnote", 1), refer("footnote", 3));
    expect(await labels(body, { endnotes: note("endnote", 1, p("Last")) })).toEqual(["1", "i", "2"]);
  });

  it("follows its section's format and start", async () => {
    const section = (...settings: string[]) => tag("w:sectPr", tag("w:footnotePr", ...settings));
    const first = pWith(section(val("numStart", 5)), "A", refer("footnote", 8));
    const second =
      p("B", refer("footnote", 3)) + section(val("numFmt", "lowerLetter"), val("numRestart", "eachSect"));
    expect(await labels(first + second)).toEqual(["5", "a"]);
  });

  it("takes a mark of the author's own, which uses up no number", async () => {
    const body = p("A", refer("footnote", 9, 'w:customMarkFollows="1"'), "†", " B", refer("footnote", 8));
    const { markdown } = await read(body, { footnotes: footnotes + note("footnote", 9, p("† Marked")) });
    expect(markdown).toContain("A[^†] B[^1]");
    expect(markdown).toContain("[^†]: Marked");
  });

  it("is kept when its reference stands alone", async () => {
    expect((await chunks(p(refer("footnote", 8)), { footnotes }))[0]?.text).toContain("First note");
  });

  it("is left out by option", async () => {
    const { markdown } = await read(
      p("A", refer("footnote", 8)),
      { footnotes },
      { includeWordFootnotes: false },
    );
    expect(markdown.trim()).toBe("A");
  });

  it("that is missing gives a warning", async () => {
    expect((await read(p("A", refer("footnote", 4)), { footnotes })).warnings).toMatchObject([
      { code: "damaged_part" },
    ]);
  });
});

describe("a comment", () => {
  const comments = note("comment", 0, p("Too short?"));
  const body = p("Thirty days", refer("comment", 0), " apply.");

  it("is left out unless asked for", async () => {
    expect((await read(body, { comments })).markdown.trim()).toBe("Thirty days apply.");
  });

  it("stands beside its passage, with its author", async () => {
    const [chunk] = await chunks(body + FILLER + FILLER, { comments }, { includeWordComments: true });
    expect(chunk?.text).toMatch(/^Thirty days.*Legal team.*Too short\?/s);
  });

  it("on a footnote follows that note", async () => {
    const parts = { comments, footnotes: note("footnote", 1, p("Note", refer("comment", 0))) };
    const { markdown } = await read(p("A", refer("footnote", 1)), parts, { includeWordComments: true });
    expect(markdown).toMatch(/Note.*Too short\?/s);
  });
});
