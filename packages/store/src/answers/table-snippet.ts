import type { Match } from "./match.js";
import { termsIn } from "./subject.js";
import type { RowLine, TableLines } from "./table-rows.js";

/** A header and one row are shown whole up to this length. Of a wider table, only the columns that matter are. */
const WIDEST_WHOLE = 800;
/** A longer cell is prose, and is shown by its best sentences. */
const LONGEST_CELL = 400;

/** The row that a question asks for. */
export interface AskedRow {
  /** The question's terms in the row and its header. */
  terms: ReadonlySet<string>;
  /** The header, with the row and those that match as well, within `length`. `fills` adds its neighbours too. */
  snippet(length: number, fills: boolean): string;
}

/** The row of a chunk's tables that holds most of a question. Undefined if no row has a word of it. */
export function askedRow(
  { hit, subject, rows }: Match,
  excerptOf: (cell: string) => string,
): AskedRow | undefined {
  const best = rows.reduce((most, { score }) => Math.max(most, score), 0);
  const first = rows.findIndex(({ score }) => score === best);
  const row = rows[first];
  if (!row || best === 0) return undefined;

  const { table } = row;
  const named = table.columns.map((name) => termsIn(table.header ? name : "", subject));
  return {
    terms: union([...row.terms, ...named]),
    snippet(length, fills) {
      const lineOf = ({ start, end }: RowLine) => hit.text.slice(start, end);
      let used = table.header.length + lineOf(row).length;
      const isLong = (cell: string) => cell.length > Math.max(length, LONGEST_CELL);
      if (used > Math.max(length, WIDEST_WHOLE) || row.cells.some(isLong)) {
        const matters = (column: number) => (row.terms[column]?.size ?? 0) + (named[column]?.size ?? 0);
        return narrowed(
          table,
          row.cells.map((cell) => (isLong(cell) ? excerptOf(cell) : cell)),
          matters,
        );
      }
      const others = rows
        .map((other, at) => ({ other, at }))
        .filter(({ other, at }) => other.table === table && at !== first && (fills || other.score === best))
        .sort((a, b) => b.other.score - a.other.score || Math.abs(a.at - first) - Math.abs(b.at - first));
      const shown = [row];
      for (const { other } of others) {
        used += 1 + other.end - other.start;
        if (used > length) break;
        shown.push(other);
      }
      return [table.header, ...shown.sort((a, b) => a.start - b.start).map(lineOf)]
        .filter(Boolean)
        .join("\n");
    },
  };
}

/**
 * The first column of a header and a row, and those that hold most of the question, as many as fit. Where the question
 * names no other, the leading ones are shown.
 */
function narrowed(
  { columns, header }: TableLines,
  cells: readonly string[],
  matters: (column: number) => number,
): string {
  const wanted = [...cells.keys()]
    .filter((column) => column > 0 && matters(column) > 0)
    .sort((a, b) => matters(b) - matters(a));
  const kept: number[] = [];
  let used = 0;
  for (const column of wanted.length > 0 ? [0, ...wanted] : cells.keys()) {
    used += (columns[column]?.length ?? 0) + (cells[column]?.length ?? 0) + 2;
    if (used > WIDEST_WHOLE && kept.length > 1) break;
    kept.push(column);
  }
  kept.sort((a, b) => a - b);
  const lineOf = (all: readonly string[]) =>
    kept.map((column) => all[column]?.replace(/\s+/g, " ")).join("\t");
  return header ? `${lineOf(columns)}\n${lineOf(cells)}` : lineOf(cells);
}

function union(sets: readonly ReadonlySet<string>[]): Set<string> {
  return new Set(sets.flatMap((set) => [...set]));
}
