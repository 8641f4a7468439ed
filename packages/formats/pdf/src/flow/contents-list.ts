import {
  CONTENTS,
  compareNumbers,
  divisionLabelOf,
  isContentsEntry,
  isFirstLabel,
  type Label,
  labelOf,
  numberOf,
} from "@citable/core/internal";
import type { OutlineEntry } from "../engine/engine.js";
import { type Group, gather, lastOf, runsOf } from "../geometry/grouping.js";
import { bounds, type Rect } from "../geometry/rect.js";
import { least, share } from "../geometry/statistics.js";
import { linesIn, type Table } from "../tables/table.js";
import type { Line } from "../text/lines.js";
import { LEADER } from "../text/markers.js";
import { rowsOf } from "../text/rows.js";
import { titleKey } from "./heading-words.js";

/** A heading that a printed table of contents, or a bookmark, names. */
export interface Entry {
  label: Label | undefined;
  /** The number of its label, or a bare one, since a list may print the word once over its column. */
  number: readonly number[] | undefined;
  /** Its title without the label, as `titleKey` gives it. */
  key: string;
  /** The page number printed beside it. */
  page: number | undefined;
  /** Its left edge in points, where the list has one column. */
  indent: number | undefined;
}

/** The table of contents on a page. */
export interface ContentsList extends Rect {
  entries: Entry[];
}

/** What a table of contents says of a heading. */
export interface Listing {
  indent: number | undefined;
  /** How many pages on the next entry is that is not set in under it. */
  pages: number;
}

/** A list has this many entries with a page number, which are this part of its rows, since titles wrap. */
const FEWEST_ENTRIES = 4;
const LEAST_SHARE = 0.4;
/** Wrapped titles and the names of parts put at most this many rows from one page number to the next. */
const MOST_ROWS_APART = 7;
/** With no page numbers, this part of its rows open with a label. Headings with a line of text each fall short. */
const LEAST_UNPAGED_SHARE = 0.7;
/** The title of a list has fewer characters than this. */
const LONGEST_TITLE = 20;
/** This part of its page numbers rise, as the figures of a table do not. */
const LEAST_RISING = 0.8;
/** So many entries are kept, which bounds the memory and the time of a search. */
const MOST_ENTRIES = 2000;
/** Entries whose left edges are within this many points are on one level. */
export const SAME_INDENT = 3;
/** A list may shorten or reword a title, so only this many characters of a labelled one are compared. */
const KEY_START = 6;
const PAGE_AT_END = /(?:^|[\s.…])(?:[A-Z]-)?(\d{1,3})(?: ?[-–] ?\d{1,3})?$/;

interface Row {
  row: Group<Line>;
  entries: Entry[];
}

/**
 * The table of contents among a page's lines and tables. `isGoingOn` says that the page before had one, and `begun`
 * holds the series whose headings have started.
 */
export function contentsListOf(
  outside: readonly Line[],
  tables: readonly Table[],
  isGoingOn: boolean,
  begun: ReadonlyMap<string, unknown>,
): ContentsList | undefined {
  const lines = [...outside, ...gather(tables, linesIn)];
  const isAnnounced =
    isGoingOn || lines.some(({ text }) => text.length < LONGEST_TITLE && CONTENTS.test(text));
  if (!isAnnounced && !mayHoldList(lines)) return undefined;
  const rows = rowsOf(lines).map((row) => ({ row, entries: entriesOf(row) }));
  const isNew = ({ entries: [entry] }: Row) =>
    !!entry?.label && entry.label.kind !== "other" && !begun.has(entry.label.series);
  const stretch = pagedRows(rows) ?? (isAnnounced ? unpagedRows(rows, isNew) : undefined);
  if (!stretch) return undefined;
  // The first part's label has no page number. One whose series is not in the list stands over its own contents.
  const series = new Set(stretch.map(({ entries }) => entries[0]?.label?.series));
  for (const row of rows.slice(0, rows.indexOf(stretch[0] as Row)).reverse()) {
    const label = row.entries[0]?.label;
    if (!label || !isNew(row) || !isFirstLabel(label) || !series.has(label.series)) break;
    stretch.unshift(row);
  }
  const hasColumns = stretch.some(({ entries }) => entries.length > 1);
  const entries = gather(stretch, (row) => row.entries)
    .filter(({ number, page }) => number || page !== undefined)
    .map((entry) => (hasColumns ? { ...entry, indent: undefined } : entry));
  return { ...bounds(gather(stretch, ({ row }) => row)), entries };
}

/** The longest stretch from one row that passes a test to another, if enough of those between them do. */
function stretchOf(rows: readonly Row[], test: (row: Row) => boolean, leastShare: number): Row[] | undefined {
  const places = [...rows.keys()].filter((at) => test(rows[at] as Row));
  const run = least(
    runsOf(places, (a, b) => b - a <= MOST_ROWS_APART),
    (each) => -each.length,
  );
  if (!run || run.length < Math.max(FEWEST_ENTRIES, (lastOf(run) - run[0]) * leastShare)) return undefined;
  return rows.slice(run[0], lastOf(run) + 1);
}

