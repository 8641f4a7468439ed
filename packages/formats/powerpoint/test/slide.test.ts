import { readFile } from "node:fs/promises";
import { DocumentReader } from "@citable/core";
import { describe, expect, it } from "vitest";
import { powerpoint } from "../src/index.js";
import {
  canvas,
  chunksOf,
  type DeckSpec,
  deck,
  documentOf,
  markdownOf,
  paragraph,
  shape,
  title,
} from "./deck.js";

const field = (type: string, text: string, before = "") =>
  `<a:p><a:r><a:t>${before}</a:t></a:r><a:fld type="${type}"><a:t>${text}</a:t></a:fld></a:p>`;
const footer = (text: string) => shape(text, { placeholder: 'type="ftr"' });

describe("speaker notes", () => {
  const page =
    shape("Say it slowly", { placeholder: 'type="body"' }) +
    shape(field("slidenum", "2"), { placeholder: 'type="sldNum"' });
  const spec: DeckSpec = {
    slides: [
      title("One"),
      { shapes: title("Two"), links: [["notes", "notesSlide", "../notesSlides/notesSlide1.xml"]] },
    ],
    parts: { "ppt/notesSlides/notesSlide1.xml": canvas("notes", page) },
  };

  it("belong to the slide that links to them, whatever their part is called", async () => {
    expect((await chunksOf(spec)).map(({ text }) => text)).toEqual([
      "One",
      "Two\n\nSpeaker notes: Say it slowly",
    ]);
  });

  it("can be left out", async () => {
    expect(await markdownOf(spec, { includePowerPointNotes: false })).toBe("# One\n\n# Two");
  });

  it("cost only themselves when they are missing", async () => {
    expect((await chunksOf({ ...spec, parts: {} }))[1]).toMatchObject({
      text: "Two",
      warnings: [{ code: "damaged_part", message: expect.stringContaining("speaker notes on slide 2") }],
    });
  });
});

describe("comments", () => {
  const body = (text: string) => `<p188:txBody>${paragraph(text)}</p188:txBody>`;
  const spec: DeckSpec = {
    slides: [
      { shapes: title("One"), links: [["c", "comments", "../classic.xml"]] },
      { shapes: title("Two"), links: [["c", "comments", "../threaded.xml"]] },
    ],
    links: [
      ["a", "commentAuthors", "commentAuthors.xml"],
      ["b", "authors", "authors.xml"],
    ],
    parts: {
      "ppt/commentAuthors.xml": '<p:cmAuthorLst><p:cmAuthor id="0" name="Legal team"/></p:cmAuthorLst>',
      "ppt/authors.xml": '<p188:authorLst><p188:author id="{A}" name="Finance team"/></p188:authorLst>',
      "ppt/classic.xml": '<p:cmLst><p:cm authorId="0"><p:text>Cite this</p:text></p:cm></p:cmLst>',
      "ppt/threaded.xml": `<p188:cmLst><p188:cm authorId="{A}"><p188:replyLst><p188:reply>${body("Yes")}</p188:reply></p188:replyLst>${body("Net?")}</p188:cm></p188:cmLst>`,
    },
  };

  it("are left out unless asked for", async () => {
    expect(await markdownOf(spec)).toBe("# One\n\n# Two");
  });

  it("follow their slide in both formats, with authors and replies", async () => {
    expect((await chunksOf(spec, { includePowerPointComments: true })).map(({ text }) => text)).toEqual([
      "One\n\nComment (Legal team): Cite this",
      "Two\n\nComment (Finance team): Net?\n\nComment: Yes",
    ]);
  });
});

describe("hidden content", () => {
  const spec: DeckSpec = {
    slides: [
      { shapes: title("Backup"), attributes: 'show="0"' },
      title("Shown"),
      title("Partly") + shape("Draft", { attributes: 'hidden="1"' }),
    ],
  };

  it("is read and flagged", async () => {
    const chunks = await chunksOf(spec);
    expect(
      chunks.map(({ text, location, warnings }) => [text, location.hidden, warnings?.[0]?.code]),
    ).toEqual([
      ["Backup", true, "hidden_content"],
      ["Shown", undefined, undefined],
      ["Partly\n\nDraft", true, "hidden_content"],
    ]);
  });

  it("can be left out, with a warning, and the other slides keep their numbers", async () => {
    expect(await chunksOf(spec, { includePowerPointHidden: false })).toMatchObject([
      { kind: "warning", location: { slide: 1 }, warnings: [{ code: "hidden_content" }] },
      { text: "Shown", location: { slide: 2 } },
      { text: "Partly", warnings: [{ code: "hidden_content" }] },
    ]);
  });
});

