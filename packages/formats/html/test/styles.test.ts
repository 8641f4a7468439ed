import { describe, expect, it } from "vitest";
import { markdownOf } from "./reading.js";

const LINES = ["a = 1", "", "  2"];
const each = (line: (text: string, number: number) => string) =>
  LINES.map((text, at) => line(text, at + 9)).join("");
const [NUMBERS, CODE] = ["9\n10\n11", LINES.join("\n")];

describe("code loses its line numbers", () => {
  it.each([
    ["Pygments", `<pre>${each((text, n) => `<span class=linenos>${n}</span>${text}\n`)}</pre>`],
    [
      "Pygments' table",
      `<table class=highlighttable><tr><td class=linenos><pre>${NUMBERS}</pre><td class=code><pre>${CODE}</pre></table>`,
    ],
    [
      "Rouge",
      `<pre><code><table class=rouge-table><tr><td class="rouge-gutter gl"><pre class=lineno>${NUMBERS}</pre><td><pre>${CODE}</pre></table></code></pre>`,
    ],
    [
      "Chroma",
      `<pre>${each((text, n) => `<span style="display:flex"><span style="user-select:none">${n}</span><span>${text}\n</span></span>`)}</pre>`,
    ],
    [
      "Prism",
      `<pre class=line-numbers><code>${CODE}<span class=line-numbers-rows><span></span></span></code></pre>`,
    ],
    [
      "highlight.js",
      `<pre><code><table class=hljs-ln>${each((text, n) => `<tr><td class=hljs-ln-numbers>${n}<td class=hljs-ln-code>${text}`)}</table></code></pre>`,
    ],
    [
      "GitHub",
      `<table class="highlight js-file-line-container">${each((text, n) => `\n  <tr>\n  <td class=blob-num>${n}</td>\n  <td class=blob-code>${text || "\n"}</td>\n</tr>`)}</table>`,
    ],
    ["Prettify", `<pre><ol class=linenums>${each((text) => `<li>${text || "<br>"}</li>`)}</ol></pre>`],
    [
      "lines styled as blocks",
      `<style>pre .l{display:block}</style><pre>${each((text) => `<span class=l>${text}</span>\n`)}</pre>`,
    ],
  ])("from %s", async (_, page) => {
    expect(await markdownOf(page)).toBe(`\`\`\`\n${CODE}\n\`\`\``);
  });

  it("but keeps a prompt, and takes its language from its wrapper", async () => {
    const page =
      '<div class="highlight-sh notranslate"><pre><span style="user-select:none">$ </span>ls</pre></div>';
    expect(await markdownOf(page)).toBe("```sh\n$ ls\n```");
  });
});

it("keeps two listings in one block apart, without their button", async () => {
  const page =
    "<pre><code class=language-js>a;</code><code class=language-js>b;</code><button>copy</button></pre>";
  expect(await markdownOf(page)).toBe("```js\na;\nb;\n```");
});

describe("styles keep words apart", () => {
  it.each([
    ['<span style="display:block">Total</span><span>5</span>', "Total\n\n5"],
    [
      "<style>.card > span{display:block}</style><div class=card><span>a</span><span>b<span>c</span></span></div>",
      "a\n\nbc",
    ],
    ['<p><span style="float:left;width:9em">Name</span>Ann', "Name Ann"],
    [
      '<div class=flex><div style="display:inline">a</div><div style="display:inline">b</div></div>',
      "a\n\nb",
    ],
    ["<h1>Plans<small class=d-block>2024</small></h1>", "# Plans 2024"],
    ['<div class="flex"><span>Total</span><span>$</span><span>5</span><span>.99</span></div>', "Total $5.99"],
    ['<div class="flex flex-col"><span>a</span><span>b</span></div>', "a\n\nb"],
    ['<p>(a)<span style="padding-left:14pt">Fees</span>', "(a) Fees"],
    [
      '<p>1.<span style="display:inline-block;width:36pt"></span>Fees<span class=badge>3</span>',
      "1\\. Fees 3",
    ],
  ])("in %s", async (page, markdown) => {
    expect(await markdownOf(page)).toBe(markdown);
  });

  it.each([
    '<p><span style="float:left;display:block;padding-right:6px">W</span>ord',
    '<div>W<div style="display:inline">or</div>d</div>',
    '<p><span style="display:inline-block">W</span><span style="padding:1px">ord</span>',
    "<style>@media print{span{display:block}}span:hover,.other span{display:block}</style><p>W<span>ord</span>",
    "<style>span{display:block}p span{display:inline}</style><p>W<span>ord</span>",
  ])("and leave one whole in %s", async (page) => {
    expect(await markdownOf(page)).toBe("Word");
  });
});

