import { decodeSymbols } from "@citable/core/internal";

/** Symbols come singly. A longer word in such a font is a slip of the export, and browsers show its letters. */
const LONGEST_SYMBOLS = 3;

/** The Unicode for text that is set in Wingdings, Symbol or the like. What has none stays as it is written. */
export function withoutSymbolFont(text: string, font: string): string {
  if (font === "" || text.trim().length > LONGEST_SYMBOLS) return text;
  // A no-break space has a code in these fonts too.
  return text.replace(/\S/g, (character) => decodeSymbols(character, font).text || character);
}
