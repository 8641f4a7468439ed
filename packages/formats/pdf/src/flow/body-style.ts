import type { TextStyle } from "../engine/engine.js";
import { groupBy } from "../geometry/grouping.js";
import { bounds } from "../geometry/rect.js";
import { commonest, least, median, sum } from "../geometry/statistics.js";
import type { Line } from "../text/lines.js";

/** The style of most of some text, and how many characters have it. */
export interface BodyStyle {
  style: TextStyle;
  weight: number;
}

/** A page with this many characters in one style shows what its own body text is. */
const ENOUGH_TEXT = 400;
/** Text is at most this many times the size of its footnotes, and has at least this part of their length. */
const NOTE_RATIO = 1.4;
const LEAST_SHARE = 0.25;

const keyOf = ({ font, size }: TextStyle) => `${font} ${Math.round(size * 2)}`;

/** The style of the running text among these lines; undefined when there are none. */
export function bodyStyleOf(lines: readonly Line[]): BodyStyle | undefined {
  const usual = commonestStyle(lines);
  if (!usual) return undefined;
  // Footnotes may outweigh the text above them.
  const { size } = usual.style;
  const small = lines.filter((line) => Math.abs(line.style.size - size) < 0.5);
  const wrapped = lines.filter(
    (line) => line.style.size > size + 0.5 && line.style.size < size * NOTE_RATIO && line.text.length > 30,
  );
  const larger = commonestStyle(wrapped);
  const isOverNotes =
    larger &&
    larger.weight > Math.max(ENOUGH_TEXT / 2, usual.weight * LEAST_SHARE) &&
    small.some((line) => /^\d{1,3}(?:$|\.? ?\p{Lu})/u.test(line.text)) &&
    median(small.map((line) => line.top)) > bounds(wrapped).bottom;
  return isOverNotes ? larger : usual;
}

function commonestStyle(lines: readonly Line[]): BodyStyle | undefined {
  const sets = groupBy(lines, (line) => keyOf(line.style));
  const set = least([...sets.values()], (own) => -sum(own, (line) => line.text.length)) ?? [];
  const style = commonest(
    set,
    (line) => line.style,
    (line) => line.text.length,
  );
  return style && { style, weight: sum(set, (line) => line.text.length) };
}

/** The body style for a page: that of the pages around it, unless it has much text of its own that is no smaller. */
export function prevailingStyle(own: BodyStyle, around: readonly BodyStyle[]): TextStyle {
  const key = commonest(
    [own, ...around],
    ({ style }) => keyOf(style),
    ({ weight }) => weight,
  );
  const usual = [own, ...around].find(({ style }) => keyOf(style) === key) ?? own;
  return own.weight >= ENOUGH_TEXT && own.style.size >= usual.style.size - 0.5 ? own.style : usual.style;
}
