import type { TableCell, TableRow } from "../blocks.js";
import { contentOf, LONGEST_LABEL, textOf, withoutNotes } from "../render/table-grid.js";
import { NEARLY_ALL } from "./column-votes.js";
import { share } from "./grid.js";
import { isBlank, lastFilled } from "./row-leads.js";
import { kindOfText } from "./value-kinds.js";
import { isTotal, namesOptionalValue } from "./wording.js";

/** Groups are nested no deeper than this. */
const MOST_GROUP_COLUMNS = 3;
/** With fewer blanks than this, a column has some values missing. Numbers and dates go missing more easily than names. */
const LEAST_BLANKS = { words: 1 / 3, other: 1 / 2 };

type Cell = string | TableCell;

/** How a table groups its rows. */
interface Grouping {
  /** How many of the first columns hold the groups' labels. */
  count: number;
  /** The column that tells the rows of a group apart. A row with nothing in it is no member. */
  key: number;
}

const UNGROUPED: Grouping = { count: 0, key: 0 };

/** Fills in the labels that a table writes once, at the top of a group of rows, and leaves blank below. */
export class DittoLabels {
  /** The first rows decide. */
  #grouping: Grouping | undefined;
  #labels: (Cell | undefined)[] = [];
  #hasSubtotals = false;

  /** `names` is the last row of the header. */
  constructor(
    private readonly names: TableRow,
    private readonly width: number,
  ) {}

  /** Takes the table's next rows. `isLast` says that they end it. */
  fill(rows: readonly TableRow[], isLast: boolean): void {
    this.#grouping ??= groupingOf(rows, this.names, this.width);
    const { count, key } = this.#grouping;
    if (count === 0) return;
    const lastGroup = isLast ? rows.findLastIndex((row) => firstFilled(row) < count) : rows.length;
    rows.forEach((row, at) => {
      const first = firstFilled(row);
      if (isLabelRow(row)) {
        this.#labels = [];
        return;
      }
      const isSum = isSumRow(row);
      // Where no group before had a total, the one after the last group is that of them all.
      if (isSum && at > lastGroup && !this.#hasSubtotals) this.#labels = [];
      if (first > key && !isSum) return;
      const cells = [...row.cells];
      for (let column = 0; column < count; column++) {
        if (column < first) cells[column] = this.#labels[column] ?? cells[column] ?? "";
        else this.#labels[column] = isSum ? undefined : labelOf(cells[column]);
      }
      if (cells.some((cell, column) => cell !== row.cells[column])) {
        row.cells = cells;
        if (row.markdown !== undefined) row.markdown = undefined;
      }
      // A total ends its group, so a further total under it has no label of that level.
      if (isSum && first >= count) this.#labels[count - 1] = undefined;
      this.#hasSubtotals ||= isSum;
    });
  }
}

function labelOf(cell: Cell | undefined): Cell | undefined {
  const { length } = textOf(cell).trim();
  if (cell === undefined || length === 0 || length > LONGEST_LABEL) return undefined;
  return typeof cell === "string" ? cell : { content: withoutNotes(contentOf(cell)), raw: cell.raw };
}

function firstFilled({ cells }: TableRow): number {
  const at = cells.findIndex((cell) => !isBlank(cell));
  return at < 0 ? cells.length : at;
}

function isLabelRow(row: TableRow): boolean {
  return lastFilled(row) === 0;
}

function isSumRow(row: TableRow): boolean {
  return isTotal(textOf(row.cells[firstFilled(row)]).trim());
}

function groupingOf(all: readonly TableRow[], names: TableRow, width: number): Grouping {
  if (!all.some((row) => textOf(row.cells[0]) === "")) return UNGROUPED;
  const rows = all.filter((row) => lastFilled(row) > 0 && !isSumRow(row));
  let count = 0;
  while (count < Math.min(MOST_GROUP_COLUMNS, width - 1) && isGroupColumn(rows, count)) count++;
  if (count === 0) return UNGROUPED;
  // The rows of a group are told apart by the next column, after any that only say more about the group.
  const isFilled = (row: TableRow, column: number) => !isBlank(row.cells[column]);
  const describesGroup = (column: number) =>
    rows.every(
      (row) =>
        !isFilled(row, column) ||
        (isFilled(row, count - 1) && kindOfText(textOf(row.cells[column])) !== "figure"),
    );
  let key = count;
  while (key < width && describesGroup(key)) key++;
  if (share(rows, (row) => isFilled(row, key)) < NEARLY_ALL) return UNGROUPED;
  // A note, a title or a cheque number is blank where a row has none, unless another column shows the same groups.
  const isAlone = count === 1 && !rows.some((row) => key > count && isFilled(row, count));
  const isDoubtful = isAlone && namesOptionalValue(textOf(names.cells[0]).trim());
  return isDoubtful && !recursAcrossGroups(rows, key) ? UNGROUPED : { count, key };
}

/** Whether the groups list the same things over again, each of them once, as those of a pivot table do. */
function recursAcrossGroups(rows: readonly TableRow[], key: number): boolean {
  const groupOf = new Map<string, number>();
  let [group, recurring, repeated] = [0, 0, 0];
  for (const { cells } of rows) {
    if (!isBlank(cells[0])) group++;
    const text = textOf(cells[key]).trim();
    const last = groupOf.get(text);
    if (last === group) repeated++;
    else if (last !== undefined) recurring++;
    groupOf.set(text, group);
  }
  return repeated === 0 && recurring * 4 >= rows.length;
}

/** Whether a column holds a label at the top of each group, and differing labels at that. */
function isGroupColumn(rows: readonly TableRow[], column: number): boolean {
  const texts = rows.map((row) => textOf(row.cells[column]).trim());
  // The author who merges cells leaves the others blank on purpose.
  const isMerged = ({ cells }: TableRow) => {
    const cell = cells[column];
    return typeof cell === "object" && (cell.rowSpan ?? 1) > 1;
  };
  if (texts[0] === "" || rows.some(isMerged)) return false;
  const labels = texts.filter((text) => text !== "");
  const kinds = labels.map(kindOfText);
  const isWords = kinds.every((kind) => kind === "words");
  const isLabel = (text: string, at: number) =>
    kinds[at] === "period" || /^\d+\.?$/.test(text) || (kinds[at] === "words" && /\p{L}/u.test(text));
  if (labels.length < 2 || !labels.every(isLabel)) return false;
  if (texts.filter((text) => text === "").length < texts.length * LEAST_BLANKS[isWords ? "words" : "other"])
    return false;

  // A list that is shorter than the one beside it has all its blanks at the end.
  const groups = texts.filter((text, at) => text !== "" && texts[at + 1] === "").length;
  if (groups < 2 || groups * 3 < labels.length) return false;

  // A flag or a status repeats. A label does so only under another outer label, or after many others.
  let seen: string[] = [];
  return rows.every((row, at) => {
    const text = texts[at] ?? "";
    const opensOuter = firstFilled(row) < column;
    if (opensOuter) seen = [];
    if (text === "") return !opensOuter;
    const isNew = !seen.includes(text);
    seen = [...seen.slice(-2), text];
    return isNew;
  });
}
