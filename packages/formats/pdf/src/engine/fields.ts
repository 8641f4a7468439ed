import type { Rect } from "../geometry/rect.js";
import type { Field } from "./engine.js";

/** The annotation flags Hidden and NoView (ISO 32000-1, 12.5.3). */
export const FLAGS_NOT_SHOWN = 2 | 32;
/** The field flag of a password, which a viewer masks. */
export const FIELD_FLAG_PASSWORD = 1 << 13;
/** The field flag of a button that only does something, and holds no value. */
export const FIELD_FLAG_PUSH_BUTTON = 1 << 16;

/** A number, date, time or code as a file stores it, which the page may show in another form. */
const FORMATTABLE = /^(?=.*\d)[\d\s.,:/+\-DTZe']{1,40}$/;
const NUMBER = /^[+-]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?$/;
/** No format shows more decimal places than this. */
const MOST_DECIMALS = 10;

/** A tick box or radio button. */
export function tickField({ left, top, right, bottom }: Rect, isTicked: boolean): Field {
  return { left, top, right, bottom, kind: "tick", value: isTicked ? "☒" : "" };
}

/** A field that is typed in or chosen from, with each of its values. */
export function textField({ left, top, right, bottom }: Rect, values: readonly string[]): Field {
  const texts = values.map((value) => value.replace(/\s+/g, " ").trim()).filter(Boolean);
  return { left, top, right, bottom, kind: "text", value: texts.join(", ") };
}

/**
 * A typed value as the page shows it, such as `12.5%` for 0.125. A file's scripts are never run, so this is taken from
 * the field's stored appearance. Programs that fill forms often leave an old one, so it must agree with the value.
 */
export function shownValue(stored: string, readAppearance: () => string): string {
  const value = stored.trim();
  if (!FORMATTABLE.test(value)) return value;
  const shown = readAppearance().trim();
  // A comb field draws each character apart.
  if (shown.replace(/\s/g, "") === value.replace(/\s/g, "") || /[\p{Co}\ufffd]/u.test(shown)) return value;
  return showsNumber(shown, value) || showsDate(shown, value) ? shown : value;
}

const digitsOf = (text: string) => text.replace(/\D/g, "").replace(/^0+(?=\d)/, "");

/** Whether this is the number rounded, as a percentage, or with marks among its digits, and with its sign. */
function showsNumber(shown: string, value: string): boolean {
  if (!NUMBER.test(value)) return false;
  const number = Number(value.replace(",", "."));
  // One format shows a negative number only by its colour.
  if (number < 0 && !/[-−(]/.test(shown)) return false;
  const digits = digitsOf(shown);
  const sizes = shown.includes("%") ? [Math.abs(number) * 100, Math.abs(number)] : [Math.abs(number)];
  // Places count from the last separator. That may also be one between thousands, or there may be none.
  const places = Math.min(MOST_DECIMALS, /[.,٫](\d+)\D*$/.exec(shown)?.[1]?.length ?? 0);
  const isRounded = (size: number, decimals: number) =>
    Math.abs(size * 10 ** decimals - Number(digits)) <= 0.5 + 1e-6;
  return digits !== "" && sizes.some((size) => isRounded(size, places) || isRounded(size, 0));
}

/** Whether this has the numbers of the date in any order. The month may be a word, and the year cut short. */
function showsDate(shown: string, value: string): boolean {
  const parted = value.replace(/^(?:D:)?(\d{4})(\d\d)(\d\d)(\d\d)?(\d\d)?(\d\d)?/, "$1 $2 $3 $4 $5 $6");
  const numbersIn = (text: string) => (text.match(/\d+/g) ?? []).map(Number);
  const [own, drawn] = [numbersIn(parted), numbersIn(shown)];
  if (own.length < 3 || drawn.length < 2) return false;
  return drawn.every((number) => {
    const at = own.findIndex((part) => part === number || (part > 999 && part % 100 === number));
    return at >= 0 && own.splice(at, 1);
  });
}
