/** A page given as a number, or as text such as `"12"`. */
export function pageNumber(value: unknown): number | undefined {
  const page = typeof value === "string" && /^\s*-?\d+(\.0+)?\s*$/.test(value) ? Number(value) : value;
  return typeof page === "number" && Number.isSafeInteger(page) ? page : undefined;
}

/** A name given as text or as a number. A blank one is none. */
export function nameOf(value: unknown): string | undefined {
  if (typeof value === "number") return String(value);
  return (typeof value === "string" && value.trim()) || undefined;
}

/** A source in the one spelling by which chunks and manifests are matched. */
export const sourceName = (value: unknown) =>
  nameOf(value)
    ?.normalize("NFC")
    .replaceAll("\\", "/")
    .replace(/^(\.\/)+(?=.)/, "");

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
