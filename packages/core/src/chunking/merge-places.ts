import type { Box, Place } from "../location.js";
import { cleanLine } from "../prepare/clean-text.js";
import { boundingRange } from "./a1.js";

/** The place that covers all the given ones, with its fields in a fixed order. Headings are those of `section`. */
export function mergePlaces(places: readonly Place[], section: Place | undefined = places[0]): Place {
  const all = <K extends keyof Place>(key: K) => {
    const values: NonNullable<Place[K]>[] = [];
    for (const place of places) {
      const value = place[key];
      if (value !== undefined && value !== null) values.push(value);
    }
    return values;
  };
  const line = (text: string | undefined) => (text === undefined ? undefined : cleanLine(text));
  const page = least(all("page"));
  const clause = places.find((place) => place.clause !== undefined)?.clause;
  const lastClause = places.findLast((place) => place.clause !== undefined);
  const pointer = places.find((place) => place.pointer !== undefined)?.pointer;
  const lastPointer = places.findLast((place) => place.pointer !== undefined);
  const unlessSame = (end: string | undefined, start: string | undefined) =>
    end === start ? undefined : line(end);
  const boxes = mergeBoxes(all("boxes").flat());

  const merged: Place = {
    headingPath: section?.headingPath?.slice(),
    headingSlug: line(section?.headingSlug),
    sourceBlockIndex: places[0]?.sourceBlockIndex,
    sourceBlockKind: places[0]?.sourceBlockKind,
    blockAnchor: line(all("blockAnchor")[0]),
    page,
    endPage: greatest([...all("page"), ...all("endPage")]),
    pageLabel: line(places.find((place) => place.page === page && place.pageLabel)?.pageLabel),
    pageApproximate: all("pageApproximate").includes(true) || undefined,
    boxes: boxes.length > 0 ? boxes : undefined,
    slide: all("slide")[0],
    sheet: line(all("sheet")[0]),
    a1Range: boundingRange(all("a1Range")),
    startLine: least(all("startLine")),
    endLine: greatest([...all("startLine"), ...all("endLine")]),
    clause: line(clause),
    endClause: unlessSame(lastClause?.endClause ?? lastClause?.clause, clause),
    pointer: line(pointer),
    endPointer: unlessSame(lastPointer?.endPointer ?? lastPointer?.pointer, pointer),
    hidden: all("hidden").includes(true) || undefined,
  };
  return Object.fromEntries(Object.entries(merged).filter(([, value]) => value !== undefined));
}

function least(values: readonly number[]): number | undefined {
  return values.length > 0 ? values.reduce((a, b) => Math.min(a, b)) : undefined;
}

function greatest(values: readonly number[]): number | undefined {
  return values.length > 0 ? values.reduce((a, b) => Math.max(a, b)) : undefined;
}

/** Points by which edges may differ and still count as one, and the widest gap between lines that is bridged. */
const EDGE_SLACK = 2;
const LINE_GAP = 6;

/** Joins each box to the one before it where the two make a rectangle, as the rows of a table do. */
function mergeBoxes(boxes: readonly Box[]): Box[] {
  const merged: Box[] = [];
  for (const box of boxes) {
    const last = merged.at(-1);
    const stacks =
      last?.page === box.page &&
      Math.abs(last.x - box.x) <= EDGE_SLACK &&
      Math.abs(last.x + last.width - box.x - box.width) <= EDGE_SLACK &&
      box.y >= last.y &&
      box.y <= last.y + last.height + LINE_GAP;
    if (stacks) merged.pop();
    merged.push(union(stacks ? last : box, box));
  }
  return merged;
}

function union(a: Box, b: Box): Box {
  const round = (value: number) => Math.round(value * 100) / 100 || 0;
  const x = Math.min(a.x, b.x);
  const y = Math.min(a.y, b.y);
  const width = Math.max(a.x + a.width, b.x + b.width) - x;
  const height = Math.max(a.y + a.height, b.y + b.height) - y;
  return { page: a.page, x: round(x), y: round(y), width: round(width), height: round(height) };
}
