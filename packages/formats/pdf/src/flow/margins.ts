import { divisionLabelOf, fromRoman, isBareLabel } from "@citable/core/internal";
import { gather } from "../geometry/grouping.js";
import { bounds, centreX, centreY, height, type Rect, width } from "../geometry/rect.js";
import { commonest } from "../geometry/statistics.js";
import type { Line } from "../text/lines.js";
import { rowsOf } from "../text/rows.js";

/** A row of text along an edge of the page, which may be a running header or footer. */
export interface MarginRow {
  side: "top" | "bottom" | "left" | "right";
  /** From the edge to the row's centre, in points. */
  distance: number;
  lines: Line[];
}

/** What other pages need to know of a page to find the text that repeats. */
export interface MarginPage {
  number: number;
  /** On each side, from the edge inwards. */
  marginRows: readonly MarginRow[];
}

/** Running text lies in this part of the page's height, at either end. */
const MARGIN_DEPTH = 0.18;
const MOST_MARGIN_ROWS = 8;
/** Running text keeps its place to within this many points. */
const DRIFT = 4;
/** A bare page number may move further, as it does between slide layouts. */
const NUMBER_DRIFT = 24;
/** Text this many times the body's size is a title, unless every page nearby has it. */
const TITLE_SIZE = 1.3;
/** Among this few pages, one repeat is all the evidence there can be for text on alternate pages. */
const FEW_PAGES = 4;
const NUMBER = /\d+|\b[ivxl]+\b/g;

/** The outermost rows of a page, above and below all its tables. */
export function marginRows(lines: readonly Line[], tables: readonly Rect[], sheet: Rect): MarginRow[] {
  const isSideways = (line: Line) => height(line) > Math.max(width(line), line.style.size) * 3;
  const rows = rowsOf(lines.filter((line) => !isSideways(line)));
  const along = (side: "left" | "right") =>
    lines
      .filter(isSideways)
      .map((line) => ({ side, distance: Math.abs(centreX(line) - sheet[side]), lines: [line] }))
      .filter(({ distance }) => distance < width(sheet) * MARGIN_DEPTH)
      .sort((a, b) => a.distance - b.distance);
  const filled = bounds(tables);
  const from = (side: MarginRow["side"], inwards: Line[][], limit: number) =>
    inwards
      .slice(0, MOST_MARGIN_ROWS)
      .map((row) => ({ side, distance: Math.abs(centreY(bounds(row)) - sheet[side]), lines: row }))
      .filter(({ distance }) => distance < Math.min(limit, height(sheet) * MARGIN_DEPTH));
  return [
    ...from("top", rows, filled.top - sheet.top),
    ...from("bottom", rows.toReversed(), sheet.bottom - filled.bottom),
    ...along("left"),
    ...along("right"),
  ];
}

/** A page's margin text that nearby pages repeat, and its printed number if that is among it. */
export function runningText(
  page: MarginPage,
  others: readonly MarginPage[],
  bodySize: number,
): { top: Line[]; bottom: Line[]; printedNumber: string | undefined } {
  const found = { top: [] as Line[], bottom: [] as Line[] };
  const counters: string[] = [];
  const enough = others.length < FEW_PAGES ? 1 : 2;
  const isTitle = (line: Line) => line.style.size >= bodySize * TITLE_SIZE && /\p{L}/u.test(line.text);
  const blocked = new Set<MarginRow["side"]>();
  for (const row of page.marginRows) {
    if (blocked.has(row.side)) {
      const stray = counters.length === 0 ? strayNumber(row, page, others) : undefined;
      if (stray) found[row.side === "top" ? "top" : "bottom"].push(stray);
      if (stray) counters.push(stray.text);
      continue;
    }
    const repeats = row.lines
      .map((line) => ({ line, echoes: gather(others, (other) => echoOn(other, page.number, row, line)) }))
      .filter(({ line, echoes }) => !isTitle(line) || echoes.length >= Math.max(FEW_PAGES, others.length));
    const folio = folioOf(row, page, others, enough);
    const marker = row.lines.find((line) => namesDivision(row, line, others));
    const isSure =
      folio !== undefined ||
      marker !== undefined ||
      repeats.some(({ line, echoes }) => echoes.length >= (line.tag?.role === "Artifact" ? 1 : enough));
    const running = repeats.filter(
      ({ line, echoes }) =>
        isSure &&
        (echoes.length > 0 ||
          line === marker ||
          (folio !== undefined && (line.text === folio || isRunningSlot(row, line, others)))),
    );
    if (running.length === 0) blocked.add(row.side);
    if (folio !== undefined) counters.unshift(folio);
    const skipping =
      folio === undefined && skippingNumber(row, page, others, running.length > 0 ? enough : FEW_PAGES);
    if (skipping && !running.some(({ line }) => line === skipping))
      running.push({ line: skipping, echoes: [{ counter: skipping.text }] });
    for (const { line, echoes } of running) {
      found[row.side === "top" ? "top" : "bottom"].push(line);
      counters.push(...echoes.flatMap((echo) => echo.counter ?? []));
    }
  }
  return { ...found, printedNumber: commonest(counters, (counter) => counter) };
}

/**
 * The page's number, if this is an outermost row that starts or ends with one which counts along with those of
 * other pages. It may be at the foot where they have it at the head, as on the first page of a chapter.
 */
function folioOf(row: MarginRow, page: MarginPage, others: readonly MarginPage[], enough: number) {
  if (!outermostRows(page).includes(row)) return undefined;
  const isBare = (own: string) => row.lines.some((line) => line.text === own);
  const countsAlong = (own: string, other: MarginPage) =>
    outermostRows(other)
      .filter((theirs) => isBare(own) || isSamePlace(row, theirs))
      .some((theirs) =>
        edgeNumbers(theirs).some((number) => numberOf(number) - numberOf(own) === other.number - page.number),
      );
  return edgeNumbers(row).find((own) => others.filter((other) => countsAlong(own, other)).length >= enough);
}

