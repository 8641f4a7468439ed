import type { Block, Warning } from "@citable/core";
import type { PageGeometry } from "../engine/engine.js";
import { type BodyStyle, bodyStyleOf } from "../flow/body-style.js";
import { type Numbering, withoutLineNumbers } from "../flow/line-numbers.js";
import { withoutCodeTables } from "../flow/listings.js";
import { type MarginPage, marginRows } from "../flow/margins.js";
import { verticalMarginRows } from "../flow/vertical-margins.js";
import { type FormRow, readForm } from "../forms/form.js";
import type { Turn } from "../geometry/matrix.js";
import type { Rect } from "../geometry/rect.js";
import { chartMarks } from "../tables/charts.js";
import { findTables } from "../tables/find-tables.js";
import type { Table } from "../tables/table.js";
import { decodeGlyphs } from "../text/decoding.js";
import { withDrawnBullets } from "../text/drawn-bullets.js";
import type { Line } from "../text/lines.js";
import { withStrikes } from "../text/strikes.js";
import { turned, uprightPage } from "../text/upright.js";
import { partWatermarks } from "../text/watermarks.js";
import { type DescribedFigure, describedFigures } from "./images.js";
import { damagedPage, unreadablePage } from "./page-problems.js";
import type { Locate } from "./places.js";

/** All that can be learnt of a page without seeing its neighbours. */
export interface Survey extends MarginPage {
  /** The label that the file declares. */
  label: string | undefined;
  turn: Turn;
  sheet: Rect;
  /** The lines outside tables. */
  lines: Line[];
  /** Lettering across the page, which takes no part in its layout. */
  watermarks: Line[];
  formRows: FormRow[];
  /** The line numbers that were taken out. */
  numberings: readonly Numbering[];
  tables: Table[];
  charts: Rect[];
  rules: readonly Rect[];
  figures: DescribedFigure[];
  body: BodyStyle | undefined;
  /** Why the page, or most of it, could not be read. */
  problem: Warning | undefined;
  /** The glyphs that stand for no known character, as displayed. */
  undecodable: readonly Rect[];
  /** Set for a recognised page, whose geometry is not the displayed page's. */
  locator?: (label: string | undefined) => Locate;
  /** Doubts about all of the page's text. */
  doubts?: readonly Warning[];
  /** Blocks that follow the page's text, and take no part in its layout. */
  appended?: readonly Block[];
}

const FEWEST_BODY_LINES = 8;
const NO_PAGE: PageGeometry = {
  width: 0,
  height: 0,
  glyphs: [],
  rules: [],
  fills: [],
  shapes: [],
  pictures: [],
};

/** Finds a page's lines and tables. Its geometry is undefined when it is damaged. */
export function surveyPage(
  number: number,
  label: string | undefined,
  geometry: PageGeometry | undefined,
  before?: readonly Numbering[],
): Survey {
  const { glyphs, undecodable } = decodeGlyphs(geometry?.glyphs ?? []);
  const decoded = { ...(geometry ?? NO_PAGE), glyphs };
  const { glyphs: level, labels, watermarks } = partWatermarks(decoded);
  const { fields = [] } = decoded;
  const own = watermarks.length > 0 ? { ...decoded, glyphs: level } : decoded;
  const found = geometry ? unreadablePage(number, own, undecodable.length) : damagedPage(number);
  // A scan is still a scan under a watermark or a filled field, but a page that has nothing else is not empty.
  const hasOverlay = watermarks.length > 0 || fields.some((field) => field.value);
  const problem = hasOverlay && found?.code === "empty_page" ? undefined : found;
  const upright = uprightPage(withStrikes({ ...decoded, glyphs: level }), labels);
  const { page, numberings } = withoutLineNumbers(upright, before);
  const charts = chartMarks(page, page.lines);
  const {
    tables,
    lines: outside,
    formRows,
  } = readForm(page, turned(fields, -page.turn), (filled) => withoutCodeTables(findTables(filled, charts)));
  const lines = withDrawnBullets(outside, page.shapes);
  return {
    number,
    label,
    turn: page.turn,
    sheet: page.sheet,
    lines,
    watermarks: turned(watermarks, -page.turn),
    formRows,
    numberings,
    tables,
    charts,
    rules: page.rules,
    figures: describedFigures([...page.pictures, ...page.lines]),
    marginRows: verticalMarginRows(lines, page) ?? marginRows(lines, tables, page.sheet),
    // Beside a table there may be little but its title, which must not pass for the body.
    body: bodyStyleOf(lines.length >= FEWEST_BODY_LINES ? lines : page.lines),
    problem,
    undecodable,
  };
}
