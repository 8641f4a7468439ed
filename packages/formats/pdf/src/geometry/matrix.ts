import type { Rect } from "./rect.js";

/** An affine map in PDF's order: x' = ax + cy + e, y' = bx + dy + f. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

/** Quarter turns clockwise. */
export type Turn = 0 | 1 | 2 | 3;

/** The map that applies `first`, then `second`. */
export function compose(first: Matrix, second: Matrix): Matrix {
  return [
    first[0] * second[0] + first[1] * second[2],
    first[0] * second[1] + first[1] * second[3],
    first[2] * second[0] + first[3] * second[2],
    first[2] * second[1] + first[3] * second[3],
    mapX(second, first[4], first[5]),
    mapY(second, first[4], first[5]),
  ];
}

/** The map that undoes another. */
export function inverse([a, b, c, d, e, f]: Matrix): Matrix {
  const det = a * d - b * c;
  return [d / det, -b / det, -c / det, a / det, (c * f - d * e) / det, (b * e - a * f) / det];
}

/** The x of a mapped point. */
export const mapX = (m: Matrix, x: number, y: number): number => m[0] * x + m[2] * y + m[4];
/** The y of a mapped point. */
export const mapY = (m: Matrix, x: number, y: number): number => m[1] * x + m[3] * y + m[5];

/** The smallest rectangle around a mapped one. */
export function mapRect(m: Matrix, { left, top, right, bottom }: Rect): Rect {
  return {
    left: Math.min(m[0] * left, m[0] * right) + Math.min(m[2] * top, m[2] * bottom) + m[4],
    top: Math.min(m[1] * left, m[1] * right) + Math.min(m[3] * top, m[3] * bottom) + m[5],
    right: Math.max(m[0] * left, m[0] * right) + Math.max(m[2] * top, m[2] * bottom) + m[4],
    bottom: Math.max(m[1] * left, m[1] * right) + Math.max(m[3] * top, m[3] * bottom) + m[5],
  };
}

/** Turns the plane clockwise about its origin by any whole number of quarters, negative too. */
export function turning(quarters: number): Matrix {
  const cos = [1, 0, -1, 0][quarters & 3] ?? 1;
  const sin = [0, 1, 0, -1][quarters & 3] ?? 0;
  return [cos, sin, -sin, cos, 0, 0];
}

/** Turns the plane clockwise about its origin by any angle. */
export function rotation(degrees: number): Matrix {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return [cos, sin, -sin, cos, 0, 0];
}
