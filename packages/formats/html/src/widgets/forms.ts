import { PLAIN } from "../content/text-run.js";
import type { Closer } from "../parse/open-elements.js";
import { type Element, hasClass } from "../style/cascade.js";
import { type Host, oneLine } from "./host.js";

/** Word's and Confluence's prompts, and those of rich-text editors. */
const PLACEHOLDER = /^(?:MsoPlaceholderText|PlaceholderText|text-placeholder|ProseMirror-placeholder)$/;
/** What Word writes in an unfilled control, for exports that keep no other trace of it. */
const STOCK_PROMPT =
  /^\s*(?:Click (?:or tap )?(?:here )?to enter (?:text|a date)|Choose an item|Choose a building block)\.\s*$/;

/** Whether an element is the prompt of a field that nobody has filled in. */
export function isPlaceholder(element: Element): boolean {
  const { name, attributes } = element;
  if (name === "w:sdt") return attributes.showingplchdr === "t";
  return name === "ac:placeholder" || (name !== "td" && name !== "th" && hasClass(element, PLACEHOLDER));
}

/** Whether text is one of Word's own prompts. */
export function isStockPrompt(text: string): boolean {
  return text.length < 60 && STOCK_PROMPT.test(text);
}

/** Reads an option of a list that drops down in a cell: the chosen one is the cell's value. */
export function openChoice({ attributes, line }: Element, host: Host): Closer {
  const { selected, disabled, value } = attributes;
  return host.gather((text) => {
    if (selected !== undefined && disabled === undefined && value !== "")
      host.flow.text(` ${oneLine(text)} `, line, PLAIN);
  });
}
