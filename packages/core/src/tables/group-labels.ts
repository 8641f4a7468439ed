import type { TableCell, TableRow } from "../blocks.js";
import { textOf } from "../render/table-grid.js";
import { shapeOf } from "./value-kinds.js";

type Cell = string | TableCell;

/**
 * A header whose group labels reach all the columns that they name. A label that was centred across its columns, or
 * merged before the table was saved as text, is stored in one of them. `cannotMerge` says that the format has no merges.
 */
export function spreadGroupLabels(header: readonly TableRow[], cannotMerge = false): TableRow[] {
  return header.map((row, at) => {
    const names = header[at + 1]?.cells.map((cell) => textOf(cell).trim());
    const isMerged = (cell: Cell) => typeof cell !== "string" && (cell.colSpan ?? 1) > 1;
    if (!names || row.cells.some(isMerged)) return row;
    const labels = row.cells.flatMap((cell, column) =>
      textOf(cell).trim() && names[column] ? [column] : [],
    );
    const groups = repeatedGroups(labels, names) ?? groupsToTheRight(row, labels, names, cannotMerge);
    if (groups.length === 0) return row;
    const cells = Array.from(names, (_, column) => row.cells[column] ?? "");
    for (const { label, start, end } of groups) cells.fill(row.cells[label] ?? "", start, end);
    return { ...row, cells: [...cells, ...row.cells.slice(cells.length)] };
  });
}

interface Group {
  label: number;
  start: number;
  end: number;
}

/** Where the same names recur under each label, as `Plan | Actual` under each year, they show where its group lies. */
function repeatedGroups(all: readonly number[], names: readonly string[]): Group[] | undefined {
  const labels = all.filter(
    (column) => names.indexOf(names[column] ?? "") !== names.lastIndexOf(names[column] ?? ""),
  );
  const [first = 0, second = 0] = labels;
  const step = second - first;
  if (step < 2 || labels.some((column, at) => column !== first + at * step)) return undefined;
  const recurs = (offset: number) =>
    names[first + offset] !== "" &&
    labels.every((column) => names[column + offset] === names[first + offset]);
  let [before, after] = [0, 1];
  while (before + after < step && recurs(after)) after++;
  while (before + after < step && recurs(-before - 1)) before++;
  return before + after > 1
    ? labels.map((label) => ({ label, start: label - before, end: label + after }))
    : undefined;
}

/** Otherwise a label names the columns up to the next, unless it may be the first line of one column's name. */
function groupsToTheRight(
  row: TableRow,
  labels: readonly number[],
  names: readonly string[],
  cannotMerge: boolean,
): Group[] {
  const isBlank = (column: number) => textOf(row.cells[column]).trim() === "";
  const groups = labels.map((label) => {
    let end = label + 1;
    while (names[end] && isBlank(end)) end++;
    return { label, start: label, end };
  });
  const wide = groups.filter(({ start, end }) => end - start > 1);
  const hasTallNames = row.cells.some((_, column) => !isBlank(column) && !names[column]);
  if (cannotMerge || hasTallNames || (wide.length > 1 && wide.length === groups.length)) {
    return wide.filter(
      ({ start }) => !(/^\p{Ll}/u.test(names[start] ?? "") && /^\p{Lu}/u.test(names[start + 1] ?? "")),
    );
  }
  const isSeries = ({ start, end }: Group) => {
    const own = names.slice(start, end);
    return own.every((name) => /\d/.test(name)) && new Set(own.map(shapeOf)).size === 1;
  };
  return wide.filter(isSeries);
}