function pagedRows(rows: readonly Row[]): Row[] | undefined {
  const stretch = stretchOf(rows, ({ entries }) => entries[0]?.page !== undefined, LEAST_SHARE);
  const pages = stretch?.flatMap(({ entries }) => entries[0]?.page ?? []) ?? [];
  const rising = share([...pages.keys()], (at) => (pages[at] ?? 0) >= (pages[at - 1] ?? 0));
  return rising >= LEAST_RISING ? stretch : undefined;
}

/** The first headings of several series follow each other too, but only a list repeats a series. */
function unpagedRows(rows: readonly Row[], isNew: (row: Row) => boolean): Row[] | undefined {
  const stretch = stretchOf(rows, isNew, LEAST_UNPAGED_SHARE);
  const series = stretch?.flatMap(({ entries }) => entries[0]?.label?.series ?? []) ?? [];
  return series.length > new Set(series).size + 1 ? stretch : undefined;
}

/** With no title, a list shows by its labels or its rows of dots. */
function mayHoldList(lines: readonly Line[]): boolean {
  const ends = lines.filter(({ text }) => /\d/.test(text.slice(-1)));
  if (ends.length < FEWEST_ENTRIES) return false;
  const dotted = ends.filter(({ text }) => LEADER.test(text) && isContentsEntry(text));
  return dotted.length + lines.filter(({ text }) => divisionLabelOf(text)).length >= FEWEST_ENTRIES;
}

function entriesOf(row: readonly Line[]): Entry[] {
  const textOfRun = (run: Group<Line>) => run.map((line) => line.text).join(" ");
  const endsEntry = (run: Group<Line>) => run.length > 1 && /^\d{1,3}$/.test(lastOf(run).text);
  return runsOf(row, (_, line, run) => !endsEntry(run) || !/\p{L}/u.test(line.text)).flatMap((run) => {
    const text = textOfRun(run);
    // In `Strategy 2` the number is the page's.
    const found = labelOf(text);
    const isPage = found?.length === text.length && (found.kind === "other" || endsEntry(run));
    const label = isPage ? undefined : found;
    const bare = label ? undefined : /^(\d{1,3}(?:\.\d{1,2})*[A-Za-z]?)[.:]? (?=\D)/.exec(text);
    const number = label?.number ?? (bare?.[1] ? numberOf(bare[1]) : undefined);
    const rest = text.slice(label?.length ?? bare?.[0].length);
    const end = PAGE_AT_END.exec(rest);
    const title = rest.slice(0, end?.index);
    if (!label && (!/\p{L}{2}/u.test(title) || /\d[,.]?\d*\)? ?$/.test(title.replace(/\b\d{4}\b/g, "y"))))
      return [];
    return [
      { label, number, key: titleKey(title), page: end ? Number(end[1]) : undefined, indent: run[0].left },
    ];
  });
}

/** The labelled headings that bookmarks name. */
export function bookmarkEntries(bookmarks: readonly OutlineEntry[]): Entry[] {
  const entries = bookmarks.flatMap(({ title }) => {
    const text = title.trim().replace(/\s+/g, " ");
    const label = labelOf(text);
    return label
      ? [
          {
            label,
            number: label.number,
            key: titleKey(text.slice(label.length)),
            page: undefined,
            indent: undefined,
          },
        ]
      : [];
  });
  return entries.slice(0, MOST_ENTRIES);
}

/** The entries known once another list is read. */
export function withEntries(known: readonly Entry[], list: ContentsList | undefined): readonly Entry[] {
  return list ? [...known, ...list.entries].slice(-MOST_ENTRIES) : known;
}

const mayNumber = (entry: Entry, { series }: Label) =>
  !!entry.number && (entry.label?.series ?? series) === series;

/** The entry that names this label, with a title that starts alike. */
export function entryFor(entries: readonly Entry[], label: Label, title: string): Entry | undefined {
  const own = titleKey(title).slice(0, KEY_START);
  if (own === "") return undefined;
  return entries.find(
    (entry) =>
      mayNumber(entry, label) &&
      compareNumbers(entry.number ?? [], label.number) === 0 &&
      entry.key.startsWith(own),
  );
}

/** Whether the entries name this heading, and a later one of its series. */
export function listsLater(entries: readonly Entry[], label: Label, title: string): boolean {
  const series = (entryFor(entries, label, title) ?? { label }).label?.series;
  const steps = entries.flatMap(({ label: theirs, number }) =>
    number && theirs?.series === series ? [compareNumbers(number, label.through)] : [],
  );
  return steps.some((step) => step > 0) && steps.some((step) => step <= 0);
}

/** What the entries say of a title on the page that bears this number. Its label is not part of `title`. */
export function listingOf(entries: readonly Entry[], title: string, page: number): Listing | undefined {
  if (!entries.some((entry) => entry.page === page)) return undefined;
  const key = titleKey(title);
  const at = entries.findIndex((entry) => entry.page === page && entry.key === key);
  if (at === -1) return undefined;
  const indent = entries[at]?.indent;
  const isInside = (entry: Entry) => (entry.indent ?? 0) > (indent ?? Infinity) + SAME_INDENT;
  const next = entries.find((entry, other) => other > at && entry.page !== undefined && !isInside(entry));
  return { indent, pages: indent === undefined ? 0 : (next?.page ?? page) - page };
}
