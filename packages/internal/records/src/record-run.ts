import type { Block, Place, TableRow, Warning } from "@citable/core";

/** Records looked at before choosing between a table and records. */
const SAMPLE = 100;
/** In a sample this large, a field that only one record has does not make a column for all the rest. */
const LARGE_SAMPLE = 20;
/** The share of records that must fit a row, and of cells that must be filled. */
const LEAST_FITTING = 0.8;
const LEAST_FILLED = 0.5;
/** Wider headers would leave a chunk no room for rows. */
const MOST_COLUMNS = 40;
const LONGEST_HEADER = 700;
/** A longer cell is prose, and a longer row would not fit a chunk. */
const LONGEST_CELL = 300;
const LONGEST_ROW = 1000;
/** A table that was widened for a late field narrows again after this many rows without one. */
const WIDENED_ROWS = 10;
const BATCH_ROWS = 500;

/** One of a run of siblings. */
export interface Entry {
  /** Its values by column, if it is flat enough to be a row. */
  cells: ReadonlyMap<string, string> | undefined;
  place: Place;
  /** For its row, if it becomes one. */
  warnings?: readonly Warning[];
  /** Writes it the other way, as a record. */
  write(): void;
}

/** Writes a run of siblings as a table where they are alike, and as records where they are not. */
export class RecordRun {
  readonly #emit: (block: Block) => void;
  readonly #title: () => string;
  readonly #fewestRows: number;
  #sample: Entry[] | undefined = [];
  #usual: string[] = [];
  #columns: string[] = [];
  #sinceWidened = 0;
  #rows: TableRow[] = [];
  #continued = false;

  constructor(emit: (block: Block) => void, title: () => string, fewestRows = 2) {
    this.#fewestRows = fewestRows;
    this.#emit = emit;
    this.#title = title;
  }

  add(entry: Entry): void {
    if (!this.#sample) this.#place(entry);
    else if (this.#sample.push(entry) === SAMPLE) this.#decide();
  }

  /** Writes all that is held. Later entries start a new table. */
  flush(): void {
    this.#decide();
    this.#endTable();
  }

  #decide(): void {
    const sample = this.#sample;
    if (!sample?.length) return;
    this.#sample = undefined;
    this.#usual = sample.length < this.#fewestRows ? [] : columnsOf(sample);
    this.#columns = this.#usual;
    for (const entry of sample) this.#place(entry);
    // A sample that was cut short is no verdict on the rest.
    if (this.#usual.length === 0 && sample.length < SAMPLE) this.#sample = [];
  }

  #place(entry: Entry): void {
    const cells = this.#usual.length > 0 ? rowOf(entry) : undefined;
    const columns = cells && this.#columnsFor(cells);
    if (columns !== this.#columns) this.#endTable();
    if (!cells || !columns) {
      entry.write();
      return;
    }
    this.#columns = columns;
    if (this.#rows.length === BATCH_ROWS) this.#writeRows(true);
    this.#rows.push({
      cells: columns.map((name) => cells.get(name) ?? ""),
      location: entry.place,
      warnings: entry.warnings,
    });
  }

  #columnsFor(cells: ReadonlyMap<string, string>): string[] | undefined {
    const late = [...cells.keys()].filter((name) => !this.#usual.includes(name));
    if (late.length === 0) return ++this.#sinceWidened > WIDENED_ROWS ? this.#usual : this.#columns;
    if (late.length === cells.size) return undefined;
    this.#sinceWidened = 0;
    const missing = late.filter((name) => !this.#columns.includes(name));
    if (missing.length === 0) return this.#columns;
    return [
      [...this.#columns, ...missing],
      [...this.#usual, ...late],
    ].find(fitsHeader);
  }

  #endTable(): void {
    this.#writeRows(false);
    this.#continued = false;
  }

  #writeRows(more: boolean): void {
    const rows = this.#rows.splice(0);
    const location = rows[0]?.location;
    if (!location) return;
    const continued = this.#continued;
    const title = continued ? "" : this.#title();
    if (title) this.#emit({ type: "paragraph", content: `${title}:`, location, keepWithNext: true });
    this.#emit({
      type: "table",
      title: title || undefined,
      header: continued ? undefined : [{ cells: this.#columns }],
      rows,
      location,
      continued,
      totalRowCount: more || continued ? "unknown" : undefined,
    });
    this.#continued = true;
  }
}

function rowOf({ cells }: Entry): Entry["cells"] {
  if (!cells?.size) return undefined;
  let length = 0;
  for (const text of cells.values()) {
    if (text.length > LONGEST_CELL) return undefined;
    length += text.length;
  }
  return length <= LONGEST_ROW ? cells : undefined;
}

/** None, if the entries read better as records. */
function columnsOf(sample: readonly Entry[]): string[] {
  const rows = sample.flatMap((entry) => rowOf(entry) ?? []);
  if (rows.length < Math.max(2, sample.length * LEAST_FITTING)) return [];
  const uses = new Map<string, number>();
  for (const row of rows) for (const name of row.keys()) uses.set(name, (uses.get(name) ?? 0) + 1);
  const kept = [...uses].filter(([, count]) => count > 1 || rows.length < LARGE_SAMPLE);
  const filled = kept.reduce((sum, [, count]) => sum + count, 0);
  const columns = kept.map(([name]) => name);
  return fitsHeader(columns) && filled > rows.length * columns.length * LEAST_FILLED ? columns : [];
}

function fitsHeader(columns: readonly string[]): boolean {
  return columns.length <= MOST_COLUMNS && columns.join(" | ").length <= LONGEST_HEADER;
}
