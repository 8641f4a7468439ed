import type { ContentBlock, Place, RichText, Span } from "@citable/core";
import { isListing } from "../flow/listings.js";
import { markerOf, opensRaised, type Paragraph, textOf } from "../flow/paragraphs.js";
import { type Group, gather, runsOf } from "../geometry/grouping.js";
import { bounds } from "../geometry/rect.js";
import type { Line } from "../text/lines.js";
import { listingText } from "../text/listing-text.js";
import { ENUMERATOR } from "../text/markers.js";
import { reflow, type Vocabulary } from "../text/reflow.js";
import type { Locate } from "./places.js";

/** What turning a page's pieces into blocks needs. */
export interface PageContext {
  locate: Locate;
  vocabulary: Vocabulary;
}

/** The lines that a paragraph has on one page. */
export interface Passage {
  lines: Group<Line>;
  locate: Locate;
}

/** A gap of this many ems inside a paragraph holds a figure, which its boxes should not cover. */
const COLUMN_BREAK = 3;
/** A paragraph of this many lines may be split, so each of its lines carries its own place. */
const LONG_PARAGRAPH = 3;
/** A note's number that is set on the line, hard against its first word. */
const TIGHT_MARK = /^\d{1,3}(?=\p{Lu}\p{Ll})/u;

/** The lines as running text. */
export function contentOf(lines: readonly Line[], vocabulary: Vocabulary): RichText {
  const spans = gather(reflow(lines, vocabulary), (ofLine) => ofLine);
  return spans.some((span) => span.script || span.strike)
    ? spans
    : spans.map((span) => withoutLeaders(span.text)).join("");
}

/** The block for a paragraph that is not a heading, from its lines on each page. `level` is set for a list item. */
export function textBlock(
  passages: Readonly<Group<Passage>>,
  level: number | undefined,
  vocabulary: Vocabulary,
): ContentBlock {
  const lines = passages.flatMap((passage) => passage.lines);
  const location = placeOf(passages);
  if (isListing(lines))
    return { type: "code", content: listingText(passages.map((passage) => passage.lines)), location };
  const spans = spansOf(passages, vocabulary);
  const [first, ...rest] = spans;
  if (level === undefined || !first) return { type: "paragraph", content: spans, location };
  const marker = markerOf(passages[0].lines[0]) ?? "";
  const content = [{ ...first, text: first.text.slice(marker.length).trimStart() }, ...rest];
  return { type: "listItem", level, ...(ENUMERATOR.test(marker) && { marker }), content, location };
}

/** The block for a footnote. Its mark stays in its text: Markdown hides a labelled note that nothing links to. */
export function noteBlock({ lines }: Paragraph, { locate, vocabulary }: PageContext): ContentBlock {
  const passages: Group<Passage> = [{ lines, locate }];
  const spans = spansOf(passages, vocabulary);
  const mark = opensRaised(lines[0]) ? lines[0].words[0]?.text : TIGHT_MARK.exec(lines[0].text)?.[0];
  const content = mark === undefined ? spans : withMarkApart(spans, mark);
  return { type: "note", kind: "footnote", content, location: placeOf(passages) };
}

/** Sets a note's raised mark on the line, with one space after it. */
function withMarkApart([first, ...rest]: readonly Span[], mark: string): Span[] {
  const remainder = first?.text.slice(mark.length).trim()
    ? [{ ...first, text: first.text.slice(mark.length) }]
    : [];
  const [opening, ...others] = [...remainder, ...rest];
  return [{ ...opening, text: `${mark} ${opening?.text.trimStart() ?? ""}` }, ...others];
}

/** The block for all the lettering of a figure. */
export function labelsBlock(labels: Paragraph, { locate }: PageContext): ContentBlock {
  const marked = contentOf(labels.lines, () => true);
  const content = typeof marked === "string" ? textOf(labels) : marked;
  return { type: "paragraph", content, location: locate([labels]) };
}

/** The place of a paragraph, with a box for each column that it runs through. */
function placeOf(passages: Readonly<Group<Passage>>): Place {
  const places = passages.map(({ lines, locate }) =>
    locate(
      runsOf(
        lines,
        (above, line) => line.top > above.top && line.top - above.bottom < COLUMN_BREAK * line.style.size,
      ).map(bounds),
    ),
  );
  return runOnPlace(places);
}

/** The place of a block that has these places on pages one after another. */
export function runOnPlace(places: readonly Place[]): Place {
  if (places[0] && places.length === 1) return places[0];
  const boxes = places.flatMap((place) => place.boxes ?? []);
  const confidences = places.flatMap((place) => place.confidence ?? []);
  const lowest = confidences.length > 0 && { confidence: Math.min(...confidences) };
  return { ...places[0], endPage: places.at(-1)?.page, boxes, ...lowest };
}

function spansOf(passages: readonly Passage[], vocabulary: Vocabulary): Span[] {
  const lines = passages.flatMap((passage) => passage.lines);
  const isLong = lines.length >= LONG_PARAGRAPH || passages.length > 1;
  const places = isLong ? passages.flatMap(({ lines, locate }) => lines.map((line) => locate([line]))) : [];
  return gather(reflow(lines, vocabulary), (spans, at) => {
    for (const span of spans) {
      span.text = withoutLeaders(span.text);
      if (isLong) span.location = places[at];
    }
    return spans;
  });
}

/** A row of dots says no more than three do. */
function withoutLeaders(text: string): string {
  return text.replace(/ ?(?:[.·…] ?){5,}/g, " ... ");
}
