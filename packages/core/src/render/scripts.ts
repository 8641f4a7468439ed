import type { Span } from "../blocks.js";

// Unicode's small digits read best, but search engines, ours included, fold `10⁶` to `106` and `Sales¹` to `sales1`.
// So they are used where that does no harm or is wanted (`m²`, `H₂O`), and `^` or `_` is used elsewhere.

const FIGURES = "0123456789+-−–=()";
const SMALL_FIGURES = { super: "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻⁼⁽⁾", sub: "₀₁₂₃₄₅₆₇₈₉₊₋₋₋₌₍₎" };
const HAS_SMALL_FORM = /^[\d+\-−–=()., ]+$/;
const TRADE_MARKS = new Map([
  ["TM", "™"],
  ["SM", "℠"],
]);

/** Of the text before a script, enough to tell a unit or a Roman numeral from a word. */
const LOOK_BACK = 8;
const ENDS_IN_NUMBER = /\p{Nd}[.,]?$/u;
const ENDS_IN_LETTER = /[\p{L}\p{M}]$/u;
/** A unit, a variable or an element: `m`, `km`, `R`, `Ca`. */
const ENDS_IN_SYMBOL = /(?<![\p{Lu}\p{Ll}\p{M}])[\p{Lu}\p{Ll}]\p{Ll}?$/u;
/** What raised letters complete in `Mme`, `Dr`, `Sté` and `no`. */
const ENDS_IN_INITIAL = /(?<![\p{L}\p{M}])(?:\p{Lu}\p{Ll}?|n)\.?$/u;
const ENDS_IN_COUNT = /(?:\p{Nd}\.?|\b(?:[IVXLC]+|[a-z]))$/u;
/** The endings of English, French, Dutch and Iberian ordinals. A lone `a` is more often a note's mark. */
const ORDINAL_ENDING = /^(?:st|nd|rd|th|(?:i?[eè](?:me|re)|e|er|re|nde?)s?|ste|de|os?|[ºª])[.,]?$/i;
const IN_BRACKETS = /^[[(（].*[\])）][.,]?$/;
/** Without brackets it would not be clear where such an exponent ends. */
const IS_COMPOUND = /[^,]\s|.[+=/].|\p{L}[-−]./u;
const STARTS_WITH_WORD = /^(?:\p{Nd}|\p{L}\p{Ll}{2}|\p{Lu}{3})/u;

/** The spans with raised and lowered text written so that plain text keeps it apart: `10^6`, `m²`, `H₂O`, `1st`. */
export function withScriptsApart(spans: readonly Span[]): readonly Span[] {
  // Text that is all raised is only small print.
  if (!spans.some(isScript) || spans.every((span) => span.script || span.text.trim() === "")) return spans;
  const runs = withPlainFractions(joinScripts(spans));
  let before = "";
  return runs.map((span, at) => {
    const next = runs[at + 1];
    const after = span.note || !next || next.script ? "" : next.text;
    const text = isScript(span) ? written(span, before, after) : span.text;
    before = span.note ? "]" : (before + text.slice(-LOOK_BACK)).slice(-LOOK_BACK);
    return text === span.text ? span : { ...span, text };
  });
}

type Script = Span & Required<Pick<Span, "script">>;

function isScript(span: Span): span is Script {
  return span.script !== undefined && !span.math;
}

/** One exponent may be several spans, as when its letter is italic. */
function joinScripts(spans: readonly Span[]): Span[] {
  const runs: Span[] = [];
  for (const span of spans) {
    if (span.text === "" && !span.note) continue;
    const last = runs.at(-1);
    const joins = last && isScript(last) && isScript(span) && last.script === span.script;
    if (joins && !last.note && last.strike === span.strike)
      runs[runs.length - 1] = { ...span, text: last.text + span.text };
    else runs.push(span);
  }
  return runs;
}

/** A raised number, a slash and a lowered number are a fraction, which stands apart from its whole part: `3 1/2`. */
function withPlainFractions(runs: Span[]): Span[] {
  for (const [at, over] of runs.entries()) {
    const [slash, under] = [runs[at + 1], runs[at + 2]];
    if (over.script !== "super" || under?.script !== "sub" || !/^[/⁄]$/.test(slash?.text ?? "")) continue;
    if (!/^\d+$/.test(over.text) || !/^\d+\s*$/.test(under.text)) continue;
    const space = /\p{Nd}/u.test(runs[at - 1]?.text.slice(-1) ?? "") ? " " : "";
    runs[at] = { ...over, script: undefined, text: space + over.text };
    runs[at + 2] = { ...under, script: undefined };
  }
  return runs;
}

function written({ text, script }: Script, before: string, after: string): string {
  const core = text.trim();
  if (!/[\p{L}\p{Nd}]/u.test(core) || IN_BRACKETS.test(core)) return text;
  // People type the degree sign as a raised zero or o.
  if (script === "super" && /^[0oO]$/.test(core) && /^[CF]\b/.test(after)) return text.replace(core, "°");
  const touched = text.startsWith(core) ? before : " ";
  const form = script === "super" ? raised(core, touched) : lowered(core, touched);
  const runsOn = text.endsWith(core) && runsInto(form, script, after);
  return text.replace(core, () => (runsOn ? `${form} ` : form));
}

function raised(core: string, before: string): string {
  const marked = IS_COMPOUND.test(core) ? `^(${core})` : `^${core}`;
  const followsWord = ENDS_IN_LETTER.test(before) && !ENDS_IN_SYMBOL.test(before);
  if (HAS_SMALL_FORM.test(core))
    return followsWord || ENDS_IN_NUMBER.test(before) ? marked : small(core, "super");
  if (!/\S$/.test(before)) return core;
  const completes =
    (ORDINAL_ENDING.test(core) && ENDS_IN_COUNT.test(before)) ||
    (/^\p{Ll}+$/u.test(core) && ENDS_IN_INITIAL.test(before));
  return TRADE_MARKS.get(core) ?? (completes ? core : marked);
}

function lowered(core: string, before: string): string {
  if (ENDS_IN_NUMBER.test(before)) return IS_COMPOUND.test(core) ? `_(${core})` : `_${core}`;
  return HAS_SMALL_FORM.test(core) ? small(core, "sub") : core;
}

function small(figures: string, script: Script["script"]): string {
  return Array.from(figures, (figure) => SMALL_FIGURES[script][FIGURES.indexOf(figure)] ?? figure).join("");
}

/** Whether the next text would be taken for more of the script, as in `¹2024 figures` but not in `¹⁴C` or `H₂O`. */
function runsInto(form: string, script: Script["script"], after: string): boolean {
  if (/^[\^_]/.test(form)) return /^[\p{L}\p{Nd}]/u.test(after);
  return script === "super" ? STARTS_WITH_WORD.test(after) : /^\p{Nd}/u.test(after);
}
