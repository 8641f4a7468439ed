import { firstIndex } from "@citable/core/internal";
import type { Cell, Row } from "../items.js";
import type { WrittenCell, WrittenRow } from "./written-rows.js";

/** A grid column under 2 mm wide (in twentieths of a point) is a border that was dragged out of line. */
const SLIVER_WIDTH = 113;
/** A body cell wider than this is a subheading or a remark, not a value that its columns share. */
const MAX_SHARED_COLUMNS = 3;

/** A stretch of the grid, from one line to another. */
interface Extent {
  start: number;
  end: number;
}

/**
 * The columns that a reader sees. Word's grid has a line wherever any row has a border, so an uneven table has
 * many more grid columns than columns. These are the fewest that keep apart all cells with content.
 */
export class Columns {
  /** For each grid line, the line that it is taken as. */
  readonly #lines: number[] = [0];
  readonly #columns: Extent[] = [];
  /** Whether two rows in three have a cell for every column, so that a wider cell is a merge that was meant. */
  readonly #isRegular: boolean;

  constructor(rows: readonly WrittenRow[], gridWidths: readonly number[]) {
    const filled = rows.flatMap((row) => row.cells.filter((cell) => cell.items.length > 0));
    const needed = new Set(
      filled.filter(({ start, end }) => isAllSlivers(gridWidths, start, end)).map((cell) => cell.start),
    );
    for (const [index, width] of gridWidths.entries()) {
      const isSliver = width < SLIVER_WIDTH && !needed.has(index);
      this.#lines.push(isSliver ? this.#line(index) : index + 1);
    }
    const extents = filled
      .map((cell) => this.#extent(cell))
      .sort((a, b) => a.end - b.end || b.start - a.start);
    for (const extent of extents) {
      if (extent.start >= (this.#columns.at(-1)?.end ?? 0)) this.#columns.push(extent);
    }
    const whole = rows.filter((row) => row.cells.every((cell) => this.#covered(cell).count <= 1));
    this.#isRegular = whole.length * 3 >= rows.length * 2;
  }

  get count(): number {
    return this.#columns.length;
  }

  /** Whether every cell with content in these rows has a column. */
  fits(rows: readonly WrittenRow[]): boolean {
    return rows.every((row) =>
      row.cells.every((cell) => cell.items.length === 0 || this.#covered(cell).count > 0),
    );
  }

  /** Sets rows on the columns. `above` holds, by column, cells that may reach down into the first of them. */
  place(rows: readonly WrittenRow[], isHeader: boolean, above: Map<number, Cell> = new Map()): Row[] {
    const started = new Set<Cell>();
    return rows.map((row, index) => {
      const cells = new Array<Cell | undefined>(this.count).fill(undefined);
      const reaching = row.cells.some((cell) => cell.continues) ? new Map(above) : undefined;
      above.clear();
      for (const written of row.cells) {
        const { first, count, aligned } = this.#covered(written);
        const upper = written.continues ? reaching?.get(first) : undefined;
        const items = upper?.items ?? written.items;
        if (count === 0 || items.length === 0) continue;
        if (upper && started.has(upper)) {
          upper.rowSpan++;
          above.set(first, upper);
          continue;
        }
        // A row's label that is given more room, as `Total` often is, says nothing of the next columns.
        const isMeant = isHeader
          ? this.#isRegular || index < rows.length - 1
          : this.#isRegular && first > 0 && count <= MAX_SHARED_COLUMNS;
        const cell = {
          items,
          colSpan: count === this.count || (aligned && isMeant) ? count : 1,
          rowSpan: 1,
          shaded: written.shaded,
        };
        cells[first] = cell;
        started.add(cell);
        above.set(first, cell);
      }
      return { cells, afterGap: row.afterGap, pages: row.pages };
    });
  }

  #line(index: number): number {
    return this.#lines[index] ?? index;
  }

  #extent(cell: WrittenCell): Extent {
    return { start: this.#line(cell.start), end: this.#line(cell.end) };
  }

  /** A cell covers the columns that end within it, and is aligned when it holds each of them whole. */
  #covered(cell: WrittenCell): { first: number; count: number; aligned: boolean } {
    const { start, end } = this.#extent(cell);
    const first = this.#countEndingBy(start);
    return {
      first,
      count: this.#countEndingBy(end) - first,
      aligned: start <= (this.#columns[first]?.start ?? 0),
    };
  }

  #countEndingBy(line: number): number {
    return firstIndex(this.#columns, ({ end }) => end > line);
  }
}

function isAllSlivers(widths: readonly number[], start: number, end: number): boolean {
  return widths.slice(start, end).every((width) => width < SLIVER_WIDTH);
}
