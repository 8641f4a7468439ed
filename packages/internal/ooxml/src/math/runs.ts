import { child, isOn, type XmlElement } from "../xml/element.js";
import { ALPHABETS, FUNCTIONS, SYMBOLS } from "./commands.js";

/** Joins LaTeX, with a space wherever a letter would otherwise lengthen the command before it. */
export function joinLatex(pieces: readonly string[]): string {
  let joined = "";
  let endsInCommand = false;
  for (const piece of pieces) {
    if (piece === "") continue;
    joined += endsInCommand && /^\p{L}/u.test(piece) ? ` ${piece}` : piece;
    endsInCommand = /\\[a-zA-Z]+$/.test(piece);
  }
  return joined;
}

/** Literal characters as LaTeX. PowerPoint stores variables as mathematical italic letters, which fold to plain ones. */
export function symbolsToLatex(text: string): string {
  const folded = text.replace(/[\u{1D400}-\u{1D7FF}ℎ]/gu, (letter) => letter.normalize("NFKC"));
  return joinLatex(Array.from(folded, (character) => SYMBOLS.get(character) ?? character));
}

/** Whether an on/off property is present and not switched off. */
export function isSet(property: XmlElement | undefined): boolean {
  return property !== undefined && isOn(property.attributes["m:val"] ?? "on");
}

/** A run of an equation (ECMA-376 part 1, 22.1.2.87). In an equation array, `&` is an alignment point. */
export function runToLatex(run: XmlElement, inArray: boolean): string {
  const text = run.children.map((part) => (/^[mwa]:t$/.test(part.name) ? part.text : "")).join("");
  if (text === "") return "";
  const properties = child(run, "m:rPr");
  if (run.name !== "m:r" || isSet(child(properties, "m:nor"))) return prose(text);

  const style = child(properties, "m:sty")?.attributes["m:val"];
  if (style === "p" && FUNCTIONS.has(text)) return `\\${text}`;
  const latex = (inArray ? text.split("&") : [text]).map(symbolsToLatex).join("&");
  if (!/^[\p{L}\p{N}]+$/u.test(text)) return latex;
  const alphabet = ALPHABETS.get(child(properties, "m:scr")?.attributes["m:val"] ?? "");
  if (alphabet) return `${alphabet}{${latex}}`;
  return style === "p" && /^[a-zA-Z]{2,}$/.test(text) ? `\\mathrm{${latex}}` : latex;
}

/** Three characters have no escape in text mode that every renderer knows, so they are set outside it. */
function prose(text: string): string {
  const pieces = text.split(/([\\^~])/).map((piece, index) => {
    if (index % 2 === 1) return symbolsToLatex(piece);
    return piece && `\\text{${piece.replace(/[{}#$%&_]/g, "\\$&")}}`;
  });
  return joinLatex(pieces);
}
