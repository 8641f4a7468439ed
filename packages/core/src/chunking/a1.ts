const CELL = /\$?([A-Z]{1,3})\$?(\d+)/g;

/** The smallest A1 range that holds all the given ones. */
export function boundingRange(ranges: readonly string[]): string | undefined {
  let left = "";
  let right = "";
  let top = Infinity;
  let bottom = 0;
  const precedes = (a: string, b: string) => (a.length === b.length ? a < b : a.length < b.length);
  for (const [, column = "", digits] of ranges.join().matchAll(CELL)) {
    const row = Number(digits);
    if (left === "" || precedes(column, left)) left = column;
    if (precedes(right, column)) right = column;
    top = Math.min(top, row);
    bottom = Math.max(bottom, row);
  }
  if (left === "") return ranges[0];
  return left === right && top === bottom ? `${left}${top}` : `${left}${top}:${right}${bottom}`;
}
