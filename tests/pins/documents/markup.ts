import { book } from "../../../packages/formats/epub/test/book.js";
import { tag } from "../../../packages/formats/word/test/markup.js";
import { undated } from "./archives.js";
import { COLUMNS, OTHER_SCRIPTS, times, writer } from "./writer.js";

const MARKDOWN_FEATURES = `Setext *heading*
----------------

**Bold**, _slanted_, ~~struck~~, \`code\`, [a link](https://example.com "Title"), [by name][ref], <https://example.org>,
&copy; \\* <kbd>Ctrl</kbd> $x^2$ and a note.[^1]\\
After a break.

[ref]: https://example.com/ref
[^1]: The note,
    on two lines.

![Site plan](plan.png)

> [!NOTE]
> A quote
> - with a list

3. Third
   - [x] Done
   - [ ] Open

     More of it.
4. Fourth

---

    indented code

$$
y = 1
$$

<!-- unseen -->
<details><summary>More</summary>Raw <b>HTML</b></details>

| Left | Right | |
|:--|--:|---|
| a \\| b | **3** | x<br>y |

## Setext heading
### Own anchor {#own}`;

/** Markdown with every kind of block, and with blocks too long for a chunk. */
export function manual() {
  const { paragraph, words, orders } = writer(9);
  const rows = [COLUMNS, COLUMNS.map(() => "---"), ...orders(90), ["SO-9", "", "", "", "", paragraph(30)]];
  return [
    "---\ntitle: Depot manual\ntags: [estates, energy]\n---\n\n# Depot manual",
    ...times(5, (at) => [
      `${"#".repeat(2 + (at % 3))} ${words(3)}`,
      ...times(1 + at * 2, () => paragraph()),
    ]).flat(),
    MARKDOWN_FEATURES,
    "Steps:",
    times(40, (at) => `${at % 4 ? "   -" : `${at / 4 + 1}.`} ${words(9)}`).join("\n"),
    `\`\`\`js\n${times(80, (at) => `const part${at} = read("${at}.csv");`).join("\n")}\n\`\`\``,
    paragraph(35),
    "## Orders",
    rows.map((cells) => `| ${cells.join(" | ")} |`).join("\n"),
    "## 锅炉 & Café",
    ...OTHER_SCRIPTS.map((text) => text.repeat(6)),
    ...times(2, () => "## Same\n\nSaid twice."),
  ].join("\n\n");
}

const HTML_FEATURES = `<p><b>Bold</b> <em>slanted</em> <del>struck</del> <code>code</code> m<sup>2</sup> H<sub>2</sub>O&nbsp;&euro;
<a href="https://example.com/a b">link</a> <a href="#fees">inside</a> <q>said</q><br>next <ruby>漢<rt>かん</rt></ruby>
<span style="font-weight:bold">styled</span> <a epub:type="noteref" role="doc-noteref" href="#n1">1</a>
<span epub:type="pagebreak" role="doc-pagebreak" title="12"></span>
<math alttext="x^2"><msup><mi>x</mi><mn>2</mn></msup></math> <math><mfrac><mi>a</mi><mi>b</mi></mfrac>
<msqrt><mn>2</mn></msqrt><mroot><mi>y</mi><mn>3</mn></mroot><msubsup><mi>z</mi><mi>i</mi><mn>2</mn></msubsup><mtext>if</mtext>
<mfenced><mi>p</mi><mi>q</mi></mfenced><mover><mi>v</mi><mo>→</mo></mover><mtable><mtr><mtd><mn>1</mn></mtd></mtr></mtable></math></p>
<p># Not a heading, *nor* [this] &lt;tag&gt; a_b \`c\` \\ &amp;amp;</p><p>1. Not a list</p>
<aside epub:type="footnote" role="doc-footnote" id="n1">The note.</aside>
<ol start="3" type="a"><li>Third<ul><li><input type="checkbox" checked> Nested<p>More</p></li></ul></li><li value="9">Ninth</li></ol>
<div><b>Badly <i>nested</b> tags</i> <span><em>left</span> open</em> <b><p>over</b> a block</p></div>
<dl><dt>Term</dt><dd>Meaning</dd></dl><blockquote><p>Quoted</p><blockquote>Deeper</blockquote></blockquote><hr>
<pre><code class="language-py">if a:
    b("\`\`\`")</code></pre>
<figure><img src="plan.png" alt="Site plan"><figcaption>Figure 1</figcaption></figure>
<details><summary>More</summary>Folded</details><p hidden>Hidden</p><p style="display:none">Unseen</p>
<svg><title>Icon</title><text>Drawn</text></svg><iframe src="map.html"></iframe><div role="heading" aria-level="3">By role</div>
<form><label>Site <input value="Depot"></label><select><option>North<option selected>South</select><button>Send</button></form>
<table><caption>Rates</caption><thead><tr><th rowspan="2">Region<th colspan="2">Cost<tr><th>2024<th>2025</thead>
<tr><td rowspan="2">North<td>a|b<td><ul><li>x<li>y</ul><tr><td>5<td>4<tfoot><tr><td colspan="3">Net</table>
<table role="presentation"><tr><td><h3>Laid out</h3><p>By a table</p><td>Beside</table>
<table><tr><th>Outer<th>Inner<tr><td title="a &amp; b">1<td><table><tr><td>in<td>side</table></table>
<table><tr><td><b>Item</b><td><b>Item</b><tr><td>Tea<td>3</table>`;

