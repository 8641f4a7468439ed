import { format } from "numfmt";

/** Padding, a fill, a currency sign, or quoted text without digits. */
const LITERAL = String.raw`(?:[_*]\D|\\?[ $€£¥]|"[^"\d]*")*`;
const PLAIN = new RegExp(String.raw`^${LITERAL}(#,##)?0(?:\.(0{1,6}))?(%)?${LITERAL}(?:;[^<>=]*)?$`);
/** Below this, a scaled value's own error is far smaller than `NEAR_HALF`. */
const LARGEST_SCALED = 1e11;
/** This close to half way, binary and decimal rounding may disagree. */
const NEAR_HALF = 1e-3;

/**
 * A shortcut for positive values in formats such as `"$"#,##0.00` and `0.0%`, which fill most large sheets and
 * take numfmt ten times as long. It gives undefined wherever numfmt must decide.
 */
export function plainDecimal(code: string): ((value: number) => string | undefined) | undefined {
  const [matched, grouped, decimals = "", percent] = PLAIN.exec(code) ?? [];
  if (!matched) return undefined;
  const [before = "", after = ""] = format(code, 1).split(/\d(?:[\d.]*\d)?/);
  const scale = 10 ** (decimals.length + (percent ? 2 : 0));
  return (value) => {
    const scaled = value * scale;
    if (value <= 0 || scaled >= LARGEST_SCALED || Math.abs((scaled % 1) - 0.5) < NEAR_HALF) return undefined;
    const digits = String(Math.round(scaled)).padStart(decimals.length + 1, "0");
    let end = digits.length - decimals.length;
    let text = decimals ? `.${digits.slice(end)}` : "";
    for (; grouped && end > 3; end -= 3) text = `,${digits.slice(end - 3, end)}${text}`;
    return before + digits.slice(0, end) + text + after;
  };
}
