/** Each formula record begins as the record of its result does: text, number, truth value, error ([MS-XLSB] 2.3). */
const VALUE_RECORDS = new Map([
  [8, 6],
  [9, 5],
  [10, 4],
  [11, 3],
]);
/** BrtArrFmla, BrtShrFmla and BrtTable, which hold the formula of a range. */
const RANGE_FORMULAS = new Set([426, 427, 428]);
/** The highest type, which no record has, as its two bytes. */
const UNUSED = [0xff, 0x7f];

/** Turns each formula of a binary sheet into a cell that holds its stored result, in place. */
export function freezeXlsbSheet(sheet: Buffer): Buffer {
  let at = 0;
  // Seven bits to a byte, and the eighth says that another follows (2.1.4).
  const number = (mostBytes: number) => {
    let value = 0;
    for (let index = 0; index < mostBytes; index++) {
      const byte = sheet[at++] ?? 0;
      value |= (byte & 0x7f) << (7 * index);
      if (byte < 0x80) break;
    }
    return value;
  };
  while (at < sheet.length) {
    const start = at;
    const type = number(2);
    const length = number(4);
    at += length;
    const valueType = VALUE_RECORDS.get(type);
    if (valueType) sheet[start] = valueType;
    else if (RANGE_FORMULAS.has(type)) sheet.set(UNUSED, start);
  }
  return sheet;
}
