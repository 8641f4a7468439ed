import type { WarningBlock } from "../blocks.js";
import type { ChunkTable } from "../chunk.js";
import type { Place } from "../location.js";
import { cleanText } from "../prepare/clean-text.js";
import { type Rendering, renderBlock } from "../render/block.js";
import { blockPiece, joinPieces, type Piece } from "../render/join.js";
import type { RenderedRow, TableFrame } from "../render/table.js";
import { textOf } from "../render/table-grid.js";
import { distinctWarnings, type Warning } from "../warnings.js";
import { mergePlaces } from "./merge-places.js";
import { isBody, type Unit } from "./unit.js";

/** A chunk before it has a source and an identity. */
export interface Draft extends Rendering {
  isWarning: boolean;
  tables: ChunkTable[];
  place: Place;
  warnings: Warning[];
}

/** The units as one text. Neighbouring stretches of a split block are rendered as one again. */
export function renderUnits(units: readonly Unit[]): Rendering {
  const pieces: Piece[] = [];
  let from: number | undefined;
  for (const [at, { part, piece }] of units.entries()) {
    from ??= part?.from;
    if (part && units[at + 1]?.part?.of === part.of) continue;
    pieces.push(part && from !== part.from ? blockPiece(part.of.slice(from ?? 0, part.to)) : piece);
    from = undefined;
  }
  return joinPieces(pieces);
}

/** The draft stands under the headings of `body`. */
export function draftOf(
  units: readonly Unit[],
  rendering: Rendering,
  body = units.find(isBody) ?? units.at(-1),
): Draft {
  const places: Place[] = [];
  const warnings: Warning[] = [];
  for (const unit of units) {
    places.push(unit.place);
    if (unit.warnings) warnings.push(...unit.warnings);
    if (!unit.data?.opensTable) continue;
    for (const { source } of unit.data.frame.header) {
      if (source.location) places.splice(-1, 0, Object.assign({}, unit.place, source.location));
      if (source.warnings) warnings.push(...source.warnings);
    }
  }
  return {
    isWarning: false,
    markdown: rendering.markdown,
    text: rendering.text,
    tables: tablesOf(units),
    place: mergePlaces(places, body?.place),
    warnings: distinctWarnings(warnings),
  };
}

export function warningDraft({ code, message, location = {} }: Omit<WarningBlock, "type">): Draft {
  const content = cleanText(message);
  return {
    isWarning: true,
    ...renderBlock({ type: "paragraph", content }),
    tables: [],
    place: mergePlaces([location]),
    warnings: [{ code, message: content }],
  };
}

function tablesOf(units: readonly Unit[]): ChunkTable[] {
  const rowsByTable = new Map<TableFrame, RenderedRow[]>();
  for (const { data } of units) {
    if (!data) continue;
    const rows = rowsByTable.get(data.frame) ?? [];
    if (data.row) rows.push(data.row);
    rowsByTable.set(data.frame, rows);
  }
  return Array.from(rowsByTable, ([frame, rows]) => tableOf(frame, rows));
}

function tableOf(frame: TableFrame, rows: readonly RenderedRow[]): ChunkTable {
  const columns = frame.columns(rows.reduce((widest, row) => Math.max(widest, row.cells.length), 0));
  const shown = rows.map(({ cells, plain }) =>
    plain?.length === columns.length ? plain.slice() : columns.map((_, column) => textOf(cells[column])),
  );
  const rawOf = (cell: RenderedRow["cells"][number] | undefined) =>
    typeof cell === "object" ? cell.raw : undefined;
  const hasRaw = rows.some(
    ({ cells, plain }) => plain !== cells && cells.some((cell) => rawOf(cell) !== undefined),
  );
  const { title, totalRowCount = frame.block.rows.length } = frame.block;
  return {
    title: title || null,
    columns,
    rows: shown,
    ...(hasRaw && {
      rawRows: shown.map((row, at) => row.map((text, column) => rawOf(rows[at]?.cells[column]) ?? text)),
    }),
    totalRowCount: totalRowCount === "unknown" ? null : totalRowCount,
  };
}