describe("a style sheet", () => {
  const read = (sheet: string, attributes: string) => markdownOf(`${sheet}<p>Go<p ${attributes}>on`);

  it.each([
    [
      "<style>.hidden{display:none}@media(min-width:768px){.md\\:block{display:block}}</style>",
      'class="hidden md:block"',
    ],
    ["<style media=print>.a{display:none}</style>", "class=a"],
    ["<noscript><style>.a{display:none}</style></noscript>", "class=a"],
    ["<style>.a{display:none}.b{display:block}</style>", 'class="a b"'],
    ["<style>#b{display:block}.a{display:none}</style>", "class=a id=b"],
    ["<style>.a:nth-child(2n + 1){display:block}.a{display:none}</style>", "class=a"],
    ["<style>.a{display:none!important}@media screen{.b{display:block!important}}</style>", 'class="a b"'],
    ["<style>.a{display:none}</style>", 'class=a style="display:block"'],
    ["", 'style="display:none;display:block"'],
  ])("%s shows %s", async (sheet, attributes) => {
    expect(await read(sheet, attributes)).toBe("Go\n\non");
  });

  it.each([
    ["<style>.row{display:flex}.a{display:none}</style>", 'class="row a"'],
    ["<style>.a{display:none !important}.x>.btn{display:block}</style>", 'class="btn a"'],
    ["<style>.a{display:none}.a .b,.a:after{display:block}</style>", "class=a"],
    ['<style media="screen, print">.a{display:none}</style>', "class=a"],
  ])("%s hides %s", async (sheet, attributes) => {
    expect(await read(sheet, attributes)).toBe("Go");
  });
});

describe("a ruby reading follows its whole word", () => {
  it.each([
    ["<ruby>東<rp>(</rp><rt>とう</rt><rp>)</rp>京<rt>きょう</rt></ruby>へ", "東京(とうきょう)へ"],
    ["<ruby><rt>alone</rt></ruby>", "(alone)"],
    ["<ruby>北<rt>běi</rt></ruby><ruby>京<rt>jīng</rt></ruby>", "北京(běi jīng)"],
  ])("in %s", async (page, text) => {
    expect(await markdownOf(page)).toBe(text);
  });
});

describe("raised and lowered text", () => {
  it.each([
    ['<style>.c3{vertical-align:super}</style>10<span class="c3">6</span>', "10<sup>6</sup>"],
    [
      '<span style="font-size:10pt">10</span><span style="font-size:6.5pt;position:relative;top:-3.5pt;vertical-align:baseline">6</span>',
      "10<sup>6</sup>",
    ],
    ['10<font style="font-size:70%;vertical-align:top">6</font>', "10<sup>6</sup>"],
    ['CO<span style="vertical-align:-0.25em;font-size:smaller">2</span>', "CO<sub>2</sub>"],
    ["<style>sup{vertical-align:baseline}</style>10<sup>6</sup>", "10<sup>6</sup>"],
    ['<div>10<div style="display:inline;vertical-align:top;font-size:70%">6</div></div>', "10<sup>6</sup>"],
    [
      '<span style="display:inline-block;vertical-align:top;font-size:9pt">Open from 9 to 5</span>',
      "Open from 9 to 5",
    ],
    ['10<span style="vertical-align:top">6</span>', "106"],
  ])("is known in %s", async (page, markdown) => {
    expect(await markdownOf(page)).toBe(markdown);
  });
});

it("ends bold and italic where a style takes them back", async () => {
  const page =
    '<b style="font-weight:normal"><p style="font-style:italic">Leases. <span style="font-style:normal">We rent.</span></p></b>';
  expect(await markdownOf(page)).toBe("*Leases.* We rent.");
});
