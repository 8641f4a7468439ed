import {
  attachmentLabelOf,
  BACK_MATTER,
  clauseOrder,
  isFirstLabel,
  type Label,
} from "@citable/core/internal";
import type { Division, Paragraph } from "../items.js";
import { announcesSigning } from "./signatures.js";
import { isProse, labelIn, shownText } from "./title-lines.js";
import { markerOf } from "./typed-numbers.js";

/** Past about three lines, a paragraph in a heading's style is running text. */
const MAX_HEADING_CHARS = 300;
/** A numbered paragraph of this many words that ends like a sentence is a clause, whatever its style. */
const MIN_SENTENCE_WORDS = 6;
/** Bounds the nesting of titles that have no level of their own. Word's outline has nine levels. */
const MAX_LEVEL = 9;

/** A heading that later ones may lie under. */
interface OpenHeading {
  paragraph: Paragraph;
  level: number;
  /** The level that its style or its type gave it. */
  written?: number;
  number?: string;
  label?: Label;
  /** It came before any text under a heading, so it may be the document's title. */
  isOpening: boolean;
}

/** The level of a paragraph that is a heading. Contracts often set whole clauses in heading styles, for the numbering. */
export function headingLevel(paragraph: Paragraph): number | undefined {
  const { text, position, role, outlineLevel, bold } = paragraph;
  const level = outlineLevel ?? (role === "title" ? 1 : undefined);
  if (level === undefined || text.length > MAX_HEADING_CHARS) return undefined;
  if (position && position.marker === undefined) return bold && text ? level : undefined;
  if (!position) return text ? level : undefined;
  const isSentence = /(?:[.;:,]|; (?:and|or))$/.test(text) && text.split(" ").length >= MIN_SENTENCE_WORDS;
  return isSentence && !bold ? undefined : level;
}

/** Fits the titles that have no level into the outline, and moves the headings within a schedule under it. */
export class HeadingLevels {
  /** Outermost first. */
  #open: OpenHeading[] = [];
  /** The heading of the text's last main section, before its attachments. */
  #lastSection: OpenHeading | undefined;
  /** The level at which each series of labels was last set, outside attachments. */
  readonly #seriesLevels = new Map<string, number>();
  #hasHeadedText = false;

  /** The next paragraph, with its final `outlineLevel`. */
  place(paragraph: Paragraph): Paragraph {
    const { division, outlineLevel, rank } = paragraph;
    const isSigning = division === "signatures" || division === "testimonium";
    if (isSigning && this.holdsSignatures(paragraph))
      return { ...paragraph, division: undefined, outlineLevel: undefined };
    const written = headingLevel(paragraph);
    if (written === undefined && (!division || division === "testimonium")) {
      this.#hasHeadedText ||= this.#open.length > 0 && isProse(paragraph.text);
      if (rank !== undefined) return { ...paragraph, outlineLevel: this.#rowPeer(rank)?.level };
      const attachment = outlineLevel === undefined ? undefined : this.#attachment;
      return attachment
        ? { ...paragraph, outlineLevel: this.#levelWithin(attachment, outlineLevel ?? 0) }
        : paragraph;
    }
    const label = labelIn(paragraph);
    const number = markerOf(paragraph, true) ?? label?.number.join(".");
    const heading: OpenHeading = {
      paragraph,
      level: 0,
      written,
      number,
      label,
      isOpening: !this.#hasHeadedText,
    };
    const level = this.#levelOf(heading, division);
    heading.level = Math.min(level, Math.max(MAX_LEVEL, written ?? 0));
    this.#open = [...this.#open.filter((open) => open.level < heading.level), heading];
    if (label && !this.#attachment) this.#seriesLevels.set(label.series, heading.level);
    return heading.level === written ? paragraph : { ...paragraph, outlineLevel: heading.level };
  }

  /**
   * Whether signatures belong under the open heading: one that announces them, or a schedule that holds a form.
   * The contract's own signatures open a page if they come after a schedule.
   */
  holdsSignatures(opening: Paragraph): boolean {
    const inner = this.#open.at(-1);
    if (inner && !inner.number && announcesSigning(inner.paragraph.text)) return true;
    return !opening.followsBreak && this.#open.some(isAttachment);
  }

  /** The outermost open attachment that has no heading style. */
  get #attachment(): OpenHeading | undefined {
    return this.#open.find(({ paragraph }) => paragraph.division === "attachment");
  }

  #levelOf(heading: OpenHeading, division: Division | undefined): number {
    if (division === "attachment") return this.#attachmentLevel(heading);
    const attachment = this.#attachment;
    if (division === "signatures") return this.#mainLevel();
    if (heading.written !== undefined) {
      if (!attachment || this.#leaves(attachment, heading)) return heading.written;
      return this.#levelWithin(attachment, heading.written);
    }
    if (division === "row") {
      const rank = heading.paragraph.rank ?? 0;
      return this.#under(this.#open.findLast(({ paragraph }) => (paragraph.rank ?? -1) < rank));
    }
    return this.#labelledLevel(heading);
  }

  /** The level of the text's main sections: the top one, or the next if the document's title has that. */
  #mainLevel(): number {
    const [first, second] = this.#open;
    if (!first) return 1;
    const isTitle = first.isOpening && !first.number && !isAttachment(first) && second !== undefined;
    return isTitle ? second.level : first.level;
  }

  #attachmentLevel(heading: OpenHeading): number {
    const text = shownText(heading.paragraph);
    const isNumbered = attachmentLabelOf(text)?.numeral !== undefined;
    const parent = this.#open.findLast(
      (open) => names(text, open) || (isNumbered && gathersAttachments(open)),
    );
    const level = parent ? parent.level + 1 : (this.#open.find(isAttachment)?.level ?? this.#mainLevel());
    if (!this.#attachment) this.#lastSection = this.#open.find((open) => open.level >= level);
    heading.written ??= level;
    return level;
  }

  /** Whether a heading after an unstyled attachment belongs to the main text again. */
  #leaves(attachment: OpenHeading, { paragraph, written = 0, number, label }: OpenHeading): boolean {
    const last = this.#lastSection;
    const isRestarted = this.#open.some((open) => open.level > attachment.level && open.number);
    if (number && last?.number && !isRestarted && clauseOrder(last.number, number) === "next") return true;
    if (written > (attachment.written ?? 0)) return false;
    if (!last || attachmentLabelOf(shownText(paragraph)) || BACK_MATTER.test(paragraph.text)) return true;
    if (number)
      return !isRestarted && !last.number && !(label ? isFirstLabel(label) : /^\D*1\D*$/.test(number));
    if (paragraph.followsBreak) return true;
    // A label that opened no page may have been a mere caption, so it holds no headings of the top level.
    return !attachment.paragraph.followsBreak && !last.number;
  }

