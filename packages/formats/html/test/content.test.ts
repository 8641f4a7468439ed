import { describe, expect, it } from "vitest";
import { chunksOf, documentOf, markdownOf } from "./reading.js";

describe("a page's content", () => {
  it.each([
    [
      "text before a heading and bare in the body",
      "lead<h1>T</h1>bare<div>in</div>tail",
      "lead\n\n# T\n\nbare\n\nin\n\ntail",
    ],
    ["one break as a line and two as a paragraph", "a<br>b<br> <br>c", "a\nb\n\nc"],
    ["collapsed whitespace and entities", "<p> a \n <i>b</i>&nbsp;&amp; c&#x20AC;<wbr>d", "a *b* & c€d"],
    ["nested and numbered lists", "<ol start=3><li>a<ul><li>b</ul><li value=7>c</ol>", "3. a\n   - b\n7. c"],
    [
      "lettered and Roman lists",
      "<ol type=a><li>x</ol><p>p<ol type=I start=4><li>y</ol>",
      "- a. x\n\np\n\n- IV. y",
    ],
    ["an item of two paragraphs", "<ul><li><p>a<p>b</ul>", "- a\n  b"],
    [
      "definition lists",
      "<dl><dt>Term<dd>Meaning<dt>Next<dd>More</dl>",
      "**Term**\n\nMeaning\n\n**Next**\n\nMore",
    ],
    [
      "code with its language",
      '<pre><code class="language-js">\nif (a &lt; b)\n  <b>go</b>();\n</code></pre>',
      "```js\nif (a < b)\n  go();\n```",
    ],
    ["code with an element for each line", "<pre><div>a</div><div>  b</div></pre>", "```\na\n  b\n```"],
    ["quotes", "<blockquote><p>Said <q>so</q></p></blockquote>", "> Said “so”"],
    [
      "figures",
      '<figure><img src="a.png" alt="A map"><figcaption>Routes</figcaption></figure>',
      "![A map](a.png)\n\nRoutes",
    ],
    ["alt text within a sentence", '<p>Press <img src="k.png" alt="Enter"> now', "Press Enter now"],
    ["links, but not scripts", '<a href="/a">one</a> <a href="javascript:x()">two</a>', "[one](/a) two"],
    [
      "MathML",
      "<p>So <math><mfrac><mi>a</mi><msup><mi>b</mi><mn>2</mn></msup></mfrac></math>",
      "So $\\frac{a}{b^{2}}$",
    ],
    [
      "a formula's own LaTeX",
      '<math><semantics><mi>α</mi><annotation encoding="application/x-tex">\\alpha</annotation></semantics></math>',
      "$\\alpha$",
    ],
    ["a heading without its permalink", '<h2 id="a">Use<a href="#a">¶</a></h2>x', "## Use\n\nx"],
    ["the text of a drawing", "<svg><title>Icon</title><path/><text>Pump</text></svg>", "Pump"],
  ])("gives %s", async (_, page, markdown) => {
    expect(await markdownOf(page)).toBe(markdown);
  });

  it("marks superscripts and subscripts", async () => {
    const { blocks } = await documentOf("<p>H<sub>2</sub>O<sup>+</sup>");
    expect(blocks[0]).toMatchObject({
      content: [{ text: "H" }, { script: "sub" }, { text: "O" }, { script: "super" }],
    });
  });

  it("keeps text from becoming markup, and control characters and base64 out", async () => {
    const markdown = await markdownOf(
      '<p># &lt;script&gt; e\u0301\u0001</p><img alt="Dot" src="data:image/png;base64,AAAA">',
    );
    expect(markdown).toBe("\\# \\<script> é\n\n![Dot]()");
  });

  it("cites blocks by lines and ids", async () => {
    const page =
      '<section id="s">\r\n<h1>A</h1>\r\n<!--\n-->\n<p id="p">b\nc</p></section>\n<h2><a name="d"></a>D</h2>e';
    expect((await documentOf(page)).blocks.map((block) => block.location)).toMatchObject([
      { startLine: 2, endLine: 2, blockAnchor: "s", headingSlug: "s" },
      { startLine: 5, endLine: 6, blockAnchor: "p" },
      { startLine: 7, blockAnchor: "d", headingSlug: "d", headingPath: ["A", "D"] },
      { startLine: 7 },
    ]);
  });

  it("keeps text and lines exact across the pieces of a long file", async () => {
    const { blocks } = await documentOf(
      Array.from({ length: 8000 }, (_, at) => `<p id="p${at}">é&amp;${at}</p>\n`).join(""),
    );
    expect(blocks).toHaveLength(8000);
    const wrong = blocks.filter(
      (block, at) =>
        block.type !== "paragraph" ||
        block.content !== `é&${at}` ||
        block.location?.startLine !== at + 1 ||
        block.location.blockAnchor !== `p${at}`,
    );
    expect(wrong).toEqual([]);
  });

  it("reads metadata", async () => {
    const page =
      '<html lang="fr"><title>A &amp; B</title><meta name="Author" content="Finance team"><meta name="description" content="Short">x';
    expect((await documentOf(page)).metadata).toMatchObject({
      title: "A & B",
      language: "fr",
      author: "Finance team",
      description: "Short",
    });
  });

  it.each([
    '<meta charset="koi8-r">',
    '<!-- <meta charset="big5"> --><meta http-equiv="Content-Type" content="text/html; charset=koi8-r">',
    '<?xml version="1.0" encoding="koi8-r"?>',
    '<meta charset="koi8-r"><html><head><meta charset="utf-8"></head>',
  ])("honours the charset in %s", async (head) => {
    const chunks = await chunksOf(Buffer.from(`${head}<p>\xc4\xc1`, "latin1"));
    expect(chunks.map((chunk) => [chunk.text, chunk.warnings ?? []])).toEqual([["да", []]]);
  });

  it("is read under a wrong extension", async () => {
    expect((await documentOf("<html><body><h1>Sales</h1></body></html>", "sales.xls")).markdown).toContain(
      "# Sales",
    );
  });
});

