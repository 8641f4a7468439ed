import type { Span } from "@citable/core";
import { decodeSymbols, mayHoldSymbols } from "@citable/core/internal";
import { mathToLatex } from "../../math/index.js";
import type { Relationships } from "../../package/relationships.js";
import { child, descendants, isOn, type XmlElement } from "../../xml/element.js";

/** The text of one `a:p`, with the formatting that its runs set themselves. */
export function readRuns(paragraph: XmlElement, relationships: Relationships): Span[] {
  const spans: Span[] = [];
  for (const element of paragraph.children)
    for (const span of spansOf(element, relationships)) spans.push(span);
  return spans;
}

function spansOf(element: XmlElement, relationships: Relationships): Span[] {
  switch (element.name) {
    case "a:pPr":
    case "a:endParaRPr":
      return [];
    case "a:r":
    case "a:fld":
      return readRun(element, relationships);
    case "a:br":
      return [{ text: "\n" }];
    case "m:oMath":
      return [{ text: mathToLatex(element), math: "inline" }];
    case "m:oMathPara":
      return descendants(element, "m:oMath").map((math) => ({ text: mathToLatex(math), math: "display" }));
    case "mc:AlternateContent": {
      const branches = element.children.map((branch) => readRuns(branch, relationships));
      return branches.find((spans) => spans.length > 0) ?? [];
    }
    case "a:t":
    case "m:t":
      return [{ text: element.text }];
    default:
      return readRuns(element, relationships);
  }
}

function readRun(run: XmlElement, relationships: Relationships): Span[] {
  const properties = child(run, "a:rPr");
  const text = inUnicode(unescaped(child(run, "a:t")?.text ?? ""), properties);
  if (text === "") return [];
  const span: Span = { text };
  const { b, i, strike = "noStrike", baseline = "0" } = properties?.attributes ?? {};
  if (isOn(b)) span.bold = true;
  if (isOn(i)) span.italic = true;
  if (strike !== "noStrike") span.strike = true;
  const raised = Number.parseFloat(baseline);
  if (raised) span.script = raised > 0 ? "super" : "sub";
  const link = relationships.get(child(properties, "a:hlinkClick")?.attributes["r:id"]);
  // Anchors come with text pasted from Word, and lead nowhere.
  if (link?.external && /^[^#]/.test(link.target)) span.href = link.target;
  return [span];
}

/** Generators write control characters as `_x000B_`. A vertical tab is a line break. */
function unescaped(text: string): string {
  return text
    .replace(/_x(00[01][\dA-F]|005F)_/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))
    .replace(/\r\n?|\v/g, "\n");
}

/** `a:sym` names the font of private-use codes, and `a:latin` that of the rest. An unknown symbol keeps its code. */
function inUnicode(text: string, properties: XmlElement | undefined): string {
  const latin = child(properties, "a:latin")?.attributes.typeface;
  const symbol = child(properties, "a:sym")?.attributes.typeface ?? latin;
  const decoded = (written: string, font: string | undefined) => {
    const result = decodeSymbols(written, font);
    return result.lost ? written : result.text;
  };
  if (symbol === undefined || !mayHoldSymbols(text, latin)) return text;
  return text.replace(/([\uF020-\uF0FF])|[!-\u00FF]+/g, (written, code) =>
    decoded(written, code ? symbol : latin),
  );
}
