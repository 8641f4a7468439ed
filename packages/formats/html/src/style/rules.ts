/** One rule of a style sheet. */
export interface Rule {
  /** A list, parted by commas. */
  selectors: string;
  declarations: string;
  /** It stands within another, such as `@media print`, and so holds only at times. */
  isConditional: boolean;
}

/** The rules of a style sheet, in order. */
export function* rulesOf(sheet: string): Iterable<Rule> {
  const open: string[] = [];
  let start = 0;
  const rules = sheet.replace(/\/\*[\s\S]*?(?:\*\/|$)|<!--|-->|<!\[CDATA\[|\]\]>/g, "");
  for (const { 0: brace, index } of rules.matchAll(/[{}]/g)) {
    const text = rules.slice(start, index);
    start = index + 1;
    if (brace === "{") open.push(text.slice(text.lastIndexOf(";") + 1));
    else yield { selectors: open.pop() ?? "", declarations: text, isConditional: open.length > 0 };
  }
}