/** A bare number beside other text that rises with those in its place on other pages, as in an extract with gaps. */
function skippingNumber(row: MarginRow, page: MarginPage, others: readonly MarginPage[], enough: number) {
  if (row.lines.length < 2 || !outermostRows(page).includes(row)) return undefined;
  return bareNumbers(row).find((own) => {
    const paces = others.flatMap((other) =>
      outermostRows(other)
        .filter((theirs) => isSamePlace(row, theirs))
        .flatMap(bareNumbers)
        .map(({ text }) => (Number(text) - Number(own.text)) / (other.number - page.number)),
    );
    return paces.length >= enough && paces.every((pace) => pace >= 1);
  });
}

/** A bare number that the page's text has run past. It stands where other pages have theirs, and counts along. */
function strayNumber(row: MarginRow, page: MarginPage, others: readonly MarginPage[]): Line | undefined {
  const countsAlong = (own: Line, other: MarginPage) =>
    outermostRows(other)
      .filter(({ side, distance }) => side === row.side && Math.abs(distance - row.distance) <= NUMBER_DRIFT)
      .flatMap(bareNumbers)
      .some(
        (twin) =>
          Math.abs(centreX(twin) - centreX(own)) <= NUMBER_DRIFT &&
          Number(twin.text) - Number(own.text) === other.number - page.number,
      );
  return bareNumbers(row).find((own) => others.filter((other) => countsAlong(own, other)).length > 1);
}

/** The lines at a row's ends that are only a number. */
function bareNumbers({ lines }: MarginRow): Line[] {
  return lines.filter((line, at) => (at === 0 || at === lines.length - 1) && /^\d{1,6}$/.test(line.text));
}

function outermostRows({ marginRows }: MarginPage): MarginRow[] {
  const outermost = ["top", "bottom"].map((side) => marginRows.find((row) => row.side === side));
  return outermost.filter((row) => row !== undefined);
}

function edgeNumbers({ lines }: MarginRow): string[] {
  const last = lines.at(-1)?.text ?? "";
  const ends = [lines[0]?.text.split(" ")[0], isBareLabel(last) ? undefined : last.split(" ").at(-1)];
  return ends.filter((end) => end !== undefined).filter((end) => /^(?:\d{1,6}|[ivxl]+)$/.test(end));
}

function isSamePlace(a: MarginRow, b: MarginRow): boolean {
  return a.side === b.side && Math.abs(a.distance - b.distance) <= DRIFT;
}

/** Whether other pages repeat words in this place and size. A head that names a short section is then one of them. */
function isRunningSlot(row: MarginRow, line: Line, others: readonly MarginPage[]): boolean {
  const texts = others.flatMap((other) =>
    other.marginRows
      .filter((theirs) => isSamePlace(row, theirs))
      .flatMap((theirs) => theirs.lines)
      .filter(({ style, text }) => Math.abs(style.size - line.style.size) < 0.5 && /\p{L}{4}/u.test(text))
      .map(({ text }) => text.replace(/^\d+ | \d+$/g, "")),
  );
  return new Set(texts).size < texts.length;
}

/** Whether a line is a label such as `Item 2` where other pages repeat one of its series, set the same. */
function namesDivision(row: MarginRow, line: Line, others: readonly MarginPage[]): boolean {
  const series = divisionLabelOf(line.text)?.series;
  if (!series) return false;
  const texts = gather(others, (other) => other.marginRows)
    .filter((theirs) => isSamePlace(row, theirs))
    .flatMap((theirs) => theirs.lines)
    .filter(({ style, bold }) => Math.abs(style.size - line.style.size) < 0.5 && bold === line.bold)
    .map(({ text }) => text)
    .filter((text) => divisionLabelOf(text)?.series === series);
  return new Set(texts).size < texts.length;
}

/** Whether the first number in some text is that of its label. */
function isDivisionNumbered(text: string): boolean {
  return /\d/.test(text.slice(0, divisionLabelOf(text)?.length ?? 0));
}

/** The same text in the same place on another page. One of its numbers may count along with the pages. */
function echoOn(other: MarginPage, number: number, row: MarginRow, line: Line): { counter?: string }[] {
  const pattern = patternOf(line);
  for (const { side, distance, lines } of other.marginRows) {
    if (side !== row.side || Math.abs(distance - row.distance) > (pattern === "#" ? NUMBER_DRIFT : DRIFT))
      continue;
    for (const twin of lines) {
      if (patternOf(twin) !== pattern) continue;
      const own = line.text.match(NUMBER) ?? [];
      const steps = (twin.text.match(NUMBER) ?? []).map(
        (theirs, at) => numberOf(theirs) - numberOf(own[at] ?? ""),
      );
      const step = other.number - number;
      if (pattern === "#" && steps[0] !== step) continue;
      // Chapters of one page each count along with the pages too.
      if (steps[0] && isDivisionNumbered(line.text)) continue;
      if (steps.every((each) => each === 0 || each === step)) return [{ counter: own[steps.indexOf(step)] }];
    }
  }
  return [];
}

/** Each margin line is compared with those of eight pages. */
const patterns = new WeakMap<Line, string>();

function patternOf(line: Line): string {
  const known = patterns.get(line);
  if (known !== undefined) return known;
  const pattern = line.text.replace(NUMBER, "#");
  patterns.set(line, pattern);
  return pattern;
}

function numberOf(text: string): number {
  return /^\d/.test(text) ? Number(text) : fromRoman(text);
}
