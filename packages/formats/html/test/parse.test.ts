import { describe, expect, it } from "vitest";
import { documentOf, markdownOf } from "./reading.js";

describe("tag soup", () => {
  it.each([
    ["implied end tags", "<P>a<p>b<ul><li><span>c<li>d</ul>e", "a\n\nb\n\n- c\n- d\n\ne"],
    ["misnested formatting", "<b>a<p>b</b> c</p>", "**a**\n\n**b** c"],
    ["stray end tags", "a</div></span> b</p>c</br>d", "a b\n\nc\nd"],
    ["a heading closed by another level", "<h1>T</h2>x", "# T\n\nx"],
    [
      "text misplaced in a table",
      "<table><th>a<th>b</tr>stray<tr><td>1</div><td>2</table>",
      "stray\n\n| a | b |\n| --- | --- |\n| 1 | 2 |",
    ],
    ["a self-closing page marker", '<span role="doc-pagebreak" title="2"/><p>a<p>15<p>mix', "a\n\n15\n\nmix"],
    ["text after the body", "<body>a</body></html><p>b", "a\n\nb"],
    ["a self-closing script", '<script src="a.js"/><title/><p>a', "a"],
    ["XHTML's empty elements and CDATA", '<?xml version="1.0"?><p hidden=""/><![CDATA[a]]>', "a"],
  ])("reads %s", async (_, page, markdown) => {
    expect(await markdownOf(page)).toBe(markdown);
  });

  it.each(["<script>x", "<!-- x", "<template>x"])("warns of an unclosed %s", async (tail) => {
    expect((await documentOf(`<p>a\n${tail}`)).warnings).toMatchObject([
      { code: "damaged_part", message: expect.stringContaining("line 2") },
    ]);
  });

  it("gives no markup as text wherever a file is cut", async () => {
    const page = '<p>aa</p ><img src="q" / ><!-- q --><p class=q>aa</p><br/>';
    for (let end = 4; end <= page.length; end++)
      expect(await markdownOf(page.slice(0, end))).toMatch(/^[a\s\\</]+$/);
  });

  it("reads deep nesting", async () => {
    expect(await markdownOf(`${"<div><span>".repeat(20_000)}deep${"</i>".repeat(20_000)}`)).toBe("deep");
  });

  it.each(["<div>", "<table><td>"])("refuses %s nested 100,000 deep", async (tag) => {
    await expect(documentOf(tag.repeat(100_000))).rejects.toMatchObject({ code: "limit_exceeded" });
  });
});
