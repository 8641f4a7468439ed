import { negativeTime, withSign } from "@citable/ooxml";
import { format, getFormatDateInfo, isDateFormat, isValidFormat } from "numfmt";
import { plainDecimal } from "./plain-decimal.js";

/** A stored number as a cell shows it. */
export interface Shown {
  text: string;
  kind: "number" | "date";
  /** The number, or ISO 8601 text for a date, whose serial number means nothing outside its workbook. */
  raw: number | string;
}

/** One format code, ready to apply. */
export interface NumberFormat {
  /** `stored` is the value as the file writes it. */
  number(value: number, stored?: string): Shown;
  /** Set only when the code has a section that changes text. */
  text?: (value: string) => string;
  /** The code is `;;;`, the usual way to hide a value. Such values are shown in the General format. */
  hides?: boolean;
}

/** Days from the start of the 1900 date system to that of the 1904 system. */
export const DAYS_TO_1904 = 1462;
/** The serial number of 10000-01-01, the first day that Excel cannot show. */
const END_OF_DATES = 2_958_466;
/** Dates repeat down a column and cost the most to format. This many covers twenty years of days. */
const REMEMBERED_DATES = 8192;
const OVERFLOW = "######";

/** The most characters that General shows. */
const GENERAL_WIDTH = 11;
/** A number written as `String` writes it, which turns to an exponent below a millionth. */
const CANONICAL = /^(?:-?[1-9]\d*(?:\.\d*[1-9])?|-?0\.(?!0{6})\d*[1-9]|0)$/;

const GENERAL: NumberFormat = {
  number(value, stored = "") {
    // Printing a fraction is slow, and most are stored as they are shown.
    const isAsShown = stored.length <= GENERAL_WIDTH && CANONICAL.test(stored);
    return { text: isAsShown ? stored : general(value), kind: "number", raw: value };
  },
};

/** Prepares a format code. One that cannot be parsed shows values as General does. */
export function numberFormat(code: string, date1904: boolean): NumberFormat {
  if (/^(general|@|)$/i.test(code)) return GENERAL;
  if (/^;+$/.test(code)) return { ...GENERAL, hides: true };
  if (!isValidFormat(code)) return GENERAL;
  const changesText = tidy(format(code, "text")) !== "text" && format(code, "text").includes("text");
  return {
    number: isDateFormat(code) ? dateFormat(code, date1904) : amountFormat(code),
    text: changesText ? (value) => format(code, value) : undefined,
  };
}

/** Excel turns to `1.23457E+11` at twelve digits, which would ruin account numbers and barcodes. */
function general(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e11 && size < 1e15) return String(Math.round(value));
  const plain = String(value);
  return plain.length <= GENERAL_WIDTH && !plain.includes("e") ? plain : format("General", value);
}

function apply(code: string, value: number): string {
  const text = format(code, value);
  return text === OVERFLOW ? general(value) : text;
}

/** Formats pad with spaces to line up columns. */
function tidy(text: string): string {
  return text.includes(" ") ? text.replace(/ {2,}/g, " ").trim() : text;
}

function amountFormat(written: string): (value: number) => Shown {
  // In Excel the language of `[$€-407]` leaves the separators alone, so `1.234` means one thing in a workbook.
  const code = written.replace(/\[\$([^\]-]*)-[^\]]*\]/g, (_, symbol: string) => symbol && `"${symbol}"`);
  const shortcut = plainDecimal(code);
  return (value) => ({
    text: tidy(shortcut?.(value) ?? withSign(code, value, apply(code, value))),
    kind: "number",
    raw: value,
  });
}

function dateFormat(code: string, date1904: boolean): (value: number) => Shown {
  const { year, month, day } = getFormatDateInfo(code);
  const hasDay = year || month || day;
  const remembered = new Map<number, Shown>();
  const show = (value: number): Shown => {
    const serial = hasDay && date1904 ? value + DAYS_TO_1904 : value;
    const raw = hasDay && serial >= 1 && serial < END_OF_DATES ? isoDate(serial) : value;
    const text = value < 0 && !hasDay ? negativeTime(code, value) : apply(code, serial);
    return { text: tidy(text), kind: "date", raw };
  };
  return (value) => {
    let shown = remembered.get(value);
    if (!shown) {
      shown = show(value);
      if (remembered.size < REMEMBERED_DATES) remembered.set(value, shown);
    }
    return shown;
  };
}

function isoDate(serial: number): string {
  return format(Number.isInteger(serial) ? "yyyy-mm-dd" : 'yyyy-mm-dd"T"hh:mm:ss', serial);
}
