import { createReader } from "citable";
import { describe, expect, it } from "vitest";
import { buildPdf } from "../../formats/pdf/test/fixtures/build-pdf.js";
import { gather } from "../src/gather.js";
import { picturesOf } from "../src/pictures.js";

describe("what a page has no room for", () => {
  it("is counted, where it is chunks", async () => {
    const chunks = createReader().read(Buffer.from("# A\n\na\n\n# B\n\nb\n\n# C\n\nc"), { name: "a.md" });
    const reading = await gather(chunks, 1);
    expect(reading.chunks).toHaveLength(1);
    expect(reading.omissions).toEqual([expect.stringContaining("first 1 of 3 chunks")]);
  });

  it("is named with the option that shows it, where it is pictures", async () => {
    const bytes = await buildPdf([() => {}, () => {}]);
    const { pages, omissions } = await picturesOf(bytes, { pages: new Set([1, 2]) }, {}, () => {}, 1);
    expect(pages).toHaveLength(1);
    expect(omissions).toEqual([expect.stringContaining("pdfPages 2-")]);
  });
});
