/** A model's answer with its marks put in order. */
export interface Marked {
  /** Its marks count from 1, in order of first use. */
  text: string;
  /** For each new number in turn, the passage's number in the prompt. */
  cited: number[];
  /** Whether there is nothing but marks and punctuation. */
  saysNothing: boolean;
}

/** `[1]`, and what models write in its place: `[1, 2]`, `[1-3]`, `[^1]`, `[Passage 1]`, `【1】`. A year is too long. */
const NUMBER = String.raw`(?:\^|(?:passages?|sources?) )?\d{1,3}`;
const MARK = String.raw`[\[【［] ?${NUMBER}(?:(?: ?[-–,;，、] ?|,? and )${NUMBER}){0,30} ?[\]】］]`;
const CODE = "```[^]*?```|`[^`\\n]+`";
const CODE_OR_MARKS = new RegExp(`${CODE}|( ?)((?:${MARK})+)`, "gi");
const EACH_MARK = new RegExp(MARK, "gi");

/** So much of the text before a bracket, found with it in a document, shows that it was copied from there. */
const LEAD = 12;

/** Renumbers the marks that name one of the passages, and removes those that name none. */
export function renumbered(said: string, passages: readonly string[], question: string): Marked {
  const cited: number[] = [];
  const originals = [...passages, question].map(plain);
  const marksFor = (marks: string) => {
    const numbers = numbersIn(marks).filter((number) => number >= 1 && number <= passages.length);
    for (const number of numbers) if (!cited.includes(number)) cited.push(number);
    return [...new Set(numbers)].map((number) => `[${cited.indexOf(number) + 1}]`).join("");
  };
  const text = said.replace(CODE_OR_MARKS, (whole, space: string, run: string | undefined, at: number) => {
    if (run === undefined) return whole;
    const before = said.slice(Math.max(0, at - 4 * LEAD), at) + space;
    const after = said.slice(at + whole.length, at + whole.length + LEAD);
    if (isSubscript(before, run, after) || opensQuotation(before, run + after, originals)) return whole;
    const own = ownPartOf(run, before, originals);
    const marks = marksFor(run.slice(own.length));
    return own || marks ? `${space}${own}${own && marks && " "}${marks}` : "";
  });
  return { text: text.trim(), cited, saysNothing: !/[\p{L}\p{N}]/u.test(said.replace(EACH_MARK, "")) };
}

/** Without the spaces, escapes and emphasis that a quotation may lose. */
const plain = (text: string) => text.replace(/[\s\\*_`"“”]+/g, "").toLowerCase();

function numbersIn(marks: string): number[] {
  return [...marks.matchAll(/(\d+)(?: ?[-–] ?(\d+))?/g)].flatMap(([, from, to = from]) =>
    Array.from({ length: Number(to) - Number(from) + 1 }, (_, at) => Number(from) + at),
  );
}

/** Code outside backticks: `items[0]`, `a[1]`, `row_ids[2]`, `rows[1].name`. */
function isSubscript(before: string, run: string, after: string): boolean {
  if (!/[A-Za-z_]\w*$/.test(before)) return false;
  return run.startsWith("[0]") || /(^|[\s(])[a-z]$|[a-z]_\w+$/.test(before) || /^(\.[a-z]| ?=)/.test(after);
}

/** A quotation that starts with a bracket, as a footnote or an entry of a bibliography does. */
function opensQuotation(before: string, rest: string, originals: readonly string[]): boolean {
  return (
    /((^|\s)"|[“「])$/.test(before) &&
    originals.some((text) => text.includes(plain(rest.replace(/["”」].*/s, ""))))
  );
}

/** The brackets at the start of a run that are a document's or the question's own. */
function ownPartOf(run: string, before: string, originals: readonly string[]): string {
  const name = /[A-Za-z_]\w*$/.exec(before)?.[0];
  const lead = plain(name ?? before.split(/["“「]/).at(-1) ?? "").slice(-LEAD);
  let own = "";
  for (const [mark] of run.matchAll(EACH_MARK)) {
    const quotation = lead + plain(own + mark);
    if (lead === "" || !originals.some((text) => text.includes(quotation))) break;
    // A mark that names the very passage which has it is true as a citation, and may be the only one.
    const named = originals.slice(0, -1)[Number(mark.slice(1, -1)) - 1];
    if (mark === run && !name && named?.includes(quotation)) break;
    own += mark;
  }
  return own;
}
