import { Readable } from "node:stream";
import { describe, expect, it } from "vitest";
import { mathToLatex } from "../../src/math/index.js";
import { parseTrees } from "../../src/xml/trees.js";

async function latex(inside: string, root = "m:oMath"): Promise<string> {
  const pieces = Readable.from([Buffer.from(`<${root}>${inside}</${root}>`)]);
  for await (const [element] of parseTrees("math.xml", pieces, () => true)) {
    if (element) return mathToLatex(element);
  }
  throw new Error("No equation was parsed.");
}

const m = (name: string, ...inside: string[]) => `<m:${name}>${inside.join("")}</m:${name}>`;
const set = (name: string, value: string) => `<m:${name} m:val="${value}"/>`;
const r = (text: string, properties = "") => m("r", m("rPr", properties), m("t", text));
const e = (text: string) => m("e", r(text));
const upright = (text: string) => r(text, set("sty", "p"));
const half = m("num", r("1")) + m("den", r("2"));

describe("an equation as LaTeX", () => {
  it.each([
    ["a fraction", m("f", half), "\\frac{1}{2}"],
    ["a linear fraction", m("f", m("fPr", set("type", "lin")), half), "{1}/{2}"],
    ["a stack", m("f", m("fPr", set("type", "noBar")), half), "\\genfrac{}{}{0pt}{}{1}{2}"],
    ["a square root", m("rad", m("radPr", "<m:degHide/>"), m("deg", r("2")), e("x")), "\\sqrt{x}"],
    ["a cube root", m("rad", m("deg", r("3")), e("x")), "\\sqrt[3]{x}"],
    ["scripts", m("sSubSup", e("x"), m("sub", r("i")), m("sup", r("2"))), "x_{i}^{2}"],
    ["a power of a sum", m("sSup", e("a+b"), m("sup", r("n"))), "{a+b}^{n}"],
    ["prescripts", m("sPre", m("sub", r("6")), m("sup", r("14")), e("C")), "{}_{6}^{14}C"],
    [
      "a sum",
      m("nary", m("naryPr", set("chr", "∑")), m("sub", r("k=0")), m("sup", r("∞")), e("k")),
      "\\sum_{k=0}^{\\infty}{k}",
    ],
    ["an integral, the default operator", m("nary", m("sub"), m("sup"), e("x")), "\\int{x}"],
    ["brackets with a separator", m("d", e("a"), e("b")), "\\left(a|b\\right)"],
    [
      "cases",
      m(
        "d",
        m("dPr", set("begChr", "{"), set("endChr", "")),
        m("e", m("eqArr", e("x&amp;=1"), e("y&amp;=2"))),
      ),
      "\\left\\{\\begin{aligned}x&=1 \\\\ y&=2\\end{aligned}\\right.",
    ],
    [
      "a matrix",
      m("m", m("mr", e("1"), e("0")), m("mr", e("0"), e("1"))),
      "\\begin{matrix}1 & 0 \\\\ 0 & 1\\end{matrix}",
    ],
    ["a known function", m("func", m("fName", upright("sin")), e("θ")), "\\sin{\\theta}"],
    ["another function", m("func", m("fName", upright("sgn")), e("x")), "\\operatorname{sgn}{x}"],
    ["a limit", m("limLow", m("e", upright("lim")), m("lim", r("n→∞"))), "\\lim_{n\\to\\infty}"],
    ["a label above", m("limUpp", e("="), m("lim", r("?"))), "\\overset{?}{=}"],
    ["an accent", m("acc", m("accPr", set("chr", "\u20D7")), e("v")), "\\vec{v}"],
    ["a bar", m("bar", m("barPr", set("pos", "top")), e("z")), "\\overline{z}"],
    [
      "a labelled brace",
      m("limLow", m("e", m("groupChr", e("ab"))), m("lim", r("n"))),
      "\\underbrace{ab}_{n}",
    ],
    ["a box", m("borderBox", e("x")), "\\boxed{x}"],
    ["a phantom", m("phant", m("phantPr", set("show", "0")), e("x")), "\\phantom{x}"],
    ["a command before a letter", r("π") + r("r×h"), "\\pi r\\times h"],
    ["special characters", r("5%&amp;$"), "5\\%\\&\\$"],
    ["ordinary text", r("cost in $", "<m:nor/>"), "\\text{cost in \\$}"],
    ["another alphabet", r("R", set("scr", "double-struck")), "\\mathbb{R}"],
    ["mathematical italic letters", r("𝑥+𝛼"), "x+\\alpha"],
    [
      "tracked changes",
      m("r", `<w:del>${m("t", "a")}</w:del>`) + m("r", `<w:ins>${m("t", "b")}</w:ins>`),
      "b",
    ],
    ["an unknown structure", m("novel", e("x")), "x"],
  ])("writes %s", async (_, omml, expected) => {
    expect(await latex(omml)).toBe(expected);
  });

  it("stacks the equations of one math paragraph", async () => {
    expect(await latex(m("oMath", r("a=1")) + m("oMath", r("b=2")), "m:oMathPara")).toBe(
      "\\begin{gathered}a=1 \\\\ b=2\\end{gathered}",
    );
  });
});
