import { attachmentLabelOf, clauseOrder, saysContinued } from "@citable/core/internal";
import type { Item, Paragraph } from "../items.js";
import { type Habits, isTitleOf } from "./stacked-titles.js";
import {
  hasStrongType,
  isCapitals,
  isInFlow,
  isSetApart,
  isTitleLine,
  MAX_TITLE_CHARS,
  mainTextGoesOn,
  readsAsTitle,
  shownText,
  standsOut,
} from "./title-lines.js";
import { endsInPageNumber, markerOf } from "./typed-numbers.js";

/** A label, the contract that it belongs to and a title fit in this. */
const MAX_HEADING_CHARS = 240;
/** The words between a label and its contract: `Exhibit A to the Lease`, `Anlage 1 zum Vertrag`, `Приложение к договору`. */
const BELONGS_TO = /^(?:to|zu[mr]?|à|aux?|al?|ao|do|bij|til+|k|к|до)(?:\s|$)/i;
/** `Data Processing Addendum` and `Schedule of Rates` have no number. */
const NAMED_ATTACHMENT = /^(?:schedule|appendix|annex) of\b|\b(?:schedule|addendum|annex|appendix|rider)$/i;
/** The numerals with which a series of attachments starts. */
const FIRST_NUMERAL = /^(?:0?[1１](?!\d)|(?:[AIАΑא一]|one|first)(?!\p{L}))/iu;

/** What stands around a paragraph. */
export interface Surroundings {
  /** The nearest paragraphs before it, in order. */
  before: readonly Paragraph[];
  after: readonly Item[];
  /** The item before it was an entry in a list of attachments. */
  followsEntry: boolean;
  /** The parties have signed, so the text proper has ended. */
  isSigned: boolean;
  /** The word of the last attachment so far, such as `schedule`. */
  lastWord: string | undefined;
}

/** A label with the `lines` under it that complete it. An `entry` only names an attachment, in a list of them. */
export interface AttachmentTitle {
  kind: "heading" | "entry";
  lines: Paragraph[];
}

/** A quick test that nearly all paragraphs fail. */
export function mayOpenAttachment(paragraph: Paragraph): boolean {
  if (paragraph.text.length > MAX_HEADING_CHARS) return false;
  return paragraph.followsBreak || attachmentLabelOf(shownText(paragraph)) !== undefined;
}

/** Whether a paragraph with no heading style opens a schedule, annex or exhibit. */
export function attachmentTitle(
  paragraph: Paragraph,
  around: Surroundings,
  habits: Habits,
): AttachmentTitle | undefined {
  if (paragraph.position && !paragraph.position.marker) return undefined;
  const text = shownText(paragraph);
  const label = attachmentLabelOf(text);
  if (!label) return isUnlabelled(paragraph, around, habits) ? { kind: "heading", lines: [] } : undefined;
  if (endsInPageNumber(text)) return { kind: "entry", lines: [] };
  const rest = text.slice(label.length);
  if (saysContinued(rest) || !isRestOfTitle(rest, paragraph)) return undefined;

  const isBare = rest === "";
  const lines = linesUnder(paragraph, around.after, isBare || BELONGS_TO.test(rest), habits);
  if (isEntry(paragraph, lines, around)) return { kind: "entry", lines };
  const { followsBreak } = paragraph;
  const isMarked =
    hasStrongType(paragraph, habits.body) || paragraph.emphasised || isCapitals(text.slice(0, label.length));
  const isPlaced = followsBreak || isSetApart(paragraph);
  const continuesSeries = label.word === around.lastWord;
  if (paragraph.role === "caption" && !followsBreak && !continuesSeries) return undefined;
  if (isCaption(label.word, label.numeral, paragraph, around.after[lines.length], around)) return undefined;
  if (!followsBreak && interruptsClauses(paragraph, around)) return undefined;
  if (label.numeral) {
    // A guide may explain `Schedule C` of a tax return, or `Annex III` of a law, between its own sections.
    const isForeign = !around.lastWord && !FIRST_NUMERAL.test(label.numeral) && mainTextGoesOn(around.after);
    if (isForeign && !isPlaced) return undefined;
    const isExpected = around.isSigned || isBare;
    const isShown =
      isPlaced || isMarked || (isExpected && !text.endsWith(".")) || paragraph.position !== undefined;
    return isShown ? { kind: "heading", lines } : undefined;
  }
  // Without a number, `Attachment:` may introduce a list, and `Schedule` a timetable.
  if (/[:：]$/.test(text) || (label.word === "schedule" && !followsBreak && !isCapitals(text)))
    return undefined;
  const isShown = (isPlaced && (isMarked || lines.length > 0)) || (followsBreak && isSetApart(paragraph));
  return isShown ? { kind: "heading", lines } : undefined;
}

