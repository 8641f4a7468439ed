import type { ContentBlock, RichText, Span } from "@citable/core";
import { isMonospaced, markerOf, type Paragraph } from "../flow/paragraphs.js";
import { runsOf } from "../geometry/grouping.js";
import { bounds, width } from "../geometry/rect.js";
import { share } from "../geometry/statistics.js";
import type { Line } from "../text/lines.js";
import { CAPTION, ENUMERATOR } from "../text/markers.js";
import { reflow, type Vocabulary } from "../text/reflow.js";
import type { Locate } from "./places.js";

/** What turning a page's pieces into blocks needs. */
export interface PageContext {
  locate: Locate;
  vocabulary: Vocabulary;
}

/** A paragraph of this many lines may be split, so each of its lines carries its own place. */
const LONG_PARAGRAPH = 3;
/** Fixed-width text is typewritten prose, not a listing, when this part of its lines is full of plain words. */
const TYPEWRITTEN = 0.6;

/** The lines as running text. */
export function contentOf(lines: readonly Line[], vocabulary: Vocabulary): RichText {
  const spans = reflow(lines, vocabulary).flat();
  return spans.some((span) => span.script) ? spans : spans.map((span) => withoutLeaders(span.text)).join("");
}

/** The block for a paragraph that is not a heading. `level` is its depth if it is a list item. */
export function textBlock(
  { lines }: Paragraph,
  level: number,
  { locate, vocabulary }: PageContext,
): ContentBlock {
  const location = locate(runsOf(lines, (above, line) => line.top > above.top).map(bounds));
  if (isListing(lines)) return { type: "code", content: listingOf(lines), location };
  const spans = reflow(lines, vocabulary).flatMap((ofLine, at) => {
    const place = lines.length >= LONG_PARAGRAPH && { location: locate(lines.slice(at, at + 1)) };
    return ofLine.map((span): Span => ({ ...span, text: withoutLeaders(span.text), ...place }));
  });
  const marker = markerOf(lines[0]);
  const [first, ...rest] = spans;
  if (marker === undefined || !first) {
    const isTableCaption = CAPTION.test(lines[0].text) && /^(?:tab|表|표)/i.test(lines[0].text);
    return { type: "paragraph", content: spans, location, ...(isTableCaption && { keepWithNext: true }) };
  }
  const content = [{ ...first, text: first.text.slice(marker.length).trimStart() }, ...rest];
  return { type: "listItem", level, ...(ENUMERATOR.test(marker) && { marker }), content, location };
}

/** A row of dots says no more than three do. */
function withoutLeaders(text: string): string {
  return text.replace(/ ?(?:[.·…] ?){5,}/g, " ... ");
}

function isListing(lines: readonly Line[]): boolean {
  const isPlain = ({ text }: Line) => text.length > 45 && /^[\p{L}\d ,.;:'’"“”()-]+$/u.test(text);
  return lines.length > 1 && lines.every(isMonospaced) && share(lines, isPlain) < TYPEWRITTEN;
}

function listingOf(lines: readonly Line[]): string {
  const { left } = bounds(lines);
  return lines
    .map((line, at) => {
      const isAfterBlank = line.top - (lines[at - 1]?.bottom ?? Infinity) > line.style.size * 0.8;
      const [word = line] = line.words;
      const advance = Math.max(1, width(word) / word.text.length);
      return (isAfterBlank ? "\n" : "") + " ".repeat(Math.round((line.left - left) / advance)) + line.text;
    })
    .join("\n");
}
