import type { Location } from "./location.js";

/** The location in words, from the file inwards, with the headings last. */
export function citationOf(location: Location): string {
  const { path, slide, clause, endClause, pointer, endPointer, startLine, endLine, hidden } = location;
  const headings = location.headingPath?.filter((title, at) => at > 0 || title !== location.sheet);
  const parts = [
    path,
    pages(location),
    slide !== undefined && `slide ${slide}`,
    cells(location),
    clause && (endClause ? `clauses ${clause} to ${endClause}` : `clause ${clause}`),
    pointer && (endPointer ? `${pointer} to ${endPointer}` : pointer),
    startLine !== undefined && range("line", "lines", startLine, endLine),
    headings?.join(" > "),
  ];
  return parts.filter(Boolean).join(", ") + (hidden ? " (hidden)" : "");
}

function range(one: string, many: string, start: number, end = start): string {
  return end === start ? `${one} ${start}` : `${many} ${start}-${end}`;
}

function pages({ page, endPage, pageLabel, pageApproximate }: Location): string | undefined {
  if (page === undefined) return undefined;
  const printed = pageLabel && pageLabel !== String(page) ? ` (printed ${pageLabel})` : "";
  return (pageApproximate ? "about " : "") + range("p.", "pp.", page, endPage) + printed;
}

/** As Excel writes a reference, so that it can be pasted into the Name Box. */
function cells({ sheet, a1Range }: Location): string | undefined {
  if (sheet === undefined || a1Range === undefined) return sheet ?? a1Range;
  const name = /^[\p{L}_][\p{L}\p{N}_.]*$/u.test(sheet) ? sheet : `'${sheet.replaceAll("'", "''")}'`;
  return `${name}!${a1Range}`;
}
