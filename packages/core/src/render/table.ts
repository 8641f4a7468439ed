import type { Note, TableBlock, TableCell, TableRow } from "../blocks.js";
import type { Rendering } from "./block.js";
import { inlineMarkdown, inlineText } from "./inline.js";
import { NO_NOTES } from "./rich-text.js";
import { contentOf, notesOfCells, SpanSpreader, textOf } from "./table-grid.js";

/** A row with its merged cells spread, as one line. */
export interface RenderedRow extends Rendering {
  source: TableRow;
  cells: readonly (string | TableCell)[];
  /** The values, where none has formatting or anything to escape. */
  plain: readonly string[] | undefined;
  notes: readonly Note[];
}

/** What all the rows of one table share, across its batches. */
export class TableFrame {
  readonly header: readonly RenderedRow[];
  /** The header's width, or the first row's. A wider row widens the header of its own chunk only. */
  readonly width: number;
  readonly #spreader = new SpanSpreader();
  /** Every chunk of the table asks for these, nearly always at its own width. */
  #usualHead: Rendering | undefined;
  #usualColumns: readonly string[] | undefined;

  /** `compact` renders the cells anew even where the rows have Markdown of their own. */
  constructor(
    readonly block: TableBlock,
    private readonly compact = false,
  ) {
    const header = block.header ?? [];
    this.width = Math.max(
      1,
      ...(header.length > 0 ? header : block.rows.slice(0, 1)).map((row) => row.cells.length),
    );
    const headerSpreader = new SpanSpreader(true);
    this.header = header.map((row) => this.#render(row, headerSpreader.spread(row), true));
  }

  /** Call once for each body row, in order. */
  row(row: TableRow): RenderedRow {
    return this.#render(row, this.#spreader.spread(row), false);
  }

  /** The lines above the rows. Markdown needs a header, so one that is missing or `blank` is written empty. */
  head(width: number, blank = false): Rendering {
    if (blank || width > this.width) return this.#head(width, blank);
    this.#usualHead ??= this.#head(width, false);
    return this.#usualHead;
  }

  #head(width: number, blank: boolean): Rendering {
    const [first, ...rest] = blank ? [] : this.header;
    const text = blank ? "" : this.header.map((row) => row.text).join("\n");
    if (!this.compact && first?.source.markdown !== undefined && width <= this.width)
      return { markdown: first.markdown, text };
    const columns = Math.max(width, this.width);
    const lines = [pipeLine(first?.cells ?? [], columns, true), `|${" --- |".repeat(columns)}`];
    return { markdown: [...lines, ...rest.map((row) => row.markdown)].join("\n"), text };
  }

  /** The lines that repeat the labels of some sections, one row each. */
  sectionRows(labels: readonly string[]): Rendering {
    return {
      markdown: labels.map((label) => pipeLine([label], this.width, false)).join("\n"),
      text: labels.join("\n"),
    };
  }

  /** Distinct names for the columns: the header's text from top to bottom, or `Column 3` where it has none. */
  columns(width: number): string[] {
    if (width > this.width) return this.#columns(width);
    this.#usualColumns ??= this.#columns(width);
    return this.#usualColumns.slice();
  }

  #columns(width: number): string[] {
    const taken = new Set<string>();
    const repeats = new Map<string, number>();
    return Array.from({ length: Math.max(width, this.width) }, (_, column) => {
      const labels = this.header.map((row) => textOf(row.cells[column]).replace(/\s*\n\s*/g, " "));
      const base = [...new Set(labels.filter(Boolean))].join(" / ") || `Column ${column + 1}`;
      let name = base;
      let repeat = repeats.get(base) ?? 1;
      while (taken.has(name)) name = `${base} (${++repeat})`;
      repeats.set(base, repeat);
      taken.add(name);
      return name;
    });
  }

  #render(source: TableRow, cells: RenderedRow["cells"], strong: boolean): RenderedRow {
    const plain = cells.length >= this.width ? plainValues(cells) : undefined;
    if (plain) {
      const markdown = (this.compact ? undefined : source.markdown) ?? plainLine(plain);
      return { source, cells, plain, markdown, text: plain.join("\t").trimEnd(), notes: NO_NOTES };
    }
    return {
      source,
      cells,
      plain,
      markdown: (this.compact ? undefined : source.markdown) ?? pipeLine(cells, this.width, strong),
      text: cells
        .map((cell) => oneLine(inlineText(contentOf(cell))))
        .join("\t")
        .trimEnd(),
      notes: notesOfCells(cells),
    };
  }
}

const NEEDS_RENDERING = /[\\*_`~[\]<&|\n\t]/;

/** Nearly every row of a large table is such, and is rendered in two joins. */
function plainValues(cells: RenderedRow["cells"]): readonly string[] | undefined {
  let hasObjects = false;
  for (const cell of cells) {
    const content = contentOf(cell);
    if (typeof content !== "string" || NEEDS_RENDERING.test(content)) return undefined;
    hasObjects ||= typeof cell !== "string";
  }
  return hasObjects ? cells.map(textOf) : (cells as readonly string[]);
}

function plainLine(values: readonly string[]): string {
  const line = `| ${values.join(" | ")} |`;
  return values.includes("") ? line.replaceAll("|  ", "| ") : line;
}

/** A row as a line of a pipe table, padded to `width` cells. */
export function pipeLine(cells: RenderedRow["cells"], width: number, strong: boolean): string {
  let line = "|";
  for (const cell of cells) {
    const markdown = inlineMarkdown(contentOf(cell), strong);
    if (markdown === "") line += " |";
    else
      line += ` ${/[|\n]/.test(markdown) ? markdown.replaceAll("|", "\\|").replace(/\n\s*/g, "<br>") : markdown} |`;
  }
  return line + " |".repeat(Math.max(0, width - cells.length));
}

function oneLine(text: string): string {
  return /[\n\t]/.test(text) ? text.replace(/[\n\t]+/g, " ") : text;
}
