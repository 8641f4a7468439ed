import fc from "fast-check";
import { marked } from "marked";
import { describe, expect, it } from "vitest";
import { documentOfBlocks } from "../../../../tests/support/reading.js";

const render = async (...blocks) => (await documentOfBlocks(blocks)).markdown.trimEnd();
const paragraph = (content) => ({ type: "paragraph", content });

describe("escaping", () => {
  it.each([
    "snake_case_name",
    "5 * 3 * 2",
    "see [1] and [2]",
    "a < b & c > d",
    "C:\\Users\\x",
    "~5 items",
    "Name: ______",
    "#hashtag",
    "3.5 litres",
    "a | b",
  ])("leaves %s as it is", async (text) => expect(await render(paragraph(text))).toBe(text));

  const ENTITIES = { lt: "<", gt: ">", quot: '"', "#39": "'", amp: "&" };
  const shown = (html) =>
    html.replace(/&(lt|gt|quot|#39|amp);/g, (_, name) => ENTITIES[name]).replace(/\s+/g, "");
  const hostile = fc
    .array(
      fc.constantFrom(
        ..."*_`~[]()<>#-+=|:!\\& \n\ta1",
        "**",
        "```",
        "<script>",
        "&amp;",
        "1. ",
        "---",
        "](x)",
        "    ",
        "]: x",
      ),
      { minLength: 1, maxLength: 14 },
    )
    .map((parts) => parts.join(""));

  it.each([
    ["a paragraph", paragraph, /<\/?p>|<br>/g],
    ["a heading", (content) => ({ type: "heading", level: 2, content }), /<\/?h2>/g],
    ["a quote", (content) => ({ type: "quote", content }), /^<blockquote>|<\/blockquote>\n$|<\/?p>|<br>/g],
    [
      "a list item",
      (content) => ({ type: "listItem", content }),
      /^<ul>\n<li>|<\/li>\n<\/ul>\n$|<\/?p>|<br>/g,
    ],
    [
      "a cell",
      (content) => ({ type: "table", header: [{ cells: [content] }], rows: [] }),
      /<\/?(table|thead|tr|th|br)>/g,
    ],
  ])("keeps any text in %s as text", async (_, blockOf, ownTags) => {
    await fc.assert(
      fc.asyncProperty(hostile, async (text) => {
        const html = marked.parse(await render(blockOf(text))).replace(ownTags, "");
        expect(html).not.toContain("<");
        expect(shown(html)).toBe(text.replace(/\s+/g, ""));
      }),
      { seed: 3, numRuns: 1500 },
    );
  });
});

describe("blocks", () => {
  it("writes emphasis, links, code, scripts and equations", async () => {
    const content = [
      { text: "Note: ", bold: true },
      { text: "see " },
      { text: "the [plan]", href: "https://example.org/a (b)", italic: true },
      { text: " or " },
      { text: "a`b", code: true },
      { text: " m" },
      { text: "2", script: "super" },
      { text: " " },
      { text: "x_1", math: "inline" },
    ];
    expect(await render(paragraph(content))).toBe(
      "**Note:** see [*the \\[plan\\]*](https://example.org/a%20%28b%29) or `` a`b `` m<sup>2</sup> $x_1$",
    );
  });

  it("drops emphasis whose marks would show", async () => {
    expect(await render(paragraph([{ text: "Note:", bold: true }, { text: "text" }]))).toBe("Note:text");
  });

  it("nests lists, and keeps numbers that Markdown has no list for", async () => {
    const item = (level, marker, content) => ({ type: "listItem", level, marker, content });
    expect(await render(item(2, "10.", "Ten"), item(3, "(a)", "Sub"), item(2, undefined, "Dot"))).toBe(
      "10. Ten\n    - (a) Sub\n- Dot",
    );
  });

  it("puts no base64 or script address in the text", async () => {
    const link = paragraph([{ text: "go", href: "javascript:run()" }]);
    expect(await render({ type: "image", alt: "Map", src: "data:image/png;base64,AAAA" }, link)).toBe(
      "![Map]()\n\ngo",
    );
  });

  it("cleans control characters and lone surrogates, and composes accents", async () => {
    expect(
      await render(
        paragraph([
          { text: "a\0b\x07 \ud800 cafe", italic: true },
          { text: "\u0301", italic: true },
        ]),
      ),
    ).toBe("*ab \ufffd café*");
  });

  it("shows each page header once", async () => {
    const header = { type: "pageHeader", content: "Annual report", documentOnly: true };
    expect(await render(header, paragraph("One"), header, paragraph("Two"))).toBe(
      "Annual report\n\nOne\n\nTwo",
    );
  });
});

describe("the text beside a link", () => {
  const link = { text: "shop", href: "https://example.com/" };

  it("does not turn the link into an image", async () => {
    const spans = [{ text: "Buy!" }, link, { text: " or buy!" }, link];
    expect(await render(paragraph(spans))).toBe(
      "Buy\\![shop](https://example.com/) or buy\\![shop](https://example.com/)",
    );
  });

  it("does not turn a note's mark into a link", async () => {
    const note = { kind: "footnote", label: "1", content: "Source" };
    expect(await render(paragraph([{ text: "Agreed", note }, { text: "(twice)" }]))).toContain(
      "Agreed[^1]\\(twice)",
    );
  });
});