describe("what is left out", () => {
  const site =
    "<header>Site</header><nav>Menu</nav><article><header>By</header>Story<footer>Tags</footer></article><div role=contentinfo>Legal</div>";

  it("drops scripts, styles and hidden text", async () => {
    const page =
      '<style>.x{display:none}</style><script>a("<p>")</script><template>t</template><p hidden>h<p style="display: none">n<p class="x">c<p>Visible text';
    expect(await markdownOf(page)).toBe("Visible text");
    expect(await documentOf(page)).toMatchObject({
      warnings: [],
      metadata: { properties: { hiddenCharacters: 3 } },
    });
  });

  it("keeps what a style sheet hides only at times", async () => {
    const page =
      "<style>@media print{.a{display:none}}.b{display:none}.b.on{display:block}</style><p class=a>A<p class=b>B";
    expect(await markdownOf(page)).toBe("A\n\nB");
  });

  it("warns when much of a page is hidden", async () => {
    expect((await documentOf("<p>Hi<div hidden>The whole story</div>")).warnings).toMatchObject([
      { code: "hidden_content" },
    ]);
  });

  it("keeps the site's boilerplate in the document and out of the chunks", async () => {
    expect(await markdownOf(site)).toBe("By\n\nStory\n\nTags");
    const { markdown, warnings } = await documentOf(site);
    for (const word of ["Site", "Menu", "Legal"]) expect(markdown).toContain(word);
    expect(warnings).toEqual([]);
  });

  it("keeps boilerplate on request", async () => {
    expect(await markdownOf(site, { includeHtmlBoilerplate: true })).toBe(
      "Site\n\nMenu\n\nBy\n\nStory\n\nTags\n\nLegal",
    );
  });

  it("does not go by class names, and keeps a title block", async () => {
    expect(await markdownOf('<header><h1>T</h1><p>By</p></header><div class="footer">End</div>')).toBe(
      "# T\n\nBy\n\nEnd",
    );
  });

  it("reads a page whose only text is boilerplate", async () => {
    expect(await markdownOf("<nav><ul><li>One<li>Two</ul></nav>")).toBe("- One\n- Two");
  });
});

describe("printed page numbers", () => {
  it.each([
    '<p>36</p><hr style="page-break-after:always">',
    '<p>- 36 -</p><div style="break-before: page"></div>',
    '<div style="PAGE-BREAK-AFTER: always"><p>F-36</p></div>',
  ])("stay in the document and out of the chunks: %s", async (foot) => {
    const page = `<p>Costs fell.</p>${foot}<p>Sales rose.</p>`;
    expect(await markdownOf(page)).toBe("Costs fell.\n\nSales rose.");
    expect((await documentOf(page)).markdown).toContain("36");
  });

  it.each([
    "<p>36</p><hr>",
    '<p>2036</p><hr style="page-break-after:always">',
    '<p style="page-break-after:avoid">36</p>',
  ])("are not guessed at: %s", async (foot) => {
    expect(await markdownOf(`<p>Costs fell.</p>${foot}<p>Sales rose.</p>`)).toContain("36");
  });
});

describe("a skip link", () => {
  it("is navigation before the content, and text within it or when it leaves the page", async () => {
    const link = '<a href="#main">Skip to content</a>';
    expect(await markdownOf(`${link}<p>Costs fell.</p>`)).toBe("Costs fell.");
    expect(await markdownOf(`<p>Costs fell.</p>${link}`)).toContain("Skip to content");
    expect(await markdownOf('<a href="b.html">Skip to part 2</a><p>Costs fell.</p>')).toContain("part 2");
  });
});
