/** The middle value, the lower of two; 0 when there is none. */
export function median(values: readonly number[]): number {
  return new Float64Array(values).sort()[(values.length - 1) >> 1] ?? 0;
}
