import { expect, it } from "vitest";
import { chunksOfBlocks, documentOfBlocks } from "../../../tests/support/reading.js";

it("keeps a raised figure apart in a heading's path and title, and whole in its slug", async () => {
  const content = [
    { text: "CO" },
    { text: "2", script: "sub" },
    { text: " per 10" },
    { text: "6", script: "super" },
  ];
  const blocks = [
    { type: "heading", level: 1, content },
    { type: "paragraph", content: "Text." },
  ];
  expect((await chunksOfBlocks(blocks))[0].location).toMatchObject({
    headingPath: ["CO₂ per 10^6"],
    headingSlug: "co2-per-106",
  });
  expect((await documentOfBlocks(blocks)).sections[0].title).toBe("CO₂ per 10^6");
});

it("puts a block with an empty path under no heading", async () => {
  const [, { location }] = await chunksOfBlocks([
    { type: "heading", level: 1, content: "Terms" },
    { type: "paragraph", content: "Text." },
    { type: "paragraph", content: "Signed.", cut: "before", location: { headingPath: [] } },
  ]);
  expect([location.headingPath, location.headingSlug]).toEqual([undefined, undefined]);
});