describe("margins", () => {
  it("give each footer once, in a chunk of its own", async () => {
    const slides = [
      title("A") + footer("Internal"),
      title("B") + footer("Internal"),
      title("C") + footer("Annex"),
    ];
    expect((await chunksOf({ slides })).map(({ text, location }) => [location.slide, text])).toEqual([
      [1, "A"],
      [1, "Internal"],
      [2, "B"],
      [3, "C"],
      [3, "Annex"],
    ]);
  });

  it("hold no slide numbers or automatic dates, so a moved slide keeps its hash", async () => {
    const numbered = (name: string, number: number) =>
      title(name) +
      shape(field("slidenum", `${number}`), { placeholder: 'type="sldNum"' }) +
      shape(field("slidenum", `${number}`, "Review | ")) +
      shape(field("datetime1", `3/${number}/2025`), { placeholder: 'type="dt"' });
    const before = await chunksOf({ slides: [numbered("A", 1), numbered("B", 2)] });
    const after = await chunksOf({ slides: [numbered("B", 1), numbered("A", 2)] });
    expect(before.map(({ text }) => text)).toEqual(["A", "Review |", "B"]);
    expect(after.map(({ chunkHash }) => chunkHash).sort()).toEqual(
      before.map(({ chunkHash }) => chunkHash).sort(),
    );
  });

  const behind = {
    master: shape("Confidential") + title("Click to edit Master title style"),
    layout: shape("Sales division") + shape("Click to add text", { placeholder: 'idx="1"' }),
  };

  it("give what the layout and master show once, without their prompts", async () => {
    expect(await markdownOf({ ...behind, slides: [title("A"), title("B")] })).toBe(
      "# A\n\nConfidential\n\nSales division\n\n# B",
    );
  });

  it("leave out what a slide or its layout switches off", async () => {
    const off = 'showMasterSp="0"';
    expect(await markdownOf({ ...behind, slides: [title("A")], layoutAttributes: off })).toBe(
      "# A\n\nSales division",
    );
    expect(await markdownOf({ ...behind, slides: [{ shapes: title("A"), attributes: off }] })).toBe("# A");
  });
});

describe("the document", () => {
  const inLanguage = (text: string, language: string) =>
    shape(`<a:p><a:r><a:rPr lang="${language}"/><a:t>${text}</a:t></a:r></a:p>`);

  it("has its properties, its count of slides and the language of most of its text", async () => {
    const core =
      "<cp:coreProperties><dc:title>Plan</dc:title><dc:creator>Product team</dc:creator></cp:coreProperties>";
    const slides = [inLanguage("OK", "en-US"), inLanguage("Guten Morgen", "de-DE")];
    expect((await documentOf({ slides, parts: { "docProps/core.xml": core } })).metadata).toMatchObject({
      title: "Plan",
      author: "Product team",
      language: "de-DE",
      pageCount: 2,
    });
  });

  it.each(["a.pptm", "a.potx", "a.potm", "a.ppsx", "a.ppsm", "A.PPTX", "a.ppt", "a"])(
    "is read as %s",
    async (name) => {
      expect(await chunksOf({ slides: [title("One")] }, { name })).toMatchObject([
        { kind: "powerpoint", text: "One" },
      ]);
    },
  );

  it("says so when it has no slides", async () => {
    expect(await chunksOf({ slides: [] })).toMatchObject([{ warnings: [{ code: "no_content" }] }]);
  });

  it("stops at the limit on inflated bytes", async () => {
    const bytes = await deck({ slides: [shape("x".repeat(50_000))] });
    await expect(chunksOf(bytes, { maxInflatedBytes: 20_000 })).rejects.toMatchObject({
      code: "limit_exceeded",
    });
  });

  it("holds the same words as its chunks", async () => {
    const bytes = await readFile(new URL("../../../../examples/documents/launch-plan.pptx", import.meta.url));
    const { markdown } = await new DocumentReader({ handlers: [powerpoint()] }).readDocument(bytes, {
      name: "a.pptx",
    });
    const words = (text: string) => text.match(/[\p{L}\p{N}]+/gu);
    expect(markdown).toContain("| December | 7.5% | 46.3% |");
    expect(words((await chunksOf(bytes)).map((chunk) => chunk.markdown).join(" "))).toEqual(words(markdown));
  });
});
