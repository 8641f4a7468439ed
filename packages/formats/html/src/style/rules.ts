import { type Css, parseCss } from "./css.js";

/** One rule of a style sheet. */
export interface Rule {
  /** A list, parted by commas. */
  selectors: string;
  css: Css;
  /** It stands within another, such as `@media print`, and so holds only at times. */
  isConditional: boolean;
}

/** The rules of a style sheet, in order. All of a sheet is conditional if it is for some media only. */
export function* rulesOf(sheet: string, isConditional: boolean): Iterable<Rule> {
  const open: string[] = [];
  let start = 0;
  const rules = sheet.replace(/\/\*[\s\S]*?(?:\*\/|$)|<!--|-->|<!\[CDATA\[|\]\]>/g, "");
  for (const { 0: brace, index } of rules.matchAll(/[{}]/g)) {
    const text = rules.slice(start, index);
    start = index + 1;
    if (brace === "{") open.push(text.slice(text.lastIndexOf(";") + 1));
    else {
      const selectors = open.pop() ?? "";
      yield { selectors, css: parseCss(text), isConditional: isConditional || open.length > 0 };
    }
  }
}
