import type { TextStyle } from "../engine/engine.js";
import { commonest, sum } from "../geometry/statistics.js";
import type { Line } from "../text/lines.js";

/** The style of most of some text, and how many characters have it. */
export interface BodyStyle {
  style: TextStyle;
  weight: number;
}

/** A page with this many characters in one style shows what its own body text is. */
const ENOUGH_TEXT = 400;

const keyOf = ({ font, size }: TextStyle) => `${font} ${Math.round(size * 2)}`;

/** The commonest style of these lines; undefined when there are none. */
export function bodyStyleOf(lines: readonly Line[]): BodyStyle | undefined {
  const key = commonest(
    lines,
    (line) => keyOf(line.style),
    (line) => line.text.length,
  );
  const set = lines.filter((line) => keyOf(line.style) === key);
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
