import { isAmount, isFigure, isWording, namesRow } from "@citable/core/internal";
import { type Group, gather, splitAtGaps } from "../../geometry/grouping.js";
import { bounds, centreY, grow, height, overlapX, overlapY, type Rect } from "../../geometry/rect.js";
import { least, median, share } from "../../geometry/statistics.js";
import type { Line } from "../../text/lines.js";
import { columnsOf } from "../columns.js";
import { CLEARLY_MOST, MOST } from "../shares.js";

/** How a table of figures is set from left to right. */
export interface Frame extends Rect {
  columns: Rect[];
  /** The first column of words, or else of years. */
  labels: Rect;
  /** The columns of figures to the right of the labels. Dates and the numbers of items are not among them. */
  values: Rect[];
  /** The size of its figures, in points. */
  size: number;
  /** Some figure has four bare digits, so that `2019` may be an amount too. */
  hasBareThousands: boolean;
}

/** Lines are beside each other when they share this part of their height. A figure may be centred between two lines. */
const BESIDE = 0.25;
/** Baselines within this many ems are one. Any two columns of text are beside each other, but seldom so exactly. */
const BASELINE_SLACK = 0.12;
/** The heading of a column lies within this many ems of its first figure, upwards and to the left. */
const HEADING_REACH = 6;

const isBeside = (a: Rect, b: Rect) => overlapY(a, b) > BESIDE * Math.min(height(a), height(b));
const sharesBaseline = (a: Line, b: Line) =>
  Math.abs(a.baseline - b.baseline) < BASELINE_SLACK * a.style.size;
const mostly = (lines: readonly Line[], test: (text: string) => boolean) =>
  share(lines, (line) => test(line.text)) > MOST;

/**
 * The frame around `anchors`, which are figures of one table from the top down. It takes the blocks of text beside
 * them, outwards, until it meets another column of the page. Figures with no labels to their left have none.
 */
export function frameAround(
  anchors: Readonly<Group<Line>>,
  pieces: readonly Line[],
  isProse: (line: Line) => boolean,
): Frame | undefined {
  const core = bounds(anchors);
  const size = median(anchors.map((anchor) => anchor.style.size));
  const band = grow(core, 0, size * BESIDE);
  const blocks = splitAtGaps(
    pieces.filter(
      (piece) =>
        centreY(piece) > band.top &&
        centreY(piece) < band.bottom &&
        piece.style.turn === anchors[0].style.turn,
    ),
    "x",
    0,
  );
  const isOwn = (block: readonly Line[]) => overlapX(bounds(block), core) > 0;
  const taken = blocks.filter(isOwn);
  const isInterleaved = drawnAmong(anchors, pieces);
  const keepsStep = (block: readonly Line[], isInStep: (a: Line, b: Line) => boolean) =>
    share(block, (line) => anchors.some((anchor) => isInStep(anchor, line))) >= CLEARLY_MOST ||
    share(anchors, (anchor) => block.some((line) => isInStep(anchor, line))) >= CLEARLY_MOST;
  const belongs = (block: readonly Line[], needsLabels: boolean) => {
    if (isInterleaved(block))
      return needsLabels || keepsStep(block, isBeside) || share(block, isProse) < MOST;
    if (!keepsStep(block, needsLabels ? isBeside : sharesBaseline)) return false;
    if (needsLabels || !mostly(block, isWording)) return true;
    // Words that are drawn apart from a table that is drawn row by row only stand beside it.
    return share(block, isProse) < MOST && !taken.some((other) => !isOwn(other) && isInterleaved(other));
  };
  for (const block of blocks.slice(0, blocks.findIndex(isOwn)).reverse()) {
    if (!belongs(block, !taken.some((other) => mostly(other, isWording)))) break;
    taken.unshift(block);
  }
  for (const block of blocks.slice(blocks.findLastIndex(isOwn) + 1)) {
    if (!belongs(block, false)) break;
    taken.push(block);
  }
  return frameOf(
    gather(taken, (block) => block),
    size,
  );
}

/** Tests for text that is drawn between a column's heading and its last figure. A table is drawn by row, and a page by column. */
function drawnAmong(
  anchors: Readonly<Group<Line>>,
  pieces: readonly Line[],
): (block: readonly Line[]) => boolean {
  const [top] = anchors;
  const reach = grow(top, HEADING_REACH * top.style.size);
  const heading = least(pieces, (piece) =>
    piece.bottom < centreY(top) &&
    piece.bottom > reach.top &&
    piece.left > reach.left &&
    overlapX(piece, top) > 0
      ? -piece.bottom
      : Infinity,
  );
  const orders = [heading ?? top, ...anchors].map((line) => line.order);
  const [first, last] = [Math.min(...orders), Math.max(...orders)];
  return (block) => block.some(({ order }) => order > first && order < last);
}

function frameOf(lines: readonly Line[], size: number): Frame | undefined {
  const rows: Line[][] = [];
  const cells = new Set<Line>();
  for (const figure of lines) {
    if (cells.has(figure) || !isFigure(figure.text)) continue;
    const { top, bottom } = figure;
    rows.push(lines.filter((line) => line.top < bottom && line.bottom > top && isBeside(figure, line)));
    for (const line of rows.at(-1) ?? []) cells.add(line);
  }
  const columns = columnsOf(rows, { keepsStaggered: true });
  const held = columns.map((): Line[] => []);
  for (const line of cells) held[columns.findIndex((column) => overlapX(column, line) > 0)]?.push(line);
  const labels =
    columns[held.findIndex((own) => mostly(own, isWording))] ??
    columns[held.findIndex((own) => mostly(own, namesRow))];
  if (!labels) return undefined;
  const values = columns.filter(
    (column, at) => column.left > labels.left && share(held[at] ?? [], (line) => isAmount(line.text)) >= MOST,
  );
  if (values.length === 0) return undefined;
  const hasBareThousands = [...cells].some(
    ({ left, text }) => left > labels.left && /^\d{4,}$/.test(text) && isAmount(text),
  );
  return { ...bounds(lines), columns, labels, values, size, hasBareThousands };
}
