import { ReaderError } from "@citable/core";

/** The pages that a range such as `1-3,7,10-` names, each once and in order. Without a range, all. */
export function selectPages(range: string | undefined, pageCount: number): number[] {
  const spans = (range ?? "1-").split(",").map((part) => parseSpan(part.trim(), pageCount));
  return Array.from({ length: pageCount }, (_, at) => at + 1).filter((page) =>
    spans.some(([first, last]) => page >= first && page <= last),
  );
}

function parseSpan(part: string, pageCount: number): [number, number] {
  const [, from, dash, to] = /^(\d*)\s*(-)?\s*(\d*)$/.exec(part) ?? [];
  const first = from ? Number(from) : 1;
  const last = to ? Number(to) : dash ? Infinity : first;
  if (!(from || to) || (to && !dash) || first < 1 || last < first) {
    throw new ReaderError(
      "invalid_option",
      `pdfPages: "${part}" is not a page or a range. Write them as 1-3,7,10-.`,
    );
  }
  if (first > pageCount) {
    throw new ReaderError(
      "invalid_option",
      `pdfPages names page ${first}, but the last page is ${pageCount}.`,
    );
  }
  return [first, last];
}
