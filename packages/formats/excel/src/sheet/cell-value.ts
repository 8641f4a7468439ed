import { plainText, type RichText } from "@citable/core";
import { DAYS_TO_1904 } from "../values/number-format.js";
import { unescapeText } from "../values/string-item.js";
import type { CellStyle } from "../workbook/styles.js";
import { Cell } from "./row.js";

const ISO_DATE = /^(?:(\d{4})-(\d\d)-(\d\d))?T?(?:(\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))?)?/;
const SERIAL_OF_1970 = 25_569;
const SECONDS_PER_DAY = 86_400;

/** The cell for some text, unless it is blank. */
export function textCell(column: number, stored: RichText, style: CellStyle): Cell | undefined {
  const text = plainText(stored);
  if (text.trim() === "") return undefined;
  const shown = style.format.text?.(text);
  return new Cell(column, shown ?? stored, "text", shown && text, style);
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
      return new Cell(column, raw ? "TRUE" : "FALSE", "other", raw, style);
    }
    case "e":
      return new Cell(column, stored, "other", undefined, style);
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
  return text === "" ? undefined : new Cell(column, text, kind, raw, style);
}

/** Strict workbooks store dates as ISO 8601 text. A zone suffix is ignored: cells have no time zone. */
function isoDateCell(column: number, stored: string, style: CellStyle, date1904: boolean): Cell | undefined {
  const [matched, year, month, day, hours = 0, minutes = 0, seconds = 0] = ISO_DATE.exec(stored) ?? [];
  if (!matched) return textCell(column, stored, style);
  const time = (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) / SECONDS_PER_DAY;
  const sinceEpoch = Date.UTC(Number(year), Number(month) - 1, Number(day)) / 1000 / SECONDS_PER_DAY;
  const days = year ? sinceEpoch + SERIAL_OF_1970 - (date1904 ? DAYS_TO_1904 : 0) : 0;
  const { text, kind, raw } = style.format.number(days + time);
  if (kind !== "date") return new Cell(column, stored, "date", undefined, style);
  return new Cell(column, text, kind, raw, style);
}
