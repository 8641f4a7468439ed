import { describe, expect, it } from "vitest";
import { chunks, lines, root } from "../docx.js";
import { field, heading, p, pWith, tag } from "../markup.js";

const header = (name: string, content: string) => ({
  type: "header",
  target: `${name}.xml`,
  content: root("w:hdr", content),
});
const use = (kind: string, id: string, type = "default") =>
  `<w:${kind}Reference w:type="${type}" r:id="${id}"/>`;
const related = {
  one: header("one", p("Confidential")),
  two: header("two", p("Confidential")),
  cover: header("cover", p("Cover")),
  foot: header("foot", p("Terms | Page ", field("PAGE", "2"), " of ", field("NUMPAGES", "9"))),
  bare: header("bare", p("- ", field("PAGE", "2"), " -")),
};

describe("page headers and footers", () => {
  it("come once each, after the body and without page numbers", async () => {
    const first = pWith(tag("w:sectPr", use("header", "one"), use("footer", "foot")), "A");
    const body = first + p("B") + tag("w:sectPr", use("header", "two"), use("footer", "bare"));
    expect(await lines(body, { related })).toEqual(["A", "B", "Confidential", "Terms"]);
  });

  it("are read only where a page shows them", async () => {
    const body = (more: string) =>
      p("A") + tag("w:sectPr", use("header", "cover", "first"), use("header", "one", "even"), more);
    expect(await lines(body(""), { related })).toEqual(["A"]);
    expect(await lines(body("<w:titlePg/>"), { related, settings: "<w:evenAndOddHeaders/>" })).toEqual([
      "A",
      "Cover",
      "Confidential",
    ]);
  });

  it("are not cited under the last clause", async () => {
    const last = (
      await chunks(heading(1, "9. End") + p("A") + tag("w:sectPr", use("header", "one")), { related })
    ).at(-1);
    expect(last?.text).toBe("Confidential");
    expect(last?.citation).toBe("test.docx");
  });
});
