import { readFile } from "node:fs/promises";
import { describe, expect, it } from "vitest";
import { chunksOf, deck, markdownOf, shape, title } from "./deck.js";

describe("slides", () => {
  it("give a chunk each, cited by number and title", async () => {
    const chunks = await chunksOf({
      slides: [title("Goals") + shape("Grow"), title("Costs") + shape("Fall")],
    });
    expect(chunks).toMatchObject([
      { kind: "powerpoint", markdown: "# Goals\n\nGrow", location: { slide: 1, headingPath: ["Goals"] } },
      { markdown: "# Costs\n\nFall", citation: "deck.pptx, slide 2, Costs" },
    ]);
  });

  it("do not take the title of the slide before", async () => {
    const chunks = await chunksOf({ slides: [title("Goals"), shape("Untitled")] });
    expect(chunks.map(({ citation }) => citation)).toEqual([
      "deck.pptx, slide 1, Goals",
      "deck.pptx, slide 2",
    ]);
  });

  it("come in the order of the presentation's list, without orphans", async () => {
    const chunks = await chunksOf({
      slides: [title("Last"), title("Orphan"), title("First")],
      order: [3, 1],
    });
    expect(chunks.map(({ text, location }) => [location.slide, text])).toEqual([
      [1, "First"],
      [2, "Last"],
    ]);
  });

  it("are read under any namespace prefixes, and in Strict OOXML", async () => {
    const xml = `<sld xmlns="http://purl.oclc.org/ooxml/presentationml/main" xmlns:d="http://purl.oclc.org/ooxml/drawingml/main">
      <cSld><spTree><sp><txBody><d:p><d:r><d:t>Strict</d:t></d:r></d:p></txBody></sp></spTree></cSld></sld>`;
    expect(await markdownOf({ slides: [""], parts: { "ppt/slides/slide1.xml": xml } })).toBe("Strict");
  });

  it("of the sample deck are all read without a warning", async () => {
    const chunks = await chunksOf(
      await readFile(new URL("../../../../examples/documents/launch-plan.pptx", import.meta.url)),
    );
    expect(new Set(chunks.map(({ location }) => location.slide))).toEqual(new Set([1, 2, 3, 4, 5]));
    expect(chunks.flatMap(({ warnings }) => warnings ?? [])).toEqual([]);
  });
});

describe("damage", () => {
  it.each([
    ["malformed", "<p:sld><p:cSld>"],
    ["missing", null],
  ])("to a slide that is %s costs only that slide", async (_, content) => {
    const slides = [title("One"), title("Two"), title("Three")];
    expect(await chunksOf({ slides, parts: { "ppt/slides/slide2.xml": content } })).toMatchObject([
      { text: "One" },
      {
        kind: "warning",
        location: { slide: 2 },
        warnings: [{ code: "damaged_part", message: expect.stringMatching(/slide 2.*slide2\.xml/) }],
      },
      { text: "Three", location: { slide: 3 } },
    ]);
  });

  it("to the list of slides keeps the numbers of the others", async () => {
    expect(await chunksOf({ slides: [title("Kept")], order: [9, 1] })).toMatchObject([
      { kind: "warning", location: { slide: 1 } },
      { text: "Kept", location: { slide: 2 } },
    ]);
  });

  it("to the whole file is an error that names the cause", async () => {
    const bytes = await deck({ slides: [title("One")] });
    await expect(chunksOf(bytes.subarray(0, bytes.length - 100))).rejects.toMatchObject({
      code: "corrupt",
      message: expect.stringContaining("truncated"),
    });
    await expect(
      chunksOf({ slides: [], parts: { "ppt/presentation.xml": "<other/>" } }),
    ).rejects.toMatchObject({
      code: "corrupt",
      message: expect.stringContaining("not a presentation"),
    });
  });
});
