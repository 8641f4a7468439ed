import { hasTitleCapitals, hasVerb, saysContinued } from "@citable/core/internal";
import { DEFAULT_SIZE } from "../style/css.js";
import type { Line } from "./lines.js";

/** How a page sets its running text. */
export interface BodyType {
  size: number;
  bold: boolean;
  italic: boolean;
}

/** Type this many times the body's is plainly larger, as 12 points are than 10, and 11 are not. */
const LARGER = 1.15;
/** Smaller bold type is a caption's or a note's. */
const SMALLEST = 0.89;
/** About a line and a half, for a title with no label. */
const LONGEST_TITLE = 120;
/** More words than this, without a title's capitals, are a sentence that lacks its full stop. */
const MOST_PLAIN_WORDS = 9;

const MONTH = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec";
const DATE_LINE = new RegExp(
  `^(?:(?:for the |as (?:of|at) |dated:? |effective:? |(?:last )?updated:? |[a-z]+day,? )|.{0,40} ended )*(?:\\d{1,2}\\.? )?(?:${MONTH})[a-z]{0,6}\\.?,? (?:\\d{1,2}(?:st|nd|rd|th)?,? )?\\d{4}(?:,? (?:and )?\\d{4}){0,2}$`,
  "i",
);
const CAPTION = /^(?:table|fig(?:ure|\.)?|chart|graph|tabelle|abbildung|tableau) ?[A-Z]?[\d.-]*\d\b/i;
/** Bullets, blanks to fill in, signatures, a value after a colon, addresses, prices, and remarks in brackets. */
const NO_TITLE =
  /^[•·▪●*~–—☐☑☒✓✗-]|__|\/s\/|: .*\d|@|:\/\/|^www\.|\p{Sc} ?\d|^[([].*[)\]]$|, [A-Z.]{2,4},? \d{5}|^(?:dear |(?:to|from|by|cc|date|attn): )/iu;
const NOTICE = /^(?:note|warning|caution|important|attention|tip|danger|n\.?b\.?)(?:$|[:!.] ?(?!\d))/i;
/** How requests and statements begin. */
const SENTENCE_START =
  /^(?:please|do not|don['’]t|never|always|make sure|thank you|click|see|we|you|it|there|if) /i;
const LOWER_CASE = /\p{Ll}/u;
const TWO_CAPITALS = /\p{Lu}{2}/u;
const TWO_LETTERS = /\p{L}{2}/u;
/** But not as `eBay` does. */
const STARTS_LOW = /^\p{Ll}(?!\p{Lu})/u;
const COMPANY = /\b(?:inc|corp|co|ltd|l\.?p|n\.v|s\.a|etc|u\.s)\.$/i;

/** The type that most of the text has. */
export function bodyTypeOf(lines: readonly Line[]): BodyType {
  const charsBySize = new Map<number, number>();
  let [boldLead, italicLead] = [0, 0];
  for (const { found, weight, kind } of lines) {
    const { look, block } = found;
    if (!look || kind === "blank" || kind === "heading" || !("content" in block)) continue;
    charsBySize.set(look.size, (charsBySize.get(look.size) ?? 0) + weight);
    if (typeof block.content === "string") continue;
    for (const { bold, italic, text } of block.content) {
      boldLead += bold ? text.length : -text.length;
      italicLead += italic ? text.length : -text.length;
    }
  }
  const [commonest] = [...charsBySize].sort((a, b) => b[1] - a[1]);
  return { size: commonest?.[0] ?? DEFAULT_SIZE, bold: boldLead > 0, italic: italicLead > 0 };
}

/** Whether a line is in capitals, as typed or by its style. */
export function isInCapitals({ text, found }: Line): boolean {
  return found.look?.capitals === true || (!LOWER_CASE.test(text) && TWO_CAPITALS.test(text));
}

/** Whether all of a line is in larger type than the body. */
export function isLarger({ found }: Line, body: BodyType): boolean {
  return (found.look?.smallestSize ?? 0) >= body.size * LARGER;
}

/** Whether a line opens with a word that names the parts of documents, and a number. */
export function isDivision({ label }: Line): boolean {
  return label !== undefined && label.kind !== "other";
}

/** How far a line's type sets it off from the body. A `faint` one needs more evidence to be a heading. */
export function emphasisOf(line: Line, body: BodyType): "strong" | "faint" | undefined {
  const { look } = line.found;
  if (look && look.size < body.size * SMALLEST && !isDivision(line)) return undefined;
  if (isLarger(line, body) || (line.bold && !body.bold)) return "strong";
  if (isInCapitals(line) && (look?.align === "center" || isDivision(line))) return "strong";
  return look?.underline || (line.italic && !body.italic) || isInCapitals(line) ? "faint" : undefined;
}

/** Whether a line is worded and placed as a title is, whatever its type. */
export function readsAsTitle(line: Line, body: BodyType): boolean {
  const { text, label, number, found } = line;
  const { block, look } = found;
  if (line.kind !== "short" || block.keepWithNext || found.tab || look?.align === "end") return false;
  if (block.type === "listItem" && (!block.marker || block.level)) return false;
  const isNumbered = isDivision(line) || number !== undefined;
  // A line without a look was put together from the cells of a row.
  if ((!look && !isNumbered) || saysContinued(text) || CAPTION.test(text)) return false;
  const words = text.slice(isDivision(line) ? label?.length : number?.length).trim();
  if (words === "") return isDivision(line);
  const spoken = ` ${words.toLowerCase()} `;
  if (isDivision(line)) return !/[,;]$/.test(words) && !(words.endsWith(".") && hasVerb(spoken));
  if (words.length > LONGEST_TITLE || !TWO_LETTERS.test(words)) return false;
  if (STARTS_LOW.test(words) || NO_TITLE.test(words) || DATE_LINE.test(words) || NOTICE.test(words))
    return false;
  if (/^["“„«].*["”“»]$/.test(words)) return false;
  if (/[?？]$/.test(words)) return true;
  if (/[,;!。！，]$/.test(words)) return false;
  const count = words.split(" ").length;
  const isTitleCase = hasTitleCapitals(words) && !hasVerb(spoken);
  if (words.endsWith(".") && !COMPANY.test(words)) return isNumbered && isTitleCase;
  if (/[:：]$/.test(words)) return isTitleCase && (isNumbered || isLarger(line, body) || isInCapitals(line));
  if (isLarger(line, body) || /^(?:how|what|why|who|when|where) /i.test(words)) return true;
  return !hasVerb(spoken) && !SENTENCE_START.test(words) && (isTitleCase || count <= MOST_PLAIN_WORDS);
}

/** Whether a line is text that a heading could head, and not a name, a job title or a line of an address. */
export function isBody({ kind, text, found }: Line): boolean {
  if (kind !== "short") return kind === "body";
  const isSentence = /[.!?:;。！？]["”’)]?$/.test(text) && !COMPANY.test(text);
  return (
    found.block.type === "listItem" || isSentence || /^[•·▪●]/.test(text) || text.length > LONGEST_TITLE / 2
  );
}
