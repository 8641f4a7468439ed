import { CONTENTS, isFirstLabel, type Label } from "@citable/core/internal";
import type { Item, Paragraph } from "../items.js";
import {
  type BodyType,
  bodyType,
  hasStrongType,
  isCapitals,
  labelIn,
  MAX_TITLE_CHARS,
} from "./title-lines.js";
import { markerOf, typedNumber } from "./typed-numbers.js";

/** More heading-like lines in a row than this are a cover page or an address. */
const MAX_STACKED = 3;
/** One heading-like line shows no habit. */
const MIN_HEADINGS = 2;
/** So few real headings, each outnumbered so far by heading-like lines, are accidents of pasting. */
const MAX_STRAYS = 2;
const LOOKALIKES_PER_STRAY = 4;

/** A heading that later ones may lie under. */
interface OpenHeading {
  prominence: number;
  /** The form of its number, which its peers share. */
  numbering: string | undefined;
  label: Label | undefined;
  /** The title of a table of contents, which the chapters and articles after it do not lie under. */
  isContents: boolean;
}

/** Finds the headings of a document that has no heading styles, from their formatting. */
export class InferredHeadings {
  /** The headings above this place, outermost first. */
  readonly #open: OpenHeading[] = [];
  /** Pairs of series, such as `part chapter`, of which the second has been seen within the first. */
  readonly #nestings = new Set<string>();
  /** Heading-like lines that wait for the text that they would head. */
  #held: Paragraph[] = [];
  #realHeadings = 0;

  private constructor(private readonly body: BodyType) {}

  /** Undefined when a document's opening uses real headings, or has too few lines that look like any. */
  static for(opening: readonly Item[]): InferredHeadings | undefined {
    const paragraphs = opening.filter((item) => item.kind === "paragraph");
    const strays = paragraphs.filter(isRealHeading).length;
    if (strays > MAX_STRAYS) return undefined;
    const body = bodyType(paragraphs);
    const count = paragraphs.filter(
      (each) => each.division === "attachment" || looksLikeHeading(each, body),
    ).length;
    return count >= Math.max(MIN_HEADINGS, strays * LOOKALIKES_PER_STRAY) && count < paragraphs.length
      ? new InferredHeadings(body)
      : undefined;
  }

  /** Takes the next item, and gives those that are settled, with `outlineLevel` set on the headings. */
  push(item: Item): Item[] {
    if (item.kind === "paragraph" && isRealHeading(item)) {
      this.#realHeadings++;
      const held = this.end();
      // What is inferred next starts at the top, and so does not lie under a stray.
      this.#open.length = 0;
      return [...held, item];
    }
    if (this.#realHeadings > MAX_STRAYS) return [item];
    if (item.kind === "paragraph" && item.division === "attachment") {
      // Lines that only a schedule follows are the names under a contract.
      const held = this.end();
      this.#open.length = 0;
      return [...held, { ...item, outlineLevel: this.#levelOf(item) }];
    }
    if (item.kind === "paragraph" && item.division === "testimonium") {
      const held = this.end();
      // The parties' names are often bold, but head no part of the last clause.
      while (this.#open.at(-1)?.numbering && this.#open.at(-1)?.label?.kind !== "attachment")
        this.#open.pop();
      return [...held, item];
    }
    if (item.kind === "paragraph" && looksLikeHeading(item, this.body)) {
      this.#held.push(item);
      return [];
    }
    const held = this.end();
    // A sentence that was broken into lines by hand goes on in lower case.
    if (item.kind === "paragraph" && !markerOf(item, true) && !item.position && /^\p{Ll}/u.test(item.text))
      return [...held, item];
    for (const [at, heading] of held.entries()) {
      const isHeading = held.length <= MAX_STACKED || at === held.length - 1 || heading.division;
      if (isHeading) heading.outlineLevel = this.#levelOf(heading);
    }
    return [...held, item];
  }

  /** Lines that nothing follows head nothing. */
  end(): Paragraph[] {
    const held = this.#held;
    this.#held = [];
    return held;
  }

  #levelOf(heading: Paragraph): number {
    const label = labelIn(heading);
    const number = markerOf(heading, true);
    const own = {
      prominence: prominence(heading),
      numbering: label?.series ?? number?.replace(/\p{Nd}+/gu, "1"),
      label,
      isContents: CONTENTS.test(heading.text),
    };
    const peer = this.#open.findIndex(
      ({ numbering }) => numbering !== undefined && numbering === own.numbering,
    );
    const startsAgain = !label && /(?<!\d)1\D*$/.test(number ?? "");
    if (peer >= 0 && !startsAgain) this.#open.length = peer;
    else while (!this.#holds(this.#open.at(-1), own)) this.#open.pop();
    const outer = this.#open.at(-1)?.label;
    if (outer && label) this.#nestings.add(`${outer.series} ${label.series}`);
    return this.#open.push(own);
  }

  /** Parts, chapters and articles are often set alike, and then their labels say how they nest. */
  #holds(outer: OpenHeading | undefined, { prominence, label }: OpenHeading): boolean {
    if (label && outer && this.#open.some(({ isContents }) => isContents)) return false;
    if (!outer || outer.prominence > prominence) return true;
    if (!label || !outer.label || outer.label.kind === "unit" || label.kind === "attachment") return false;
    if (outer.label.kind === "attachment" || label.kind === "unit") return true;
    return isFirstLabel(label) || this.#nestings.has(`${outer.label.series} ${label.series}`);
  }
}

function isRealHeading(paragraph: Paragraph): boolean {
  return paragraph.outlineLevel !== undefined && paragraph.text !== "" && !paragraph.floating;
}

function looksLikeHeading(paragraph: Paragraph, body: BodyType): boolean {
  const { text, position, role, alignment, division } = paragraph;
  if (division || paragraph.rank !== undefined) return division === "labelled";
  if (
    text.length > MAX_TITLE_CHARS ||
    role ||
    paragraph.outlineLevel ||
    paragraph.floating ||
    paragraph.hidden
  )
    return false;
  if (!hasStrongType(paragraph, body)) return false;
  if ((position && !position.marker) || alignment === "right" || alignment === "end") return false;
  const typed = position ? undefined : typedNumber(text, true);
  const number = position?.marker ?? typed?.marker;
  const words = text.slice(typed?.length).trim() || text;
  // Tabs, blanks to fill in and a value after a colon mark a line of a form.
  if (!/\p{L}{2}/u.test(words) || /.{10}\t|__|: .*\d|^[\p{Ll}•*~–-]|^\(.*\)$/u.test(words)) return false;
  if (/^(?:table|figure|fig\.|chart|exhibit)\s+\d/i.test(words)) return false;
  return !(number ? /[,;!]$/ : /[.,;!。]$/).test(words);
}

/** Orders headings by type size, then by the depth of their number, centring, capitals and weight. */
function prominence(heading: Paragraph): number {
  const depth = Math.min(9, markerOf(heading, true)?.match(/\d+/g)?.length ?? 1);
  const traits = [heading.alignment === "center", isCapitals(heading.text), heading.bold];
  return traits.reduce((rank, has) => rank * 2 + Number(has), heading.size * 20 - depth);
}