/** `Schedule 2 sets out the fees` and `Schedule 2 (Fees) applies.` are sentences. */
function isRestOfTitle(rest: string, paragraph: Paragraph): boolean {
  if (rest === "") return true;
  const isPlaced = paragraph.followsBreak || isSetApart(paragraph) || paragraph.bold;
  if (BELONGS_TO.test(rest)) return isPlaced && (isSetApart(paragraph) || !/\p{Ll}{3}[.:;]$/u.test(rest));
  return !/^\([^)]*\),? \p{Ll}/u.test(rest) && rest.split(/\s*\n\s*/).every(readsAsTitle);
}

/** The lines that say what an attachment belongs to, and then its title. */
function linesUnder(
  label: Paragraph,
  after: readonly Item[],
  lacksTitle: boolean,
  habits: Habits,
): Paragraph[] {
  const lines: Paragraph[] = [];
  let needsTitle = lacksTitle;
  let length = label.text.length;
  for (const [at, item] of after.entries()) {
    if (!isInFlow(item) || item.followsBreak || item.position) break;
    length += item.text.length + 1;
    if (length > MAX_HEADING_CHARS || item.text.length > MAX_TITLE_CHARS) break;
    const above = lines.at(-1) ?? label;
    const isAligned = isSetApart(above) && item.alignment === above.alignment;
    const goesOn =
      (isAligned && (/^\p{Ll}/u.test(item.text) || /^to$/i.test(above.text))) ||
      // Under a label at the right, every line at the right describes the contract.
      (isAligned && needsTitle && item.alignment !== "center") ||
      (needsTitle && BELONGS_TO.test(item.text) && !/^(?:A|Al|Do) |[.:;]$/.test(item.text));
    if (!goesOn) {
      if (!needsTitle || !isTitleOf(label, item, after[at + 1], habits)) break;
      needsTitle = /^\[?form of\]?$/i.test(item.text);
    }
    lines.push(item);
  }
  return lines;
}

/** In a list, one label follows another with nothing between, or a colon introduces them. */
function isEntry(label: Paragraph, lines: readonly Paragraph[], around: Surroundings): boolean {
  const isLabel = (item: Item | undefined): item is Paragraph =>
    isInFlow(item) && item.text.length <= MAX_HEADING_CHARS && !!attachmentLabelOf(shownText(item))?.numeral;
  const [first, second] = around.after.slice(lines.length);
  // A plain list may give each title a line of its own.
  const next = lines.length === 0 && isTitleLine(first) && isLabel(second) ? second : first;
  const isNumbered = !!attachmentLabelOf(shownText(label))?.numeral;
  if (label.followsBreak) return isNumbered && isLabel(next) && !next.followsBreak && !isSetApart(label);
  if (label.alignment === "center" && label.bold && !around.followsEntry) return false;
  if (isLabel(next) && isNumbered && !isSetApart(label)) return true;
  const above = around.before.at(-1);
  const isAlike = above?.alignment === label.alignment || !isSetApart(label);
  return (
    isAlike &&
    (around.followsEntry ||
      /(?<!\b(?:name|title|date|by|signature))[:：]$/i.test(above?.text.slice(-12) ?? ""))
  );
}

/** Reports call their charts `Exhibit 3`. */
function isCaption(
  word: string,
  numeral: string | undefined,
  label: Paragraph,
  next: Item | undefined,
  { before, isSigned }: Surroundings,
): boolean {
  if (word !== "exhibit" || !/\d/.test(numeral ?? "") || isSigned) return false;
  if (label.role === "caption") return true;
  const isBare = attachmentLabelOf(shownText(label))?.length === shownText(label).length;
  if (label.followsBreak) return !isBare && !isSetApart(label) && next?.kind !== "paragraph";
  return next?.kind !== "paragraph" || !isSetApart(label) || !before.some((each) => markerOf(each, false));
}

/** A label between clauses 4.1 and 4.2 belongs to them. So does one between 4 and 5, unless its place sets it apart. */
function interruptsClauses(label: Paragraph, { before, after }: Surroundings): boolean {
  const nearest = (items: readonly Item[]) => {
    for (const item of items) {
      const marker = isInFlow(item) ? markerOf(item, item.outlineLevel !== undefined) : undefined;
      if (marker && /^\d/.test(marker)) return marker;
    }
    return undefined;
  };
  const last = nearest(before.toReversed());
  const next = last && nearest(after);
  if (!last || !next || clauseOrder(last, next) !== "next") return false;
  return Number.parseInt(last, 10) === Number.parseInt(next, 10) || !isSetApart(label);
}

/** A title that opens a page, and names itself an attachment or follows the signatures. */
function isUnlabelled(paragraph: Paragraph, around: Surroundings, { body }: Habits): boolean {
  if (!paragraph.followsBreak || paragraph.alignment !== "center" || paragraph.role) return false;
  const { text } = paragraph;
  if (!isTitleLine({ ...paragraph, followsBreak: false }) || /^[[(]/.test(text)) return false;
  if (!standsOut({ ...paragraph, alignment: undefined }, body)) return false;
  return around.isSigned || (NAMED_ATTACHMENT.test(text) && !interruptsClauses(paragraph, around));
}
