const longs = (...values: number[]) => Buffer.from(Int32Array.from(values).buffer);

/** An EMF drawing of these cells, as a spreadsheet puts it on the clipboard. */
export function pastedTable(rows: string[][]): Buffer {
  const records = rows.flatMap((cells, row) =>
    cells.map((text, column) => {
      const string = Buffer.concat([Buffer.from(text, "utf16le")], Math.ceil(text.length / 2) * 4);
      const [left, top] = [column * 200, row * 30];
      const bounds = longs(left, top, left + text.length * 9, top + 20);
      const fields = longs(1, 0, 0, left, top, text.length, 76, 0, 0, 0, 0, 0, 0);
      return Buffer.concat([longs(84, 76 + string.length), bounds, fields, string]);
    }),
  );
  return Buffer.concat([longs(1, 44), Buffer.alloc(32), Buffer.from(" EMF"), ...records]);
}
