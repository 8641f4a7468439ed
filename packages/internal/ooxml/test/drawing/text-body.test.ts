import { describe, expect, it } from "vitest";
import { child, readTextBody } from "../../src/index.js";
import { links, withPackage } from "../open-package.js";
import { outline } from "./outline.js";

async function read(body: string, inherited = "") {
  const parts = {
    "p.xml": `<root><txBody>${body}</txBody><style>${inherited}</style></root>`,
    "_rels/p.xml.rels": links(
      ["web", "hyperlink", "https://example.com/", "External"],
      ["jump", "slide", "s.xml"],
    ),
  };
  const { result } = await withPackage(parts, async (file) => {
    const root = await file.tree("p.xml");
    return readTextBody(child(root, "txBody") ?? root, await file.relationships("p.xml"), [
      child(root, "style"),
    ]);
  });
  return result;
}

const run = (text: string, properties = "") => `<a:r>${properties}<a:t>${text}</a:t></a:r>`;
const p = (text: string, bullet = "", level = 0) =>
  `<a:p><a:pPr lvl="${level}">${bullet}</a:pPr>${run(text)}</a:p>`;
const numbered = (type = "arabicPeriod", start = 1) => `<a:buAutoNum type="${type}" startAt="${start}"/>`;
const DOT = '<a:buChar char="•"/>';

describe("runs", () => {
  it("keep their formatting, and links that lead out of the file", async () => {
    const runs = [
      run("a", '<a:rPr b="1" i="1" strike="noStrike" baseline="0"/>'),
      run("b", '<a:rPr strike="sngStrike" baseline="30000"/>'),
      run("c", '<a:rPr baseline="-25%"><a:hlinkClick r:id="web"/></a:rPr>'),
      run("d", '<a:rPr><a:hlinkClick r:id="jump"/></a:rPr>'),
    ];
    expect(await read(`<a:p>${runs.join("")}</a:p>`)).toEqual([
      {
        type: "paragraph",
        content: [
          { text: "a", bold: true, italic: true },
          { text: "b", strike: true, script: "super" },
          { text: "c", script: "sub", href: "https://example.com/" },
          { text: "d" },
        ],
      },
    ]);
  });

  it("break lines at breaks and escaped vertical tabs", async () => {
    expect(outline(await read(`<a:p>${run("a")}<a:br/>${run("b_x000B_c")}</a:p>`))).toEqual(["a\nb\nc"]);
  });

  it("give the characters that symbol fonts show", async () => {
    const arrow = run("a \uF0E0 b \uF0FF ", '<a:rPr><a:sym typeface="Wingdings"/></a:rPr>');
    const greek = run("Dm", '<a:rPr><a:latin typeface="Symbol"/></a:rPr>');
    expect(outline(await read(`<a:p>${arrow}${greek}</a:p>`))).toEqual(["a → b \uF0FF Δμ"]);
  });

  it("give the text of fields and of unknown elements", async () => {
    const xml = `<a:p><a:fld type="datetime1"><a:t>3/1/2025</a:t></a:fld><x:new>${run(" edition")}</x:new></a:p>`;
    expect(outline(await read(xml))).toEqual(["3/1/2025 edition"]);
  });

  it("give an equation as LaTeX, without its fallback", async () => {
    const part = (name: string, text: string) => `<m:${name}><m:r><m:t>${text}</m:t></m:r></m:${name}>`;
    const math = `<a14:m><m:oMath><m:f>${part("num", "a")}${part("den", "b")}</m:f></m:oMath></a14:m>`;
    const xml = `<a:p><mc:AlternateContent><mc:Choice>${math}</mc:Choice><mc:Fallback>${run("a/b")}</mc:Fallback></mc:AlternateContent></a:p>`;
    expect(await read(xml)).toMatchObject([{ content: [{ text: "\\frac{a}{b}", math: "inline" }] }]);
  });
});

describe("lists", () => {
  it("take the nearest word on bullets", async () => {
    const own = `<a:lstStyle><a:lvl2pPr>${numbered()}</a:lvl2pPr></a:lstStyle>`;
    const inherited = `<a:lvl1pPr>${DOT}</a:lvl1pPr><a:lvl2pPr>${DOT}</a:lvl2pPr>`;
    const blocks = await read(own + p("a") + p("b", "", 1) + p("c", "<a:buNone/>"), inherited);
    expect(outline(blocks)).toEqual(["- a", "  1. b", "c"]);
  });

  it("nest by one where levels are skipped", async () => {
    expect(outline(await read(p("a", DOT, 2) + p("b", DOT, 5) + p("c", DOT, 2)))).toEqual([
      "- a",
      "  - b",
      "- c",
    ]);
  });

  it("count on past deeper and empty paragraphs, and restart below a new parent", async () => {
    const [top, inner] = [numbered(), numbered("alphaLcParenR")];
    const xml =
      p("a", top) + p("b", inner, 1) + p("c", inner, 1) + p("", top) + p("d", top) + p("e", inner, 1);
    expect(outline(await read(xml))).toEqual(["1. a", "  a) b", "  b) c", "2. d", "  a) e"]);
  });

  it("restart after a plain paragraph and at a new start", async () => {
    const from5 = numbered("arabicPeriod", 5);
    const xml = p("a", numbered()) + p("plain") + p("b", numbered()) + p("c", from5) + p("d", from5);
    expect(outline(await read(xml))).toEqual(["1. a", "plain", "1. b", "5. c", "6. d"]);
  });

  it.each([
    ["romanUcPeriod", 14, "XIV."],
    ["romanLcParenBoth", 9, "(ix)"],
    ["alphaUcPeriod", 28, "BB."],
    ["arabicPlain", 3, "3"],
    ["circleNumDbPlain", 2, "②"],
    ["ea1ChsPeriod", 12, "十二."],
    ["thaiNumParenR", 10, "๑๐)"],
  ])("write %s from %i as %s", async (type, start, marker) => {
    expect(await read(p("a", numbered(type, start)))).toMatchObject([{ marker }]);
  });
});

describe("bullets that are ticks", () => {
  const bullet = (char: string, font: string) => `<a:buFont typeface="${font}"/><a:buChar char="${char}"/>`;

  it.each([
    ["ü", "Wingdings", "✓"],
    ["\uf0fb", "Wingdings", "✗"],
    ["O", "Wingdings 2", "✗"],
    ["a", "Webdings", "✓"],
    ["✘", "Segoe UI Symbol", "✗"],
    ["x", "Arial", "✗"],
    ["§", "Wingdings", "-"],
    ["Ø", "Wingdings", "-"],
    ["¨", "Wingdings", "-"],
    ["ü", "Arial", "-"],
  ])("%s in %s is %s", async (char, font, marker) => {
    expect(outline(await read(p("Theft", bullet(char, font))))).toEqual([`${marker} Theft`]);
  });

  it("take their font from the list's style, and keep an empty box beside a ticked one", async () => {
    const body = p("Signed", '<a:buChar char="þ"/>') + p("Paid");
    const style = `<a:lvl1pPr>${bullet("¨", "Wingdings")}</a:lvl1pPr>`;
    expect(outline(await read(body, style))).toEqual(["☑ Signed", "☐ Paid"]);
  });
});
