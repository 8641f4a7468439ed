import type { ReadContext } from "@citable/core";

const ODF = "urn:oasis:names:tc:opendocument:xmlns";
const TAG = /<(\/?)([^\s<>/:!?"']+:)?([^\s<>/:!?"']+)((?:\s(?:"[^"<]*"|'[^'<]*'|[^<>"'/])*)?)(\/?)>/g;
const ATTRIBUTE = /\s([^\s=:]+:)?([^\s=:]+)\s*=\s*("[^"]*"|'[^']*')/g;

/** Fields whose text comes from the clock, the file's name, the user or another program (ODF 1.3 part 3, 7.3). */
const LIVE_FIELD =
  /^(date|time|file-name|template-name|author-.+|sender-.+|editing-duration|dde-connection)$/;
/** Elements that say where a section, sheet or range is to be fetched from. What was last fetched is stored too. */
const LINK_SOURCE = /^(section-source|table-source|cell-range-source|dde-source|dde-connection-decl)$/;
const LIVE_FORMULA = /\b(NOW|TODAY|RAND[A-Z.]*|INFO|CELL|WEBSERVICE|DDE|INDIRECT)\s*\(|(?:'|&apos;)#/i;
/** An address with a scheme, or a path that leaves the package. */
const OUTSIDE = /^.\s*([a-z][a-z\d+.-]*:|[/\\]|(.*\/)?\.\.\/)/i;

/** An OpenDocument XML part in which fields and formulas are their stored results, and nothing is linked. */
export async function* freezeOpenDocumentPart(
  pieces: AsyncIterable<Uint8Array>,
  context: ReadContext,
): AsyncIterable<Buffer> {
  const namespaces = new Map<string, string>();
  const rewrite = (tag: string, close: string, prefix = "", name = "", attributes = "", empty = "") => {
    if (attributes.includes("xmlns")) declare(namespaces, attributes);
    const isField = LIVE_FIELD.test(name) && namespaces.get(prefix) === `${ODF}:text:1.0`;
    if (isField || LINK_SOURCE.test(name))
      return `<${close}${prefix}${isField ? "span" : "unlinked"}${empty}>`;
    if (name.endsWith("table-cell") && attributes.includes("formula"))
      return `<${prefix}${name}${withoutFormula(attributes, context)}${empty}>`;
    if (name === "a" || !attributes.includes("href")) return tag;
    const kept = without(attributes, (key, value) => key === "href" && OUTSIDE.test(value));
    return `<${prefix}${name}${kept}${empty}>`;
  };
  // Latin-1 keeps every byte as it is, and markup is ASCII. No tag holds a second "<", so a cut before one is safe.
  const rewritten = (text: string) => Buffer.from(text.replace(TAG, rewrite), "latin1");
  let held = "";
  for await (const piece of pieces) {
    const text = Buffer.from(piece).toString("latin1");
    const cut = text.lastIndexOf("<");
    if (cut >= 0) yield rewritten(held + text.slice(0, cut));
    held = cut >= 0 ? text.slice(cut) : held + text;
  }
  yield rewritten(held);
}

function declare(namespaces: Map<string, string>, attributes: string): void {
  for (const [, prefix, name, value = ""] of attributes.matchAll(ATTRIBUTE)) {
    if (prefix === "xmlns:") namespaces.set(`${name}:`, value.slice(1, -1));
    else if (name === "xmlns") namespaces.set("", value.slice(1, -1));
  }
}

/** A formula with no stored result is left for LibreOffice to calculate, unless it asks the world outside. */
function withoutFormula(attributes: string, context: ReadContext): string {
  const values = new Map([...attributes.matchAll(ATTRIBUTE)].map(([, , name, value]) => [name, value]));
  const formula = values.get("formula");
  if (formula === undefined) return attributes;
  // An error's text is in the cell's paragraph, which an empty string-value would hide.
  const kept = without(
    attributes,
    (name, value) => /^(formula|number-matrix-.*)$/.test(name) || /^.(error)?.$/.test(value),
  );
  // Excel stores an error as the number 0, so a 0 is no proof of a result.
  const hasResult = values.has("value-type") && values.get("value")?.slice(1, -1) !== "0";
  if (!hasResult && !LIVE_FORMULA.test(formula)) return attributes;
  if (values.has("value-type")) return kept;
  context.warn(
    "formula_not_calculated",
    "A formula has no stored result and depends on the clock, chance or another file, so it is given as written.",
  );
  const text = formula.replace(/^(.)\w+:/, "$1");
  return `${kept} xmlns:frozen="${ODF}:office:1.0" frozen:value-type="string" frozen:string-value=${text}`;
}

/** `isDropped` gets each attribute's name without its prefix, and its value with its quotes. */
function without(attributes: string, isDropped: (name: string, value: string) => boolean): string {
  return attributes.replace(ATTRIBUTE, (whole, _, name, value) => (isDropped(name, value) ? "" : whole));
}
