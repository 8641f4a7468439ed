/** A rectangle of cells. Rows and columns count from 1, and both ends are included. */
export interface Area {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** Every cell that a sheet can have. */
export const WHOLE_SHEET: Area = { top: 1, left: 1, bottom: 1_048_576, right: 16_384 };

const CORNER = /^([A-Z]{1,3})?([1-9]\d*)?$/;

/** The letters of a column: 28 is `AB`. */
export function columnName(column: number): string {
  let name = "";
  for (let rest = column; rest > 0; rest = Math.floor((rest - 1) / 26)) {
    name = String.fromCharCode(65 + ((rest - 1) % 26)) + name;
  }
  return name;
}

/** The column of an address such as `AB12`, or 0 when it starts with no letter. */
export function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; at < address.length; at++) {
    const letter = (address.charCodeAt(at) | 32) - 96;
    if (letter < 1 || letter > 26) break;
    column = column * 26 + letter;
  }
  return column;
}

/** An area as `A2:F40`, or as `A2` when it is one cell. */
export function formatArea({ top, left, bottom, right }: Area): string {
  const start = columnName(left) + top;
  return top === bottom && left === right ? start : `${start}:${columnName(right)}${bottom}`;
}

/** Reads `B2`, `$A$1:$F$40`, `A:C` or `2:10`. Undefined for anything else. */
export function parseArea(text: string | undefined): Area | undefined {
  const corners = (text ?? "").trim().replaceAll("$", "").toUpperCase().split(":");
  const [from, to] = [corners[0], corners.at(-1)].map((corner) => CORNER.exec(corner ?? ""));
  if (!from?.[0] || !to?.[0] || corners.length > 2) return undefined;
  if (corners.length === 1 && !(from[1] && from[2])) return undefined;
  const columns = [from[1] ? columnOf(from[1]) : 1, to[1] ? columnOf(to[1]) : WHOLE_SHEET.right];
  const rows = [Number(from[2] ?? 1), Number(to[2] ?? WHOLE_SHEET.bottom)];
  const area = {
    top: Math.min(...rows),
    left: Math.min(...columns),
    bottom: Math.max(...rows),
    right: Math.max(...columns),
  };
  return area.right <= WHOLE_SHEET.right && area.bottom <= WHOLE_SHEET.bottom ? area : undefined;
}

/** Whether two areas share a cell. */
export function overlap(a: Area, b: Area): boolean {
  return a.top <= b.bottom && b.top <= a.bottom && a.left <= b.right && b.left <= a.right;
}
