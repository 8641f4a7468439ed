import { PLAIN } from "../content/text-run.js";
import type { Closer } from "../parse/open-elements.js";
import { type Element, hasClass } from "../style/cascade.js";
import { type Host, oneLine } from "./host.js";

/** Word's prompts, and those of rich-text editors. */
const PLACEHOLDER = /^(?:MsoPlaceholderText|PlaceholderText|ProseMirror-placeholder)$/;
/** What Word writes in an unfilled control, for exports that keep no other trace of it. */
const TYPING_PROMPT = /^Click (?:or tap )?(?:here )?to enter (?:text|a date)\.$/;
const CHOICE_PROMPT = /^Choose (?:an item|a building block)\.$/;

/** Whether an element is the prompt of a field that nobody has filled in. */
export function isPlaceholder(element: Element): boolean {
  const { name, attributes, classes } = element;
  if (name === "w:sdt") return attributes.showingplchdr === "t";
  // Confluence's class. Among others, it is a site's name for a grey.
  if (name === "span" && classes.length === 1 && classes[0] === "text-placeholder") return true;
  return name === "ac:placeholder" || (name !== "td" && name !== "th" && hasClass(element, PLACEHOLDER));
}

/** Whether text is one of Word's own prompts. Outside a cell and with no label, "Choose an item." is a manual's step. */
export function isStockPrompt(words: string, isValue: boolean): boolean {
  return words.startsWith("C") && (TYPING_PROMPT.test(words) || (isValue && CHOICE_PROMPT.test(words)));
}

/** Reads an option of a list that drops down in a cell: the chosen one is the cell's value. */
export function openChoice({ attributes, line }: Element, host: Host): Closer {
  const { selected, disabled, value } = attributes;
  return host.gather((text) => {
    if (selected !== undefined && disabled === undefined && value !== "")
      host.flow.text(` ${oneLine(text)} `, line, PLAIN);
  });
}
