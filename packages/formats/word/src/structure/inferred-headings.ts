import type { Item, Paragraph } from "../items.js";
import { typedNumber } from "./typed-numbers.js";

/** About a line and a half. */
const MAX_HEADING_CHARS = 120;
/** In points: the least that makes type look larger than the body's. */
const LARGER_BY = 2;
/** More heading-like lines in a row than this are a cover page or an address. */
const MAX_STACKED = 3;
/** One heading-like line shows no habit. */
const MIN_HEADINGS = 2;
/** So few real headings, each outnumbered so far by heading-like lines, are accidents of pasting. */
const MAX_STRAYS = 2;
const LOOKALIKES_PER_STRAY = 4;

/** How a document without heading styles sets its running text. */
interface BodyType {
  size: number;
  bold: boolean;
}

/** Finds the headings of a document that has no heading styles, from their formatting. */
export class InferredHeadings {
  /** The headings above this place, outermost first. */
  readonly #open: { prominence: number; numbering: string | undefined }[] = [];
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
    const count = paragraphs.filter((paragraph) => looksLikeHeading(paragraph, body)).length;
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
    if (item.kind === "paragraph" && looksLikeHeading(item, this.body)) {
      this.#held.push(item);
      return [];
    }
    const held = this.end();
    // A sentence that was broken into lines by hand goes on in lower case.
    if (item.kind === "paragraph" && !numberOf(item) && !item.position && /^\p{Ll}/u.test(item.text))
      return [...held, item];
    for (const heading of held.length > MAX_STACKED ? held.slice(-1) : held) {
      heading.outlineLevel = this.#levelOf(heading);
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
    const own = { prominence: prominence(heading), numbering: numberOf(heading)?.replace(/\p{Nd}+/gu, "1") };
    const peer = this.#open.findIndex(
      ({ numbering }) => numbering !== undefined && numbering === own.numbering,
    );
    const startsAgain = /(?<!\d)1\D*$/.test(numberOf(heading) ?? "");
    if (peer >= 0 && !startsAgain) this.#open.length = peer;
    else
      while ((this.#open.at(-1)?.prominence ?? Number.POSITIVE_INFINITY) <= own.prominence) this.#open.pop();
    return this.#open.push(own);
  }
}

function isRealHeading(paragraph: Paragraph): boolean {
  return paragraph.outlineLevel !== undefined && paragraph.text !== "" && !paragraph.floating;
}

function bodyType(paragraphs: readonly Paragraph[]): BodyType {
  const charsBySize = new Map<number, number>();
  let boldLead = 0;
  for (const { size, bold, text } of paragraphs) {
    charsBySize.set(size, (charsBySize.get(size) ?? 0) + text.length);
    boldLead += bold ? text.length : -text.length;
  }
  const [commonest] = [...charsBySize].sort((a, b) => b[1] - a[1]);
  return { size: commonest?.[0] ?? 0, bold: boldLead > 0 };
}

function numberOf(paragraph: Paragraph): string | undefined {
  return paragraph.position?.marker ?? typedNumber(paragraph.text, true);
}

function looksLikeHeading(paragraph: Paragraph, body: BodyType): boolean {
  const { text, position, role, alignment, size } = paragraph;
  if (
    text.length > MAX_HEADING_CHARS ||
    role ||
    paragraph.outlineLevel ||
    paragraph.floating ||
    paragraph.hidden
  )
    return false;
  if (!(size >= body.size + LARGER_BY || (paragraph.bold && !body.bold && size >= body.size))) return false;
  if ((position && !position.marker) || alignment === "right" || alignment === "end") return false;
  const number = numberOf(paragraph);
  const words = (position ? text : text.slice(number?.length)).trim() || text;
  // Tabs, blanks to fill in and a value after a colon mark a line of a form.
  if (!/\p{L}{2}/u.test(words) || /.{10}\t|__|: .*\d|^[\p{Ll}•*~–-]|^\(.*\)$/u.test(words)) return false;
  if (/^(?:table|figure|fig\.|chart|exhibit)\s+\d/i.test(words)) return false;
  return !(number ? /[,;!]$/ : /[.,;!。]$/).test(words);
}

/** Orders headings by type size, then by the depth of their number, centring, capitals and weight. */
function prominence(heading: Paragraph): number {
  const depth = Math.min(9, numberOf(heading)?.match(/\d+/g)?.length ?? 1);
  const isCapitals = /\p{Lu}/u.test(heading.text) && !/\p{Ll}/u.test(heading.text);
  const traits = [heading.alignment === "center", isCapitals, heading.bold];
  return traits.reduce((rank, has) => rank * 2 + Number(has), heading.size * 20 - depth);
}
