import { plainText } from "@citable/core";
import { attachmentLabelOf, BACK_MATTER, divisionLabelOf, hasVerb, type Label } from "@citable/core/internal";
import type { Item, Paragraph } from "../items.js";
import { tidy } from "./flatten.js";
import { endsInPageNumber, markerOf } from "./typed-numbers.js";

/** About a line and a half. */
export const MAX_TITLE_CHARS = 120;
/** In points: the least that makes type look larger than the body's. */
const LARGER_BY = 2;
/** A shorter line may be a label or a name, even with a full stop. */
const MIN_PROSE_CHARS = 40;
/** A character of Chinese or Japanese says about as much as this many letters. */
const LETTERS_PER_IDEOGRAPH = 3;

/** How a document sets its running text. */
export interface BodyType {
  size: number;
  bold: boolean;
}

/** The size and weight that most of the characters have. */
export function bodyType(paragraphs: readonly Paragraph[]): BodyType {
  const charsBySize = new Map<number, number>();
  let boldLead = 0;
  for (const { size, bold, text } of paragraphs) {
    charsBySize.set(size, (charsBySize.get(size) ?? 0) + text.length);
    boldLead += bold ? text.length : -text.length;
  }
  const [commonest] = [...charsBySize].sort((a, b) => b[1] - a[1]);
  return { size: commonest?.[0] ?? 0, bold: boldLead > 0 };
}

/** Whether a paragraph is larger than the body, or bold where the body is not. */
export function hasStrongType({ size, bold }: Paragraph, body: BodyType): boolean {
  return size >= body.size + LARGER_BY || (bold && !body.bold && size >= body.size);
}

/** Whether a paragraph is centred or at the right. */
export function isSetApart({ alignment }: Paragraph): boolean {
  return alignment === "center" || alignment === "right" || alignment === "end";
}

/** Whether some text has capitals and no lower case. */
export function isCapitals(text: string): boolean {
  return /\p{Lu}/u.test(text) && !/\p{Ll}/u.test(text);
}

/** Whether anything in its look sets a paragraph off from the body. */
export function standsOut(paragraph: Paragraph, body: BodyType): boolean {
  const { alignment, bold, emphasised, text } = paragraph;
  if (alignment === "center" || emphasised || (bold && !body.bold)) return true;
  return hasStrongType(paragraph, body) || isCapitals(text);
}

/** The length of some text, counted so that it compares across scripts. */
export function lettersIn(text: string): number {
  return /[。；]/.test(text) ? text.length * LETTERS_PER_IDEOGRAPH : text.length;
}

/** Whether some text is a sentence, or a part of one that a list goes on from. */
export function isProse(text: string): boolean {
  const length = lettersIn(text);
  return (
    length > MAX_TITLE_CHARS || (length >= MIN_PROSE_CHARS && /[.;:。；：]["”’)]?$/.test(text.slice(-2)))
  );
}

/** Whether some words could be a title: they are few, and no sentence, line of a form or entry in a table of contents. */
export function readsAsTitle(text: string): boolean {
  if (text.length > MAX_TITLE_CHARS || !/\p{L}\u3000?\p{L}/u.test(text) || endsInPageNumber(text))
    return false;
  if (/^[\p{Ll}•*~–-]|.{10}\t|[,;:。；：]$|[:：] ?(?:.*\d|_)/u.test(text)) return false;
  return !text.endsWith(".") || isCapitals(text) || (!hasVerb(text) && text.split(" ").length <= 2);
}

/** Whether an item is a paragraph of the body's own flow. */
export function isInFlow(item: Item | undefined): item is Paragraph {
  return item?.kind === "paragraph" && !item.floating && item.role !== "contents" && item.role !== "code";
}

/** Whether a styled heading other than an attachment's comes among some items, so that the main text has not ended. */
export function mainTextGoesOn(items: readonly Item[]): boolean {
  const next = items.find((item) => isInFlow(item) && item.outlineLevel !== undefined);
  return isInFlow(next) && !attachmentLabelOf(shownText(next)) && !BACK_MATTER.test(next.text);
}

/** Whether an item could be the title that belongs to a label above it. */
export function isTitleLine(item: Item | undefined): item is Paragraph {
  if (!isInFlow(item) || item.followsBreak || item.position || item.role === "quote") return false;
  const { text } = item;
  return (
    readsAsTitle(text) &&
    !/^(?:table|figure|fig\.|chart)\s+\d/i.test(text) &&
    !markerOf(item, true) &&
    !labelIn(item) &&
    !attachmentLabelOf(text)?.numeral
  );
}

/** A paragraph's text after its automatic number, if it has one. */
export function shownText({ position, text }: Paragraph): string {
  return position?.marker ? `${position.marker} ${text}`.trim() : text;
}

/** The label of a chapter, article or the like that a paragraph opens with. */
export function labelIn(paragraph: Paragraph): Label | undefined {
  return divisionLabelOf(shownText(paragraph).replace(/\s+/g, " "));
}

/** Several paragraphs as one line, which stands out as much as any of them. */
export function joined(first: Paragraph, others: readonly Paragraph[], separator = " "): Paragraph {
  const all = [first, ...others];
  const spans = all
    .map((each) => tidy(each.spans))
    .filter((each) => each.length > 0)
    .flatMap((each, at) => (at === 0 ? each : [{ text: separator }, ...each]));
  const levels = all.flatMap((each) => each.outlineLevel ?? (each.role === "title" ? 1 : []));
  return {
    ...first,
    spans,
    text: plainText(spans).trim(),
    outlineLevel: levels.length > 0 ? Math.min(...levels) : undefined,
    role: undefined,
    bold: all.some((each) => each.bold),
    size: Math.max(...all.map((each) => each.size)),
    hidden: all.some((each) => each.hidden),
    pages: { first: first.pages.first, last: (others.at(-1) ?? first).pages.last },
  };
}