  #levelWithin(attachment: OpenHeading, written: number): number {
    const isOuter = (open: OpenHeading) =>
      open.level >= attachment.level &&
      open.paragraph.division !== "row" &&
      (open.paragraph.division === "attachment" || (open.written ?? 0) < written);
    return this.#under(this.#open.findLast(isOuter));
  }

  /** A chapter, part or article goes beside the last of its series, or else under what can hold it. */
  #labelledLevel({ label }: OpenHeading): number {
    const peer = this.#open.findLast(
      (open) =>
        !isAttachment(open) &&
        open.label?.series === label?.series &&
        (label || open.paragraph.division === "labelled"),
    );
    if (peer) return peer.level;
    const attachment = this.#open.findLast(isAttachment);
    const known = attachment || !label ? undefined : this.#seriesLevels.get(label.series);
    if (known) return known;
    const group = this.#open.findLast((open) => open.label?.kind === "group" || open === attachment);
    if (group) return group.level + 1;
    return label?.kind === "unit"
      ? this.#under(this.#open.findLast((open) => !open.number))
      : this.#mainLevel();
  }

  /** The heading of a contract's row that a row without a heading ends. */
  #rowPeer(rank: number): OpenHeading | undefined {
    return this.#open.find(({ paragraph, number }) => number && (paragraph.rank ?? -1) >= rank);
  }

  #under(parent: OpenHeading | undefined): number {
    return (parent?.level ?? 0) + 1;
  }
}

function isAttachment({ paragraph }: OpenHeading): boolean {
  return (
    paragraph.division === "attachment" || attachmentLabelOf(shownText(paragraph))?.numeral !== undefined
  );
}

/** `Schedules` or `Appendices`, with no number of its own. */
function gathersAttachments({ paragraph }: OpenHeading): boolean {
  return /^(?:the )?(?:schedules|appendices|annexes|exhibits|attachments|anlagen|anhang|anexos)$/i.test(
    shownText(paragraph),
  );
}

/** Whether a title says that it belongs to an open attachment, as `Annex A to Schedule 2` does. */
function names(title: string, open: OpenHeading): boolean {
  const own = attachmentLabelOf(shownText(open.paragraph));
  const rest = /\s(?:to|of|zu[mr]?|à|al?|ao|do)\s(?:the |l['’]|la )?(.+)/is.exec(title)?.[1];
  const named = rest === undefined ? undefined : attachmentLabelOf(rest);
  return own?.numeral !== undefined && named?.word === own.word && named.numeral === own.numeral;
}
