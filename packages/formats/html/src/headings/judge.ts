import type { HeadingBlock, Span } from "@citable/core";
import { follows, hasTitleCapitals } from "@citable/core/internal";
import type { Found } from "../content/flow.js";
import { ContentsList } from "./contents-list.js";
import { Levels } from "./levels.js";
import type { Line } from "./lines.js";
import {
  type BodyType,
  emphasisOf,
  isBody,
  isDivision,
  isInCapitals,
  isLarger,
  readsAsTitle,
} from "./looks.js";
import type { Window } from "./window.js";

/** More heading-like lines in a row than this, labelled ones aside, are a cover page or an address. */
const MOST_STACKED = 3;
/** A line at the edge of this many pages is their running header or footer. */
const RUNNING_PAGES = 3;
/** How many lines after a heading its text must begin. */
const NEAR_LINES = 8;
/** A cover's page break comes within this many lines. */
const LONGEST_COVER = 120;
/** The title is among the first few lines, after a logo's words or the like. */
const TITLE_LINES = 3;

/** The name and the firm under such a line are often in bold, over a disclaimer or the message before. */
const SIGN_OFF =
  /^(?:(?:with )?(?:best|kind|kindest|warm|warmest|many) )?(?:regards|wishes|thanks)[,.!]?$|^(?:(?:very )?(?:truly|sincerely|respectfully)(?: yours| submitted)?|yours(?: sincerely| faithfully| truly)?|thank you|best|cheers|cordialement|(?:mit freundlichen|viele|beste) grü(?:ß|ss)en?|atentamente|saludos),?$/i;

/** Says which lines of a page are headings, taking them from the window one by one. */
export class Judge {
  readonly #levels: Levels;
  readonly #contents: ContentsList;
  /** The lines of the cover that are still to come, and the one of them that is the title. */
  #cover: { lines: Set<Line>; title: Line | undefined } | undefined;
  #lines = 0;
  #hasHeading = false;
  /** A letter or a message has been signed off, and no text has followed yet. */
  #inSignature = false;

  constructor(
    private readonly window: Window,
    private readonly body: BodyType,
  ) {
    this.#levels = new Levels(body);
    this.#contents = new ContentsList(window);
    this.#cover = this.#findCover();
  }

