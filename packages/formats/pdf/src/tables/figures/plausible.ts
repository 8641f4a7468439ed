import { isFigure, namesRow } from "@citable/core/internal";
import { gather } from "../../geometry/grouping.js";
import { share } from "../../geometry/statistics.js";
import type { Line } from "../../text/lines.js";
import { MOST } from "../shares.js";
import type { Extent } from "./extent.js";
import type { FrameRow } from "./text-rows.js";

/** Without a header, fewer figures than this may line up by chance. So may this many rows, unless they are full. */
const FEWEST_FIGURES = 3;
/** When this part of a column's numbers is no lower than the one before, it counts pages, lines or formulas. */
const RISING = 0.8;
/** `12`, `(3a)` or `[7]`. */
const COUNTING_NUMBER = /^[([]?(\d{1,4})[a-z]?[)\]]?$/;
/** Only an amount has decimals, thousands or a currency. */
const SURE_AMOUNT = /\d[.,]\d|\p{Sc}/u;

/** Whether figures that line up are those of a table. */
export function isPlausible({ frame, header, body }: Extent, isProse: (line: Line) => boolean): boolean {
  const rows = body.filter((row) => row.kind === "figures");
  const figures = gather(rows, (row) => row.values).filter((line) => isFigure(line.text));
  const isFull = ({ lines, values }: FrameRow) =>
    values.length === frame.values.length && lines.length > values.length;
  // A header counts as a full row.
  const heading = Math.min(1, header.length);
  if (figures.length + heading < FEWEST_FIGURES) return false;
  if (rows.filter(isFull).length + heading < 2 && rows.length <= FEWEST_FIGURES) return false;
  if (share(body, (row) => row.lines.some((line) => namesRow(line.text))) < MOST) return false;
  if (frame.values.length > 1) return true;

  // One column of numbers also stands beside numbered lines, references, formulas and the titles of a contents list.
  const isBesideProse = share(rows, (row) => row.lines.some(isProse)) > MOST;
  if (isBesideProse && !figures.some(({ text }) => SURE_AMOUNT.test(text))) return false;
  const numbers = figures.map(({ text }) => Number(COUNTING_NUMBER.exec(text)?.[1]));
  return (
    rows.length >= FEWEST_FIGURES && share(numbers, (number, at) => number >= (numbers[at - 1] ?? 0)) < RISING
  );
}
