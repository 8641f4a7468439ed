import type { Warning } from "@citable/core";
import type { PageRange } from "../coverage/page-ranges.js";
import type { AuditEvidence } from "../report.js";
import { type Layout, layoutOf } from "../text/layout.js";
import { isObject, nameOf, pageNumber, sourceName } from "./fields.js";

/** The least that another tool's chunk holds. */
export interface ForeignChunk {
  text: string;
  chunk_id?: string | number | null;
  source?: string | null;
  page?: number | string | null;
}

/** What only Citable's chunks tell. */
interface Native {
  kind: string;
  markdown: string;
  location: Record<string, unknown>;
  warnings: Warning[];
}

/** A chunk of content, whichever tool made it. */
export interface Passage {
  type: "passage";
  text: string;
  where: AuditEvidence;
  /** Exact pages or slides. Word's approximate pages are not among them. */
  pages: PageRange | undefined;
  layout: Layout;
  native: Native | undefined;
}

/** One of Citable's warning chunks, which stands where content could not be read. */
export interface Notice {
  type: "notice";
  where: AuditEvidence;
  pages: PageRange | undefined;
  warning: Warning;
}

export interface BadEntry {
  type: "bad";
  where: AuditEvidence;
}

export type Entry = Passage | Notice | BadEntry;

/** Makes sense of one value of the input. `line` is its line, or its position from 1. */
export function entryOf(value: unknown, line: number | undefined): Entry {
  const bad = (detail: string): BadEntry => ({ type: "bad", where: { line, detail } });
  if (Array.isArray(value)) return bad("It is an array. Write one object on each line.");
  if (!isObject(value)) return bad("It is not an object.");
  const { text, location } = value;
  if (typeof text !== "string")
    return bad(text === undefined ? 'It has no "text".' : 'Its "text" is not a string.');
  if (isObject(location) && typeof value.kind === "string" && typeof value.markdown === "string") {
    const warnings = Array.isArray(value.warnings) ? value.warnings.filter(isWarning) : [];
    const native = { kind: value.kind, markdown: value.markdown, location, warnings };
    return nativeEntry(text, native, { line, chunk_id: nameOf(value.id) });
  }
  const nested = isObject(value.metadata) ? value.metadata : {};
  const source = sourceName(value.source ?? nested.source);
  const pages = foreignPages(value.page ?? nested.page);
  const where = { line, chunk_id: nameOf(value.chunk_id ?? value.id), source, page: pages?.[0] };
  return { type: "passage", text, where, pages, layout: layoutOf(text, { source }), native: undefined };
}

const isWarning = (value: unknown): value is Warning =>
  isObject(value) && typeof value.code === "string" && typeof value.message === "string";

function nativeEntry(text: string, native: Native, { line, chunk_id }: AuditEvidence): Entry {
  const { kind, markdown, location, warnings } = native;
  const page = pageNumber(location.slide ?? location.page);
  const pages: PageRange | undefined =
    page === undefined || location.pageApproximate
      ? undefined
      : [page, Math.max(page, pageNumber(location.endPage) ?? page)];
  const where = { line, chunk_id, source: sourceName(location.path), page };
  if (kind === "warning")
    return { type: "notice", where, pages, warning: warnings[0] ?? { code: "warning", message: text } };
  const layout = layoutOf(text, { source: where.source, kind, markdown });
  return { type: "passage", text, where, pages, layout, native };
}

/** One page, or a range such as `"3-4"`. */
function foreignPages(value: unknown): PageRange | undefined {
  const range = typeof value === "string" ? /^\s*(\d+)\s*[-–]\s*(\d+)\s*$/.exec(value) : null;
  const [first, last] = [pageNumber(range?.[1] ?? value), pageNumber(range?.[2] ?? value)];
  return first === undefined || last === undefined ? undefined : [first, Math.max(first, last)];
}
