import { format, formatColor, tokenize } from "numfmt";

const BLACK = /^(?:black|#000000)$/i;
/** The words and signs of a shown number, other than its figures and their unit. */
const MARKS = /\p{L}+|[^\p{L}\p{N}\p{Sc}\s.,%]/gu;

/**
 * A number as `code` has `shown` it, with a minus where only colour tells it from its opposite, as in
 * `0.00;[Red]0.00`. A code that drops the sign and keeps the colour does so on purpose, as in a population pyramid.
 */
export function withSign(code: string, value: number, shown: string): string {
  if (value >= 0 || !code.includes("[") || /^\s*[-−(]/.test(shown) || !/[1-9]/.test(shown)) return shown;
  if (colourOf(code, value) === colourOf(code, -value)) return shown;
  return isMarked(shown, format(code, -value)) ? shown : `-${shown.trimStart()}`;
}

/** A negative time of day or duration. numfmt would count back from midnight, or add a sign to the code's own. */
export function negativeTime(code: string, value: number): string {
  const sections = [""];
  for (const { type, raw } of tokenize(code)) {
    if (type === "BREAK") sections.push("");
    else if (type !== "CONDITION") sections[sections.length - 1] += raw;
  }
  const [positive = "", negative = positive] = sections;
  const shown = format(negative, -value);
  if (negative === "" || !/[1-9]/.test(shown)) return negative && shown;
  return isMarked(shown, format(positive, -value)) ? shown : `-${shown.trimStart()}`;
}

function colourOf(code: string, value: number): string {
  return String(formatColor(code, value) ?? "").replace(BLACK, "");
}

/** Whether a negative number has something that its opposite lacks: a minus, brackets, `CR`, `▼`. */
function isMarked(shown: string, opposite: string): boolean {
  const shared = opposite.match(MARKS)?.slice() ?? [];
  return (shown.match(MARKS) ?? []).some((mark) => {
    const at = shared.indexOf(mark);
    if (at >= 0) shared.splice(at, 1);
    return at < 0;
  });
}
