/** Pages from the first to the last, both included. Ranges keep a page count of a billion as cheap as one of ten. */
export type PageRange = readonly [first: number, last: number];

/** The same pages, sorted, with ranges that touch joined. */
export function merged(ranges: readonly PageRange[]): PageRange[] {
  const result: [number, number][] = [];
  for (const [first, last] of ranges.toSorted((a, b) => a[0] - b[0])) {
    const open = result.at(-1);
    if (open && first <= open[1] + 1) open[1] = Math.max(open[1], last);
    else if (first <= last) result.push([first, last]);
  }
  return result;
}

/** The pages of `ranges` that are not in `taken`. Both must be merged. */
export function without(ranges: readonly PageRange[], taken: readonly PageRange[]): PageRange[] {
  const result: PageRange[] = [];
  let at = 0;
  for (const [first, last] of ranges) {
    let from = first;
    for (let cut = taken[at]; cut && cut[0] <= last; cut = taken[++at]) {
      if (cut[0] > from) result.push([from, cut[0] - 1]);
      from = Math.max(from, cut[1] + 1);
      if (cut[1] > last) break;
    }
    if (from <= last) result.push([from, last]);
  }
  return result;
}

export const within = (ranges: readonly PageRange[], bounds: readonly PageRange[]) =>
  without(ranges, without(ranges, bounds));

export const pageTotal = (ranges: readonly PageRange[]) =>
  ranges.reduce((sum, [first, last]) => sum + last - first + 1, 0);

const RANGES_SHOWN = 12;

/** Such as `1-3, 7`. */
export function rangesInWords(ranges: readonly PageRange[]): string {
  const shown = ranges
    .slice(0, RANGES_SHOWN)
    .map(([first, last]) => (first === last ? first : `${first}-${last}`));
  const more = pageTotal(ranges.slice(RANGES_SHOWN));
  return shown.join(", ") + (more > 0 ? ` and ${more} more` : "");
}

/** The pages that a valid `pdfPages` option, such as `1-3,7,10-`, selects. */
export function selectedPages(selection: string, pageCount: number): PageRange[] {
  return merged(
    selection.split(",").map((part): PageRange => {
      const [first, last = first] = part.split("-").map(Number);
      return [first || 1, Math.min(last || pageCount, pageCount)];
    }),
  );
}
