import type { Span, TableBlock } from "../blocks.js";
import type { Place } from "../location.js";
import { trimSpans } from "../prepare/clean-text.js";
import type { Rendering } from "../render/block.js";
import { joinPieces, type RowPiece } from "../render/join.js";
import { spansOf } from "../render/rich-text.js";
import { pipeLine, type RenderedRow, TableFrame } from "../render/table.js";
import { contentOf } from "../render/table-grid.js";
import type { Warning } from "../warnings.js";
import { blockUnits, withNotesApart } from "./block-units.js";
import type { Budget } from "./budget.js";
import { textHash } from "./text-hash.js";
import { RANK, type Unit } from "./unit.js";

/** A header that fills more of a chunk than this would leave each chunk little but itself. */
const LARGEST_REPEATED_HEADER = 0.75;

const NO_SECTION: readonly string[] = [];

const HEADER_NOT_REPEATED: Warning = {
  code: "header_not_repeated",
  message: "The table's header is too long to repeat in each chunk. Its names are in tables[].columns.",
};

/** Turns the batches of one table into units, a row each. */
export class TableUnits {
  readonly #frame: TableFrame;
  readonly #budget: Budget;
  readonly #repeatsHeader: boolean;
  readonly #headLoad: number;
  #opened = false;
  /** The sections of the latest row, and their rows as a chunk repeats them. */
  #section: { labels: readonly string[]; rows?: Rendering; load: number } = { labels: [], load: 0 };

  constructor(first: TableBlock, budget: Budget) {
    // A Markdown table padded to its widest cell may have a header that fits only without the padding.
    const asWritten = new TableFrame(first);
    this.#frame =
      budget.loadOf(asWritten.head(0)) > LARGEST_REPEATED_HEADER ? new TableFrame(first, true) : asWritten;
    this.#budget = budget;
    this.#repeatsHeader =
      !first.header?.length || budget.loadOf(this.#frame.head(0)) <= LARGEST_REPEATED_HEADER;
    this.#headLoad = budget.loadOf(this.#frame.head(0, !this.#repeatsHeader));
  }

  *units(batch: TableBlock): Iterable<Unit> {
    const frame = this.#frame;
    if (!this.#opened && !this.#repeatsHeader) {
      for (const row of frame.header) {
        yield* this.#rowUnits({ ...row, markdown: pipeLine(row.cells, frame.width, true) }, batch, false);
      }
    } else if (!this.#opened && batch.rows.length === 0) {
      yield* this.#rowUnits(undefined, batch, false);
    }
    for (const row of batch.rows) yield* this.#rowUnits(frame.row(row), batch, true);
  }

  *#rowUnits(row: RenderedRow | undefined, batch: TableBlock, isData: boolean): Iterable<Unit> {
    const frame = this.#frame;
    const budget = this.#budget;
    const opensTable = !this.#opened && this.#repeatsHeader;
    this.#opened = true;
    const notes = opensTable
      ? [...frame.header, ...(row ? [row] : [])].flatMap((held) => held.notes)
      : (row?.notes ?? []);
    const followsLabel = this.#enterSection(row?.source.section);
    const piece: RowPiece = {
      type: "row",
      frame,
      row,
      notes,
      blankHeader: !this.#repeatsHeader,
      sections: this.#section.rows,
    };
    const own = row?.source.warnings;
    const unit: Unit = {
      piece,
      size: row ? budget.sizeOf(row) : { chars: 0, tokens: 0 },
      rank: followsLabel ? RANK.glued : RANK.block,
      key: textHash(row?.markdown ?? ""),
      place: placeOf(
        batch.location,
        row?.source.location ?? (row ? undefined : frame.header[0]?.source.location),
      ),
      warnings: this.#repeatsHeader || !isData ? own : [HEADER_NOT_REPEATED, ...(own ?? [])],
      data: { frame, row: isData ? row : undefined, opensTable },
    };
    const mayOverflow =
      notes.length > 0 ||
      (row?.cells.length ?? 0) > frame.width ||
      this.#headLoad + this.#section.load + budget.load(unit.size) > 0.9;
    if (!mayOverflow) return yield unit;

    const bare = budget.sizeOf(joinPieces([{ ...piece, notes: [] }]));
    if (row && budget.isHard && budget.load(bare) > 1) return yield* this.#asProse(unit, row, isData);
    const full = budget.sizeOf(joinPieces([piece]));
    if (notes.length > 0 && budget.load(full) > 1) return yield* withNotesApart(unit, budget);
    const { chars, tokens } = unit.size;
    yield {
      ...unit,
      size: { chars: chars + full.chars - bare.chars, tokens: tokens + full.tokens - bare.tokens },
    };
  }

