import { attachmentLabelOf, divisionLabelOf } from "@citable/core/internal";
import { type Item, type Paragraph, paragraphsOf } from "../items.js";
import { attachmentTitle, mayOpenAttachment } from "./attachment-titles.js";
import { isSignaturesTitle, isTestimonium, namesSignatures, testimoniumIn } from "./signatures.js";
import { bareLabelKind, type Habits, holdsStackedTitle, isTitleOf, titleLevels } from "./stacked-titles.js";
import {
  bodyType,
  isInFlow,
  isProse,
  isSetApart,
  isTitleLine,
  joined,
  labelIn,
  MAX_TITLE_CHARS,
  readsAsTitle,
  shownText,
  standsOut,
} from "./title-lines.js";
import { endsInPageNumber } from "./typed-numbers.js";

/** How many items on each side of a label are looked at: about a page. */
const REACH = 24;

/**
 * Finds the titles that their words give away, whether or not the document uses heading styles: schedules and their
 * parts, a chapter's number over its title, and the signatures. Each becomes one paragraph, with its `division`.
 */
export class DivisionTitles {
  readonly #habits: Habits;
  /** A paragraph that may be a label, and the items after it that its judgement waits for. */
  readonly #waiting: Item[] = [];
  #isHolding = false;
  readonly #before: Paragraph[] = [];
  /** Until running text has come, a label is a line of the cover or the contents, or names the file itself. */
  #hasText = false;
  #followsEntry = false;
  #isSigned = false;
  /** Unset until an attachment has come. Its word is unset if it has no label. */
  #lastAttachment: { word?: string } | undefined;

  constructor(opening: readonly Item[]) {
    const paragraphs = opening.filter((item) => item.kind === "paragraph");
    this.#habits = { body: bodyType(paragraphs), titleLevels: titleLevels(paragraphs) };
  }

  /** Takes the next items, and gives those that are settled. */
  push(items: readonly Item[]): Item[] {
    const settled: Item[] = [];
    for (const item of items) {
      this.#waiting.push(item);
      // The batches of a long table are too large to hold.
      this.#settle(settled, item.kind === "table" && item.batch !== undefined);
    }
    return settled;
  }

  /** What was still held back. */
  end(): Item[] {
    return this.#settle([], true);
  }

  #settle(settled: Item[], all: boolean): Item[] {
    const waiting = this.#waiting;
    for (let item = waiting[0]; item; item = waiting[0]) {
      const isLabel = this.#isHolding || (isInFlow(item) && !item.division && mayBeLabel(item));
      this.#isHolding = isLabel && !all && waiting.length <= REACH;
      if (this.#isHolding) break;
      waiting.shift();
      const followsEntry = this.#followsEntry;
      this.#followsEntry &&= isTitleLine(item);
      if (isInFlow(item) && !item.division)
        item = (isLabel && this.#label(item, followsEntry)) || this.#line(item);
      this.#note(item);
      settled.push(item);
    }
    return settled;
  }

  /** A label with the lines that complete it, which it takes from those that wait. */
  #label(label: Paragraph, followsEntry: boolean): Paragraph | undefined {
    const after = this.#waiting;
    const isStyled = label.outlineLevel !== undefined || label.role === "title";
    if (!isStyled && this.#hasText && after.length > 0) {
      const lastWord = this.#lastAttachment?.word;
      const around = { before: this.#before, after, followsEntry, isSigned: this.#isSigned, lastWord };
      const title = attachmentTitle(label, around, this.#habits);
      if (title?.kind === "entry") {
        this.#followsEntry = true;
        return label;
      }
      if (title) {
        this.#followsEntry = false;
        after.splice(0, title.lines.length);
        return { ...joined(label, title.lines), outlineLevel: undefined, division: "attachment" };
      }
    }
    const [title, next] = after;
    if (label.role === "caption" || !bareLabelKind(shownText(label))) return undefined;
    if (!isTitleOf(label, title, next, this.#habits)) return undefined;
    const whole = joined(label, [title]);
    if (whole.outlineLevel === undefined && !this.#headsText(whole, next)) return undefined;
    after.shift();
    return whole.outlineLevel === undefined ? { ...whole, division: "labelled" } : whole;
  }

  /** A paragraph that is a title by itself. */
  #line(paragraph: Paragraph): Paragraph {
    const { outlineLevel, role, text } = paragraph;
    if (outlineLevel !== undefined || role) return paragraph;
    if (this.#hasText && isTestimonium(paragraph)) return { ...paragraph, division: "testimonium" };
    if (text.length > MAX_TITLE_CHARS) return paragraph;
    if (this.#hasText && isSignaturesTitle(paragraph, this.#waiting, this.#habits.body))
      return { ...paragraph, division: "signatures" };
    const isTitle = holdsStackedTitle(paragraph) || (this.#lastAttachment && isPart(paragraph, this.#habits));
    return isTitle && this.#headsText(paragraph, this.#waiting[0])
      ? { ...paragraph, division: "labelled" }
      : paragraph;
  }

  /** Not so in a typed table of contents, and an attachment's label has had its own judgement. */
  #headsText(title: Paragraph, next: Item | undefined): boolean {
    const own = labelIn(title);
    if (!next || own?.kind === "attachment") return false;
    const isPeer = (item: Item | undefined) => own && isInFlow(item) && labelIn(item)?.series === own.series;
    return !isPeer(next) && !isPeer(this.#before.at(-1)) && !(isInFlow(next) && endsInPageNumber(next.text));
  }

  #note(item: Item): void {
    if (item.kind === "table" && !this.#hasText) {
      const top = paragraphsOf([{ ...item, rows: item.rows.slice(0, REACH) }]);
      this.#hasText = top.some(({ text }) => isProse(text));
    }
    if (item.kind === "table") this.#isSigned ||= testimoniumIn(item) !== undefined;
    if (!isInFlow(item)) return;
    this.#hasText ||= isProse(item.text) && !endsInPageNumber(item.text);
    this.#isSigned ||= item.division === "signatures" || item.division === "testimonium";
    if (item.division === "attachment" || (item.outlineLevel === 1 && labelIn(item)?.kind === "attachment"))
      this.#lastAttachment = { word: attachmentLabelOf(shownText(item))?.word };
    if (this.#before.push(item) > REACH) this.#before.shift();
  }
}

function mayBeLabel(paragraph: Paragraph): boolean {
  // Most paragraphs are plain sentences, and are spared the patterns.
  if (!paragraph.followsBreak && !paragraph.bold && !isSetApart(paragraph) && isProse(paragraph.text))
    return false;
  const text = shownText(paragraph);
  if (mayOpenAttachment(paragraph) || bareLabelKind(text) || namesSignatures(text)) return true;
  return text.length <= MAX_TITLE_CHARS && labelIn(paragraph) !== undefined;
}

/** `Part 2 – Charges`, within a schedule. */
function isPart(paragraph: Paragraph, { body }: Habits): boolean {
  const text = shownText(paragraph).replace(/\s+/g, " ");
  const label = divisionLabelOf(text);
  if (label?.kind !== "group" || endsInPageNumber(paragraph.text)) return false;
  const title = text.slice(label.length);
  return (title === "" || readsAsTitle(title)) && (standsOut(paragraph, body) || !!paragraph.position);
}
