import { type Block, type MarginBlock, type Place, ReaderError } from "@citable/core";
import { isDamage } from "@citable/ooxml";
import { type Area, formatArea, overlap, WHOLE_SHEET } from "../a1.js";
import { SectionBlocks } from "../layout/section-blocks.js";
import { SheetLayout } from "../layout/sheet-layout.js";
import { readComments } from "../objects/comments.js";
import type { Floating } from "../objects/drawing.js";
import { readFloating } from "../objects/floating.js";
import { readLegacyShapes } from "../objects/legacy-shapes.js";
import { pageMargins } from "../objects/page-margins.js";
import { readTickBoxes } from "../objects/tick-boxes.js";
import type { Selection } from "../workbook/selection.js";
import type { Workbook } from "../workbook/workbook.js";
import { BoxCells } from "./box-cells.js";
import { CellFilter } from "./cell-filter.js";
import { readDefinedTables, readFeatures } from "./features.js";
import { Overlay } from "./overlay.js";
import type { Row } from "./row.js";
import { RowReader } from "./row-reader.js";

/** What reading a sheet found out, beside its blocks. */
export interface SheetSummary {
  /** The bounds of its cells. */
  used?: Area;
  /** The selected area holds nothing, hidden or shown. */
  isEmpty: boolean;
  margins: MarginBlock[];
}

/** One sheet's blocks: its cells, then what floats over them. Damage costs the rest of the sheet's cells. */
export async function* readSheet(
  workbook: Workbook,
  selection: Selection,
): AsyncGenerator<Block, SheetSummary> {
  const { file } = workbook;
  const { options } = file.context;
  const { sheet, area } = selection;
  const { name, part } = sheet;
  if (part === undefined) {
    yield damaged(name, new ReaderError("corrupt", "The workbook does not say where it is stored."));
    return { isEmpty: false, margins: [] };
  }
  const links = await file.relationships(part);
  const features = await readFeatures(file, part, links);
  const overlay = new Overlay(
    features,
    options.includeExcelComments ? await readComments(workbook, name, links) : [],
  );
  const filter = new CellFilter(area, features.hiddenColumns, options.includeExcelHidden);
  const writer = new SectionBlocks(sheet, options);
  const tables = await readDefinedTables(file, links);
  const { lastFrozenRow } = features;
  const hints = { tables, lastFrozenRow, firstRowIsHeader: options.excelHeadersInFirstRow };
  const layout = new SheetLayout(hints, writer);
  const reader = new RowReader(workbook, name);
  const shapes = await readLegacyShapes(file, name, links);
  const boxes = await readTickBoxes(file, name, links, features.controls, shapes);
  const wantedBoxes = boxes.filter((box) => options.includeExcelHidden || !box.hidden);
  const boxCells = new BoxCells(wantedBoxes, features.merges);
  const addRows = (rows: Row[]) => {
    for (const row of rows) overlay.apply(row);
    return layout.add(rows.filter((row) => filter.keep(row)));
  };

  let damage: ReaderError | undefined;
  try {
    for await (const _ of file.events(part, reader)) {
      file.context.throwIfAborted();
      yield* addRows(boxCells.add(reader.take()));
    }
  } catch (error) {
    if (!isDamage(error)) throw error;
    damage = error;
  }
  yield* addRows(boxCells.end());
  if (filter.metHidden || wantedBoxes.length < boxes.length) {
    const outcome = options.includeExcelHidden ? "They were read, and are flagged" : "They were left out";
    file.context.warn("hidden_content", `Sheet "${name}" has hidden rows, columns or cells. ${outcome}.`);
  }
  for (const program of area === WHOLE_SHEET ? features.objects.values() : []) {
    file.context.warn(
      "unsupported_content",
      `Sheet "${name}" has an embedded object (${program}), which is not read.`,
    );
  }
  yield* layout.end();
  const legacy = { shapes, boxes, objects: features.objects };
  const floating = await readFloating(file, name, links, legacy, overlay.unplaced);
  yield* floatingBlocks(workbook, selection, floating, writer);
  if (damage) yield damaged(name, damage);
  const place: Place = sheet.hidden ? { sheet: name, hidden: true } : { sheet: name };
  return {
    used: filter.used,
    isEmpty: !(filter.metCell || writer.started || damage),
    margins: area === WHOLE_SHEET && writer.started ? pageMargins(features.headerFooter, place) : [],
  };
}

function* floatingBlocks(
  { file }: Workbook,
  { sheet, area: wanted }: Selection,
  floating: readonly Floating[],
  writer: SectionBlocks,
): Iterable<Block> {
  let followsTable = writer.endsInTable;
  for (const { area, hidden, blocks } of floating) {
    if (wanted !== WHOLE_SHEET && !(area && overlap(area, wanted))) continue;
    if (hidden && !file.context.options.includeExcelHidden) {
      file.context.warn("hidden_content", `Hidden shapes on sheet "${sheet.name}" were left out.`);
      continue;
    }
    const location: Place = { sheet: sheet.name };
    if (area) location.a1Range = formatArea(area);
    if (hidden || sheet.hidden) location.hidden = true;
    const hasText = blocks.some((block) => block.type !== "image" || block.alt);
    const hasTable = blocks.some((block) => block.type === "table");
    if (hasText) yield* writer.underSheet();
    for (const [at, block] of blocks.entries()) {
      const cuts = at === 0 && hasTable && followsTable;
      yield block.type !== "warning" && cuts ? { ...block, location, cut: "before" } : { ...block, location };
    }
    followsTable ||= hasTable;
  }
}

function damaged(sheet: string, error: ReaderError): Block {
  const message = `Could not read all of sheet "${sheet}". ${error.message}`;
  return { type: "warning", code: "damaged_part", message, location: { sheet } };
}