  /** Follows the rows' sections, and says whether a row is the first under its label. */
  #enterSection(labels: readonly string[] = NO_SECTION): boolean {
    const before = this.#section.labels;
    if (labels.length === before.length && labels.every((label, at) => label === before[at])) return false;
    const rows = this.#frame.sectionRows(labels);
    const load = this.#budget.loadOf(rows);
    const isRepeated = labels.length > 0 && this.#headLoad + load <= LARGEST_REPEATED_HEADER;
    this.#section = isRepeated ? { labels, rows, load } : { labels, load: 0 };
    return labels.length > before.length;
  }

  /** A row that cannot fit becomes lines of `column: value`, which can be split. Its data goes with the first. */
  *#asProse(unit: Unit, row: RenderedRow, isData: boolean): Iterable<Unit> {
    const labelled = isData && this.#repeatsHeader && this.#frame.header.length > 0;
    const names = labelled ? this.#frame.columns(row.cells.length) : [];
    const content = row.cells.flatMap((cell, column): Span[] => {
      const value = contentOf(cell);
      if (value.length === 0 && !(labelled && unit.data?.opensTable)) return [];
      return [{ text: labelled ? `\n${names[column]}: ` : "\n" }, ...spansOf(value)];
    });
    const headerNotes = unit.piece.notes
      .filter((note) => !row.notes.includes(note))
      .map((note) => ({ text: "", note }));
    const prose = trimSpans([{ text: this.#section.rows?.text ?? "" }, ...content, ...headerNotes]);
    let first = true;
    for (const part of blockUnits(
      { type: "paragraph", content: prose, location: unit.place },
      this.#budget,
      1,
    )) {
      yield first ? { ...part, data: unit.data, warnings: unit.warnings } : part;
      first = false;
    }
  }
}

/** The table's place, with whatever the row says of itself. Written out, as spreading costs more than the rest of a row. */
function placeOf(table: Place = {}, row: Place | undefined): Place {
  if (!row) return table;
  const paged = row.page === undefined ? table : row;
  const lined = row.startLine === undefined ? table : row;
  const pointed = row.pointer === undefined ? table : row;
  const numbered = row.clause === undefined ? table : row;
  return {
    headingPath: table.headingPath,
    headingSlug: table.headingSlug,
    sourceBlockIndex: table.sourceBlockIndex,
    sourceBlockKind: table.sourceBlockKind,
    blockAnchor: row.blockAnchor ?? table.blockAnchor,
    page: paged.page,
    endPage: paged.endPage,
    pageLabel: row.pageLabel ?? (paged.page === table.page ? table.pageLabel : undefined),
    pageApproximate: row.pageApproximate ?? table.pageApproximate,
    boxes: row.boxes ?? table.boxes,
    slide: row.slide ?? table.slide,
    sheet: row.sheet ?? table.sheet,
    a1Range: row.a1Range ?? table.a1Range,
    startLine: lined.startLine,
    endLine: lined.endLine,
    clause: numbered.clause,
    endClause: numbered.endClause,
    pointer: pointed.pointer,
    endPointer: pointed.endPointer,
    hidden: row.hidden ?? table.hidden,
    confidence: row.confidence ?? table.confidence,
  } satisfies Record<keyof Place, unknown>;
}
