import type { SourceResult, Warning } from "@citable/core";
import type { Notice, Passage } from "../input/entry.js";
import { sourceName } from "../input/fields.js";
import type { ListedDocument } from "../input/manifest.js";
import { type PageRange, selectedPages } from "./page-ranges.js";

/** What the input tells of one source. */
export interface Seen {
  source: string;
  chunks: number;
  /** It is an archive, and chunks come from files inside it. */
  hasEntries: boolean;
  /** Citable read it, in a format that has no exact pages. */
  isUnpaged: boolean;
  pages: PageRange[];
  /** Why it, or a part that is no page, was not read. */
  causes: Warning[];
  /** Why the first of its entries that failed did. */
  entryCause?: Warning;
  /** Warning chunks that stand for pages. */
  unread: { pages: PageRange; warning: Warning }[];
  /** Pages that have text, and pictures whose text was not read. */
  pictured: { page: number | undefined; isSlide: boolean; warning: Warning }[];
}

/** A document that should have chunks, with what was seen of it. */
export interface Expected extends ListedDocument {
  seen: Seen | undefined;
}

/** More than this many causes for one file add nothing. */
const MOST_CAUSES = 8;

/** Gathers which documents and pages there are, and which there should be. */
export class Inventory {
  readonly sources = new Map<string, Seen>();
  /** The files that the reader met, if it was the audit that read them. */
  #files: Map<string, ListedDocument> | undefined;

  constructor(
    readonly manifest: readonly ListedDocument[] | undefined,
    readsFiles: boolean,
  ) {
    if (readsFiles) this.#files = new Map();
  }

  /** Whether anything says which documents there should be. */
  get hasList(): boolean {
    return this.manifest !== undefined || this.#files !== undefined;
  }

  get listedCount(): number | undefined {
    return this.manifest?.length ?? this.#files?.size;
  }

  add(entry: Passage | Notice): void {
    const { source, page } = entry.where;
    if (source === undefined) return;
    const seen = this.#seen(source);
    if (entry.type === "notice") {
      if (entry.pages) seen.unread.push({ pages: entry.pages, warning: entry.warning });
      else if (seen.causes.push(entry.warning) > MOST_CAUSES) seen.causes.splice(-2, 1);
      for (const archive of archivesOf(source)) this.#seen(archive).entryCause ??= entry.warning;
      return;
    }
    if (entry.layout.lines.length === 0 && !entry.native?.markdown) return;
    seen.chunks++;
    for (const archive of archivesOf(source)) this.#seen(archive).hasEntries = true;
    const last = seen.pages.at(-1);
    if (entry.pages && (last?.[0] !== entry.pages[0] || last[1] !== entry.pages[1]))
      seen.pages.push(entry.pages);
    if (!entry.native) return;
    const { kind, warnings } = entry.native;
    seen.isUnpaged = !entry.pages && kind !== "pdf" && kind !== "powerpoint";
    for (const warning of warnings)
      if (warning.code === "scanned_page")
        seen.pictured.push({ page, isSlide: kind === "powerpoint", warning });
  }

  addFile({ path, status, pageCount, warnings }: SourceResult, pdfPages: string | undefined): void {
    const source = sourceName(path) ?? path;
    if (status === "skipped") {
      this.#seen(source).causes.push(...warnings);
      return;
    }
    const selection = pdfPages !== undefined && /\.pdf$/i.test(path) ? pdfPages : "1-";
    this.#files?.set(source, { source, pages: pageCount ? selectedPages(selection, pageCount) : undefined });
  }

  /** The listed documents, then the files that the reader met, then the other sources. */
  match(): { listed: Expected[]; others: Expected[] } {
    const rest = new Map(this.sources);
    for (const source of this.#files?.keys() ?? []) rest.set(source, this.#seen(source));
    const list = this.manifest ?? [...(this.#files?.values() ?? [])];
    const exact = list.map(({ source }) => rest.get(source));
    for (const { source } of list) rest.delete(source);
    const byEnding = endingsOf(exact.includes(undefined) ? rest.values() : []);
    const pagesOf = (seen: Seen | undefined) => seen && this.#files?.get(seen.source)?.pages;
    const listed = list.map(({ source, pages }, at) => {
      const near = byEnding.get(source);
      const seen = exact[at] ?? (near && rest.delete(near.source) ? near : undefined);
      return { source, pages: pages ?? pagesOf(seen), seen };
    });
    const others = Array.from(rest.values(), (seen) => ({ source: seen.source, pages: pagesOf(seen), seen }));
    return { listed, others };
  }

  #seen(source: string): Seen {
    let seen = this.sources.get(source);
    if (!seen) {
      seen = {
        source,
        chunks: 0,
        hasEntries: false,
        isUnpaged: false,
        pages: [],
        causes: [],
        unread: [],
        pictured: [],
      };
      this.sources.set(source, seen);
    }
    return seen;
  }
}

/** `a.zip` and `a.zip::b.zip`, for `a.zip::b.zip::c.pdf`. */
export const archivesOf = (source: string) =>
  source.includes("::") ? Array.from(source.matchAll(/::/g), ({ index }) => source.slice(0, index)) : [];

/** Each source by the ends of its path, such as `b/c.pdf` and `c.pdf`. An end that several share leads to none. */
function endingsOf(sources: Iterable<Seen>): Map<string, Seen | undefined> {
  const byEnding = new Map<string, Seen | undefined>();
  for (const seen of sources) {
    for (const { index } of seen.source.matchAll(/\//g)) {
      const ending = seen.source.slice(index + 1);
      byEnding.set(ending, byEnding.has(ending) ? undefined : seen);
    }
  }
  return byEnding;
}

export const hasContent = (seen: Seen | undefined) =>
  seen !== undefined && (seen.chunks > 0 || seen.hasEntries);

export const causeInWords = ({ code, message }: Warning) => `${message} [${code}]`;
