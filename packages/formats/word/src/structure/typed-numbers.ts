/** Digits want a tab or a capital after them, which sets `2.5 Fees` apart from `2.5 million`. */
const TYPED_NUMBERS = [
  /^([1-9]\d?(?:\.\d{1,2}){1,5}\.?)(?:[ \u00A0]*\t\s*[\p{L}"“«([]|\s+["“«]?\p{Lu})/u,
  /^([1-9]\d{0,2}(?:\.\d{1,2}){0,5}\.)(?:[ \u00A0]*\t|\s*["“«]?\p{Lu})/u,
  /^(\p{Nd}{1,3} ?-)\t/u,
  /^(\(?(?:\p{Ll}|[ivx]{2,5}|[1-9]\d?)\))\s/u,
  /^((?:[a-z]|[ivx]{2,5})\.)(?:\t|\s+\p{Lu}\P{P})/u,
  /^([０-９]{1,2}[．.]|（(?:[\p{Nd}一二三四五六七八九十]{1,3}|\p{sc=Katakana})）|[一二三四五六七八九十]{1,3}、)(?!\p{Nd})/u,
  /^(第[\p{Nd}一二三四五六七八九十百]{1,5}[条條])[\s（]/u,
];

/** A heading may also be numbered `3`, `IV.`, `B.` or `Article 7`. */
const TYPED_HEADING_NUMBERS = [
  ...TYPED_NUMBERS,
  /^([1-9]\d?)[ \u00A0]*\t/,
  /^((?:[IVX]{1,6}|[A-Z])\.)\s/,
  /^((?:article|section|clause|schedule|§)\s(?:\d{1,3}(?:\.\d{1,2})*|[IVXL]{1,7}))(?:[.:]?\s|\.?$)/i,
];

/** The number that the author typed at the start of a paragraph, instead of using Word's numbering. */
export function typedNumber(text: string, isHeading: boolean): string | undefined {
  for (const pattern of isHeading ? TYPED_HEADING_NUMBERS : TYPED_NUMBERS) {
    const number = pattern.exec(text)?.[1];
    if (number) return number;
  }
  return undefined;
}
