const isMarkup = (content: string) => content.startsWith("<");

export const val = (name: string, value: string | number) => `<w:${name} w:val="${value}"/>`;
export const tag = (name: string, ...content: string[]) =>
  `<${name}>${content.join("")}</${name.split(" ")[0]}>`;

/** A run of text, or of markup. */
export const r = (content: string, properties = "") =>
  tag(
    "w:r",
    tag("w:rPr", properties),
    isMarkup(content) ? content : tag('w:t xml:space="preserve"', content),
  );
export const bold = (text: string) => r(text, "<w:b/>");
const runs = (content: string[]) => content.map((each) => (isMarkup(each) ? each : r(each)));

export const p = (...content: string[]) => tag("w:p", ...runs(content));
export const pWith = (properties: string, ...content: string[]) => p(tag("w:pPr", properties), ...content);
export const styled = (id: string, ...content: string[]) => pWith(val("pStyle", id), ...content);
export const heading = (level: number, text: string) => pWith(val("outlineLvl", level - 1), text);
export const numPr = (numId: number, level: number) =>
  tag("w:numPr", val("ilvl", level), val("numId", numId));
export const item = (numId: number, level: number, text: string) => pWith(numPr(numId, level), text);
export const indent = (twips: number) => `<w:ind w:left="${twips}"/>`;

export const style = (id: string, name: string, xml = "", type = "paragraph") =>
  tag(`w:style w:type="${type}" w:styleId="${id}"`, val("name", name), xml);

/** A level's format, its text and any further markup, which comes first and so wins. */
export type Level = [format: string, text: string, more?: string];

/** An abstract definition and an instance of it, both with this id. Each level is set in by 720. */
export function list(id: number, ...levels: Level[]): string {
  const xml = levels.map(([format, text, more = ""], index) =>
    tag(
      `w:lvl w:ilvl="${index}"`,
      more,
      val("start", 1),
      val("numFmt", format),
      val("lvlText", text),
      tag("w:pPr", indent(720 * (index + 1))),
    ),
  );
  return tag(`w:abstractNum w:abstractNumId="${id}"`, ...xml) + instance(id, id);
}
export const instance = (numId: number, abstractId: number, overrides = "") =>
  tag(`w:num w:numId="${numId}"`, val("abstractNumId", abstractId), overrides);

export const cell = (properties: string, ...content: string[]) =>
  tag(
    "w:tc",
    tag("w:tcPr", properties),
    ...content.map((each) => (/^<w:(?:p|tbl|sdt)>/.test(each) ? each : p(each))),
  );
/** Cells, or what each should hold. Markup for the row itself passes through. */
export const row = (...cells: string[]) =>
  tag("w:tr", ...cells.map((each) => (/^<w:(?:tc|trPr|sdt)>/.test(each) ? each : cell("", each))));
export const table = (...content: string[]) => tag("w:tbl", ...content);
export const REPEATS = "<w:trPr><w:tblHeader/></w:trPr>";

export const fieldChar = (type: string, content = "") => r(tag(`w:fldChar w:fldCharType="${type}"`, content));
export const fieldCode = (code: string) => r(tag("w:instrText", code));
export const field = (code: string, ...result: string[]) =>
  [fieldChar("begin"), fieldCode(code), fieldChar("separate"), ...runs(result), fieldChar("end")].join("");