/** Markdown that opens with a rule and no front matter, and has a paragraph on each line. */
export function transcript() {
  const { paragraph } = writer(22);
  return `---\nA title between rules\n---\n\n${times(24, (at) => paragraph(at % 3 ? 4 : 1)).join("\n")}`;
}

/** A web page with boilerplate around its content. */
export function webPage() {
  const { paragraph, words, orders } = writer(10);
  const cells = (name: string, texts: string[]) => tag("tr", ...texts.map((text) => tag(name, text)));
  return [
    '<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Depot</title><style>p{}</style><script>let a</script></head>',
    '<body><header><a href="/">Home</a></header><nav><ul><li><a href="/a">About</a></ul></nav><div class="cookie-banner">Accept cookies</div>',
    '<main><h1>Depot guide <a class="headerlink" href="#top">¶</a></h1>',
    ...times(3, (at) => [
      tag(`h2 id="part-${at}"`, words(3)),
      ...times(6, () => tag("p", paragraph())),
    ]).flat(),
    tag("p", paragraph(35)),
    HTML_FEATURES,
    tag("table", [cells("th", COLUMNS), ...orders(70).map((row) => cells("td", row))].join("\n")),
    "</main><aside>Related pages</aside><footer>© Estates team</footer></body></html>",
  ].join("\n");
}

/** A book with a table of contents, a chapter without a heading, and a missing one. */
export function novel() {
  const { paragraph } = writer(11);
  const prose = (count: number) => times(count, (at) => tag(`p id="p${at}"`, paragraph())).join("");
  const contents =
    '<ol><li><span>Part</span><ol><li><a href="two.xhtml">Two</a></li><li><a href="two.xhtml#p3">Later</a></li></ol></li></ol>';
  return undated(
    book(
      {
        "caf%C3%A9.xhtml": `<nav>Back</nav><h1 id="one">One</h1>${prose(14)}`,
        "two.xhtml": prose(8),
        "three.xhtml": `<h2>Three</h2>${HTML_FEATURES}`,
        "lost.xhtml": "",
      },
      {
        manifest: '<item id="toc" href="toc.xhtml" properties="nav"/>',
        files: { "OPS/toc.xhtml": tag('nav epub:type="toc"', contents), "OPS/lost.xhtml": null },
      },
    ),
  );
}

/** A book in EPUB 2, whose titles are in its NCX file. */
export function olderBook() {
  const ncx =
    '<ncx><navPoint><navLabel><text>Only chapter</text></navLabel><content src="a.xhtml"/></navPoint></ncx>';
  const manifest = '<item id="ncx" href="toc.ncx" media-type="application/x-dtbncx+xml"/>';
  return undated(
    book({ "a.xhtml": tag("p", writer(12).paragraph()) }, { manifest, files: { "OPS/toc.ncx": ncx } }),
  );
}
