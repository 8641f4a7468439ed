import { plainText } from "@citable/core";
import { tickBoxText } from "@citable/ooxml";
import { hasMeaningfulFont, inCellFont } from "../values/cell-font.js";
import { DAYS_TO_1904 } from "../values/number-format.js";
import { type StoredText, unescapeText } from "../values/string-item.js";
import type { CellStyle } from "../workbook/styles.js";
import { Cell } from "./row.js";

const ISO_DATE = /^(?:(\d{4})-(\d\d)-(\d\d))?T?(?:(\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))?)?/;
const SERIAL_OF_1970 = 25_569;
const SECONDS_PER_DAY = 86_400;

/** The cell for some text, unless it is blank. */
export function textCell(column: number, stored: StoredText, style: CellStyle): Cell | undefined {
  const text = plainText(stored);
  if (text.trim() === "") return undefined;
  const shown = style.format.text?.(text);
  return new Cell(column, inCellFont(shown ?? stored, style), "text", shown && text, style);
}

/** The cell for the content of a `v` element, by the cell's type (ECMA-376 part 1, 18.18.11). */
export function valueCell(
  column: number,
  type: string,
  stored: string,
  style: CellStyle,
  date1904: boolean,
): Cell | undefined {
  switch (type) {
    case "n":
      return numberCell(column, stored, style);
    case "b": {
      const raw = stored === "1" || /^\s*(?:1|true)\s*$/i.test(stored);
      if (!style.checkBox) return shownCell(column, raw ? "TRUE" : "FALSE", "other", raw, style);
      const mark = tickBoxText({ kind: "check", state: raw ? "on" : "off", caption: "" });
      return new Cell(column, mark, "other", raw, style);
    }
    case "e":
      return shownCell(column, stored, "other", undefined, style);
    case "d":
      return isoDateCell(column, stored, style, date1904);
    default:
      return textCell(column, unescapeText(stored), style);
  }
}

function numberCell(column: number, stored: string, style: CellStyle): Cell | undefined {
  const value = Number(stored);
  if (!Number.isFinite(value) || (value === 0 && stored.trim() === ""))
    return textCell(column, stored, style);
  const { text, kind, raw } = style.format.number(value, stored);
  return text === "" ? undefined : shownCell(column, text, kind, raw, style);
}

/** Strict workbooks store dates as ISO 8601 text. A zone suffix is ignored: cells have no time zone. */
function isoDateCell(column: number, stored: string, style: CellStyle, date1904: boolean): Cell | undefined {
  const [matched, year, month, day, hours = 0, minutes = 0, seconds = 0] = ISO_DATE.exec(stored) ?? [];
  if (!matched) return textCell(column, stored, style);
  const time = (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) / SECONDS_PER_DAY;
  const sinceEpoch = Date.UTC(Number(year), Number(month) - 1, Number(day)) / 1000 / SECONDS_PER_DAY;
  const days = year ? sinceEpoch + SERIAL_OF_1970 - (date1904 ? DAYS_TO_1904 : 0) : 0;
  const { text, kind, raw } = style.format.number(days + time);
  if (kind !== "date") return shownCell(column, stored, "date", undefined, style);
  return shownCell(column, text, kind, raw, style);
}

/** A format such as `"ü";;"û"` shows a number as a symbol. Digits and words under a symbol font are a slip, and stay. */
function shownCell(
  column: number,
  text: string,
  kind: Cell["kind"],
  raw: Cell["raw"],
  style: CellStyle,
): Cell {
  if (!hasMeaningfulFont(style)) return new Cell(column, text, kind, raw, style);
  const font = /^\D$/.test(text) ? style : { ...style, symbolFont: undefined };
  return new Cell(column, inCellFont(text, font), kind, raw, style);
}