  /** The block of a line that has just left the window, as a heading if it is one. */
  judge(line: Line): Found {
    if (line.kind === "blank") return line.found;
    const isTitle = !this.#hasHeading && this.#lines++ < TITLE_LINES;
    if (line.found.after === "pageBreak") this.#inSignature = false;
    const isListed = this.#contents.holds(line);
    const { block } = line.found;
    if (block.type === "heading") {
      this.#levels.enterDeclared(line, block.level, !this.#hasHeading);
      this.#hasHeading = true;
      return line.found;
    }
    if (this.#cover?.lines.delete(line))
      return line === this.#cover.title ? this.#promote([line], true) : line.found;
    if (!isListed && this.#isHeading(line))
      return this.#promote(this.#withSecondLine(line), isTitle && !isDivision(line) && !line.number);
    if (SIGN_OFF.test(line.text)) this.#inSignature = true;
    else if (isBody(line)) {
      this.#inSignature = false;
      this.#levels.seeText();
    }
    return line.found;
  }

  #looksLikeHeading(line: Line): boolean {
    return !line.link && emphasisOf(line, this.body) === "strong" && readsAsTitle(line, this.body);
  }

  #isHeading(line: Line): boolean {
    if (!readsAsTitle(line, this.body) || this.#isRunning(line)) return false;
    const following = this.window.next(NEAR_LINES);
    const [next] = following;
    const { block } = line.found;
    // A sentence that was broken into lines goes on in lower case, and a list of bold items is a list.
    if (!next || goesOnInLowerCase(next)) return false;
    const after = next.found.block;
    if (block.type === "listItem" && after.type === "listItem" && !after.level && after.marker) return false;
    if (isDivision(line)) return this.#isDivisionHeading(line, following);
    const emphasis = emphasisOf(line, this.body);
    if (line.link || !emphasis || this.#inSignature) return false;
    if (emphasis === "faint") {
      if (!isBody(next) || after.type !== "paragraph" || line.text.endsWith(":")) return false;
      if (line.found.look?.underline) return true;
      // Italics alone mark mottoes and credits too, so they count only within an outline.
      const isInOutline = this.#levels.inDivision || line.number !== undefined;
      return (
        (isInOutline || isInCapitals(line)) && hasTitleCapitals(line.text.slice(line.number?.length).trim())
      );
    }
    const text = following.findIndex(isBody);
    if (text < 0) return false;
    const between = following.slice(0, text);
    const stacked = between.filter((one) => !isDivision(one) && this.#looksLikeHeading(one));
    if (stacked.length >= MOST_STACKED) return false;
    // Names in bold, each over a job title or an address, head nothing.
    const plain = between.findIndex((one) => !emphasisOf(one, this.body));
    const headsNothing =
      plain >= 0 &&
      (between.length - plain > 2 || between.slice(plain).some((one) => this.#looksLikeHeading(one)));
    return (
      !headsNothing ||
      isLarger(line, this.body) ||
      (isInCapitals(line) && line.found.look?.align === "center")
    );
  }

  #isDivisionHeading(line: Line, following: readonly Line[]): boolean {
    const { label, text, link } = line;
    if (!label || this.#levels.repeats(line)) return false;
    if (link && !(link.startsWith("#") && following[0]?.kind === "body")) return false;
    // `Exhibit 3` over a picture is its caption.
    if (
      label.kind === "attachment" &&
      /^\S+ \d+\b(?!\.\d)/.test(text) &&
      this.window.nearest?.found.block.type === "image"
    )
      return false;
    if (emphasisOf(line, this.body)) return true;
    const title = text.slice(label.length);
    if (title !== "" && !hasTitleCapitals(title)) return false;
    if (line.found.look?.align === "center") return true;
    // In plain type, only its series shows it to be a heading.
    if (title === "" || line.found.block.type === "listItem" || !following[0] || !isBody(following[0]))
      return false;
    return (
      this.#levels.continues(label) ||
      this.window.next(LONGEST_COVER).some((other) => other.label && follows(other.label, label))
    );
  }

  /** The first of a division's running headers is its heading, if it is set as one. */
  #isRunning(line: Line): boolean {
    const pages = this.window.countAtEdges(line);
    if (pages > 1 && this.#levels.repeats(line)) return true;
    return pages >= RUNNING_PAGES && !(isDivision(line) && line.bold);
  }

  /** A bare label has its title on the next line, and a centred title may be broken in two. */
  #withSecondLine(line: Line): Line[] {
    const next = this.window.nearest;
    if (!next || next.found.after || next.number || isDivision(next) || next.link) return [line];
    if (!readsAsTitle(next, this.body)) return [line];
    const [look, nextLook] = [line.found.look, next.found.look];
    const isAlike =
      line.bold === next.bold && isInCapitals(line) === isInCapitals(next) && look?.size === nextLook?.size;
    const isBare = isDivision(line) && line.label?.length === line.text.length;
    const isCentred = look?.align === "center" && nextLook?.align === "center";
    const isTitle = isBare
      ? isCentred ||
        (look?.align === nextLook?.align &&
          emphasisOf(next, this.body) &&
          (isAlike || line.label?.kind !== "group"))
      : isCentred && isAlike && BROKEN_OFF.test(line.text);
    if (!isTitle) return [line];
    this.window.shift();
    return [line, next];
  }

  #promote(lines: readonly Line[], isTitle: boolean): Found {
    const [first, second] = lines as [Line, Line?];
    this.#hasHeading = true;
    this.#inSignature = false;
    const location = { ...first.found.block.location };
    if (second) location.endLine = second.found.block.location?.endLine;
    location.blockAnchor ??= second?.found.block.location?.blockAnchor;
    if (location.blockAnchor) location.headingSlug = location.blockAnchor;
    else delete location.blockAnchor;
    const content = lines.flatMap((line, at) =>
      at > 0 ? [{ text: " " }, ...titleSpans(line)] : titleSpans(line),
    );
    const block: HeadingBlock = {
      type: "heading",
      level: this.#levels.enter(first, isTitle),
      content,
      location,
    };
    return { block };
  }

  /** A first page with a stack of heading-like lines. Only its one largest line is a heading. */
  #findCover(): { lines: Set<Line>; title: Line | undefined } | undefined {
    const opening = this.window.next(LONGEST_COVER);
    const isStacked = (line: Line) =>
      line.kind === "short" && !isDivision(line) && emphasisOf(line, this.body) === "strong";
    const start = opening.findIndex(isStacked);
    const stack = opening.slice(start).findIndex((line) => !isStacked(line));
    if (start < 0 || start >= TITLE_LINES || stack <= MOST_STACKED) return undefined;
    const end = opening.findIndex(
      (line, at) =>
        at > start &&
        (line.found.after === "pageBreak" ||
          line.kind === "heading" ||
          (isDivision(line) && this.#looksLikeHeading(line))),
    );
    // With no page break to end it, the cover may run straight into the first heading.
    const isPage =
      opening[end]?.found.after === "pageBreak" || opening[start]?.found.look?.align === "center";
    const lines = opening.slice(0, end >= 0 && isPage ? end : start + stack - 1);
    const sizeOf = (line: Line) => line.found.look?.size ?? 0;
    const [largest, second] = lines
      .filter((line) => this.#looksLikeHeading(line))
      .sort((a, b) => sizeOf(b) - sizeOf(a));
    return {
      lines: new Set(lines),
      title: largest && sizeOf(largest) > (second ? sizeOf(second) : 0) ? largest : undefined,
    };
  }
}

/** A line that ends so is not the whole title. */
const BROKEN_OFF = /(?:\b(?:of|and|or|to|for|in|on|the|with)|[&–—-])$/i;
const LOWER_CASE_WORD = /^\p{Ll}{2,}[ ,]/u;

function goesOnInLowerCase({ found: { block } }: Line): boolean {
  if (block.type !== "paragraph" || typeof block.content === "string") return false;
  const [first] = block.content;
  return first !== undefined && !first.code && !first.href && LOWER_CASE_WORD.test(first.text);
}

/** A heading's text, without the type that made it one. */
function titleSpans({ found: { block }, italic: isItalic }: Line): Span[] {
  if (!("content" in block) || typeof block.content === "string") return [];
  const marker = block.type === "listItem" ? [{ text: `${block.marker} ` }] : [];
  const spans = block.content.map(({ bold, italic, href, ...span }): Span => {
    const kept: Span = { ...span, text: span.text.replaceAll("\n", " ") };
    if (italic && !isItalic) kept.italic = true;
    if (href && !href.startsWith("#")) kept.href = href;
    return kept;
  });
  return [...marker, ...spans];
}
