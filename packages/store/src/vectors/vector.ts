import type { Dialect } from "../database/database.js";

/** A part this small changes no score, and PostgreSQL refuses some that are smaller. */
const NEGLIGIBLE = 1e-15;

/** The same direction at length 1. A vector of zeros stays as it is. */
export function unit(vector: ArrayLike<number>): Float32Array {
  const parts = Float64Array.from(vector);
  const length = Math.sqrt(dot(parts, parts)) || 1;
  return Float32Array.from(parts.map((part) => (Math.abs(part / length) < NEGLIGIBLE ? 0 : part / length)));
}

/** For unit vectors, their cosine. */
export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += (a[at] ?? 0) * (b[at] ?? 0);
  return sum;
}

/** The value to bind for the `embedding` column. Nine digits tell any two 32-bit floats apart. */
export function encoded(vector: Float32Array, dialect: Dialect): Buffer | string {
  return dialect === "sqlite"
    ? Buffer.from(vector.buffer, vector.byteOffset, vector.byteLength)
    : `{${Array.from(vector, (part) => part.toPrecision(9)).join(",")}}`;
}

/** The `embedding` column as a driver gives it. */
export type StoredVector = ArrayBuffer | Uint8Array | number[];

/** The vector in a row. */
export function decoded(stored: StoredVector): Float32Array {
  if (Array.isArray(stored)) return Float32Array.from(stored);
  return new Float32Array(ArrayBuffer.isView(stored) ? new Uint8Array(stored).buffer : stored);
}
