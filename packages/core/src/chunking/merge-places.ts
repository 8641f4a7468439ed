import type { Box, Place } from "../location.js";
import { cleanLine } from "../prepare/clean-text.js";
import { boundingRange } from "./a1.js";
import { clauseRange } from "./clause-range.js";
import { mergeBoxes } from "./merge-boxes.js";

/** The place that covers all the given ones, with its fields in a fixed order. Headings are those of `section`. */
export function mergePlaces(places: readonly Place[], section: Place | undefined = places[0]): Place {
  const first = (has: (place: Place) => boolean): Place => places.find(has) ?? {};
  const last = (has: (place: Place) => boolean): Place => places.findLast(has) ?? {};
  const { page, endPage, startLine, endLine, boxes, ranges, confidence } = extentOf(places);
  const { clause, endClause } = clauseRange(places);
  const { pointer } = first((place) => place.pointer !== undefined);
  const lastPointer = last((place) => place.pointer !== undefined);

  return definedFields({
    // With an empty path, a handler says that a block lies under none of the headings before it.
    headingPath: section?.headingPath?.length ? section.headingPath.slice() : undefined,
    headingSlug: section?.headingPath?.length === 0 ? undefined : line(section?.headingSlug),
    sourceBlockIndex: places[0]?.sourceBlockIndex,
    sourceBlockKind: places[0]?.sourceBlockKind,
    blockAnchor: line(first((place) => place.blockAnchor !== undefined).blockAnchor),
    page,
    endPage,
    pageLabel: line(first((place) => place.page === page && Boolean(place.pageLabel)).pageLabel),
    pageApproximate: first((place) => place.pageApproximate === true).pageApproximate,
    boxes: boxes.length > 0 ? mergeBoxes(boxes) : undefined,
    slide: first((place) => place.slide !== undefined).slide,
    sheet: line(first((place) => place.sheet !== undefined).sheet),
    a1Range: boundingRange(ranges),
    startLine,
    endLine,
    clause: line(clause),
    endClause: unlessSame(endClause, clause),
    pointer: line(pointer),
    endPointer: unlessSame(lastPointer.endPointer ?? lastPointer.pointer, pointer),
    hidden: first((place) => place.hidden === true).hidden,
    confidence,
  });
}

function extentOf(places: readonly Place[]) {
  let page: number | undefined;
  let endPage: number | undefined;
  let startLine: number | undefined;
  let endLine: number | undefined;
  let confidence: number | undefined;
  const boxes: Box[] = [];
  const ranges: string[] = [];
  for (const place of places) {
    if (place.page !== undefined) {
      page = Math.min(page ?? Infinity, place.page);
      endPage = Math.max(endPage ?? 0, place.endPage ?? place.page);
    }
    if (place.startLine !== undefined) {
      startLine = Math.min(startLine ?? Infinity, place.startLine);
      endLine = Math.max(endLine ?? 0, place.endLine ?? place.startLine);
    }
    if (place.confidence !== undefined) confidence = Math.min(confidence ?? 1, place.confidence);
    if (place.boxes) for (const box of place.boxes) boxes.push(box);
    if (place.a1Range !== undefined) ranges.push(place.a1Range);
  }
  return { page, endPage, startLine, endLine, boxes, ranges, confidence };
}

function line(text: string | undefined): string | undefined {
  return text === undefined ? undefined : cleanLine(text);
}

function unlessSame(end: string | undefined, start: string | undefined): string | undefined {
  return end === start ? undefined : line(end);
}

function definedFields(place: Record<keyof Place, unknown> & Place): Place {
  const defined: Record<string, unknown> = {};
  for (const key in place)
    if (place[key as keyof Place] !== undefined) defined[key] = place[key as keyof Place];
  return defined;
}
