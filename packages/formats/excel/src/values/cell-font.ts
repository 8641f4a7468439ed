import type { RichText, Span } from "@citable/core";
import type { CellStyle } from "../workbook/styles.js";
import { inSymbolFont, type StoredText } from "./string-item.js";

/** Longer text that is all raised or lowered is only small print. */
const LONGEST_MARK = 8;

/** Whether a cell's font changes what its text means. */
export function hasMeaningfulFont({ struck, script, symbolFont }: CellStyle): boolean {
  return struck || script !== undefined || symbolFont !== undefined;
}

/** Text as the cell's font shows it. A run with a font of its own takes nothing from the cell's. */
export function inCellFont(stored: StoredText, style: CellStyle): RichText {
  if (typeof stored === "string" && !hasMeaningfulFont(style)) return stored;
  const runs = typeof stored === "string" ? [{ text: stored, ownFont: false }] : stored;
  const spans = runs.map(({ ownFont, ...span }): Span => {
    if (ownFont) return span;
    const text = inSymbolFont(span.text, style.symbolFont);
    const script = runs.length > 1 || text.length <= LONGEST_MARK ? style.script : undefined;
    return { text, ...(style.struck && { strike: true }), ...(script && { script }) };
  });
  return spans.some(({ strike, script }) => strike || script)
    ? spans
    : spans.map(({ text }) => text).join("");
}
