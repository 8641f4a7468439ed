const CODES = "USD|EUR|GBP|CHF|JPY|CNY|RMB|CAD|AUD|NZD|INR|SEK|NOK|DKK|PLN|CZK|HUF|BRL|MXN|ZAR|SGD|HKD|AED";
const SIGN = `(?:[A-Z]{0,2}\\p{Sc}|${CODES}|Rs\\.?|kr\\.?|zł)`;

/** A currency's sign or code, on its own. */
export const CURRENCY = new RegExp(`^${SIGN}$`, "u");

/** Digits with any marks among them, and a short unit or a note's letter after them. */
const NUMBER = "[^\\p{L}\\d]*\\d[^\\p{L}]*(?:\\p{L}{0,2}|\\(\\p{L}\\))";
const NIL = "[-–—−.…]{1,3}(?: ?%)?|[nN]\\.?/?[aAmM]\\.?";
const FIGURE = new RegExp(`^(?:${SIGN} ?)?(?:${NUMBER}|${NIL})(?: ?${SIGN})?$`, "u");

/** `2024`, `2023/24`, `31.12.2024` or `2025E`, perhaps with a note's mark. */
const PERIOD =
  /^(?:\d{1,2}(?:[./-]|, )){0,2}(?:19|20)\d\d(?: ?[-–/] ?\d{2,4}){0,2}(?: ?(?:\(\w\)|[*†\p{L}]{1,2}))?$/u;
/** Finds a year in some text. */
export const YEAR = /(?:19|20)\d\d/;
/** `£'000` or `($000)`. */
const THOUSANDS = /^\(?(?:\p{Sc}|[A-Z]{3})? ?['’]?000['’]?s?\)?$/u;

/** Whether text is a figure, or stands in for one as a dash or `n/a` does. */
export function isFigure(text: string): boolean {
  // Most text is ruled out by its second and third letters, at a fraction of the pattern's cost.
  return !(isSmallLetter(text, 1) && isSmallLetter(text, 2)) && FIGURE.test(text);
}

const isSmallLetter = (text: string, at: number) => text.charAt(at) >= "a" && text.charAt(at) <= "z";

/** Whether a figure is of the kind that names a column: a year, a date or a unit. */
export function namesColumn(text: string): boolean {
  return PERIOD.test(text) || THOUSANDS.test(text);
}

/** Whether text is a figure that fills a column. */
export function isAmount(text: string): boolean {
  return isFigure(text) && !namesColumn(text);
}

/** Whether text may name a row, as words or a year do. */
export function namesRow(text: string): boolean {
  return isWording(text) || PERIOD.test(text);
}

/** Whether text has a word in it, and is more than a figure with its unit. */
export function isWording(text: string): boolean {
  return /\p{L}/u.test(text) && !isFigure(text);
}
