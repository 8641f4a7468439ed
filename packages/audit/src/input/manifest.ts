import { wrongOption } from "@citable/core/internal";
import { merged, type PageRange } from "../coverage/page-ranges.js";
import { isObject, pageNumber, sourceName } from "./fields.js";

/** A document that should have chunks. */
export interface ManifestEntry {
  source: string;
  /** How many pages it has, or which pages should have chunks. */
  pages?: number | readonly number[] | null;
}

export interface ListedDocument {
  source: string;
  pages: PageRange[] | undefined;
}

/** Checks a manifest. Entries for one source are joined. */
export function parseManifest(manifest: unknown): ListedDocument[] {
  if (!Array.isArray(manifest))
    throw wrongOption('The manifest must be an array such as [{ "source": "a.pdf", "pages": 3 }].');
  const bySource = new Map<string, PageRange[]>();
  for (const [at, entry] of manifest.entries()) {
    const source = isObject(entry) ? sourceName(entry.source) : undefined;
    if (source === undefined) throw wrongOption(`Entry ${at + 1} of the manifest has no "source".`);
    const ranges = bySource.get(source) ?? [];
    for (const range of pagesOf(entry.pages, `Entry ${at + 1} of the manifest (${source})`))
      ranges.push(range);
    bySource.set(source, ranges);
  }
  return Array.from(bySource, ([source, ranges]) => ({
    source,
    pages: ranges.length > 0 ? merged(ranges) : undefined,
  }));
}

function pagesOf(pages: unknown, entry: string): PageRange[] {
  const checked = (value: unknown) => {
    const page = pageNumber(value);
    if (page !== undefined && page >= 0) return page;
    throw wrongOption(`${entry} must give "pages" as a count or as a list of page numbers.`);
  };
  if (pages === undefined || pages === null) return [];
  if (Array.isArray(pages)) return pages.map(checked).map((page) => [page, page]);
  return checked(pages) === 0 ? [] : [[1, checked(pages)]];
}
