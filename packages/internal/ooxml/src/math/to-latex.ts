import { child, children, type XmlElement } from "../xml/element.js";
import { ACCENTS, FUNCTIONS } from "./commands.js";
import { isSet, joinLatex, runToLatex, symbolsToLatex } from "./runs.js";

/** An `m:oMath` or `m:oMathPara` as LaTeX, without dollar signs (ECMA-376 part 1, 22.1). */
export function mathToLatex(element: XmlElement): string {
  return convert(element).replace(/\s+/g, " ").trim();
}

/** An element that is not listed gives what its children give. */
const STRUCTURES = new Map<string, (element: XmlElement) => string>([
  ["m:oMathPara", (element) => lines("gathered", children(element, "m:oMath").map(convert))],
  ["m:eqArr", equationArray],
  ["m:f", fraction],
  ["m:rad", radical],
  ["m:sSub", withScripts],
  ["m:sSup", withScripts],
  ["m:sSubSup", withScripts],
  ["m:sPre", (element) => `{}${scripts(element)}${base(element)}`],
  ["m:nary", largeOperator],
  ["m:d", delimited],
  ["m:m", matrix],
  ["m:func", application],
  ["m:limLow", (element) => limit(element, "_", "\\underset")],
  ["m:limUpp", (element) => limit(element, "^", "\\overset")],
  ["m:acc", accent],
  [
    "m:bar",
    (element) => command(setting(element, "m:pos") === "top" ? "\\overline" : "\\underline", element),
  ],
  ["m:groupChr", groupCharacter],
  ["m:borderBox", (element) => command("\\boxed", element)],
  ["m:phant", phantom],
  ["w:del", () => ""],
  ["w:moveFrom", () => ""],
  ["mc:AlternateContent", (element) => convert(element.children[0])],
]);

function convert(element: XmlElement | undefined): string {
  if (!element || element.name.endsWith("Pr")) return "";
  if (isRun(element)) return runToLatex(withoutRevisions(element), false);
  return STRUCTURES.get(element.name)?.(element) ?? joinLatex(element.children.map(convert));
}

function isRun(element: XmlElement): boolean {
  return /^[mwa]:r$/.test(element.name);
}

/** Word tracks a change to a math run inside the run. */
function withoutRevisions(run: XmlElement): XmlElement {
  const kept = run.children.flatMap((part) =>
    part.name === "w:ins" || part.name === "w:moveTo" ? part.children : [part],
  );
  return { ...run, children: kept };
}

function argument(element: XmlElement, name = "m:e"): string {
  return convert(child(element, name));
}

function property(element: XmlElement, name: string): XmlElement | undefined {
  return child(element, `${element.name}Pr`, name);
}

function setting(element: XmlElement, name: string): string | undefined {
  const found = property(element, name);
  return found && (found.attributes["m:val"] ?? "");
}

function command(name: string, element: XmlElement): string {
  return `${name}{${argument(element)}}`;
}

/** What scripts attach to, in braces unless it is a single token. */
function base(element: XmlElement): string {
  const latex = argument(element);
  return /^(?:[^\\]|\\[a-zA-Z]+)$/u.test(latex) ? latex : `{${latex}}`;
}

function scripts(element: XmlElement): string {
  const below = isSet(property(element, "m:subHide")) ? "" : argument(element, "m:sub");
  const above = isSet(property(element, "m:supHide")) ? "" : argument(element, "m:sup");
  return (below && `_{${below}}`) + (above && `^{${above}}`);
}

function withScripts(element: XmlElement): string {
  return base(element) + scripts(element);
}

function lines(environment: string, rows: readonly string[]): string {
  return rows.length > 1 ? inEnvironment(environment, rows) : (rows[0] ?? "");
}

function inEnvironment(environment: string, rows: readonly string[]): string {
  return `\\begin{${environment}}${rows.join(" \\\\ ")}\\end{${environment}}`;
}

function equationArray(element: XmlElement): string {
  const inRow = (part: XmlElement) =>
    isRun(part) ? runToLatex(withoutRevisions(part), true) : convert(part);
  const rows = children(element, "m:e").map((row) => joinLatex(row.children.map(inRow)));
  return rows.length === 1 && !rows[0]?.includes("&") ? rows.join("") : inEnvironment("aligned", rows);
}

function matrix(element: XmlElement): string {
  const rows = children(element, "m:mr").map((row) => children(row, "m:e").map(convert).join(" & "));
  return inEnvironment("matrix", rows);
}

function fraction(element: XmlElement): string {
  const above = `{${argument(element, "m:num")}}`;
  const below = `{${argument(element, "m:den")}}`;
  const type = setting(element, "m:type");
  if (type === "noBar") return `\\genfrac{}{}{0pt}{}${above}${below}`;
  return type === "lin" || type === "skw" ? `${above}/${below}` : `\\frac${above}${below}`;
}

function radical(element: XmlElement): string {
  const degree = isSet(property(element, "m:degHide")) ? "" : argument(element, "m:deg");
  return command(degree ? `\\sqrt[${degree}]` : "\\sqrt", element);
}

function largeOperator(element: XmlElement): string {
  return `${symbolsToLatex(setting(element, "m:chr") || "∫")}${scripts(element)}{${argument(element)}}`;
}

function delimited(element: XmlElement): string {
  const open = setting(element, "m:begChr") ?? "(";
  const close = setting(element, "m:endChr") ?? ")";
  const separator = symbolsToLatex(setting(element, "m:sepChr") ?? "|");
  const inside = children(element, "m:e").flatMap((part, index) => [index ? separator : "", convert(part)]);
  const stretches = /^[()[\]{}|‖⟨⟩\u2329\u232A\u3008\u3009⌊⌋⌈⌉/]*$/.test(open + close);
  const side = (name: string, character: string) =>
    stretches ? name + (symbolsToLatex(character) || ".") : symbolsToLatex(character);
  return joinLatex([side("\\left", open), ...inside, side("\\right", close)]);
}

function asFunctionName(latex: string): string {
  const name = /^(?:\\mathrm\{([a-zA-Z]+)\}|([a-zA-Z]{2,}))$/.exec(latex);
  const word = name?.[1] ?? name?.[2];
  if (word === undefined) return latex;
  return FUNCTIONS.has(word) ? `\\${word}` : `\\operatorname{${word}}`;
}

function application(element: XmlElement): string {
  return command(asFunctionName(argument(element, "m:fName")), element);
}

function limit(element: XmlElement, script: string, stack: string): string {
  const subject = argument(element);
  const bound = `{${argument(element, "m:lim")}}`;
  const name = subject.replace(/^\\/, "");
  if (FUNCTIONS.has(name)) return `\\${name}${script}${bound}`;
  return /^\\(?:under|over)brace/.test(subject) ? subject + script + bound : `${stack}${bound}{${subject}}`;
}

function accent(element: XmlElement): string {
  const mark = setting(element, "m:chr") || "\u0302";
  return command(ACCENTS.get(mark) ?? `\\overset{${symbolsToLatex(mark)}}`, element);
}

function groupCharacter(element: XmlElement): string {
  const mark = setting(element, "m:chr") || "⏟";
  if (mark === "⏟") return command("\\underbrace", element);
  if (mark === "⏞") return command("\\overbrace", element);
  const stack = setting(element, "m:pos") === "top" ? "\\overset" : "\\underset";
  return command(`${stack}{${symbolsToLatex(mark)}}`, element);
}

function phantom(element: XmlElement): string {
  const show = property(element, "m:show");
  return show && !isSet(show) ? command("\\phantom", element) : argument(element);
}
