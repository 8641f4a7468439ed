import { decodeSymbols } from "@citable/core/internal";

/** Each mark, then the characters that draw it. */
const SHAPES = Object.entries({
  "✓": "✓✔✅🗸√",
  "✗": "✗✘✕✖❌🗴🗶🗙×⨯⊗🚫",
  "☑": "☑🗹",
  "☒": "☒🗵🗷❎⌧⊠",
  "☐": "☐",
});
const MARKS = new Map(SHAPES.flatMap(([mark, drawn]) => Array.from(drawn, (each) => [each, mark] as const)));
/** In such a font, a letter that we cannot decode is some picture. */
const PICTURE_FONT = /dings|dingbat|sorts|awesome|icon|marlett|bats/i;

/** The tick, cross or check box that a bullet draws. Undefined for any other bullet, which says nothing. */
export function tickOf(bullet: string, font: string | undefined): string | undefined {
  const written = bullet.replace(/\s|\p{Variation_Selector}/gu, "");
  const { text } = decodeSymbols(written, font);
  return /^x$/i.test(text) && !PICTURE_FONT.test(font ?? "") ? "✗" : MARKS.get(text);
}
